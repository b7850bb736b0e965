/** A Gradle build is a program, and it is never run. Its usual idioms are read from the text, in Groovy and Kotlin. */

import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { messageOf } from '../../source/errors.js';
import { rangesBetween } from '../../source/lines.js';
import type { SourceSet } from '../../source/source-set.js';
import { commentsAndStrings } from '../../syntax/lexer.js';
import { namesIn } from '../folders.js';
import type { Dependency, Requests } from './dependencies.js';
import { expand } from './effective-pom.js';
import { parseNotation, VersionCatalog } from './version-catalog.js';
import { parseRelease } from './versions.js';

const VALUE = String.raw`(?:\s*=\s*|\.set\s*\(\s*|\s*\(\s*|[ \t]+)([^\r\n;]+)`;
/** In the order in which they decide which API the code may use. */
const RELEASE_SETTINGS = [
  String.raw`\boptions\.release${VALUE}`,
  String.raw`\bsourceCompatibility${VALUE}`,
  String.raw`\btargetCompatibility${VALUE}`,
  String.raw`\b(?:JavaLanguageVersion\.of|jvmToolchain)\s*\(([^\r\n;]+)`,
];
const CONFIGURATION = String.raw`\b\w*(?:[iI]mplementation|[aA]pi|[cC]ompile(?:Only)?|[pP]rovided|mavenBom)`;
const DECLARATION = String.raw`${CONFIGURATION}[ \t(]((?:\$\{[^}\r\n]*\}|[,(]\s*|[^\r\n;{}])+)`;
const ASSIGNMENT =
  /\b(\w+)["']?[)\]]?(?:\s*[=:,]\s*|\s+by\s+extra\s*\(\s*)(?:["']([^"'\r\n]*)["']|((?:JavaVersion\.VERSION_)?\d[\d._]*))/g;
const PLUGIN_FOLDERS = ['buildSrc', 'build-logic'].flatMap((home) => [
  `${home}/src/main/groovy`,
  `${home}/src/main/kotlin`,
]);

/** The text that configures a folder's project, and the variables it can see. */
interface Script {
  readonly text: string;
  /** The scripts of the folders above, nearest first. */
  readonly above: readonly string[];
  readonly top: string;
  readonly variables: ReadonlyMap<string, string>;
  readonly catalog: () => VersionCatalog;
}

function withoutComments(text: string): string {
  const comments = commentsAndStrings(text, 'groovy').filter(({ kind }) => kind === 'comment');
  return rangesBetween(comments, text.length)
    .map(({ start, end }) => text.slice(start, end))
    .join('');
}

function valueOf(expression: string, { variables, catalog }: Script): string | undefined {
  const name = expression.replace(/\.(get|toInteger|toInt|toString)\(\)/g, '');
  return name.startsWith('libs.versions.')
    ? catalog().version(name.slice('libs.versions.'.length))
    : variables.get(name.replace(/.*\./, ''));
}

function interpolated(text: string, script: Script): string {
  const valueIn = (reference: string): string | undefined =>
    valueOf(reference.replace(/^\{(?:.*[pP]roperty\(["'](\w+)["']\)|(.*))\}$/, '$1$2').trim(), script);
  return expand(text, /\$(\{[^}]*\}|\w+(?:\.\w+)*)/g, valueIn);
}

function releaseIn(expression: string, script: Script): number | undefined {
  const inner = expression.replace(/^(\s*(JavaVersion\.toVersion|JavaLanguageVersion\.of|Integer\.\w+)\s*\()*\s*/, '');
  const [, quoted, bare = ''] = /^(?:["']([^"']*)["']|([\w.]+(?:\(\)[\w.]*)*))/.exec(inner) ?? [];
  if (quoted !== undefined) return parseRelease(interpolated(quoted, script));
  return parseRelease(/^\d|VERSION_/.test(bare) ? bare : valueOf(bare, script));
}

function dependenciesIn(declaration: string, script: Script): Dependency[] {
  const text = interpolated(declaration, script);
  const named = (key: string): string | undefined => {
    const [, quoted, bare] = new RegExp(String.raw`\b${key}\s*[:=]\s*(?:["']([^"']*)|([\w.]+))`).exec(text) ?? [];
    return quoted ?? (bare && valueOf(bare, script));
  };
  if (named('group'))
    return [parseNotation(`${named('group')}:${named('name')}:${named('version') ?? ''}`) ?? []].flat();
  const quoted = Array.from(text.matchAll(/["']([^"'\s]+)["']/g), ([, notation = '']) => notation);
  const references = quoted.length > 0 ? [] : (text.match(/[\w.]+/g) ?? []);
  const fromCatalog = references.flatMap((name) =>
    name.startsWith('libs.') ? script.catalog().libraries(name.slice(5)) : [],
  );
  if (fromCatalog.length > 0) return fromCatalog;
  const notations = [...quoted, ...references.map((name) => interpolated(valueOf(name, script) ?? '', script))];
  return notations.flatMap((notation) => parseNotation(notation) ?? []);
}

/** The jars of `files('lib/a.jar')` and of `fileTree('lib')`. */
function filesIn(declaration: string, folder: string): string[] {
  const paths = Array.from(declaration.matchAll(/["']([^"'*$]+)["']/g), ([, path = '']) => resolve(folder, path));
  const isTree = /\bfileTree\b/.test(declaration);
  const candidates = paths.flatMap((path) => (isTree ? namesIn(path).map((name) => join(path, name)) : [path]));
  return candidates.filter((path) => path.endsWith('.jar') && existsSync(path));
}

export class GradleBuilds {
  readonly #scripts = new Map<string, Script | undefined>();
  readonly #catalogs = new Map<string, VersionCatalog>();

  constructor(
    private readonly sources: SourceSet,
    private readonly warn: (message: string) => void,
  ) {}

  /** Where a script sets several releases, for several source sets, the lowest is the one that all code can rely on. */
  releaseIn(folder: string): number | undefined {
    const script = this.#scriptIn(folder);
    if (!script) return undefined;
    for (const setting of RELEASE_SETTINGS) {
      const values = Array.from(script.text.matchAll(new RegExp(setting, 'g')), ([, value = '']) =>
        releaseIn(value, script),
      );
      const releases = values.filter((release) => release !== undefined);
      if (releases.length > 0) return Math.min(...releases);
    }
    return undefined;
  }

  /**
   * Includes the dependencies of the scripts above it, which may configure all projects, and of the projects it depends
   * on.
   */
  requestsIn(folder: string): Requests | undefined {
    if (!this.#scriptIn(folder)) return undefined;
    const [dependencies, platforms, files]: [Dependency[], Dependency[], string[]] = [[], [], []];
    const folders = new Set([folder]);
    for (const home of folders) {
      const script = this.#scriptIn(home);
      if (!script) continue;
      const text = [script.text, ...script.above].join('\n');
      for (const [whole, declaration = ''] of text.matchAll(new RegExp(DECLARATION, 'g'))) {
        const project = /\bproject\s*\([^"')]*["']([^"']+)/.exec(declaration)?.[1];
        if (project) folders.add(join(script.top, ...project.split(':')));
        else if (/\b(files|fileTree)\b/.test(declaration)) files.push(...filesIn(declaration, home));
        else
          (/^mavenBom|[pP]latform\s*\(/.test(whole) ? platforms : dependencies).push(
            ...dependenciesIn(declaration, script),
          );
      }
      const boot = /["']org\.springframework\.boot["']\)?\s*version\s*\(?["']([^"']+)/.exec(text)?.[1];
      if (boot)
        platforms.push({ group: 'org.springframework.boot', artifact: 'spring-boot-dependencies', version: boot });
    }
    return { tool: 'gradle', folder, dependencies, platforms, managed: new Map(), files };
  }

  #code(path: string): string | undefined {
    const text = this.sources.text(path) ?? this.sources.text(`${path}.kts`);
    return text && withoutComments(text);
  }

  #scriptIn(folder: string): Script | undefined {
    if (!this.#scripts.has(folder)) this.#scripts.set(folder, this.#read(folder));
    return this.#scripts.get(folder);
  }

  /** From the folder up to the one with the settings file. */
  #foldersUpFrom(folder: string): string[] {
    const folders = [folder];
    const isTop = (at: string): boolean =>
      at === this.sources.root || at === dirname(at) || this.#code(join(at, 'settings.gradle')) !== undefined;
    for (let at = folder; !isTop(at); folders.push(at)) at = dirname(at);
    return folders;
  }

  #read(folder: string): Script | undefined {
    if (this.#code(join(folder, 'build.gradle')) === undefined) return undefined;
    const folders = this.#foldersUpFrom(folder);
    const top = folders.at(-1) ?? folder;
    const [text = '', ...above] = folders.map((home) =>
      this.#withApplied(this.#code(join(home, 'build.gradle')) ?? '', home, top),
    );
    const properties = folders.map((home) => this.sources.text(join(home, 'gradle.properties')) ?? '');
    const assignments = [
      ...properties.toReversed().flatMap((file) => [...file.matchAll(/^[ \t]*([\w.-]+)[ \t]*[=:][ \t]*(.*\S)/gm)]),
      ...[text, ...above].toReversed().flatMap((code) => [...code.matchAll(ASSIGNMENT)]),
    ];
    const variables = new Map(assignments.map(([, name = '', quoted, number = '']) => [name, quoted ?? number]));
    return { text, above, top, variables, catalog: () => this.#catalogAt(join(top, 'gradle', 'libs.versions.toml')) };
  }

  #catalogAt(path: string): VersionCatalog {
    let catalog = this.#catalogs.get(path);
    try {
      catalog ??= new VersionCatalog(this.sources.text(path));
    } catch (error) {
      // The library's message goes on to quote the lines around the error.
      this.warn(`${path}: its versions and libraries are ignored, because ${messageOf(error).split('\n', 1)[0]}`);
      catalog = new VersionCatalog();
    }
    this.#catalogs.set(path, catalog);
    return catalog;
  }

  /** A script with the scripts that it applies, and the build's own convention plugins that it names. */
  #withApplied(script: string, folder: string, top: string): string {
    const texts = new Set([script]);
    for (const text of texts) {
      const applied = Array.from(
        text.matchAll(/\bfrom\s*[:=][^"'\r\n]*["']([^"']+\.gradle)(?:\.kts)?["']/g),
        ([, path = '']) => (path.includes('$') ? join(top, path.replace(/^\$[^/]*/, '')) : resolve(folder, path)),
      );
      const plugins = Array.from(text.matchAll(/\b(?:id|plugin\s*[:=])[\s(]*["']([\w.-]+)["']/g), ([, id]) =>
        PLUGIN_FOLDERS.map((home) => join(top, home, `${id}.gradle`)),
      );
      for (const path of [...applied, ...plugins.flat()]) texts.add(this.#code(path) ?? '');
    }
    return [...texts].join('\n');
  }
}
