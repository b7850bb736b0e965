import { type BlockNode, type CallNode, literalOf, type ScriptNode } from '../../../project/build/script/nodes.js';
import type { Script } from '../../../project/build/script/parser.js';
import type { Range } from '../../../source/lines.js';
import { once } from '../../../source/once.js';
import { commentsAndStrings } from '../../../syntax/lexer.js';
import type { ProjectFile } from '../../project.js';
import { BuildObstacle, type FileEdit, type Site } from '../declaration.js';
import { indentationStepOf, indented, ListLayout, SCRIPT } from '../layout.js';

export interface Statement {
  readonly node: ScriptNode;
  /** Undefined at the top level. */
  readonly block: BlockNode | undefined;
  /** The statement that holds that block. */
  readonly outer: Statement | undefined;
  /** The names of the blocks around it, the outermost first, as in `buildscript`, `dependencies`. */
  readonly path: readonly string[];
}

function partsOf(node: ScriptNode): (ScriptNode | string | undefined)[] {
  switch (node.kind) {
    case 'string':
      return [...node.parts];
    case 'call':
      return [node.target, ...node.arguments.map(({ value }) => value)];
    case 'list':
    case 'map':
      return node.items.map(({ value }) => value);
    case 'if':
      return [node.condition, node.then, node.otherwise];
    case 'binary':
      return [node.left, node.right];
    case 'member':
      return [node.target];
    case 'index':
      return [node.target, node.index];
    case 'not':
      return [node.operand];
    case 'assignment':
      return [node.target, node.value];
    case 'variable':
    case 'return':
      return [node.value];
    case 'for':
      return [node.items, node.body];
    default:
      return 'body' in node ? [node.body] : [];
  }
}

/** A node and all in it. A block is among them, but its statements are not. */
export function nodesIn(node: ScriptNode): ScriptNode[] {
  return [node, ...partsOf(node).flatMap((part) => (typeof part === 'object' ? nodesIn(part) : []))];
}

export function closureOf(node: ScriptNode): BlockNode | undefined {
  const last = node.kind === 'call' ? node.arguments.at(-1)?.value : undefined;
  return last?.kind === 'block' ? last : undefined;
}

/** `a.b("c")` has the calls `b` and, if `a` is one, `a`. The first of the chain comes first. */
export function callChainOf(node: ScriptNode | undefined): CallNode[] {
  return node?.kind === 'call' ? [...callChainOf(node.target), node] : [];
}

/** Control flow has no name, so an `if` does not hide the block around it. */
function nameOfBlock(node: ScriptNode): string[] {
  return node.kind === 'call' || node.kind === 'class' ? [node.name] : [];
}

/** A Gradle script, or a Kotlin file of `buildSrc`, with the edits to its statements. */
export class GradleScript {
  constructor(
    readonly file: ProjectFile,
    private readonly parsed: Script,
  ) {}

  get isKotlin(): boolean {
    return this.parsed.isKotlin;
  }

  /** At every depth, in the order of the text. */
  readonly statements = once((): Statement[] => {
    const within = (nodes: readonly ScriptNode[], place: Omit<Statement, 'node'>): Statement[] =>
      nodes.flatMap((node) => {
        const outer = { ...place, node };
        const path = [...place.path, ...nameOfBlock(node)];
        const blocks = nodesIn(node).filter((inner) => inner.kind === 'block');
        return [outer, ...blocks.flatMap((block) => within(block.statements(), { block, outer, path }))];
      });
    return within(this.parsed.statements, { block: undefined, outer: undefined, path: [] });
  });

  readonly nodes = once((): ScriptNode[] => this.statements().flatMap(({ node }) => nodesIn(node)));

