import { resolve } from 'node:path';
import { type Declared, lowest, MAIN, type SourceRoots } from '../module-build.js';
import { textAt } from '../pom-xml.js';
import { parseRelease, releaseInArguments } from '../versions.js';
import { type EffectivePom, type Located, locatedAt } from './effective-pom.js';

const TEST = 'test';
const DEFAULT_EXECUTIONS = new Map([
  [MAIN, 'default-compile'],
  [TEST, 'default-testCompile'],
]);

/**
 * How a module's sources are compiled. Besides `main` and `test`, each execution of the compiler plugin with source
 * roots of its own is a source set, named after its id.
 */
export class CompilerSettings {
  readonly #plugins: readonly Located[];
  readonly #executions: readonly Located[];
  readonly #folders: readonly (readonly [folder: string, sourceSet: string])[];

  constructor(
    private readonly pom: EffectivePom,
    private readonly folder: string,
  ) {
    const plugins = [...pom.all('build/plugins/plugin'), ...pom.all('build/pluginManagement/plugins/plugin')];
    this.#plugins = plugins.filter(({ element }) => textAt(element, 'artifactId') === 'maven-compiler-plugin');
    this.#executions = this.#plugins.flatMap((plugin) => locatedAt(plugin, 'executions/execution'));
    this.#folders = this.#declaredFolders();
  }

  get sourceRoots(): SourceRoots {
    return { declared: this.#folders, conventional: [TEST, ...this.#folders.map(([, name]) => name)] };
  }

  /** A library for Java 8 often compiles its sources twice: for a later release with module-info.java, and without. */
  release(sourceSet: string): Declared<number> | undefined {
    const repeats = sourceSet === MAIN ? this.#repeatedCompilations() : [];
    return lowest([sourceSet, ...repeats].map((each) => this.#releaseOf(each)));
  }

  /** The ids of further executions that compile the main sources, and not just some of them. */
  #repeatedCompilations(): string[] {
    const compilesMain = (execution: Located): boolean =>
      locatedAt(execution, 'goals/goal').some(({ element }) => element.text === 'compile') &&
      ['compileSourceRoots', 'includes'].every((name) => locatedAt(execution, `configuration/${name}`).length === 0);
    return this.#executions.filter(compilesMain).map(({ element }) => textAt(element, 'id') ?? 'default');
  }

  /** Spring Boot's parent pom, which may not be in the local cache, takes the release from `java.version`. */
  #releaseOf(sourceSet: string): Declared<number> | undefined {
    const parameter = (name: string): (Declared<string> | undefined)[] => {
      const names = sourceSet === TEST ? [`test${name.charAt(0).toUpperCase()}${name.slice(1)}`, name] : [name];
      return names.flatMap((each) => [this.#configured(each, sourceSet), this.#property(`maven.compiler.${each}`)]);
    };
    const first = (candidates: readonly (Declared<string> | undefined)[]): Declared<number> | undefined =>
      candidates.map((text) => parsed(text, parseRelease(text?.value))).find(Boolean);
    return (
      this.#targetRelease(sourceSet) ??
      first(parameter('release')) ??
      this.#releaseArgument(sourceSet) ??
      first([...parameter('source'), ...parameter('target'), this.#property('java.version')])
    );
  }

  encoding(sourceSet: string): Declared<string> | undefined {
    const properties = ['encoding', 'project.build.sourceEncoding'].map((name) => this.#property(name));
    return [this.#configured('encoding', sourceSet), ...properties].find(
      (text) => text?.value && !text.value.includes('$'),
    );
  }

  #configurations(sourceSet: string): Located[] {
    const id = DEFAULT_EXECUTIONS.get(sourceSet) ?? sourceSet;
    const executions = this.#executions.filter(({ element }) => textAt(element, 'id') === id);
    return [...executions, ...this.#plugins].flatMap((owner) => locatedAt(owner, 'configuration'));
  }

  #configured(name: string, sourceSet: string): Declared<string> | undefined {
    const [found] = this.#configurations(sourceSet).flatMap((configuration) => locatedAt(configuration, name));
    return found && { value: this.pom.expand(found.element.text ?? ''), setting: name, origin: { path: found.path } };
  }

  #property(name: string): Declared<string> | undefined {
    const found = this.pom.pluginProperty(name);
    return found && { value: found.value, setting: name, origin: { path: found.path } };
  }

  #releaseArgument(sourceSet: string): Declared<number> | undefined {
    const [list] = this.#configurations(sourceSet).flatMap((configuration) => locatedAt(configuration, 'compilerArgs'));
    const value = releaseInArguments(list?.element.children.map(({ text = '' }) => this.pom.expand(text)) ?? []);
    return list && value !== undefined ? { value, setting: '--release', origin: { path: list.path } } : undefined;
  }

  /** Maven 4's `<sources>`. */
  #targetRelease(sourceSet: string): Declared<number> | undefined {
    const sources = this.pom
      .all('build/sources/source')
      .filter(({ element }) => (textAt(element, 'scope') ?? MAIN) === sourceSet);
    return lowest(
      sources.map(({ element, path }) => {
        const value = parseRelease(this.pom.expand(textAt(element, 'targetRelease') ?? ''));
        return value === undefined ? undefined : { value, setting: 'targetRelease', origin: { path } };
      }),
    );
  }

  #declaredFolders(): [folder: string, sourceSet: string][] {
    const folderOf = (text = ''): string => resolve(this.folder, this.pom.expand(text));
    const [main = 'src/main/java', test] = ['sourceDirectory', 'testSourceDirectory'].map(
      (name) => this.pom.all(`build/${name}`)[0]?.element.text,
    );
    const folders: [string, string][] = [[folderOf(main), MAIN]];
    if (test) folders.push([folderOf(test), TEST]);
    for (const execution of this.#executions) {
      const id = textAt(execution.element, 'id') ?? 'default';
      const sourceSet = [...DEFAULT_EXECUTIONS].find(([, known]) => known === id)?.[0] ?? id;
      const roots = locatedAt(execution, 'configuration/compileSourceRoots').flatMap(({ element }) => element.children);
      for (const { text } of roots) folders.push([folderOf(text), sourceSet]);
    }
    return folders;
  }
}

function parsed(text: Declared<string> | undefined, value: number | undefined): Declared<number> | undefined {
  return text && value !== undefined ? { ...text, value } : undefined;
}
