/**
 * Parses what builds commonly write, in Groovy, Kotlin and Java. The rest becomes `unknown` nodes, never an error.
 * The project has no grammar for Kotlin, and starting tree-sitter would slow the pre-commit hook.
 */

import { once } from '../../../source/once.js';
import { Cursor, type ScriptText, scriptText } from './cursor.js';
import { declaredHead, parameterNames } from './heads.js';
import { type Argument, type BlockNode, literalOf, type ScriptNode } from './nodes.js';
import { stringAt } from './strings.js';

/** From the loosest to the tightest. */
const OPERATORS = [
  ['?:'],
  ['||'],
  ['&&'],
  ['==', '!=', '===', '=~', '==~'],
  ['<', '>', '<=', '>=', 'in', 'instanceof', 'is'],
  ['to', '<<', '..'],
  ['+', '-'],
  ['*', '/', '%'],
];
const PRECEDENCE = new Map(OPERATORS.flatMap((operators, level) => operators.map((operator) => [operator, level])));
const LEADING_OPERATORS = new Set(['?:', '||', '&&']);
const MEMBER_ACCESS = new Set(['.', '?.', '*.', '::']);
const IGNORED_STATEMENTS = new Set(['import', 'package', 'throw', 'assert', 'break', 'continue']);
const BRANCHING = new Set(['switch', 'when', 'while', 'catch']);

class Parser {
  constructor(private readonly at: Cursor) {}

  statements(hasArms = false): ScriptNode[] {
    const { at } = this;
    const statements: ScriptNode[] = [];
    while (!at.is('')) {
      if (at.accept(';')) continue;
      const { start } = at;
      statements.push(this.statement());
      if (at.start === start) at.skip();
      if (hasArms && this.#acceptArrow()) statements.push(this.#group('arm'));
      // What follows the label of a case, or the parameters of a closure, is a statement of its own.
      const mayGoOn = at.accept(':') || at.accept('->') || at.script.code[at.previousEnd - 1] === '}';
      if (!mayGoOn) at.skipStatement();
    }
    return statements;
  }

  /** Passes over the rest of a label such as `A, B ->` or `is A ->`. Without an arrow, the cursor stays where it is. */
  #acceptArrow(): boolean {
    const { at } = this;
    const from = at.previousEnd;
    while (!at.endsStatement && !at.is('->')) at.skip();
    if (at.accept('->')) return true;
    at.moveTo(from);
    return false;
  }

  statement(): ScriptNode {
    const { at } = this;
    const { start } = at;
    if (IGNORED_STATEMENTS.has(at.token)) {
      at.next();
      at.skipStatement();
      return this.#unknown(start);
    }
    if (at.is('for')) return this.#for();
    if (at.accept('try') || at.accept('finally')) return this.#group();
    if (at.accept('return')) {
      if (at.accept('@')) at.next();
      const value = at.endsStatement ? undefined : this.expression();
      return { kind: 'return', value, start, end: at.previousEnd };
    }
    return this.#declaration() ?? this.#assignment();
  }

  expression(): ScriptNode {
    const { at } = this;
    const condition = this.#binary(0);
    if (!at.accept('?')) return condition;
    const then = this.expression();
    const otherwise = at.accept(':') ? this.expression() : undefined;
    return { kind: 'if', condition, then, otherwise, start: condition.start, end: at.previousEnd };
  }

  #declaration(): ScriptNode | undefined {
    const { at } = this;
    const { start } = at;
    const head = declaredHead(at);
    if (!head) return undefined;
    const { kind, name, parameters } = head;
    if (kind === 'variable') {
      const isDelegated = at.accept('by');
      const value = isDelegated || at.accept('=') ? this.#assignment() : undefined;
      return { kind, name, value, isDelegated, start, end: at.previousEnd };
    }
    if (!at.is('{') && !at.accept('=')) return this.#unknown(start);
    return { kind, name, body: { ...this.#body(), parameters }, start, end: at.previousEnd };
  }

  #for(): ScriptNode {
    const { at } = this;
    const { start } = at;
    at.next();
    const header = at.enter();
    let variable = '';
    while (!header.is('') && !header.accept('in') && !header.accept(':')) variable = header.next();
    const items = new Parser(header).expression();
    return { kind: 'for', items, body: { ...this.#body(), parameters: [variable] }, start, end: at.previousEnd };
  }

  #if(): ScriptNode {
    const { at } = this;
    const { start } = at;
    at.next();
    const condition = new Parser(at.enter()).expression();
    const then = this.#group();
    const otherwise = at.accept('else') ? this.#group() : undefined;
    return { kind: 'if', condition, then, otherwise, start, end: at.previousEnd };
  }

  /** Braces, or one statement. */
  #body(): BlockNode {
    if (this.at.is('{')) return this.#block();
    const statement = this.statement();
    return { kind: 'block', parameters: [], statements: () => [statement], start: statement.start, end: statement.end };
  }

