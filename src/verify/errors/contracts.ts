import type { ClassInfo } from '../../project/model/model.js';
import type { SyntaxNode } from '../../syntax/node.js';

/** The kinds of error. docs/verification.md says what each covers. */
export type ErrorCode =
  | 'undeclared'
  | 'ambiguous-name'
  | 'no-overload'
  | 'ambiguous-call'
  | 'incompatible-types'
  | 'bad-operand'
  | 'bad-cast'
  | 'bad-function'
  | 'bad-receiver'
  | 'bad-type'
  | 'bad-literal'
  | 'bad-creation'
  | 'inaccessible'
  | 'static-context'
  | 'forward-reference'
  | 'unhandled-exception'
  | 'impossible-catch'
  | 'final-assigned'
  | 'captured-variable'
  | 'unassigned'
  | 'missing-return'
  | 'bad-return'
  | 'unreachable'
  | 'bad-jump'
  | 'bad-switch'
  | 'not-exhaustive'
  | 'duplicate'
  | 'bad-override'
  | 'unimplemented'
  | 'bad-supertype'
  | 'sealed'
  | 'bad-modifier'
  | 'bad-declaration'
  | 'not-a-statement'
  | 'not-a-value'
  | 'not-a-variable'
  | 'bad-var'
  | 'restricted-name'
  | 'bad-annotation'
  | 'newer-syntax'
  | 'newer-api';

export type NameKind = 'class' | 'package' | 'method' | 'field' | 'variable';

export interface CompileError<N extends SyntaxNode = SyntaxNode> {
  readonly node: N;
  readonly code: ErrorCode;
  /** A clause that can follow "not rewritten: ". */
  readonly message: string;
  /** The same wherever in the file the error stands. Errors that are alike share it, so compare them by count. */
  readonly key: string;
  /** Another node of the file that takes part: the declaration of an assigned final, or the first of two duplicates. */
  readonly related?: N;
  /** For `undeclared`: the name as written. */
  readonly name?: string;
  readonly nameKind?: NameKind;
  /** For `undeclared`: the declared names that it may be a slip for, the likeliest first. */
  readonly nearNames?: readonly string[];
  /** For an `undeclared` member: the class that lacks it. */
  readonly owner?: ClassInfo;
}

/** A node that could not be judged. */
export interface Unchecked<N extends SyntaxNode = SyntaxNode> {
  readonly node: N;
  readonly reason: string;
}

/** Both lists are in source order. */
export interface CheckResult<N extends SyntaxNode = SyntaxNode> {
  readonly errors: readonly CompileError<N>[];
  readonly unchecked: readonly Unchecked<N>[];
}
