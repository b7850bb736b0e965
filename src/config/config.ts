import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { type GivenValues, type OptionSpec, readOption } from '../api/options.js';
import { gitRootOf } from '../runner/files/git-location.js';
import type { GlobFilter } from '../runner/files/globs.js';
import { foldersUpFrom, inCaseOfDisk, isWithin, realPathOf, relativePath } from '../runner/files/paths.js';
import { readText } from '../runner/files/read.js';
import { pathSuggestion } from '../runner/files/select.js';
import type { TransformEntry } from '../runner/loading/steps.js';
import type { RunOptions } from '../runner/request.js';
import { didYouMean, messageOf, UsageError } from '../source/errors.js';
import { loadLibrary } from '../source/installation.js';

export const CONFIG_NAMES = ['jvmshift.config.json', 'jvmshift.config.yaml', 'jvmshift.config.yml'] as const;

const GLOBS = { include: { type: 'strings' }, exclude: { type: 'strings' } } as const;

/** The keys beside `transforms`. */
export const CONFIG_KEYS = {
  $schema: { type: 'string' },
  ...GLOBS,
  release: { type: 'integer' },
  classpath: { type: 'strings' },
  encoding: { type: 'string' },
  root: { type: 'string' },
  baseline: { type: 'string' },
  strict: { type: 'boolean' },
  verify: { type: 'string', choices: ['true', 'false', 'strict'] },
} as const;

const ENTRY_KEYS = { name: { type: 'string', required: true }, ...GLOBS } as const;

export interface ConfiguredTransform extends TransformEntry {
  readonly use: string;
  /** The file and line of the entry, for errors. */
  readonly place: () => string;
}

export interface Config extends Omit<GivenValues<typeof CONFIG_KEYS>, 'verify'> {
  readonly verify?: boolean | 'strict' | undefined;
  /** Paths and globs in the config start from here. */
  readonly folder: string;
  readonly transforms: readonly ConfiguredTransform[];
}

type KeyPath = readonly (string | number)[];
type Mapping = Record<string, unknown>;

function yaml(): typeof import('yaml') {
  return loadLibrary('yaml');
}

