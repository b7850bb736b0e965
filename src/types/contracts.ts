import type { ClassInfo, FieldInfo, LocalInfo, MethodInfo, Resolution, Type, Verdict } from '../project/model/model.js';
import type { SyntaxNode } from '../syntax/node.js';

/** The compiler's answers about one file. What cannot be resolved is unknown, never a guess. */
export interface Types<N extends SyntaxNode = SyntaxNode> {
  readonly release: number;
  /** The type of an expression, or the one that a type node stands for. */
  typeOf(node: N): Type;
  /**
   * The method or constructor that is called by a call, a `new`, `this(…)` or `super(…)`, an enum constant, a method
   * reference, or a Groovy property read that goes through a getter.
   */
  targetOf(node: N): Resolution<MethodInfo>;
  /** The superclass constructor that a constructor without `super(…)`, or a class without constructors, calls. */
  implicitSuperOf(declaration: N): Resolution<MethodInfo> | undefined;
  /** The variable that an identifier or field access reads, writes or declares. */
  variableOf(node: N): Resolution<LocalInfo<N> | FieldInfo>;
  /** The identifiers of this file that use the variable, without its declaration. */
  usesOf(variable: LocalInfo<N> | FieldInfo): N[];
  /** The locals and parameters in scope at a node, innermost first. */
  localsAt(node: N): LocalInfo<N>[];
  /** JLS 4.12.4. */
  isEffectivelyFinal(local: LocalInfo<N>): boolean;
  /** The checked exceptions that can escape an expression or statement; an unknown type stands for a call not resolved. */
  checkedExceptionsOf(node: N): Type[];
  /** The type that the context wants of an expression (assignment, return, argument, cast), if it wants one. */
  expectedTypeOf(node: N): Type | undefined;
  /** With a name such as `java.util.List`, type arguments are not compared. */
  isSubtypeOf(type: Type, supertype: Type | string): Verdict;
  /** JLS 5.2: also by widening, boxing and unchecked conversion. */
  isAssignable(from: Type, to: Type): Verdict;
  /** Whether a call's target, a declaration or a method is or overrides the method of `java.sql.Statement execute(String)`. */
  matchesMethod(node: N | MethodInfo, pattern: string): Verdict;
  /** The methods of all supertypes that a method overrides or implements. */
  overriddenBy(method: MethodInfo): MethodInfo[];
  classNamed(name: string): ClassInfo | undefined;
  classOf(declaration: N): ClassInfo | undefined;
  methodOf(declaration: N): MethodInfo | undefined;
  /** The class whose body holds the node; in a script, the script's. */
  enclosingClassOf(node: N): ClassInfo | undefined;
  /** A simple or dotted type name as read at `at`; undefined when certainly no type has that name there. */
  resolveTypeName(name: string, at: N): Type | undefined;
  /** Runs `ask`, and keeps what it finds unknown out of the summary's count of unresolved expressions. */
  uncounted<Result>(ask: () => Result): Result;
}
