import { dirname, extname } from 'node:path';
import { SourceError } from '../../source/errors.js';
import { Lines } from '../../source/lines.js';
import { type Language, languageOf } from '../../syntax/language.js';
import { checkSize } from '../../syntax/limits.js';
import { type SyntaxTree, withTree } from '../../syntax/tree.js';
import type { Place } from '../model/model.js';
import { bareClass, UNREADABLE_MEMBERS } from '../declared.js';
import type { ClassData, ClassEntry, FileData } from '../declared.js';
import { declaredPackage } from './java-phrases.js';
import { scanJava } from './java-scanner.js';
import { stemOf } from './listing.js';
import { deprecatedConstructorNamesIn, mayDeprecate, nameKey } from './name-search.js';
import { readFile } from './tree-reader.js';

/** What a file is read from, and who is told how much memory it took. */
export interface Shelf {
  text(path: string): string | undefined;
  spend(bytes: number): void;
  lombokAccessorsIn(folder: string): Readonly<Record<string, string>>;
}

interface Reading {
  readonly data: FileData;
  /** The simple names of the classes that may have a deprecated constructor; undefined stands for all. */
  readonly deprecating: readonly string[] | undefined;
}

interface WholeReading extends Reading {
  readonly lines: Lines;
}

const BYTES_PER_OUTLINE = 4096;
const BYTES_PER_CHARACTER = 4;

function skim(text: string, path: string): Reading {
  return { data: scanJava(text, stemOf(path), 'classes'), deprecating: deprecatedConstructorNamesIn(text) };
}

/** The declarations of one source file. A Java file is first only skimmed, for its imports and classes. */
export class SourceFile {
  readonly language: Language;
  readonly #shelf: Shelf;
  #outline: Reading | undefined;
  #whole: WholeReading | undefined;

  constructor(
    readonly path: string,
    shelf: Shelf,
    language = languageOf(path) ?? 'java',
  ) {
    this.#shelf = shelf;
    this.language = language;
  }

  /** The file as this tree has it, whatever the shelf holds. */
  static ofTree(path: string, shelf: Shelf, tree: SyntaxTree): SourceFile {
    const file = new SourceFile(path, shelf, tree.language);
    file.#whole = file.#read(tree.source, tree);
    return file;
  }

  /** The file as this Java text has it, whatever the shelf holds. It is not for keeping. */
  static ofJava(path: string, shelf: Shelf, text: string): SourceFile {
    const passing: Shelf = { text: () => text, spend() {}, lombokAccessorsIn: (at) => shelf.lombokAccessorsIn(at) };
    const file = new SourceFile(path, passing, 'java');
    file.#outline = skim(text, path);
    return file;
  }

  /** The same file with no more in memory than what skimming it has found. */
  withOutlineOnly(): SourceFile {
    const file = new SourceFile(this.path, this.#shelf, this.language);
    if (this.#outline !== this.#whole) file.#outline = this.#outline;
    return file;
  }

  get outline(): FileData {
    return this.#skimmed().data;
  }

  get mentionsLombok(): boolean {
    return this.#wholly().lines.text.includes('lombok');
  }

  /** The `lombok.accessors.*` settings that hold for this file. */
  get lombokAccessors(): Readonly<Record<string, string>> {
    return this.#shelf.lombokAccessorsIn(dirname(this.path));
  }

  /** Whether the tree is of this file's text. If so, the file is not parsed a second time. */
  adopt(tree: SyntaxTree): boolean {
    if (!this.#whole && this.#shelf.text(this.path) === tree.source) this.#whole = this.#read(tree.source, tree);
    return this.#whole?.lines.text === tree.source;
  }

  /** The top-level class of this name that other files can see. */
  declared(name: string): ClassData | undefined {
    const { classes, script, isDamaged } = this.outline;
    if (script && this.language === 'java') return undefined;
    const found = classes.find((data) => data.name === name);
    if (found || name !== stemOf(this.path)) return found;
    // The class may be what the error hides, and then no other class of that name must be taken for it.
    if (isDamaged) return { ...bareClass(name, 'class', UNREADABLE_MEMBERS), modifiers: ['public'] };
    return extname(this.path) === '.groovy' ? script : undefined;
  }

  /** `outerNames` leads from the top level to the class. */
  entryOf(data: ClassData, outerNames: readonly string[] = []): ClassEntry {
    const names = [...outerNames, data.name];
    return {
      header: data,
      mayDeprecate: this.#skimmed().deprecating?.includes(nameKey(data.name)) ?? true,
      members: () => data.members ?? this.#wholeClass(names)?.members ?? UNREADABLE_MEMBERS,
      memberClass: (name) => {
        const member = data.classes.find((candidate) => candidate.name === name);
        return member && this.entryOf(member, names);
      },
    };
  }

  placeAt(offset: number): Place {
    return { path: this.path, language: this.language, ...this.#wholly().lines.positionAt(offset) };
  }

  #skimmed(): Reading {
    if (this.#whole || this.language === 'groovy') return (this.#outline ??= this.#wholly());
    if (!this.#outline) {
      // A substring keeps its whole text alive, and a clone does not.
      this.#outline = structuredClone(skim(this.#shelf.text(this.path) ?? '', this.path));
      this.#shelf.spend(BYTES_PER_OUTLINE);
    }
    return this.#outline;
  }

  #wholly(): WholeReading {
    return (this.#whole ??= this.#read(this.#shelf.text(this.path) ?? ''));
  }

  #wholeClass(names: readonly string[]): ClassData | undefined {
    let found: Pick<ClassData, 'classes'> | undefined = this.#wholly().data;
    for (const name of names) found = found?.classes.find((data) => data.name === name);
    return found as ClassData | undefined;
  }

  #read(text: string, tree?: SyntaxTree): WholeReading {
    this.#shelf.spend(BYTES_PER_OUTLINE + text.length * BYTES_PER_CHARACTER);
    const data = this.language === 'java' ? scanJava(text, stemOf(this.path), 'members') : this.#readGroovy(text, tree);
    return { data, lines: new Lines(text), deprecating: mayDeprecate(text) ? undefined : [] };
  }

  #readGroovy(text: string, tree?: SyntaxTree): FileData {
    const read = ({ root }: SyntaxTree): FileData => readFile(root, stemOf(this.path));
    if (tree) return read(tree);
    try {
      checkSize(text.length);
      return withTree(text, 'groovy', read);
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
      return { packageName: declaredPackage(text), imports: [], classes: [], script: undefined, isDamaged: true };
    }
  }
}
