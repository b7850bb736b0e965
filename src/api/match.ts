import { Code, type NewCode, scatteredCode } from '../edit/code.js';
import {
  attempt,
  type Capture,
  checkTemplate,
  codeBeside,
  codeOfRun,
  computedReplacement,
  conditionOf,
  type Constraints,
  currentText,
  type EditableNode,
  inOrder,
  isScattered,
  matchAt,
  nodesOf,
  type PatternMatch,
  patternOf,
  planRewrite,
  search,
  spellingsOf,
  statementOf,
  type Step,
  tidied,
  verbatimSteps,
} from '../patterns/index.js';
import { SyntaxNode } from '../syntax/node.js';
import type { Node } from './node.js';
import { checked } from './structure/new-code.js';
import { View } from './view.js';

type Characters<Text, PatternMatch = never> = Text extends `${infer First}${infer Rest}`
  ? Characters<Rest, PatternMatch | First>
  : PatternMatch;
type Capital = Characters<'ABCDEFGHIJKLMNOPQRSTUVWXYZ'>;
type NameCharacter = Capital | Lowercase<Capital> | Characters<'0123456789_'>;
type NameAt<Text, Name extends string = ''> = Text extends `${infer First extends NameCharacter}${infer Rest}`
  ? NameAt<Rest, `${Name}${First}`>
  : Name;
type Declared<Text, Value> = Text extends `${Capital}${string}` ? { readonly [Name in NameAt<Text>]: Value } : unknown;
type Variables<Text, PatternMatch = unknown> = Text extends `${string}$${infer Rest}`
  ? Rest extends `$$${infer Tail}`
    ? Variables<Tail, PatternMatch & Declared<Tail, readonly Node[]>>
    : Variables<Rest, PatternMatch & Declared<Rest, Node>>
  : PatternMatch;

/** A match with a property for each variable of its pattern: a node for `$X`, an array for `$$$REST`. */
export type MatchOf<Pattern extends string> = Match &
  (string extends Pattern ? Readonly<Record<`${Capital}${string}`, Node & readonly Node[]>> : Variables<Pattern>);

/** The name of a type that the code must have, what its text must hold, or a test of your own. */
export type Constraint = string | RegExp | ((node: Node) => unknown);

export interface MatchOptions {
  /** What each variable must be: `{ L: 'java.util.List' }`. A match whose types are unknown is reported instead. */
  readonly where?: Readonly<Record<string, Constraint>> | undefined;
}

/** A pattern only returns nodes of the tree that it was given, and here every node of that tree is a `Node`. */
function asNode(node: EditableNode): Node {
  return node as Node;
}

/** In a template literal, an array of nodes reads as it does in the file. A type that is left out is an empty one. */
function valueOf(capture: Capture): Node | readonly Node[] {
  const nodes = nodesOf(capture).map(asNode);
  if (isScattered(capture)) scatteredCode.set(nodes, codeOfRun(capture));
  const toString = (): string => (capture.run ? currentText(codeOfRun(capture)) : 'def');
  return (capture.run ? undefined : nodes[0]) ?? Object.defineProperty(nodes, 'toString', { value: toString });
}

function asCode(newCode: unknown): NewCode {
  if (newCode instanceof Match) return new Code([newCode.nodes]);
  return Array.isArray(newCode) && newCode.every((item) => item instanceof SyntaxNode)
    ? new Code([newCode])
    : checked(newCode);
}

/** A place where a pattern fits. */
export class Match extends View {
  readonly #found: PatternMatch;

  /** @internal */
  constructor(found: PatternMatch) {
    super(asNode(found.nodes[0]));
    this.#found = found;
    for (const [name, capture] of found.captures) Object.assign(this, { [name]: valueOf(capture) });
  }

  /** Several for a run of statements or members; `node` is the first. */
  get nodes(): readonly Node[] {
    return this.#found.nodes.map(asNode);
  }

  override get text(): string {
    return this.node.tree.source.slice(this.#found.start, this.#found.end);
  }

  /** The new code may hold the pattern's variables. Says whether it was written; if not, a finding says why. */
  override replaceWith(newCode: NewCode, message?: string): boolean {
    const [found, code] = [this.#found, asCode(newCode)];
    const replacement = computedReplacement(found, code);
    const verbatim = (): Step[] => verbatimSteps(found, code);
    return this.#change(message, () => (replacement ? planRewrite(found, replacement, verbatim) : verbatim()));
  }

  /** @internal Replaces with a template that the user wrote out, and that no function has computed. */
  fill(template: string, message?: string): boolean {
    const found = this.#found;
    const text = tidied(template);
    checkTemplate(text, found.pattern, spellingsOf(found));
    return this.#change(message, () => planRewrite(found, { text, captures: found.captures, isComputed: false }));
  }

  override insertBefore(newCode: NewCode, message?: string): void {
    (statementOf(this.node) ?? this.node).insertBefore(this.#beside(newCode), message);
  }

  override insertAfter(newCode: NewCode, message?: string): void {
    const last = this.nodes.at(-1) ?? this.node;
    (statementOf(last) ?? last).insertAfter(this.#beside(newCode), message);
  }

  /** An expression that is a statement goes with its semicolon and its line. */
  override remove(message?: string): boolean {
    return this.fill('', message);
  }

  override toString(): string {
    return this.node.editor.textOf(this.#found);
  }

  toJSON(): { line: number; column: number; text: string } {
    return { line: this.line, column: this.column, text: this.text };
  }

  #change(message: string | undefined, plan: () => Step[]): boolean {
    return this.node.editor.change(this.#found, message, () => attempt(this.#found, plan));
  }

  #beside(newCode: NewCode): NewCode {
    const replacement = computedReplacement(this.#found, asCode(newCode));
    return (replacement && codeBeside(this.#found, replacement)) ?? newCode;
  }
}

/** @internal The certain matches. Each of the others leaves an uncertain finding. */
export function certainMatches(matches: readonly PatternMatch[]): Match[] {
  for (const { nodes, doubt } of matches) if (doubt !== undefined) nodes[0].report(doubt, { certain: false });
  return matches.filter(({ doubt }) => doubt === undefined).map((found) => new Match(found));
}

export function matchesIn(scopes: readonly Node[], text: string, { where = {} }: MatchOptions): Match[] {
  const pattern = patternOf(text);
  const constraints: Constraints = Object.entries(where).map(([variable, constraint]) => [
    variable,
    typeof constraint === 'function' ? (node) => constraint(asNode(node)) : constraint,
  ]);
  const condition = constraints.length > 0 ? conditionOf(constraints, pattern.variables) : undefined;
  return certainMatches(inOrder(scopes.flatMap((scope) => search({ pattern, condition }, scope))));
}

export function matchOf(node: Node, text: string): Match | undefined {
  const found = matchAt({ pattern: patternOf(text) }, node, false);
  return found && new Match(found);
}
