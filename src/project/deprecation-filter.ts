import { once } from '../source/once.js';
import { blankCommentsAndStrings } from '../syntax/lexer.js';
import { qualifierOf, simpleNameOf } from '../syntax/names.js';
import { Jdk } from './binary/jdk.js';
import type { BuildModule } from './build/modules.js';
import type { DeprecatedNames } from './contracts.js';
import { hasWordThat, namesBehind } from './deprecated-names.js';
import type { Project } from './link/linker.js';
import { nextInCode } from '../syntax/java-tokens.js';
import { detached, folderOf, namedAfter } from './source/listing.js';
import { classNamesIn } from './source/name-search.js';

const FIRST_BRACE = /[{"'/]/g;
const PACKAGE_OR_IMPORT = /\b(package|import)\s+(?:static\s+)?([^;]+);/g;
/** A package in lower case, then a class and its members. Any other spelling is left to be resolved. */
const USUAL_NAME = /^((?:[a-z]\w*\.)*)([A-Z]\w*(?:\.[A-Z]\w*)*)$/;
const IMPORTED = /^([a-z]\w*(?:\.[a-z]\w*)*)\.(?:([A-Z]\w*)|\*)/;
const BYTES_PER_ANSWER = 100;

interface Header {
  /** The package with a dot after it, or nothing. */
  readonly own: string;
  readonly imports: readonly string[];
}

/** A text whose names are asked about. Each part is read when a name first needs it. */
interface AskingFile {
  readonly folder: string;
  readonly header: () => Header;
  readonly declared: () => ReadonlySet<string>;
}

function headerOf(text: string): Header {
  const code = blankCommentsAndStrings(text.slice(0, nextInCode(FIRST_BRACE, text, 0)), 'java');
  const imports = ['java.lang.*'];
  let own = '';
  for (const [, keyword, written = ''] of code.matchAll(PACKAGE_OR_IMPORT)) {
    const name = written.replace(/\s/g, '');
    if (keyword === 'package') own = `${name}.`;
    else imports.push(name);
  }
  return { own, imports };
}

/** Rules names out as deprecated without resolving them. The first question needs the summaries of all files. */
export class DeprecationFilter {
  readonly #jdk: Jdk;
  readonly #undeprecated = new Map<string, boolean>();
  readonly #deprecated = new Map<string, boolean>();
  readonly #existing = new Map<string, boolean>();

  constructor(
    private readonly project: Project,
    private readonly module: BuildModule,
  ) {
    this.#jdk = new Jdk(module.release);
  }

  /** The first question also reads every class of the module's jars. */
  names(release = this.module.release): DeprecatedNames {
    const jdks = [this.#jdk, new Jdk(release)];
    const mayInclude = (name: string): boolean =>
      jdks.some((jdk) => jdk.mayBeOutdated(name)) || this.#isDeprecatedOutsideJdk(name);
    return {
      mayInclude,
      mayBeUsedIn: (text) =>
        hasWordThat(mayInclude, text) || !headerOf(text).imports.every((name) => this.#isFound(name)),
    };
  }

  /**
   * The test for the class names written in one Java text. True means that no class of that name has a deprecated
   * constructor, and that one exists where the text would look for it.
   */
  in(text: string, path: string): (written: string) => boolean {
    const file: AskingFile = {
      folder: folderOf(path),
      header: once(() => headerOf(text)),
      declared: once(() => new Set(classNamesIn(text, 'java'))),
    };
    const answers = new Map<string, boolean>();
    return (written) => {
      if (!answers.has(written))
        answers.set(written, this.#hasNoDeprecatedConstructor(simpleNameOf(written)) && this.#isVisible(written, file));
      return answers.get(written) === true;
    };
  }

  #isDeprecatedOutsideJdk(name: string): boolean {
    const { catalog } = this.project;
    return this.#remembered(
      this.#deprecated,
      name,
      () =>
        catalog.isDeprecated('class', name) ||
        namesBehind(name).some((member) => catalog.isDeprecated('member', member)) ||
        this.project.classpathOf(this.module).mayDeprecate(name),
    );
  }

  /** Whether the top-level class of an import exists, or its package if it names no class. */
  #isFound(imported: string): boolean {
    const [, packageName = '', className] = IMPORTED.exec(imported) ?? [];
    const folder = packageName.replaceAll('.', '/');
    if (this.project.classpathOf(this.module).hasPackage(folder)) return true;
    if (className) return this.#exists(`${packageName}.${className}`);
    return packageName !== '' && (this.#jdk.hasPackage(folder) || this.project.catalog.hasPackage(packageName));
  }

  #isVisible(written: string, { folder, header, declared }: AskingFile): boolean {
    if (USUAL_NAME.exec(written)?.[1] !== '') return this.#exists(written);
    const names = written.split('.');
    const { own, imports } = header();
    const ending = `.${names[0]}`;
    const single = imports.filter((name) => name.endsWith(ending));
    if (single.length > 0) return single.every((name) => this.#exists(`${qualifierOf(name)}.${written}`));
    const isInOwnPackage = own
      ? this.#exists(own + written)
      : this.project.catalog.seemsToHave(names, (other) => other === folder);
    return (
      isInOwnPackage ||
      imports.some((name) => name.endsWith('*') && this.#exists(name.slice(0, -1) + written)) ||
      names.every((name) => declared().has(name))
    );
  }

  #hasNoDeprecatedConstructor(simpleName: string): boolean {
    return this.#remembered(
      this.#undeprecated,
      simpleName,
      () =>
        !this.project.catalog.isDeprecated('member', simpleName) &&
        !this.#jdk.deprecatesConstructorOf(simpleName) &&
        !this.project.classpathOf(this.module).mayHaveClass(simpleName),
    );
  }

  #exists(canonicalName: string): boolean {
    return this.#remembered(this.#existing, canonicalName, () => {
      const [, qualifier = '', classes = ''] = USUAL_NAME.exec(canonicalName) ?? [];
      const names = classes.split('.');
      return (
        qualifier !== '' &&
        (this.project.catalog.seemsToHave(names, namedAfter(qualifier.slice(0, -1))) ||
          this.#jdk.has(qualifier.replaceAll('.', '/') + names.join('$')))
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
