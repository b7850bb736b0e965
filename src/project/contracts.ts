import type { SourceSet } from '../source/source-set.js';
import type { SyntaxNode } from '../syntax/node.js';
import type { SyntaxTree } from '../syntax/tree.js';
import type { AnswerStore } from './kept-answers.js';
import type { ClassInfo, FieldInfo, MethodInfo, Type } from './model/model.js';
import type { SharedParts, SummaryCache } from './summary/file-summary.js';

export interface ProjectSettings {
  readonly sources: SourceSet;
  /** The same files, for reading declarations and summaries. Its `bytes` need only last until the next read. */
  readonly catalogSources?: SourceSet;
  /** From `--release`; without it, each file's nearest build file decides. */
  readonly release?: number;
  /** Absolute paths of jars and class folders; without it, the build files' dependencies are looked up. */
  readonly classpath?: readonly string[];
  /** Absolute paths of the API data that transforms carry. It comes after all jars. */
  readonly libraries?: readonly string[];
  /** Asked at most once for each part, when a question first needs it. */
  readonly summaryCache?: SummaryCache;
  /** Keeps what the build files and the jars' directories say for later runs. */
  readonly answers?: AnswerStore | undefined;
  /** Shares the summarizing of all files with the other threads of a job. */
  readonly shared?: SharedParts;
  readonly warn: (message: string) => void;
}

/** The classes of a project, of its dependencies and of the JDK. Nothing is read before a question needs it. */
export interface ProjectIndex {
  readonly sources: SourceSet;
  /** The Java release that the file at this absolute path is compiled for. */
  releaseOf(path: string): number;
  /** The libraries that the build gives the module of this source or build file, as far as the local caches tell. */
  dependenciesOf(path: string): readonly ResolvedDependency[];
  /** The jars on the classpath of this file: those of its module's build, or of `--classpath`. */
  jarsOf(path: string): string[];
  /** The class of this canonical name, as the file at `from` sees it, or would with the JDK of another release. */
  classNamed(name: string, from: string, release?: number): ClassInfo | undefined;
  /** The declarations of a file that is already parsed. For this file the tree wins over what `sources` holds. */
  open(tree: SyntaxTree, path: string): FileScope;
  /**
   * The classes that a Java text constructs with `new` or `::new` or that it extends, found without parsing anything.
   * It is for a transform's `mayApply`. Where the text alone cannot tell, the type is unknown.
   */
  constructionsIn(source: string, path: string): Iterable<Construction>;
  /**
   * The names that may be deprecated for the file at this path: in the project, its jars or the JDK. With `release`,
   * also those that this release deprecates or has removed.
   */
  deprecatedNamesFor(path: string, release?: number): DeprecatedNames;
  /** The source files that may hold one of these names as a whole word, in code, comments or strings. Sorted. */
  filesUsing(names: readonly string[]): string[];
  /**
   * The source files that may declare a direct subtype of a class with one of these simple names: a named, local or
   * anonymous one, also through a Groovy import alias. Sorted.
   */
  filesExtending(simpleNames: readonly string[]): string[];
  /**
   * The source files that may declare a class, method or field of this simple name, also in a local or anonymous class.
   * Generated members, such as the getter of a Groovy property, do not count. Sorted.
   */
  filesDeclaring(name: string): string[];
}

/** A library on a module's classpath, whether its build declares it or another library needs it. */
export interface ResolvedDependency {
  /** `group:artifact`. */
  readonly name: string;
  readonly version: string | undefined;
  /** Maven's scope. Undefined for Gradle. */
  readonly scope: string | undefined;
  /** Empty if the local caches lack it, or it has no jar. */
  readonly jars: readonly string[];
  readonly isMissing: boolean;
  /** It is another module of the same Maven build. */
  readonly isSibling: boolean;
  /** Undefined for one that the module's build declares, or inherits. */
  readonly neededBy: ResolvedDependency | undefined;
}

/** It may say too much. For Groovy, and in a job too small to pay for finding out, it says yes to everything. */
export interface DeprecatedNames {
  /** For the simple name of a class, method or field. For constructors, ask `constructionsIn`. */
  mayInclude(name: string): boolean;
  /** Whether a Java text has such a name, or imports something that is missing and so may be deprecated. */
  mayBeUsedIn(source: string): boolean;
}

export interface Construction {
  /** Where it stands in the text; undefined if what follows could not be read, so that there may be more anywhere. */
  readonly offset?: number | undefined;
  readonly type: Type;
  /** Undefined where the text does not show it. */
  readonly argumentCount: number | undefined;
  /** False when the name alone shows that the class exists and has no deprecated constructor. Ask this first. */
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
  hasPackage(name: string): boolean;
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
  /**
   * The members that static imports may bring in under `name`, single imports first. `member` is the name without
   * alias.
   */
  staticImports(name: string): readonly { readonly owner: Type; readonly member: string; readonly onDemand: boolean }[];
  /** The methods of this name that Groovy and the project's extension modules add to any class. */
  extensionMethods(name: string): readonly MethodInfo[];
}
