import { simpleNameOf } from '../../syntax/names.js';
import { Jdk } from './binary/jdk.js';
import type { BuildModule } from './build/modules.js';
import type { Project } from './link/linker.js';
import { looksLikeClassName } from './link/scope.js';
import { detached } from './source/listing.js';

const IMPORT = /import\s+(?:static\s+)?((?:[a-z][\w$]*\.)+)(?:[\w$]+\.)*([\w$]+|\*)\s*;/g;
const PACKAGE = /^(?:[a-z][\w$]*\.)+/;
const BYTES_PER_ANSWER = 100;

/**
 * Tells of a class name, without resolving it, that whichever class it means is at hand and has no deprecated
 * constructor. The first question reads every file of the project, and the rest read nothing.
 */
export class CurrentNames {
  readonly #jdk: Jdk;
  readonly #names = new Map<string, boolean>();
  readonly #packages = new Map<string, boolean>();

  constructor(
    private readonly project: Project,
    private readonly module: BuildModule,
  ) {
    this.#jdk = new Jdk(module.release);
  }

  /** For the names written in one Java text. One from a package that is not at hand may only look familiar. */
  in(text: string): (written: string) => boolean {
    let foreign: readonly string[] | undefined;
    return (written) => {
      if (!this.#isCurrent(simpleNameOf(written))) return false;
      const qualifier = looksLikeClassName(written) ? undefined : PACKAGE.exec(written)?.[0];
      if (qualifier) return this.#hasPackage(qualifier);
      foreign ??= [...text.matchAll(IMPORT)].flatMap(([, from = '', name = '']) =>
        this.#hasPackage(from) ? [] : [name],
      );
      return !foreign.some((name) => name === '*' || name === written.split('.', 1)[0]);
    };
  }

  #isCurrent(simpleName: string): boolean {
    return this.#remembered(this.#names, simpleName, () => {
      const { census } = this.project.catalog;
      const inJdk = this.#jdk.classesNamed(simpleName);
      if (!/^\w+$/.test(simpleName) || inJdk.deprecateConstructor || census.deprecatesConstructorOf(simpleName))
        return false;
      return (
        (inJdk.exist || census.declares(simpleName)) && !this.project.classpathOf(this.module).mayHaveClass(simpleName)
      );
    });
  }

  /** `qualifier` ends in a dot. */
  #hasPackage(qualifier: string): boolean {
    return this.#remembered(this.#packages, qualifier, () => {
      const name = qualifier.slice(0, -1);
      const folder = name.replaceAll('.', '/');
      const { catalog, classpathOf } = this.project;
      return (
        this.#jdk.hasPackage(folder) || catalog.census.hasPackage(name) || classpathOf(this.module).hasPackage(folder)
      );
    });
  }

  #remembered(answers: Map<string, boolean>, key: string, find: () => boolean): boolean {
    let answer = answers.get(key);
    if (answer === undefined) {
      answers.set(detached(key), (answer = find()));
      this.project.catalog.spend(BYTES_PER_ANSWER);
    }
    return answer;
  }
}
