import type { Language } from '../../syntax/language.js';

export type PrimitiveName = 'boolean' | 'byte' | 'short' | 'char' | 'int' | 'long' | 'float' | 'double' | 'void';

export interface PrimitiveType {
  readonly kind: 'primitive';
  readonly name: PrimitiveName;
}

export interface ClassType {
  readonly kind: 'class';
  /** The canonical name, such as `java.util.Map.Entry`. */
  readonly name: string;
  /** Empty for a raw type and for a class that is not generic. */
  readonly arguments: readonly Type[];
  /** The enclosing instance's type, where an inner class takes type arguments from it. */
  readonly outer?: ClassType;
  /** Undefined when only the name is known: an import names a class that is in no source and no jar. */
  readonly info: ClassInfo | undefined;
}

export interface ArrayType {
  readonly kind: 'array';
  readonly element: Type;
}

/** One object for each declared type parameter or capture, so they compare with `===`. */
export interface TypeVariable {
  readonly kind: 'variable';
  readonly name: string;
  /** Empty for `Object`. */
  readonly bounds: readonly Type[];
  /** The wildcard this variable is the capture of (JLS 5.1.10). */
  readonly captured?: WildcardType;
}

export interface WildcardType {
  readonly kind: 'wildcard';
  readonly upper?: Type;
  readonly lower?: Type;
}

export interface IntersectionType {
  readonly kind: 'intersection';
  readonly types: readonly Type[];
}

export interface NullType {
  readonly kind: 'null';
}

export interface UnknownType {
  readonly kind: 'unknown';
  /** Why, in words that fit into a finding: `class com.acme.Client was not found`. */
  readonly reason: string;
}

export type Type =
  PrimitiveType | ClassType | ArrayType | TypeVariable | WildcardType | IntersectionType | NullType | UnknownType;

/** The answer to a question about types. */
export type Verdict = 'yes' | 'no' | 'unknown';

export interface Deprecation {
  readonly forRemoval: boolean;
  readonly since?: string;
  /** The text of the Javadoc's `@deprecated` tag, on one line and without markup. */
  readonly advice?: string;
  readonly inlineMe?: InlineMe;
}

/** What Error Prone's `@InlineMe` says to write in place of a call. */
export interface InlineMe {
  /** Java code, in which the names of the parameters stand for the arguments, and `this` for the receiver. */
  readonly replacement: string;
  readonly imports: readonly string[];
  readonly staticImports: readonly string[];
}

export interface Place {
  /** Absolute. */
  readonly path: string;
  readonly line: number;
  readonly column: number;
  readonly language: Language;
}

export interface Declaration {
  readonly name: string;
  /** With the implicit ones: an interface's method has `public`. */
  readonly modifiers: ReadonlySet<string>;
  /** Canonical names where they resolve, else as written. Empty for the JDK. */
  readonly annotations: readonly string[];
  /** For the JDK, as of the asking file's release. */
  readonly deprecation: Deprecation | undefined;
  /** Where the name stands in the project's source; undefined for jars and the JDK. */
  readonly place: Place | undefined;
}

export interface ClassInfo extends Declaration {
  readonly kind: 'class' | 'interface' | 'enum' | 'record' | 'annotation' | 'trait' | 'script';
  /** Canonical, as in `ClassType`. A local or anonymous class has a name made unique by its position. */
  readonly name: string;
  readonly simpleName: string;
  readonly packageName: string;
  readonly origin: 'source' | 'jar' | 'jdk';
  readonly outer: ClassInfo | undefined;
  readonly typeParameters: readonly TypeVariable[];
  /** Undefined for `Object`, interfaces and traits. */
  readonly superclass: Type | undefined;
  /** Interfaces and traits, as declared. */
  readonly interfaces: readonly Type[];
  /** What a trait's `@SelfType` names. */
  readonly selfTypes: readonly Type[];
  /** Of an annotation: the constants in its `@Target`, if it has one. Undefined for the JDK. */
  readonly targets: readonly string[] | undefined;
  readonly fields: readonly FieldInfo[];
  readonly methods: readonly MethodInfo[];
  readonly constructors: readonly MethodInfo[];
  /** Those of `constructors` that are deprecated. Most classes answer this without having their members read. */
  readonly deprecatedConstructors: readonly MethodInfo[];
  /** The members that may exist beyond those listed, because an annotation we do not model generates code. */
  readonly incomplete: { readonly constructors: boolean; readonly members: boolean };
  /** For the class of a `@Builder`, written in part or not at all, what gives it its name. */
  readonly builderNamedBy?: 'class' | 'setting' | undefined;
  /** A member class that this class itself declares. */
  memberClass(simpleName: string): ClassInfo | undefined;
}

