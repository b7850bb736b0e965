/** Finds the classes that a Java text constructs, without a parser: keywords and braces are enough to track scopes. */

import type { Range } from '../source/lines.js';
import { once } from '../source/once.js';
import { endOfJavaCommentOrString } from '../syntax/lexer.js';
import { classType, unknown } from './model/forms.js';
import type { Construction } from './contracts.js';
import type { Type } from './model/model.js';
import { bareClass, type ClassData, NO_MEMBERS, writtenRef } from './declared.js';
import type { FileNames } from './link/file-names.js';
import { LinkedClass } from './link/linked-class.js';
import type { Scope } from './link/scope.js';
import { readClassType, readTypeArguments, readTypeParameters } from './source/java-phrases.js';
import { classKindAt, skimClass } from './source/java-scanner.js';
import { endOfGroup, JavaTokens, Mismatch, unlessMismatch } from '../syntax/java-tokens.js';

const KEYWORDS = ['new', 'class', 'interface', 'enum', 'record'];
/** It also stops where a comment or string may start. */
const BRACE_OR_KEYWORD = `[{}"'/]|${KEYWORDS.join('|')}`;
const WORD_PART = /[\w$\u0080-\uffff]/;
/** The name before `::new`, when what stands before it shows that it is the whole name. */
const REFERENCED = /(?<=(?:[(),=?:>]|\breturn)\s*([\w$.]+)::)/y;
const UNKNOWN: Construction = {
  type: unknown('the text alone does not tell'),
  argumentCount: undefined,
  mayBeDeprecated: true,
};

function unknownAt(offset: number): Construction {
  return { ...UNKNOWN, offset };
}

/** The code between a pair of braces. Its scope is lazy, as most texts need no name resolved. */
interface Block {
  readonly kind: 'file' | 'class' | 'anonymous' | 'code';
  scope: () => Scope;
}

/** Undefined if the arguments have a `<`, since the commas of type arguments would be counted. */
function countArguments(text: string, open: number, end: number): number | undefined {
  if (text.slice(open, end).includes('<')) return undefined;
  const tokens = new JavaTokens(text, open + 1);
  if (tokens.at(')')) return 0;
  let count = 1;
  for (tokens.skipTo(','); tokens.accept(','); tokens.skipTo(',')) count++;
  return count;
}

class FoundConstruction implements Construction {
  constructor(
    readonly offset: number,
    readonly mayBeDeprecated: boolean,
    private readonly resolve: () => Type,
    private readonly count?: () => number | undefined,
  ) {}

  get type(): Type {
    return unlessMismatch(this.resolve, UNKNOWN.type);
  }

  get argumentCount(): number | undefined {
    return this.count?.();
  }
}

class Walk {
  #block: Block;
  readonly #outside: Block[] = [];
  /** The bodies of classes whose header has been read, by the offset of their opening brace. */
  readonly #bodies = new Map<number, Block>();
  readonly #comments: Range[] = [];

  constructor(
    private readonly text: string,
    private readonly names: () => FileNames,
    private readonly isRuledOut: (name: string) => boolean,
  ) {
    this.#block = { kind: 'file', scope: () => names().script?.scope ?? names().scope };
  }

  *constructions(): Generator<Construction> {
    const search = new RegExp(BRACE_OR_KEYWORD, 'g');
    for (let found = this.#next(search); found; found = this.#next(search)) yield found;
    if (this.#outside.length > 0) throw new Mismatch();
  }

  #next(search: RegExp): Construction | undefined {
    const { text } = this;
    while (search.test(text)) {
      const at = search.lastIndex - 1;
      const last = text[at];
      if (last === '{') this.#enter(at);
      else if (last === '}') this.#leave();
      else if (last === '/' || last === '"' || last === "'") search.lastIndex = this.#skipCommentOrString(at);
      else {
        const construction = this.#atWordEndingAt(at + 1);
        if (construction) return construction;
      }
    }
    return undefined;
  }

  #skipCommentOrString(start: number): number {
    const end = endOfJavaCommentOrString(this.text, start);
    if (this.text[start] === '/' && end > start + 1) this.#comments.push({ start, end });
    return end;
  }

