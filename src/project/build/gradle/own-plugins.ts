import { basename, join } from 'node:path';
import { once } from '../../../source/once.js';
import { callMember } from '../script/members.js';
import type { Script } from '../script/parser.js';
import { type Method, textOf, type Value } from '../script/values.js';
import { isFolder, namesIn, realPathOf } from '../../machine.js';
import { parseProperties } from './files.js';
import type { PluginRequest } from './plugins-block.js';
import type { GradleProject } from './project.js';
import type { Scripts } from './script-owner.js';

const LANGUAGES = ['groovy', 'kotlin', 'java'];
/** Tells which file to parse for an object or a function. */
const KOTLIN_DECLARATION = /^(?:internal |inline )*(?:object (\w+)|fun (?:Project\.)?(\w+)\()/gm;
const SCRIPT_FILE = /[/\\]([^/\\]+)\.gradle(?:\.kts)?$/;
const CLASS_FILE = /\.(?:groovy|kt|java)$/;

/** Links to folders are not followed. */
function filesUnder(folder: string): string[] {
  return namesIn(folder).flatMap((name) => {
    const path = join(folder, name);
    return isFolder(path) && realPathOf(path) === join(realPathOf(folder), name) ? filesUnder(path) : [path];
  });
}

/** The convention plugins and classes in the projects of buildSrc and of included builds. */
export class OwnPlugins {
  readonly #roots: readonly string[];
  readonly #files = once(() => this.#roots.flatMap(filesUnder).sort());
  readonly #declaring = once(() => this.#findDeclarations());
  readonly #loading = new Set<string>();

  constructor(
    readonly projects: readonly GradleProject[],
    private readonly scripts: Scripts,
  ) {
    this.#roots = projects.flatMap(({ folder }) => LANGUAGES.map((language) => join(folder, 'src', 'main', language)));
  }

  /** Spares reading the version catalog for the id of an alias, in a build without plugins of its own. */
  mayHave(request: PluginRequest): boolean {
    return !request.isAlias || this.#files().length > 0;
  }

  /** A precompiled script, or the members of a class. */
  plugin(id: string, target: GradleProject): Script | Map<string, Value> | undefined {
    const script = this.#precompiled(id);
    if (script) return script;
    const className = /^[A-Z]\w*$/.test(id) ? id : this.#implementationOf(id)?.replace(/.*\./, '');
    const members = className === undefined ? undefined : this.classNamed(className, target);
    return members instanceof Map ? members : undefined;
  }

  /** Names in the class that it does not declare are taken to be those of `target`. */
  classNamed(name: string, target: GradleProject): Value {
    return this.#declarationsIn(this.#declaring().get(name), target)?.get(name);
  }

  /** A top-level function in Kotlin, such as `fun Project.configureJava()`. */
  functionNamed(name: string, target: GradleProject): Method | undefined {
    const path = this.#declaring().get(`${name}()`);
    if (path === undefined) return undefined;
    return (call) => callMember(this.#declarationsIn(path, target), name, call);
  }

  /** The file that declares each class, object and top-level function. A function is kept as `name()`. */
  #findDeclarations(): Map<string, string> {
    const declarations = new Map<string, string>();
    for (const path of this.#files().filter((file) => CLASS_FILE.test(file))) {
      declarations.set(basename(path).replace(CLASS_FILE, ''), path);
      const kotlin = path.endsWith('.kt') ? this.scripts.sources.text(path) : undefined;
      for (const [, object, method] of kotlin?.matchAll(KOTLIN_DECLARATION) ?? []) {
        declarations.set(object ?? `${method}()`, path);
      }
    }
    return declarations;
  }

  #declarationsIn(path: string | undefined, target: GradleProject): Map<string, Value> | undefined {
    const script = path === undefined || this.#loading.has(path) ? undefined : this.scripts.at(path);
    if (!script) return undefined;
    this.#loading.add(script.path);
    const declared = this.scripts.interpreter.run(script, target);
    this.#loading.delete(script.path);
    return declared;
  }

  /** In Kotlin, the id is the file's name after its package, if it declares one. */
  #precompiled(id: string): Script | undefined {
    const isNamed = (path: string): boolean => {
      const stem = SCRIPT_FILE.exec(path)?.[1];
      if (stem === undefined || !`.${id}`.endsWith(`.${stem}`)) return false;
      return stem === id || this.scripts.at(path)?.code.includes(`package ${id.slice(0, -stem.length - 1)}`) === true;
    };
    const listed = this.#files().find(isNamed);
    if (listed) return this.scripts.at(listed);
    // A project in memory has no folders to list.
    const unlisted = this.#files().length > 0 ? [] : this.#roots;
    return unlisted.map((root) => this.scripts.inEitherLanguage(join(root, `${id}.gradle`))).find(Boolean);
  }

  /** From `gradlePlugin { plugins { … } }`, or from the plugin's descriptor. */
  #implementationOf(id: string): string | undefined {
    for (const project of this.projects) {
      const descriptor = join(project.folder, 'src/main/resources/META-INF/gradle-plugins', `${id}.properties`);
      const described = parseProperties(this.scripts.sources.text(descriptor)).get('implementation-class');
      const steps =
        project.script?.text.includes('implementationClass') && project.script.text.includes(id)
          ? project.evaluated().steps
          : [];
      const declaration = steps.find(({ name, values }) => name === 'id' && textOf(values[0]) === id)?.parent;
      const implementation = textOf(described ?? declaration?.child('implementationClass')?.values[0]);
      if (implementation) return implementation;
    }
    return undefined;
  }
}
