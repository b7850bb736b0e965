import type { ProjectIndex } from '../project/contracts.js';
import type { ClassInfo, FieldInfo, LocalInfo, MethodInfo, Resolution, Type, Verdict } from '../project/model/model.js';
import type { Range } from '../source/lines.js';
import type { SyntaxNode } from '../syntax/node.js';
import type { Types } from '../types/contracts.js';
import type { Obstacle } from './obstacles.js';

export type Variable<N = SyntaxNode> = LocalInfo<N> | FieldInfo;

/** Methods of one name, as plain data that a plan can hand to every thread. */
export interface MethodSet {
  readonly kind: 'methods';
  readonly name: string;
  /** By `keyOf`. */
  readonly keys: readonly string[];
  /** Method patterns that cover them, for calls whose target is not known. */
  readonly patterns: readonly string[];
  /** False when they belong to a library, so that a call may be known to mean one by its class's name alone. */
  readonly isInProject: boolean;
}

/** A field, as plain data. */
export interface FieldName {
  readonly kind: 'field-name';
  /** The canonical name of its class. */
  readonly owner: string;
  readonly name: string;
}

/** What to find the references to. A text is a class name, a method pattern, or a field as `com.acme.Cart#items`. */
export type ReferenceTarget = ClassInfo | MethodInfo | FieldInfo | MethodSet | FieldName | string;

export type ReferenceKind =
  | 'declaration'
  | 'override'
  | 'call'
  | 'method-reference'
  | 'property'
  | 'named-argument'
  | 'annotation-element'
  | 'read'
  | 'write'
  | 'new'
  | 'supertype'
  | 'annotation'
  | 'type'
  | 'import'
  | 'javadoc'
  | 'reflection'
  | 'string';

/** A place that means a class, a method or a variable, or may. Its range is that of the name. */
export interface Reference<N = SyntaxNode> extends Range {
  readonly kind: ReferenceKind;
  /** The call, access, declaration or import that holds the name; for Javadoc, a node in what it documents. */
  readonly node: N;
  /** As written, without layout. */
  readonly name: string;
  readonly line: number;
  readonly verdict: Exclude<Verdict, 'no'>;
  /** Why the verdict is unknown. */
  readonly reason: string | undefined;
}

/** A name in the code, with the class, method or field that it means or may mean. */
export interface SymbolUse<N = SyntaxNode> {
  readonly kind: ReferenceKind;
  /** The call, access, type or import that holds the name. */
  readonly node: N;
  readonly name: N;
  readonly symbol: Resolution<ClassInfo | MethodInfo | FieldInfo>;
  /** For a class that is imported or qualified but was not found, its name. */
  readonly missingClass?: string | undefined;
}

export interface DeclaredClass<N = SyntaxNode> {
  /** The declaration, the `class_body` of an anonymous class, or a script's `program`. */
  readonly node: N;
  readonly info: ClassInfo;
}

export interface AccessOptions {
  /** The type of the receiver, or of a new object. It decides on a protected member; leave it out for `this`. */
  readonly through?: Type | undefined;
  /** Asks as if the file were in this package. */
  readonly fromPackage?: string | undefined;
}

export interface LambdaOptions {
  /** The lambda's method declares `Throwable`, so checked exceptions are no obstacle. */
  readonly mayThrow?: boolean | undefined;
  /** The lambda is the last thing that a void method does, so a `return` in it still ends that. */
  readonly mayReturn?: boolean | undefined;
}

/** What evaluating an expression involves. */
export type Effects =
  /** It gives the same value whenever it is evaluated; with `reads`, as long as no other code runs in between. */
  | { readonly kind: 'none' | 'reads' }
  /** It assigns something, may give another value each time, or holds code that was not resolved. */
  | { readonly kind: 'writes' | 'varies' | 'unknown'; readonly reason: string };

/** An expression that may be a followed value, or may hold it as an array or a collection does. */
export interface ValueUse {
  readonly node: SyntaxNode;
  readonly file: Analysis;
  /** False for what only holds the value. */
  readonly mayBeValue: boolean;
}

export type ValueSearch<Found> =
  | { readonly kind: 'found'; readonly found: Found; readonly absolutePath: string; readonly line: number }
  /** It is not complete if the object gets into more files than a search visits. */
  | { readonly kind: 'none'; readonly isComplete: boolean }
  | { readonly kind: 'unknown'; readonly reason: string };

/** The questions that take more than the type of one node, asked of one file. */
export interface Analysis<N extends SyntaxNode = SyntaxNode, Found extends Reference<N> = Reference<N>> {
  readonly absolutePath: string;
  readonly root: N;
  readonly types: Types<N>;
  readonly project: ProjectAnalysis;