  #enter(brace: number): void {
    this.#outside.push(this.#block);
    this.#block = this.#bodies.get(brace) ?? { kind: 'code', scope: this.#block.scope };
  }

  #leave(): void {
    const outside = this.#outside.pop();
    if (!outside) throw new Mismatch();
    this.#block = outside;
  }

  #atWordEndingAt(end: number): Construction | undefined {
    const { text } = this;
    const start = end - (KEYWORDS.find((keyword) => text.endsWith(keyword, end))?.length ?? 0);
    if (WORD_PART.test(text.charAt(end)) || WORD_PART.test(text.charAt(start - 1))) return undefined;
    const before = this.#characterBefore(start);
    if (text[start] !== 'n') return before === '.' ? undefined : this.#declaration(start);
    // The class of `outer.new Inner()` depends on the type of `outer`.
    if (before === '.') return unknownAt(start);
    const tokens = new JavaTokens(text, end);
    return tokens.isWord || tokens.at('@') || tokens.at('<') ? this.#creation(tokens) : this.#reference(start);
  }

  /** The last character of code before `offset`. */
  #characterBefore(offset: number): string {
    let end = offset;
    for (let last = this.#comments.length - 1; ;) {
      const comment = this.#comments[last];
      if (comment?.end === end) [end, last] = [comment.start, last - 1];
      else if (this.text.charCodeAt(end - 1) <= 0x20) end--;
      else return this.text.charAt(end - 1);
    }
  }

  #construction(offset: number, name: string, resolve: () => Type, count?: () => number | undefined): Construction {
    return new FoundConstruction(offset, !this.isRuledOut(name), resolve, count);
  }

  #creation(tokens: JavaTokens): Construction | undefined {
    const { text } = this;
    const { scope } = this.#block;
    readTypeArguments(tokens);
    const ref = readClassType(tokens);
    if (!tokens.at('(')) return undefined;
    const [open, end] = [tokens.start, endOfGroup(text, tokens.start)];
    tokens.seek(end);
    if (tokens.at('{')) {
      const anonymous = (): LinkedClass =>
        this.#linkLocal({ ...bareClass('', 'class', NO_MEMBERS), superclass: ref }, scope());
      this.#bodies.set(tokens.start, { kind: 'anonymous', scope: once(() => anonymous().scope) });
    }
    return this.#construction(
      open,
      ref.name,
      () => scope().resolveRaw(ref),
      () => countArguments(text, open, end),
    );
  }

  #reference(start: number): Construction | undefined {
    if (this.text.endsWith(']::', start)) return undefined;
    const { scope } = this.#block;
    REFERENCED.lastIndex = start;
    const name = REFERENCED.exec(this.text)?.[1];
    return name === undefined
      ? unknownAt(start)
      : this.#construction(start, name, () => scope().resolveRaw(writtenRef(name)));
  }

  #declaration(start: number): Construction | undefined {
    const tokens = new JavaTokens(this.text, start);
    if (!classKindAt(tokens)) return undefined;
    // A member class of an anonymous class is in scope in the code before it, which was already read without it.
    if (this.#block.kind === 'anonymous') return UNKNOWN;
    const isClass = tokens.take() === 'class';
    const name = tokens.word();
    const linked = this.#block.kind === 'code' ? this.#declareLocal(name, start) : this.#member(name, start);
    readTypeParameters(tokens);
    const superclass = isClass && tokens.accept('extends') ? readClassType(tokens) : undefined;
    tokens.skipTo('{');
    this.#bodies.set(tokens.start, { kind: 'class', scope: () => linked().scope });
    return superclass && this.#construction(start, superclass.name, () => linked().rawSuperclass ?? UNKNOWN.type);
  }

  #member(name: string, start: number): () => LinkedClass {
    const { kind, scope } = this.#block;
    return once(() => {
      const member = kind === 'file' ? this.names().written(name) : scope().enclosing?.memberClass(name);
      return member ?? this.#linkLocal(skimClass(new JavaTokens(this.text, start)), scope());
    });
  }

  #declareLocal(name: string, start: number): () => LinkedClass {
    const before = this.#block.scope;
    const after: () => Scope = once(() =>
      before().with((wanted) => (wanted === name ? classType(linked()) : undefined)),
    );
    const data = skimClass(new JavaTokens(this.text, start));
    const linked = once(() => this.#linkLocal(data, after()));
    this.#block.scope = after;
    return linked;
  }

  #linkLocal(data: ClassData, scope: Scope): LinkedClass {
    const { file } = this.names();
    return new LinkedClass(file.entryOf(data), {
      origin: 'source',
      file,
      scope,
      localName: `${data.name}@${data.offset}`,
    });
  }
}

/** `isRuledOut` is true for a written name that means neither a class with a deprecated constructor nor a missing one. */
export function* constructionsIn(
  text: string,
  names: () => FileNames,
  isRuledOut: (name: string) => boolean,
): Generator<Construction> {
  try {
    yield* new Walk(text, once(names), isRuledOut).constructions();
  } catch (error) {
    if (!(error instanceof Mismatch)) throw error;
    yield UNKNOWN;
  }
}