  /** The text with its comments turned to spaces. */
  readonly uncommented = once((): string => {
    const { text } = this.parsed;
    const comments = commentsAndStrings(text, 'groovy').filter(({ start }) =>
      /^\/[/*]/.test(text.slice(start, start + 2)),
    );
    const pieces = comments.flatMap(({ start, end }, index) => [
      text.slice(comments[index - 1]?.end ?? 0, start),
      ' '.repeat(end - start),
    ]);
    return pieces.join('') + text.slice(comments.at(-1)?.end ?? 0);
  });

  siteOf({ start, end }: Range): Site {
    return { file: this.file, start, end };
  }

  textOf({ start, end }: Range): string {
    return this.parsed.text.slice(start, end);
  }

  /** Between the quotes of a string. */
  contentOf(node: ScriptNode): Site {
    const quote = /^(?:'''|"""|\$\/|.)/.exec(this.textOf(node))?.[0].length ?? 1;
    return this.siteOf({ start: node.start + quote, end: node.end - quote });
  }

  /** A string literal in the quotes of `sample`, or else in those that most of the script has. */
  quoted(text: string, sample?: ScriptNode): string {
    const isDouble = (node: ScriptNode): boolean => this.parsed.text[node.start] === '"';
    const strings =
      literalOf(sample) !== undefined && sample
        ? [sample]
        : this.nodes().filter((node) => literalOf(node) !== undefined);
    return this.isKotlin || strings.filter(isDouble).length * 2 > strings.length ? `"${text}"` : `'${text}'`;
  }

  blockText(head: string, body: string): string {
    return `${head} {\n${indented(body, indentationStepOf(this.parsed.code))}\n}`;
  }

  after(anchor: Statement, text: string, isApart?: boolean): FileEdit {
    this.#checkBraces(anchor);
    return this.#layoutOf(anchor.block).after(anchor.node, text, isApart);
  }

  /** Adds the last statement of a block, or of the file. */
  append(block: BlockNode | undefined, text: string): FileEdit {
    const layout = this.#layoutOf(block);
    const last = block?.statements().at(-1);
    if (block)
      return last
        ? layout.after(last, text, text.includes('\n'))
        : layout.into(text, indentationStepOf(this.parsed.code));
    const end = this.parsed.text.trimEnd().length;
    return layout.atTopLevel(end === 0 ? undefined : end, text);
  }

  /** Adds a statement after the imports, `buildscript` and the file's opening comment, which is where `plugins` must be. */
  prepend(text: string): FileEdit {
    const isHeader = (node: ScriptNode): boolean => /^(?:import|package|buildscript|@file)\b/.test(this.textOf(node));
    const header = this.parsed.statements.findLast(isHeader);
    const opening = /^(?:\s*\/\*[^]*?\*\/(?=[ \t]*\r?\n)|(?:\/\/.*\r?\n)*\/\/.*(?=\r?\n\s*\n))/.exec(this.parsed.text);
    return this.#layoutOf(undefined).atTopLevel(header?.end ?? opening?.[0].length, text);
  }

  /** The block around it goes too, if it is left empty and is among the `wrappers`. */
  removal(statement: Statement, wrappers: readonly string[]): FileEdit {
    const { node, block, outer } = statement;
    this.#checkBraces(statement);
    const layout = this.#layoutOf(block);
    const isWrapper = outer?.node.kind === 'call' && wrappers.includes(outer.node.name) && this.#hasBraces(outer);
    return isWrapper && layout.holdsOnly(node) ? this.removal(outer, wrappers) : layout.removal(node);
  }

  #hasBraces({ block }: Statement): boolean {
    return !block || this.parsed.text[block.start] === '{';
  }

  #checkBraces(statement: Statement): void {
    if (!this.#hasBraces(statement)) throw new BuildObstacle('it would change a branch or a loop that has no braces');
  }

  #layoutOf(block: BlockNode | undefined): ListLayout {
    const inner = block ? { start: block.start + 1, end: block.end - 1 } : { start: 0, end: this.parsed.text.length };
    return new ListLayout(this.file, SCRIPT, inner, block?.statements() ?? this.parsed.statements);
  }
}