  /** The references in this file, declarations included, in source order. */
  referencesTo(target: ReferenceTarget | LocalInfo<N>): Found[];
  /** The uses of all classes, methods and fields, in source order. Only the simple names that are wanted are resolved. */
  symbolUses(isWanted?: (name: string) => boolean): SymbolUse<N>[];
  /** The identifier that declares it, if this file has that. */
  declarationOf(symbol: MethodInfo | Variable<N>): N | undefined;
  /** The classes of this file: local and anonymous ones and a script's too. */
  declaredClasses(): DeclaredClass<N>[];
  /** The class around a node, then those around that. */
  enclosingClassesOf(node: N): ClassInfo[];
  /** The methods of this name that a class declares or inherits, with those that it overrides. */
  allMethodsNamed(info: ClassInfo, name: string): MethodInfo[];
  /** The static methods of this name that fit a call as extensions, by a `use(Category)` or `@ExtensionMethod` around it. */
  extensionMethodsAt(call: N, name: string): MethodInfo[];
  /** JLS 6.6. Where Java would refuse, the answer in Groovy is unknown, as only some Groovy code is checked. */
  isAccessible(member: ClassInfo | MethodInfo | FieldInfo, at: N, options?: AccessOptions): Verdict;

  /** The variable that a name stands for, or does unless a class that is missing declares one too. */
  variableAt(name: N): Variable<N> | undefined;
  /** The variable that a simple name would mean if it were written at a node; undefined when certainly none. */
  variableNamed(name: string, at: N): Resolution<Variable<N>> | undefined;
  /** `base`, or `base2` and so on: the first that a variable declared at a node can take without hiding or clashing. */
  freshName(base: string, at: N): string;

  /** JLS 14.22. */
  canCompleteNormally(statement: N): Verdict;
  effectsOf(expression: N): Effects;
  /** The assignments in some code (yes), and the calls that are not known to change nothing (unknown). */
  sideEffectsIn(code: N, excepted?: readonly N[]): { readonly node: N; readonly verdict: Exclude<Verdict, 'no'> }[];
  /** Whether a Groovy closure would itself answer a bare call or property that went to a method of this name. */
  closureAnswers(use: N, methodName: string): boolean;
  /** Why code cannot move into a lambda or closure that is called on the spot, whose parameter replaces `replaced`. */
  whyNoLambda(code: N, replaced?: readonly N[], options?: LambdaOptions): Obstacle | undefined;
  /**
   * Follows an object of `type` from an expression through the project, until `inspect` finds something. What it finds
   * must be plain data that depends on nothing but the use, since answers about other files are remembered.
   */
  followValue<Result>(start: N, type: Type, inspect: (use: ValueUse) => Result | undefined): ValueSearch<Result>;
}

export interface ProjectFile {
  /** Relative to the working directory, with `/`. */
  readonly path: string;
  readonly absolutePath: string;
}

/** What was found in the project's files. It is complete only if none was unreadable. */
export interface ProjectSearch<Found> {
  readonly found: readonly (ProjectFile & Found)[];
  /** The files that might have held more. `error` names the file. */
  readonly unreadable: readonly (ProjectFile & { readonly error: string })[];
}

export interface Subtype {
  /** As in `ClassInfo`; an anonymous class has no simple name. */
  readonly name: string;
  readonly simpleName: string;
  readonly line: number;
  /** Unknown when it has a missing supertype that may be one. */
  readonly verdict: Exclude<Verdict, 'no'>;
}

export interface FamilyMember {
  readonly key: string;
  readonly signature: string;
  readonly origin: ClassInfo['origin'];
  /** False for one that belongs only because it overrides another member, or is overridden by one. */
  readonly isAskedFor: boolean;
}

/** Methods that override each other, however indirectly, and so must share a name. */
export interface OverrideFamily extends MethodSet {
  readonly members: readonly FamilyMember[];
  /** The absolute paths of the files with a class that declares or inherits a member. */
  readonly files: readonly string[];
  readonly unreadable: ProjectSearch<unknown>['unreadable'];
}

/** The questions about the whole project. They parse the files that may bear on them, and give plain data. */
export interface ProjectAnalysis {
  readonly index: ProjectIndex;
  referencesTo(target: ReferenceTarget): ProjectSearch<Omit<Reference, 'node'>>;
  /** The project's classes that inherit from a class, directly or not: local and anonymous ones too. */
  subtypesOf(supertype: ClassInfo | string): ProjectSearch<Subtype>;
  /** For a method, or for a method pattern that has no wildcard in the method's name. */
  overrideFamily(method: MethodInfo | string): OverrideFamily;
  /** Asks a question of each file in turn. The answers must be plain data, as each file's nodes are freed. */
  inFiles<Found extends object>(
    absolutePaths: readonly string[],
    ask: (file: Analysis) => readonly Found[],
  ): ProjectSearch<Found>;
  /**
   * Asks about a Java text that is in no file, with the classes that the file at `beside` sees. Its nodes are freed when
   * `ask` returns. Undefined if the text does not parse.
   */
  inText<Result>(source: string, beside: string, ask: (file: Analysis) => Result): Result | undefined;
  /** Keeps the files that are parsed while `body` runs, as far as memory allows, for questions that meet them again. */
  keepingFiles<Result>(body: () => Result): Result;
}
