import { dirname, extname } from 'node:path';
import { SourceError } from '../../source/errors.js';
import { Lines } from '../../source/lines.js';
import { type Language, languageOf } from '../../syntax/language.js';
import { checkSize } from '../../syntax/limits.js';
import { type SyntaxTree, withTree } from '../../syntax/tree.js';
import { bareClass, type ClassData, type ClassEntry, type FileData, UNREADABLE_MEMBERS } from '../declared.js';
import type { Place } from '../model/model.js';
import { declaredPackage } from './java-phrases.js';
import { scanJava } from './java-scanner.js';
import { stemOf } from './listing.js';
import { deprecatedMemberNamesIn, mayDeprecate, nameKey } from './name-search.js';
import { readFile } from './tree-reader.js';

/** Gives a file its text and settings, and counts the memory that reading it takes. */
export interface SourceHost {
  text(path: string): string | undefined;
  spend(bytes: number): void;
  lombokSettingsIn(folder: string): Readonly<Record<string, string>>;
}

interface Reading {
  readonly data: FileData;
  /** The names of the members that may be deprecated, constructors among them; undefined stands for all. */
  readonly deprecatedMembers: readonly string[] | undefined;
}

interface WholeReading extends Reading {
  readonly lines: Lines;
}

const BYTES_PER_OUTLINE = 4096;
const BYTES_PER_CHARACTER = 4;

function skim(text: string, path: string): Reading {
  return { data: scanJava(text, stemOf(path), 'classes'), deprecatedMembers: deprecatedMemberNamesIn(text) };
}

/** The declarations of one source file. A Java file is first only skimmed, for its imports and classes. */
export class SourceFile {
  readonly language: Language;
  readonly #host: SourceHost;
  #outline: Reading | undefined;
  #whole: WholeReading | undefined;

  constructor(
    readonly path: string,
    host: SourceHost,
    language = languageOf(path) ?? 'java',
  ) {
    this.#host = host;
    this.language = language;
  }

  /** The file as this tree has it, whatever the project holds. */
  static ofTree(path: string, host: SourceHost, tree: SyntaxTree): SourceFile {
    const file = new SourceFile(path, host, tree.language);
    file.#whole = file.#read(tree.source, tree);
    return file;
  }

  /** The file as this Java text has it, whatever the project holds. Do not keep it: its memory is not counted. */
  static ofJava(path: string, host: SourceHost, text: string): SourceFile {
    const uncounted: SourceHost = {
      text: () => text,
      spend() {},
      lombokSettingsIn: (at) => host.lombokSettingsIn(at),
    };
    const file = new SourceFile(path, uncounted, 'java');
    file.#outline = skim(text, path);
    return file;
  }

  /** A copy that holds only the outline: the package, the imports and the classes without their members. */
  withOutlineOnly(): SourceFile {
    const file = new SourceFile(this.path, this.#host, this.language);
    if (this.#outline !== this.#whole) file.#outline = this.#outline;
    return file;
  }

  get outline(): FileData {
    return this.#outlineReading().data;
  }

  get mentionsLombok(): boolean {
    return this.#fullReading().lines.text.includes('lombok');
  }

  /** The settings of lombok.config that hold for this file, by their keys without `lombok.`. */
  get lombokSettings(): Readonly<Record<string, string>> {
    return this.#host.lombokSettingsIn(dirname(this.path));
  }

  /** Whether the tree is of this file's text. If so, the file is not parsed a second time. */
  adopt(tree: SyntaxTree): boolean {
    if (!this.#whole && this.#host.text(this.path) === tree.source) this.#whole = this.#read(tree.source, tree);
    return this.#whole?.lines.text === tree.source;
  }

  /** The top-level class of this name that other files can see. */
  declared(name: string): ClassData | undefined {
    const { classes, script, isDamaged } = this.outline;
    if (script && this.language === 'java') return undefined;
    const found = classes.find((data) => data.name === name);
    if (found || name !== stemOf(this.path)) return found;
    // The syntax error may hide the class. A placeholder keeps the name from resolving to some other class.
    if (isDamaged) return { ...bareClass(name, 'class', UNREADABLE_MEMBERS), modifiers: ['public'] };
    return extname(this.path) === '.groovy' ? script : undefined;
  }

  /** `outerNames` are the names of the enclosing classes, outermost first. */
  entryOf(data: ClassData, outerNames: readonly string[] = []): ClassEntry {
    const names = [...outerNames, data.name];
    return {
      header: data,
      mayDeprecate: this.#outlineReading().deprecatedMembers?.includes(nameKey(data.name)) ?? true,
      members: () => data.members ?? this.#classWithMembers(names)?.members ?? UNREADABLE_MEMBERS,
      memberClass: (name) => {
        const member = data.classes.find((candidate) => candidate.name === name);
        return member && this.entryOf(member, names);
      },
    };
  }

  placeAt(offset: number): Place {
    return { path: this.path, language: this.language, ...this.#fullReading().lines.positionAt(offset) };
  }

  #outlineReading(): Reading {
    if (this.#whole || this.language === 'groovy') return (this.#outline ??= this.#fullReading());
    if (!this.#outline) {
      // A substring keeps its whole text alive, and a clone does not.
      this.#outline = structuredClone(skim(this.#host.text(this.path) ?? '', this.path));
      this.#host.spend(BYTES_PER_OUTLINE);
    }
    return this.#outline;
  }

  #fullReading(): WholeReading {
    return (this.#whole ??= this.#read(this.#host.text(this.path) ?? ''));
  }

  #classWithMembers(names: readonly string[]): ClassData | undefined {
    let found: Pick<ClassData, 'classes'> | undefined = this.#fullReading().data;
    for (const name of names) found = found?.classes.find((data) => data.name === name);
    return found as ClassData | undefined;
  }

  #read(text: string, tree?: SyntaxTree): WholeReading {
    this.#host.spend(BYTES_PER_OUTLINE + text.length * BYTES_PER_CHARACTER);
    const data = this.language === 'java' ? scanJava(text, stemOf(this.path), 'members') : this.#readGroovy(text, tree);
    return { data, lines: new Lines(text), deprecatedMembers: mayDeprecate(text) ? undefined : [] };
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
