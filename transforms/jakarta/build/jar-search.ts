import { classesNamedIn, type Project } from 'jvmshift';
import { type Api, apiOf, isExcepted, namesInText, oldNameOf } from '../packages.js';

/** These annotations mean nothing at run time. */
const HARMLESS = ['javax.annotation.Generated'];

/** Finds the javax APIs that the classes of jars refer to. */
export class JarSearch {
  readonly #byJar = new Map<string, Api[]>();
  #used: ReadonlySet<Api | undefined> | undefined;

  constructor(
    private readonly project: Project,
    private readonly except: readonly string[],
  ) {}

  /** Without those of which it knows the jakarta form too, as a library that serves both does. */
  apisOf(jar: string): Api[] {
    const known = this.#byJar.get(jar) ?? this.#search(jar);
    this.#byJar.set(jar, known);
    return known;
  }

  /** It is certain if the project uses one of the APIs. Many libraries have a servlet that few of their users need. */
  describe(subject: string, apis: readonly Api[]): { message: string; certain: boolean } {
    const used = (this.#used ??= this.#usedApis());
    const names = [...new Set(apis)].sort().map((api) => `javax.${api}`);
    const certain = apis.some((api) => used.has(api));
    const advice = 'use a release for jakarta, unless you need no such part of it';
    return { message: `${subject} refers to ${names.join(', ')}: ${advice}`, certain };
  }

  #search(jar: string): Api[] {
    try {
      const names = [...classesNamedIn(jar, ['javax', 'jakarta'])].map((name) => name.replaceAll('$', '.'));
      const arrived = new Set(
        names.filter((name) => name.startsWith('jakarta.')).map((name) => apiOf(oldNameOf(name))),
      );
      const apis = names.filter((name) => !HARMLESS.includes(name)).flatMap((name) => apiOf(name) ?? []);
      return [...new Set(apis)].filter((api) => !arrived.has(api) && !isExcepted(api, this.except));
    } catch (error) {
      this.project.warn(`${jar} could not be searched for javax: ${(error as Error).message}`);
      return [];
    }
  }

  #usedApis(): Set<Api | undefined> {
    const files = this.project
      .files('*.{java,groovy,kt,scala}')
      .filter((file) => file.mentions(['jakarta']) && file.isText);
    return new Set(files.flatMap(({ text }) => namesInText(text, 'jakarta').map((name) => apiOf(oldNameOf(name)))));
  }
}
