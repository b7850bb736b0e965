import type { ClassEntry, ModuleData } from '../declared.js';
import { binaryEntry, type ClassStore } from './binary-entry.js';
import { readClassFile, readModuleFile } from './class-file.js';
import type { Container } from './container.js';
import type { Containers } from './containers.js';

/** The classes of some jars and class folders. The first entry that has a class wins. */
export class Classpath {
  readonly #byFolder = new Map<string, readonly Container[]>();
  #opened: readonly Container[] | undefined;
  #modules: ReadonlyMap<string, ModuleData> | undefined;
  #isDamaged = false;

  constructor(
    private readonly paths: () => readonly string[],
    private readonly release: number,
    private readonly containers: Containers,
  ) {}

  hasPackage(folder: string): boolean {
    return this.#holding(folder).length > 0;
  }

  mayHaveClass(simpleName: string): boolean {
    return this.#all.some((container) => container.mayHaveClass(simpleName));
  }

  /** How many classes `mayDeprecate` reads when it is first asked. */
  get classCount(): number {
    return this.#all.reduce((count, { deprecations }) => count + (deprecations?.classCount ?? 0), 0);
  }

  /** Whether a class, method or field of this simple name may be deprecated. */
  mayDeprecate(name: string): boolean {
    return this.#all.some(({ deprecations }) => {
      if (this.#isDamaged) return true;
      try {
        return deprecations?.names().has(name) ?? true;
      } catch {
        // The damage is reported if the class is ever needed.
        return (this.#isDamaged = true);
      }
    });
  }

  entry(folder: string, name: string): ClassEntry | undefined {
    for (const container of this.#holding(folder)) {
      const entry = binaryEntry(this.#storeOf(container), folder ? `${folder}/${name}` : name);
      if (entry) return entry;
    }
    return undefined;
  }

  module(name: string): ModuleData | undefined {
    this.#modules ??= new Map(this.#all.flatMap((container) => this.#moduleIn(container)).reverse());
    return this.#modules.get(name);
  }

  get #all(): readonly Container[] {
    return (this.#opened ??= this.containers.openAll(this.paths()));
  }

  #holding(folder: string): readonly Container[] {
    let holding = this.#byFolder.get(folder);
    if (!holding) this.#byFolder.set(folder, (holding = this.#all.filter((container) => container.hasFolder(folder))));
    return holding;
  }

  #storeOf(container: Container): ClassStore {
    return {
      load: (binaryName) => {
        if (container.load) return container.load(binaryName);
        const bytes = container.read(`${binaryName}.class`, this.release);
        return bytes && readClassFile(bytes);
      },
      complain: (binaryName, error) =>
        this.containers.complain(container.path, `cannot read ${binaryName}.class`, error),
    };
  }

  #moduleIn(container: Container): [string, ModuleData][] {
    try {
      const bytes = container.read('module-info.class', this.release);
      return bytes ? [readModuleFile(bytes)] : [];
    } catch (error) {
      this.containers.complain(container.path, 'cannot read module-info.class', error);
      return [];
    }
  }
}
