/** Finds what a Java or Groovy text declares and extends, from its tokens. It may find too much, never too little. */

import type { Language } from '../../syntax/language.js';
import { Tokens } from '../../syntax/tokens.js';

/** Simple names, from the whole text: member, local and anonymous classes count. */
export interface Declarations {
  /** Of classes, methods, fields, enum constants and record components. */
  readonly names: ReadonlySet<string>;
  /** Of direct supertypes. An import alias counts as the name that it stands for, too. */
  readonly supertypes: ReadonlySet<string>;
}

const CLASS_KEYWORDS = new Set(['class', 'interface', 'enum', 'record', 'trait']);
const IMPLICIT_SUPERTYPES: Readonly<Record<string, string>> = { enum: 'Enum', record: 'Record' };
/** These words are neither the name of a declaration nor the type or modifier before one. */
const CLAUSE_KEYWORDS = new Set('as extends implements import in instanceof new package permits throws'.split(' '));
const BEFORE_MEMBER_NAME = new Set(['>', '...', ']', ')', ',', '(', '{', '}', ';']);
const AFTER_FIELD_NAME = new Set(['=', ';', ',', '}', ')', '@', '']);
const BEFORE_METHOD_NAME = new Set(['abstract', 'def', 'void']);
const AFTER_PARAMETERS = new Set(['{', '[', 'throws']);
const END_OF_HEADER = new Set(['{', '}', ')', ';', '']);
const QUOTED = /^('''|"""|['"])([^]*)\1$/;

class DeclarationSearch {
  readonly names = new Set<string>();
  readonly supertypes = new Set<string>();
  /** False when the tokens do not show all that the text declares. */
  isComplete = true;
  readonly #aliases: [alias: string, name: string][] = [];
  #hasScriptFields = false;

  constructor(private readonly tokens: Tokens) {}

  run(): void {
    const { tokens } = this;
    const isGroovy = tokens.language === 'groovy';
    for (let at = 0; at < tokens.length; at++) {
      if (tokens.at(at) === 'new') this.#readCreation(at + 1);
      else if (this.#startsClass(at)) this.#readClass(at);
      else if (isGroovy) this.#readGroovyWord(at);
    }
    // Outside all classes stand the methods of a script, or the members of a compact source file.
    this.#readMembers(0, tokens.length, isGroovy);
    if (this.#hasScriptFields) {
      for (let at = 0; at < tokens.length; at++) if (this.#isFieldName(at)) this.names.add(tokens.at(at));
    }
    for (const [alias, name] of this.#aliases) if (this.supertypes.has(alias)) this.supertypes.add(name);
  }

  #readGroovyWord(at: number): void {
    const { tokens } = this;
    const word = tokens.at(at);
    if (word === 'import') this.#readImport(tokens.at(at + 1) === 'static' ? at + 2 : at + 1);
    else if (word === 'Field') this.#hasScriptFields ||= tokens.at(at - 1) === '@' || tokens.at(at - 2) === 'transform';
    // It names the script's superclass in one of several ways.
    else if (word === 'BaseScript') this.isComplete = false;
  }

  #readImport(start: number): void {
    const { tokens } = this;
    const last = this.#lastOfName(start);
    if (tokens.at(last + 1) === 'as') this.#aliases.push([tokens.at(last + 2), tokens.at(last)]);
  }

  #startsClass(at: number): boolean {
    const { tokens } = this;
    return CLASS_KEYWORDS.has(tokens.at(at)) && tokens.at(at - 1) !== '.' && this.#isName(at + 1);
  }

  #readClass(keyword: number): void {
    const { tokens } = this;
    const [kind, name] = [tokens.at(keyword), tokens.at(keyword + 1)];
    this.names.add(name);
    const implicit = tokens.at(keyword - 1) === '@' ? 'Annotation' : IMPLICIT_SUPERTYPES[kind];
    if (implicit) this.supertypes.add(implicit);

    let isSupertype = false;
    let at = keyword + 2;
    for (; !this.#endsHeader(at); at = this.#afterPartOfType(at)) {
      const token = tokens.at(at);
      if (token === 'extends' || token === 'implements') isSupertype = true;
      else if (token === 'permits' && tokens.at(at - 1) !== '.' && tokens.isWord(at + 1)) isSupertype = false;
      else if (token === '(') this.#readBody(at);
      else if (isSupertype && this.#isLastOfName(at)) this.supertypes.add(token);
    }
    if (tokens.at(at) !== '{') return;
    if (kind === 'enum') this.#readEnumConstants(at + 1, name);
    this.#readBody(at);
  }

  /** What follows a `new` declares a class if a body follows the arguments. */
  #readCreation(start: number): void {
    const { tokens } = this;
    let name = '';
    let at = start;
    for (; this.#isPartOfType(at); at = this.#afterPartOfType(at)) if (this.#isLastOfName(at)) name = tokens.at(at);
    if (tokens.at(at) !== '(' || tokens.at(tokens.after(at)) !== '{') return;
    this.supertypes.add(name);
    this.#readBody(tokens.after(at));
  }

  #readEnumConstants(start: number, enumName: string): void {
    const { tokens } = this;
    for (let at = start; ; at++) {
      while (tokens.at(at) === '@') at = this.#afterAnnotation(at);
      if (!tokens.isWord(at)) return;
      this.names.add(tokens.at(at++));
      if (tokens.at(at) === '(') at = tokens.after(at);
      if (tokens.at(at) === '{') {
        this.supertypes.add(enumName);
        this.#readBody(at);
        at = tokens.after(at);
      }
      if (tokens.at(at) !== ',') return;
    }
  }

  /** A class body, or the components of a record. */
  #readBody(open: number): void {
    this.#readMembers(open + 1, this.tokens.after(open) - 1, false);
  }

  /** Looks only outside brackets, so that parameters, local variables and nearly all calls are passed over. */
  #readMembers(start: number, end: number, isScript: boolean): void {
    const { tokens } = this;
    for (let at = start; at < end; at = tokens.after(at)) {
      if (tokens.at(at + 1) !== '(') {
        if (!isScript && this.#isFieldName(at)) this.names.add(tokens.at(at));
      } else if (this.#mayFollowType(at) && (!isScript || this.#isNoCall(at))) {
        this.#addMethod(at);
      }
    }
  }

  /** Tells a script's `String name(x) { }` from its `println name(x)`. */
  #isNoCall(name: number): boolean {
    const { tokens } = this;
    return AFTER_PARAMETERS.has(tokens.at(tokens.after(name + 1))) || BEFORE_METHOD_NAME.has(tokens.at(name - 1));
  }

  /** In Groovy a method's name may be a string, as Spock's features have it. */
  #addMethod(at: number): void {
    const token = this.tokens.at(at);
    const name = this.tokens.isWord(at) ? token : QUOTED.exec(token)?.[2];
    if (name?.includes('\\')) this.isComplete = false;
    else if (name !== undefined) this.names.add(name);
  }

  #isFieldName(at: number): boolean {
    const { tokens } = this;
    let next = at + 1;
    while (tokens.at(next) === '[' && tokens.at(next + 1) === ']') next += 2;
    const endsName = AFTER_FIELD_NAME.has(tokens.at(next)) || tokens.endsLine(next - 1);
    return endsName && tokens.isWord(at) && this.#mayFollowType(at);
  }

  #mayFollowType(at: number): boolean {
    const { tokens } = this;
    // After a dot, as in `a.in`, a keyword is a name.
    const followsName = this.#isName(at - 1) || (tokens.isWord(at - 1) && tokens.at(at - 2) === '.');
    return at === 0 || followsName || BEFORE_MEMBER_NAME.has(tokens.at(at - 1));
  }

  #isName(at: number): boolean {
    return this.tokens.isWord(at) && !CLAUSE_KEYWORDS.has(this.tokens.at(at));
  }

  #isLastOfName(at: number): boolean {
    return this.tokens.isWord(at) && this.tokens.at(at + 1) !== '.';
  }

  /** The index of the last part of the dotted name that starts here. */
  #lastOfName(start: number): number {
    let at = start;
    while (this.tokens.at(at + 1) === '.') at += 2;
    return at;
  }

  #isPartOfType(at: number): boolean {
    const token = this.tokens.at(at);
    return (this.tokens.isWord(at) || token === '.' || token === '@' || token === '<') && !this.#endsHeader(at);
  }

  #endsHeader(at: number): boolean {
    const token = this.tokens.at(at);
    return END_OF_HEADER.has(token) || (token === 'new' && this.tokens.at(at - 1) !== '.') || this.#startsClass(at);
  }

  /** Passes one token, an annotation, or a list of type arguments or parameters. */
  #afterPartOfType(start: number): number {
    const { tokens } = this;
    if (tokens.at(start) === '@') return this.#afterAnnotation(start);
    let at = start;
    let depth = 0;
    do {
      if (tokens.at(at) === '<') depth++;
      else if (tokens.at(at) === '>') depth--;
      at = tokens.after(at);
    } while (depth > 0 && !this.#endsHeader(at));
    return at;
  }

  #afterAnnotation(start: number): number {
    const next = this.#lastOfName(start + 1) + 1;
    return this.tokens.at(next) === '(' ? this.tokens.after(next) : next;
  }
}

/** Undefined where the tokens cannot tell, as in a text whose brackets do not pair up. */
export function declarationsIn(text: string, language: Language): Declarations | undefined {
  const tokens = new Tokens(text, language);
  if (tokens.isDamaged) return undefined;
  const search = new DeclarationSearch(tokens);
  search.run();
  return search.isComplete ? { names: search.names, supertypes: search.supertypes } : undefined;
}
