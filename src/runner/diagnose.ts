/** What `jvmshift doctor` shows: how a run with the same options would see each module. */

import { dirname } from 'node:path';
import { Containers } from '../project/binary/containers.js';
import { type DependencyDiagnosis, diagnoseDependencies } from '../project/build/diagnosis.js';
import type { Declared } from '../project/build/module-build.js';
import { BuildModules, DEFAULT_RELEASE, type ModuleFolder } from '../project/build/modules.js';
import { isEncodingName } from '../source/encoding.js';
import { groupBy } from '../source/groups.js';
import { type Request, settingsFor } from './execute.js';
import { inputFor } from './inputs.js';
import type { JobSettings } from './pipeline/job.js';
import { filesOf } from './pipeline/open-project.js';
import { checkRunOptions, workingDirectory } from './settings.js';

/** An `option` is a flag or a key of the config. A default encoding has no value: each file's is guessed. */
export type Setting<Value> =
  | { readonly from: 'option' | 'default'; readonly value: Value | null }
  | ({ readonly from: 'build' } & Declared<Value>);

export interface SourceSetDiagnosis {
  readonly name: string;
  readonly files: number;
  readonly release: Setting<number>;
  readonly encoding: Setting<string>;
}

export interface ModuleDiagnosis extends DependencyDiagnosis {
  readonly folder: string;
  readonly tool: 'maven' | 'gradle' | undefined;
  readonly sourceSets: readonly SourceSetDiagnosis[];
  readonly jarsFrom: 'option' | 'build';
}

export interface Diagnosis {
  readonly root: string;
  readonly modules: readonly ModuleDiagnosis[];
  readonly warnings: readonly string[];
}

function settingOf<Value>(
  option: Value | undefined,
  declared: Declared<Value> | undefined,
  byDefault: Value | null,
): Setting<Value> {
  if (option !== undefined) return { from: 'option', value: option };
  return declared ? { from: 'build', ...declared } : { from: 'default', value: byDefault };
}

class Examination {
  readonly warnings = new Set<string>();
  readonly warn = (message: string): void => void this.warnings.add(message);
  readonly #containers: Containers;

  constructor(private readonly settings: JobSettings) {
    this.#containers = new Containers({ sources: filesOf(settings.project, []), warn: this.warn });
  }

  module(module: ModuleFolder, paths: readonly string[]): ModuleDiagnosis {
    const { classpath } = this.settings;
    const given = classpath && this.#containers.withReferences(classpath).map((path) => ({ path }));
    const dependencies = given ? { jars: given, missing: [], fetch: undefined } : diagnoseDependencies(module);
    const bySourceSet = groupBy(paths, (path) => module.sourceSetOf(dirname(path)));
    return {
      folder: module.folder,
      tool: module.built?.build?.tool,
      sourceSets: Array.from(bySourceSet, ([name, files]) => this.#sourceSet(module, name, files.length)),
      jarsFrom: given ? 'option' : 'build',
      ...dependencies,
      jars: dependencies.jars.filter(({ path }) => this.#containers.open(path)),
    };
  }

  #sourceSet(module: ModuleFolder, name: string, files: number): SourceSetDiagnosis {
    const { release, project } = this.settings;
    const declared = module.encoding(name);
    const isKnown = declared !== undefined && isEncodingName(declared.value);
    if (declared && !isKnown)
      this.warn(`${declared.origin.path}: the encoding "${declared.value}" is not known, so each file's is guessed`);
    return {
      name,
      files,
      release: settingOf(release, module.release(name), DEFAULT_RELEASE),
      encoding: settingOf(project.encoding, isKnown ? declared : undefined, null),
    };
  }
}

/** The modules of the files that the request selects. Paths are absolute. */
export function diagnose(request: Omit<Request, 'transforms'>): Diagnosis {
  const run = { ...request, transforms: [] };
  checkRunOptions(run);
  const cwd = workingDirectory(run);
  const input = inputFor(run, cwd);
  const settings = settingsFor(run, [], input, cwd);
  const examination = new Examination(settings);
  const builds = new BuildModules({ sources: filesOf(settings.project, input.targets), warn: examination.warn });
  const paths = input.targets.map(({ absolutePath }) => absolutePath).filter((path) => !path.endsWith('.gradle'));
  const byModule = groupBy(paths, (path) => builds.around(dirname(path)));
  // A build without sources, or whose sources are all generated, is still worth a look.
  const here = builds.around(input.root);
  if (byModule.size === 0 && here.build) byModule.set(here, []);
  const modules = Array.from(byModule, ([module, files]) => examination.module(module, files));
  modules.sort((first, second) => (first.folder < second.folder ? -1 : 1));
  return {
    root: settings.project.root,
    modules,
    warnings: [...input.warnings, ...settings.warnings, ...examination.warnings],
  };
}