function isMapping(value: unknown): value is Mapping {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

class ConfigReader {
  constructor(
    private readonly name: string,
    private readonly text: string,
    private readonly folder: string,
  ) {}

  read(): Config {
    const content = this.#mapping(this.#parse() ?? {}, [], 'the config');
    const asText = typeof content.verify === 'boolean' ? { verify: String(content.verify) } : {};
    const { verify, ...settings } = this.#settings({ ...content, ...asText }, [], CONFIG_KEYS, 'transforms');
    const entries = content.transforms ?? [];
    if (!Array.isArray(entries)) throw this.#error(['transforms'], '"transforms" takes a list');
    return {
      ...settings,
      ...(settings.classpath && { classpath: settings.classpath.flatMap((list) => this.#classpathEntries(list)) }),
      ...(verify !== undefined && { verify: verify === 'strict' ? verify : verify === 'true' }),
      folder: this.folder,
      transforms: entries.map((entry, index) => this.#transform(entry, ['transforms', index])),
    };
  }

  /** A team shares its config, so the separators of both Windows and Unix count, except in a name that exists. */
  #classpathEntries(list: string): string[] {
    if (list !== '' && existsSync(resolve(this.folder, list))) return [list];
    const entries = list.match(process.platform === 'win32' ? /(?:[a-z]:(?=[\\/]))?[^:;]+/gi : /[^:;]+/g) ?? [];
    return entries.map((entry) => entry.replaceAll('\\', '/'));
  }

  #parse(): unknown {
    const isJson = /\.json$/i.test(this.name);
    try {
      return isJson ? JSON.parse(this.text) : yaml().parse(this.text, { logLevel: 'error' });
    } catch (error) {
      const cause = messageOf(error).split('\n', 1)[0] ?? '';
      const offset = isJson ? /position (\d+)/.exec(cause)?.[1] : (error as { pos?: number[] }).pos?.[0];
      const start = offset ?? yaml().parseDocument(this.text, { schema: 'json' }).errors[0]?.pos[0];
      throw new UsageError(`${this.#placeAt(Number(start))}: not valid ${isJson ? 'JSON' : 'YAML'}: ${cause}`);
    }
  }

  #transform(entry: unknown, path: KeyPath): ConfiguredTransform {
    const content =
      typeof entry === 'string' ? { name: entry } : this.#mapping(entry, path, 'a transform that is no name');
    const { name = '', include, exclude } = this.#settings(content, path, ENTRY_KEYS, 'options');
    const options = this.#mapping(content.options ?? {}, [...path, 'options'], '"options"');
    return { use: name, options, include, exclude, base: this.folder, place: () => this.#placeOf(path) };
  }

  #mapping(value: unknown, path: KeyPath, what: string): Mapping {
    if (isMapping(value)) return value;
    throw this.#error(path, `${what} must be an object of keys and values`);
  }

  #settings<Specs extends Record<string, OptionSpec>>(
    content: Mapping,
    path: KeyPath,
    specs: Specs,
    other: string,
  ): GivenValues<Specs> {
    const known = [...Object.keys(specs), other];
    const stray = Object.keys(content).find((key) => !known.includes(key));
    if (stray !== undefined) {
      throw this.#error(
        [...path, stray],
        `unknown key "${stray}"${didYouMean(stray, known) || `; the keys are ${known.join(', ')}`}`,
      );
    }
    const given = Object.entries(specs).filter(([key, spec]) => key in content || spec.required);
    const values = given.map(([key, spec]) => {
      try {
        return [key, readOption(`"${key}"`, spec, content[key])];
      } catch (error) {
        throw this.#error(key in content ? [...path, key] : path, messageOf(error));
      }
    });
    return Object.fromEntries(values) as GivenValues<Specs>;
  }

  #error(path: KeyPath, cause: string): UsageError {
    return new UsageError(`${this.#placeOf(path)}: ${cause}`);
  }

  /** JSON is YAML too, and the YAML parser knows positions. */
  #placeOf(path: KeyPath): string {
    const { parseDocument, isMap, isNode } = yaml();
    const document = parseDocument(this.text);
    const parent = document.getIn(path.slice(0, -1), true);
    const node = isMap(parent)
      ? parent.items.find(({ key }) => String(key) === path.at(-1))?.key
      : document.getIn(path, true);
    return this.#placeAt(isNode(node) ? (node.range?.[0] ?? NaN) : NaN);
  }

  #placeAt(offset: number): string {
    return Number.isNaN(offset) ? this.name : `${this.name}:${this.text.slice(0, offset).split('\n').length}`;
  }
}

/** Where a config is looked for: in the working directory and above it, but not outside its repository. */
export function configFoldersOf(cwd: string): string[] {
  const top = gitRootOf(cwd);
  return foldersUpFrom(cwd).filter((folder) => top === undefined || isWithin(top, folder));
}

/** The nearest config. */
export function findConfig(cwd: string): string | undefined {
  for (const folder of configFoldersOf(cwd)) {
    const found = CONFIG_NAMES.filter((name) => existsSync(join(folder, name)));
    if (found.length > 1) throw new UsageError(`${folder} holds both ${found.join(' and ')}; keep one`);
    if (found[0]) return join(folder, found[0]);
  }
  return undefined;
}

/** The config that the flags name, else the nearest, else an empty one. */
export function loadConfig(flags: { readonly config?: string; readonly noConfig?: boolean }, from: string): Config {
  // Globs are matched with real paths. On Windows, the working directory may be a short name or in another letter case.
  const cwd = realPathOf(from);
  const path = flags.config === undefined ? (flags.noConfig ? undefined : findConfig(cwd)) : resolve(cwd, flags.config);
  if (path === undefined) return { folder: cwd, transforms: [] };
  const name = relativePath(cwd, path);
  if (!existsSync(path)) throw new UsageError(`--config: there is no file "${name}"${pathSuggestion(path, cwd)}`);
  return new ConfigReader(name, readText(path, name), inCaseOfDisk(dirname(path))).read();
}

export interface ConfiguredSettings extends Pick<RunOptions, 'encoding' | 'root' | 'release' | 'classpath'> {
  readonly globs: GlobFilter;
}

/** What the config says about the files and their project, with absolute paths. */
export function settingsOf({
  folder,
  include,
  exclude,
  encoding,
  root,
  release,
  classpath,
}: Config): ConfiguredSettings {
  return {
    globs: { base: folder, include, exclude },
    encoding,
    root: root === undefined ? undefined : resolve(folder, root),
    release,
    classpath: classpath?.map((entry) => resolve(folder, entry)),
  };
}
