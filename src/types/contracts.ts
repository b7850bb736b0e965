import type { SourceSet } from '../source/source-set.js';
import type { SyntaxNode } from '../syntax/node.js';
import type { SyntaxTree } from '../syntax/tree.js';
import type { FilesByKey, Teamwork } from './index/source/census.js';
import type { ClassInfo, FieldInfo, LocalInfo, MethodInfo, Resolution, Type, Verdict } from './model.js';

export interface ProjectSettings {
  readonly sources: SourceSet;
  /** From `--release`; without it, each file's nearest build file decides. */
  readonly release?: number;
  /** Absolute paths of jars and class folders; without it, the build files' dependencies are looked up. */
  readonly classpath?: readonly string[];
  /** Asked once, by a filter that would otherwise resolve names or read every file. */
  readonly readyCensus?: () => FilesByKey | undefined;
  /** Shares the reading of every file with the other threads of a job. */
  readonly teamwork?: Teamwork;
  readonly warn: (message: string) => void;
}

/** The classes of a project, of its dependencies and of the JDK. Nothing is read before a question needs it. */
export interface ProjectIndex {
  readonly sources: SourceSet;
  /** The Java release that the file at this absolute path is compiled for. */
  releaseOf(path: string): number;
  /** The class of this canonical name, as the file at `from` sees it. */
  classNamed(name: string, from: string): ClassInfo | undefined;
  /** The declarations of a file whose tree is at hand. For this file the tree wins over what `sources` holds. */
  open(tree: SyntaxTree, path: string): FileScope;
  /**
   * The classes that a Java text constructs with `new` or `::new` or that it extends, found without parsing anything.
   * It is for a transform's `mayApply`. Where the text alone cannot tell, the type is unknown.
   */
  constructionsIn(source: string, path: string): Iterable<Construction>;
}

export interface Construction {
  readonly type: Type;
  /** Undefined where the text does not show it. */
  readonly argumentCount: number | undefined;
  /** False when the name alone shows that the class is at hand and has no deprecated constructor. Ask this first. */
  readonly mayBeDeprecated: boolean;
}

/** What the type names in one open file mean, and what its declarations declare. */
export interface FileScope {
  readonly project: ProjectIndex;
  readonly tree: SyntaxTree;
  readonly path: string;
  readonly packageName: string;
  readonly release: number;
  classNamed(name: string): ClassInfo | undefined;
  /** For a type declaration (local ones too), the `class_body` of an anonymous class or enum constant, or a script's `program`. */
  classOf(node: SyntaxNode): ClassInfo | undefined;
  /** For a method or constructor declaration; with default arguments, the form that takes them all. */
  methodOf(node: SyntaxNode): MethodInfo | undefined;
  /** For a field's `variable_declarator`, an enum constant or a record component. */
  fieldOf(node: SyntaxNode): FieldInfo | undefined;
  /** The type that a type node stands for. */
  resolveType(typeNode: SyntaxNode): Type;
  /** A simple or dotted type name as read at `at`; undefined when certainly no type has that name there. */
  resolveTypeName(name: string, at: SyntaxNode): Type | undefined;
  /** The members that static imports may bring in under `name`: single imports first, aliases undone. */
  staticImports(name: string): readonly { readonly owner: Type; readonly member: string; readonly onDemand: boolean }[];
}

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
  /** Whether a call's target, or a method declaration, is or overrides the method of `java.sql.Statement execute(String)`. */
  matchesMethod(node: N, pattern: string): Verdict;
  /** The methods of all supertypes that a method overrides or implements. */
  overriddenBy(method: MethodInfo): MethodInfo[];
  classNamed(name: string): ClassInfo | undefined;
  classOf(declaration: N): ClassInfo | undefined;
  methodOf(declaration: N): MethodInfo | undefined;
  /** The class whose body holds the node; in a script, the script's. */
  enclosingClassOf(node: N): ClassInfo | undefined;
  /** A simple or dotted type name as read at `at`; undefined when certainly no type has that name there. */
  resolveTypeName(name: string, at: N): Type | undefined;
}