  #group(kind: 'group' | 'arm' = 'group'): ScriptNode {
    const body = this.#body();
    return { kind, body, start: body.start, end: body.end };
  }

  /** Unlike in a closure, the names before the first arrow are no parameters. */
  #cases(): BlockNode {
    if (!this.at.is('{')) return this.#body();
    const { start } = this.at;
    const inside = this.at.enter();
    const statements = once(() => new Parser(inside).statements(true));
    return { kind: 'block', parameters: [], statements, start, end: this.at.previousEnd };
  }

  #block(): BlockNode {
    const { start } = this.at;
    const inside = this.at.enter();
    const parameters = closureParameters(inside);
    const statements = once(() => new Parser(inside).statements());
    return { kind: 'block', parameters, statements, start, end: this.at.previousEnd };
  }

  #assignment(): ScriptNode {
    const { at } = this;
    const target = this.#command();
    if (!at.is('=') && !at.is('+=')) return target;
    const operator = at.next();
    const right = this.#assignment();
    const range = { start: target.start, end: at.previousEnd };
    const value: ScriptNode = operator === '=' ? right : { kind: 'binary', operator, left: target, right, ...range };
    return { kind: 'assignment', target, value, ...range };
  }

  /** Calls without parentheses: Groovy's commands and their chains, and Kotlin's infix calls. */
  #command(): ScriptNode {
    const { at } = this;
    let node = this.expression();
    const isName = node.kind === 'name' || node.kind === 'member';
    if (isName && !at.script.isKotlin && this.#startsArgument()) node = this.#call(node, this.#commandArguments());
    while (at.isWord && this.#startsArgument()) {
      const member = this.#member(node);
      node = this.#startsArgument() ? this.#call(member, this.#commandArguments()) : this.#postfix(member);
    }
    return node;
  }

  #startsArgument(): boolean {
    const { at } = this;
    return !at.endsStatement && !at.is('else') && (at.isWord || /^["\d]/.test(at.token));
  }

  #commandArguments(): Argument[] {
    const list = [this.#argument()];
    while (this.at.accept(',')) list.push(this.#argument());
    return list;
  }

  #bracketedArguments(): Argument[] {
    const inside = this.at.enter();
    const parser = new Parser(inside);
    const list: Argument[] = [];
    while (!inside.is('')) {
      list.push(parser.#argument());
      while (!inside.is('') && !inside.accept(',')) inside.skip();
    }
    return list;
  }

  #argument(): Argument {
    const { at } = this;
    const value = this.expression();
    const name = value.kind === 'name' ? value.name : literalOf(value);
    if (at.accept('->')) return { value: { ...this.#body(), parameters: name === undefined ? [] : [name] } };
    return at.accept(at.script.isKotlin ? '=' : ':') ? { name: name ?? '', value: this.expression() } : { value };
  }

  #binary(lowest: number): ScriptNode {
    const { at } = this;
    let left = this.#unary();
    for (;;) {
      const level = PRECEDENCE.get(at.token) ?? -1;
      if (level < lowest || (at.startsLine && !LEADING_OPERATORS.has(at.token))) return left;
      const operator = at.next();
      const right = this.#binary(level + 1);
      left = { kind: 'binary', operator, left, right, start: left.start, end: right.end };
    }
  }

  #unary(): ScriptNode {
    const { at } = this;
    const { start } = at;
    if (at.accept('!')) return { kind: 'not', operand: this.#unary(), start, end: at.previousEnd };
    if (!at.accept('new')) at.accept('*');
    return this.#postfix(this.#primary());
  }

  #postfix(operand: ScriptNode): ScriptNode {
    const { at } = this;
    for (let node = operand; ;) {
      if (MEMBER_ACCESS.has(at.token)) {
        at.next();
        node = this.#member(node);
      } else if (at.startsLine) return node;
      else if (at.is('(') || at.is('{') || this.#startsTypeArgument()) node = this.#call(node, this.#callArguments());
      else if (at.is('[')) {
        const index = new Parser(at.enter()).expression();
        node = { kind: 'index', target: node, index, start: node.start, end: at.previousEnd };
      } else if (at.accept('as')) this.#skipType();
      else if (!at.accept('!!')) return node;
    }
  }

  #skipType(): void {
    const { at } = this;
    at.accept('?');
    do at.next();
    while (at.accept('.'));
    if (this.#startsTypeArgument()) at.enter();
    if (at.script.isKotlin) at.accept('?');
  }

  #startsTypeArgument(): boolean {
    const { token, start, previousEnd, script } = this.at;
    return token === '<' && start === previousEnd && /[A-Za-z>]/.test(script.code.charAt(start + 1));
  }

  #callArguments(): Argument[] {
    const { at } = this;
    const list: Argument[] = at.is('<') ? [{ value: new Parser(at.enter()).#unary() }] : [];
    if (at.is('(')) list.push(...this.#bracketedArguments());
    if (at.is('{') && !at.startsLine) list.push({ value: this.#block() });
    return list;
  }

  #member(target: ScriptNode): ScriptNode {
    const { at } = this;
    const { start } = target;
    if (at.token.startsWith('"')) return { kind: 'index', target, index: this.#primary(), start, end: at.previousEnd };
    return { kind: 'member', target, name: at.next(), start, end: at.previousEnd };
  }

  #call(callee: ScriptNode, list: readonly Argument[]): ScriptNode {
    const range = { start: callee.start, end: this.at.previousEnd };
    const name = callee.kind === 'name' || callee.kind === 'member' ? callee.name : literalOf(callee);
    if (name === undefined) return { kind: 'call', target: callee, name: 'call', arguments: list, ...range };
    const target = callee.kind === 'member' ? callee.target : undefined;
    return { kind: 'call', target, name, arguments: list, ...range };
  }

  #primary(): ScriptNode {
    const { at } = this;
    const { start, token } = at;
    if (token.startsWith('"')) return stringAt(at, (inside) => new Parser(inside).expression());
    if (token === '{') return this.#block();
    if (token === '(') return this.#parenthesized();
    if (token === 'if') return this.#if();
    if (token === '[') {
      const items = this.#bracketedArguments();
      const isMap = items.some(({ name }) => name !== undefined);
      return { kind: isMap ? 'map' : 'list', items, start, end: at.previousEnd };
    }
    if (BRANCHING.has(token)) {
      at.next();
      if (at.is('(')) at.skip();
      return { kind: 'branches', body: this.#cases(), start, end: at.previousEnd };
    }
    if (/^\d/.test(token)) return { kind: 'number', text: at.next(), start, end: at.previousEnd };
    return at.isWord ? { kind: 'name', name: at.next(), start, end: at.previousEnd } : this.#unknown(start);
  }

  #parenthesized(): ScriptNode {
    const { at } = this;
    const inner = new Parser(at.enter()).expression();
    const isCast = inner.kind === 'name' && /^[A-Z]/.test(inner.name) && !PRECEDENCE.has(at.token);
    return isCast && this.#startsArgument() ? this.#unary() : inner;
  }

  #unknown(start: number): ScriptNode {
    return { kind: 'unknown', start, end: Math.max(start, this.at.previousEnd) };
  }
}

/** The names before a closure's arrow. Without an arrow, the cursor stays where it is. */
function closureParameters(inside: Cursor): string[] {
  const from = inside.previousEnd;
  // Kotlin takes a pair apart with `(key, value) ->`.
  if (inside.is('(')) inside.skip();
  while (inside.isWord || /^[,:.<>?]$/.test(inside.token)) {
    inside.next();
    if (inside.startsLine) break;
  }
  const arrow = inside.start;
  if (inside.accept('->')) return parameterNames(new Cursor(inside.script, from, arrow));
  inside.moveTo(from);
  return [];
}

export interface Script extends ScriptText {
  readonly path: string;
  readonly statements: readonly ScriptNode[];
}

/** The path's extension tells the language. */
export function parseScript(text: string, path: string): Script {
  const script = scriptText(text, path);
  return { ...script, path, statements: new Parser(new Cursor(script, 0, text.length)).statements() };
}
