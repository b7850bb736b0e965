import { realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Jiti } from 'jiti';
import { isRecipe, type Recipe } from '../../api/recipe.js';
import { defineTransform, type Transform } from '../../api/transform.js';
import { didYouMean, messageOf, UsageError } from '../../source/errors.js';
import { isFile } from '../files/paths.js';
import { pathSuggestion } from '../files/select.js';
import { trappingExit } from '../pipeline/guard.js';
import type { Catalog } from './catalog.js';

export type Definition = Transform | Recipe;

export interface LoadedFile {
  readonly definition: Definition;
  /** The real path of the file; undefined for a built-in. */
  readonly path: string | undefined;
}

const SCRIPT = /\.[cm]?[jt]s$/i;

export function isScriptFile(specifier: string): boolean {
  return SCRIPT.test(specifier);
}

export function isYamlFile(specifier: string): boolean {
  return /\.ya?ml$/i.test(specifier);
}

/** A loader under which 'jvmshift' is this very copy, wherever the importing file lies. */
async function moduleLoader(folder: string, catalog: Catalog): Promise<Jiti> {
  const { createJiti } = await import('jiti');
  const jvmshift = await catalog.loadPublicApi();
  return createJiti(join(folder, '_'), { virtualModules: { jvmshift }, interopDefault: false });
}

function nameAfter(specifier: string): string {
  const name = basename(specifier).replace(SCRIPT, '');
  return name === 'index' ? basename(dirname(specifier)) : name;
}

/** A definition, a bare function, or a module whose default export is either. A function's module may export more. */
export function asDefinition(exported: unknown, specifier: string): Definition {
  let module = exported as Record<string, unknown> | undefined;
  let value: unknown = exported;
  // CommonJS that was compiled from an ES module has its default one level further down.
  while (typeof value === 'object' && value !== null && 'default' in value) {
    module = value as Record<string, unknown>;
    value = module.default;
  }
  const parts = (typeof value === 'function' ? { ...value, ...module, transform: value } : value) as Partial<Transform>;
  if (typeof (parts?.transform ?? parts?.transformProject) !== 'function' && !isRecipe(parts)) {
    throw new UsageError(
      `${specifier} is no transform: its default export must be a function or defineTransform({ … }) or defineRecipe({ … })`,
    );
  }
  const definition = isRecipe(parts) ? parts : defineTransform(parts as Transform);
  return typeof definition.name === 'string' ? definition : { ...definition, name: nameAfter(specifier) };
}

function notFound(specifier: string, cwd: string, catalog: Catalog): UsageError {
  const isPath = /[\\/]/.test(specifier) || SCRIPT.test(specifier) || isYamlFile(specifier);
  const hint = (isPath ? '' : didYouMean(specifier, catalog.transformNames)) || pathSuggestion(specifier, cwd);
  const advice = hint || '; `jvmshift list` shows the built-in ones';
  return new UsageError(`there is no transform "${specifier}": it is no built-in, file or installed package${advice}`);
}

async function loadYamlFile(path: string, specifier: string): Promise<LoadedFile> {
  const { loadYaml } = await import('./load-yaml.js');
  return { definition: loadYaml(path, specifier).definition, path: realpathSync.native(path) };
}

/** Loads a built-in by name, a script or YAML file by path, or an installed package. Paths start from `cwd`. */
export async function loadDefinition(specifier: string, cwd: string, catalog: Catalog): Promise<LoadedFile> {
  if (catalog.has(specifier)) return { definition: await catalog.load(specifier), path: undefined };
  const local = resolve(cwd, specifier);
  if (isYamlFile(specifier) && isFile(local)) return loadYamlFile(local, specifier);
  if (isFile(local) && !SCRIPT.test(local)) {
    throw new UsageError(
      `${specifier} is no transform: -t takes a name, or a .ts, .mts, .js, .mjs, .cjs or .yaml file`,
    );
  }
  const loader = await moduleLoader(cwd, catalog);
  const url = loader.esmResolve(local, { try: true }) ?? loader.esmResolve(specifier, { try: true });
  if (url === undefined) throw notFound(specifier, cwd, catalog);
  const path = url.startsWith('file:') ? fileURLToPath(url) : url;
  if (isYamlFile(path)) return loadYamlFile(path, specifier);
  const module = await trappingExit(() => loader.import(url)).catch((error: unknown) => {
    throw new UsageError(`${specifier} cannot be loaded: ${messageOf(error).trim()}`);
  });
  return { definition: asDefinition(module, specifier), path };
}
