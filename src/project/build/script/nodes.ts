/** The syntax of a build script, the same for Groovy, Kotlin and Java. Every node has its offsets in the text. */

import type { Range } from '../../../source/lines.js';

export interface StringNode extends Range {
  readonly kind: 'string';
  /** The literal pieces, and between them the expressions of `$name` and `${…}`. */
  readonly parts: readonly (string | ScriptNode)[];
}

/** `name` is that of `name: value` in Groovy and of `name = value` in Kotlin. */
export interface Argument {
  readonly name?: string;
  readonly value: ScriptNode;
}

/**
 * With or without parentheses. A trailing closure is the last argument, and a type argument the first. A command chain
 * or an infix call, such as `id 'a' version '1'`, is a call on a call. `new A()` is a call of `A`.
 */
export interface CallNode extends Range {
  readonly kind: 'call';
  readonly target: ScriptNode | undefined;
  readonly name: string;
  readonly arguments: readonly Argument[];
}

/** A closure, a lambda or a body. Most are never looked into, so the statements are parsed on first use. */
export interface BlockNode extends Range {
  readonly kind: 'block';
  readonly parameters: readonly string[];
  statements(): readonly ScriptNode[];
}

export interface VariableNode extends Range {
  readonly kind: 'variable';
  readonly name: string;
  readonly value: ScriptNode | undefined;
  /** Kotlin's `val name by value`. */
  readonly isDelegated: boolean;
}

/** A statement, Kotlin's expression, or `condition ? a : b`. */
export interface IfNode extends Range {
  readonly kind: 'if';
  readonly condition: ScriptNode;
  readonly then: ScriptNode;
  readonly otherwise: ScriptNode | undefined;
}

export interface BinaryNode extends Range {
  readonly kind: 'binary';
  readonly operator: string;
  readonly left: ScriptNode;
  readonly right: ScriptNode;
}

export type ScriptNode =
  | StringNode
  | CallNode
  | BlockNode
  | VariableNode
  | IfNode
  | BinaryNode
  | (Range &
      (
        | { readonly kind: 'number'; readonly text: string }
        | { readonly kind: 'name'; readonly name: string }
        | { readonly kind: 'member'; readonly target: ScriptNode; readonly name: string }
        | { readonly kind: 'index'; readonly target: ScriptNode; readonly index: ScriptNode }
        | { readonly kind: 'list' | 'map'; readonly items: readonly Argument[] }
        | { readonly kind: 'not'; readonly operand: ScriptNode }
        | { readonly kind: 'assignment'; readonly target: ScriptNode; readonly value: ScriptNode }
        | { readonly kind: 'function' | 'class'; readonly name: string; readonly body: BlockNode }
        | { readonly kind: 'for'; readonly items: ScriptNode; readonly body: BlockNode }
        | { readonly kind: 'return'; readonly value: ScriptNode | undefined }
        /** Statements that run where they stand, unlike a closure. */
        | { readonly kind: 'group'; readonly body: BlockNode }
        /** A `switch`, `when`, `while` or `catch`: code that may or may not run. */
        | { readonly kind: 'branches'; readonly body: BlockNode }
        /** What follows an arrow in a `when` or `switch`, and may give its value. */
        | { readonly kind: 'arm'; readonly body: BlockNode }
        | { readonly kind: 'unknown' }
      ));

/** The text of a string without interpolations. */
export function literalOf(node: ScriptNode | undefined): string | undefined {
  if (node?.kind !== 'string') return undefined;
  return node.parts.every((part) => typeof part === 'string') ? node.parts.join('') : undefined;
}
