import { basename, dirname, relative, resolve, sep } from 'node:path';
import { elementsAt, parsePom } from '../../project/build/pom-xml.js';
import { parseScript } from '../../project/build/script/parser.js';
import { messageOf } from '../../source/errors.js';
import { entryIn } from '../../source/groups.js';
import { once } from '../../source/once.js';
import type { Project, ProjectFile } from '../project.js';
import { type Declaration, isPom } from './declaration.js';
import { GradleBuild, type GradleFiles } from './gradle/build.js';
import { parseCatalog } from './gradle/catalog.js';
import { GradleScript } from './gradle/script.js';
import { PomDeclarations } from './maven/declarations.js';
import { Pom } from './maven/pom.js';
import { XmlEdits } from './maven/xml-edits.js';

const PLUGIN_FOLDER = /(?:^|\/)(?:buildSrc|build-logic|build-plugins?)\//;
const GLOBS = [
  'pom.xml',
  '*.{gradle,gradle.kts,versions.toml}',
  'gradle.properties',
  '**/{buildSrc,build-logic,build-plugin,build-plugins}/**/*.{kt,groovy,java}',
];
/** A build in such a folder is a test's input or a template, and no part of the project's own. */
const SAMPLE_FOLDER = /(?:^|\/)src\/(?:it|[^/]+\/(?:resources|projects))\//;

/** What the build files say at one moment. */
export interface Snapshot {
  readonly poms: readonly Pom[];
  readonly inPoms: PomDeclarations;
  readonly gradleBuilds: readonly GradleBuild[];
  declarations(): readonly Declaration[];
}

/** Finds and parses the build files. A file is parsed again only after it has changed. */
export class BuildFiles {
  readonly #files: readonly ProjectFile[];
  readonly #parsed = new Map<ProjectFile, { readonly text: string; readonly result: unknown }>();
  #latest: { readonly texts: readonly string[]; readonly snapshot: Snapshot } | undefined;

  constructor(private readonly project: Project) {
    const isBuildFile = (file: ProjectFile): boolean =>
      /^(?:pom\.xml|gradle\.properties)$|\.(?:gradle|kts|toml|kt|groovy|java)$/.test(basename(file.path)) &&
      !SAMPLE_FOLDER.test(this.#pathOf(file));
    const files = project.files(...GLOBS).filter(isBuildFile);
    for (const file of files)
      if (!file.isText) file.report('this build file was passed over, as it cannot be read as text');
    const readable = new Set(files.filter(({ isText }) => isText));
    for (const file of readable) if (isPom(file)) for (const module of this.#moduleFilesOf(file)) readable.add(module);
    this.#files = [...readable];
  }

  get snapshot(): Snapshot {
    const texts = this.#files.map(({ text }) => text);
    if (!this.#latest?.texts.every((text, index) => text === texts[index]))
      this.#latest = { texts, snapshot: this.#read() };
    return this.#latest.snapshot;
  }

  isOfPlugins(file: ProjectFile): boolean {
    return PLUGIN_FOLDER.test(this.#pathOf(file));
  }

  #pathOf({ absolutePath }: ProjectFile): string {
    return relative(this.project.root, absolutePath).replaceAll(sep, '/');
  }

  /** A module may be named by its pom, which can then have any name. */
  #moduleFilesOf(pom: ProjectFile): ProjectFile[] {
    const root = this.#xmlOf(pom)?.root;
    return ['modules/module', 'profiles/profile/modules/module']
      .flatMap((path) => elementsAt(root, path))
      .flatMap(({ text = '' }) => this.project.file(resolve(dirname(pom.absolutePath), text)) ?? [])
      .filter((file) => isPom(file) && file.isText);
  }

  #xmlOf(file: ProjectFile): XmlEdits | undefined {
    return this.#parse(file, (text) => new XmlEdits(file, parsePom(text)));
  }

  #read(): Snapshot {
    const poms: Pom[] = [];
    for (const file of this.#files.filter(isPom)) {
      const xml = this.#xmlOf(file);
      if (xml) poms.push(new Pom(xml, poms, this.project));
    }
    const inPoms = new PomDeclarations(poms);
    const gradleBuilds = this.#gradleFiles().map((files) => new GradleBuild(files));
    const declarations = once(() => [
      ...poms.flatMap((pom) => inPoms.in(pom)),
      ...gradleBuilds.flatMap((build) => build.declarations()),
    ]);
    return { poms, inPoms, gradleBuilds, declarations };
  }

  /** By the nearest settings file above them. A build's own plugins share its catalog, so they count as part of it. */
  #gradleFiles(): GradleFiles[] {
    const isSettings = (file: ProjectFile): boolean =>
      /^settings\.gradle/.test(basename(file.path)) && !this.isOfPlugins(file);
    const tops = this.#files.filter(isSettings).map(({ absolutePath }) => dirname(absolutePath) + sep);
    tops.sort((a, b) => b.length - a.length);
    const builds = new Map<string | undefined, GradleFiles>();
    for (const file of this.#files.filter((each) => !isPom(each))) {
      const top = tops.find((folder) => file.absolutePath.startsWith(folder));
      const build = entryIn(builds, top, (): GradleFiles => ({
        scripts: [],
        properties: [],
        catalogs: [],
        pluginSources: [],
      }));
      if (file.path.endsWith('.properties')) build.properties.push(file);
      else if (/\.(?:groovy|java)$/.test(file.path)) build.pluginSources.push(file);
      else if (file.path.endsWith('.toml')) {
        const catalog = this.#parse(file, parseCatalog);
        if (catalog) build.catalogs.push([file, catalog]);
      } else {
        const script = this.#parse(file, (text) => new GradleScript(file, parseScript(text, file.path)));
        if (script) build.scripts.push(script);
      }
    }
    return [...builds.values()];
  }

  #parse<Result>(file: ProjectFile, parse: (text: string) => Result): Result | undefined {
    const { text } = file;
    const known = this.#parsed.get(file);
    if (known?.text === text) return known.result as Result | undefined;
    let result: Result | undefined;
    try {
      result = parse(text);
    } catch (error) {
      const line = (error as { lineNumber?: number }).lineNumber;
      const cause = line === undefined ? messageOf(error) : `it is not valid TOML: ${messageOf(error)} (line ${line})`;
      file.report(`this build file was passed over, because ${cause}`);
    }
    this.#parsed.set(file, { text, result });
    return result;
  }
}