export interface FieldInfo extends Declaration {
  readonly kind: 'field';
  readonly owner: ClassInfo;
  /** Unknown for Groovy's `def`. */
  readonly type: Type;
  /** A Groovy property: the field is private, and its accessors are among the owner's methods. */
  readonly isProperty: boolean;
  /** Set for a field that is not written out, such as a logger. Its `place` is that of the declaration it comes from. */
  readonly generatedBy?: 'annotation' | undefined;
}

/** What is known of how a method treats a Groovy closure. The types may mention the method's type parameters. */
export interface ClosureHints {
  /** From `@ClosureParams`: the lists of arguments that the closure may be called with. */
  readonly signatures: readonly (readonly Type[])[];
  /** From `@DelegatesTo`. With `isFirst`, the delegate is asked for a name before the closure's owner is. */
  readonly delegate: { readonly type: Type; readonly isFirst: boolean } | undefined;
  /** Whether the method's body shows that it does nothing with the closure but call it. */
  readonly isOnlyCalled: boolean;
}

export interface ParameterInfo {
  readonly name: string | undefined;
  /** An array for a variable-arity parameter; `Object` where Groovy leaves the type out. */
  readonly type: Type;
  readonly closure?: ClosureHints;
}

export interface MethodInfo extends Declaration {
  /** A constructor's name is its class's simple name. */
  readonly kind: 'method' | 'constructor';
  readonly owner: ClassInfo;
  readonly typeParameters: readonly TypeVariable[];
  readonly parameters: readonly ParameterInfo[];
  readonly isVarargs: boolean;
  /** `void` for a constructor; unknown for Groovy's `def`. */
  readonly returnType: Type;
  readonly exceptions: readonly Type[];
  /** What made a member that is not written out. Its `place` is that of the declaration it comes from. */
  readonly generatedBy: 'compiler' | 'default-arguments' | 'annotation' | undefined;
  /**
   * For an extension method, the type that Groovy adds it to. Its `owner` declares it as a static method with a first
   * parameter of this type. Here it is as a call sees it: without that parameter, and static only if it is added as such.
   */
  readonly extendedType?: Type | undefined;
  /** For a method that `@Delegate` generates, the one that it calls. */
  readonly forwardsTo?: MethodInfo | undefined;
  /** For a written method, an annotation whose generated code calls it, as that of `lombok.ToString` calls getters. */
  readonly calledBy?: string | undefined;
  /** Set when the body does nothing but return this field of the owner, as a record's or Lombok's accessor does. */
  readonly returnsField: string | undefined;
}

/** A local variable, parameter or pattern variable. `N` is the node class of the tree. */
export interface LocalInfo<N> {
  readonly kind: 'local';
  readonly name: string;
  /** The identifier that declares it; for Groovy's implicit `it`, the closure. */
  readonly declaration: N;
  readonly type: Type;
}

export type Resolution<Target> =
  | { readonly kind: 'resolved'; readonly target: Target }
  | {
      readonly kind: 'unknown';
      readonly reason: string;
      /** What it may be, as far as that is known. */
      readonly candidates: readonly Target[];
    };
