/** Declarations as plain data, before any name in them is resolved. Sources, jars and the JDK are all read into it. */

import type { ClassInfo, Deprecation, FieldInfo, InlineMe, MethodInfo, PrimitiveName, Type } from './model/model.js';
import type { ImportParts } from '../syntax/declarations.js';

export interface ClassRef {
  /** A `written` name is read in the scope of its declaration; a `binary` one is like `java/util/Map$Entry`. */
  readonly kind: 'written' | 'binary';
  /** With `outer`, only the part that follows it. */
  readonly name: string;
  readonly arguments: readonly TypeRef[];
  /** The `Outer<T>` of `Outer<T>.Inner`. */
  readonly outer?: ClassRef;
}

export type TypeRef =
  | ClassRef
  | { readonly kind: 'array'; readonly element: TypeRef }
  | { readonly kind: 'wildcard'; readonly upper?: TypeRef; readonly lower?: TypeRef }
  | { readonly kind: 'resolved'; readonly type: Type };

export interface AnnotationData {
  readonly name: string;
  /** The source text of each element's value. */
  readonly values: Readonly<Record<string, string>>;
}

/** The modifiers, annotations and Javadoc before a declaration. */
export interface Heading {
  readonly modifiers: readonly string[];
  readonly annotations: readonly AnnotationData[];
  /** From the Javadoc or the class file. A source's `@Deprecated` is among the annotations. */
  readonly deprecation?: Deprecation | undefined;
}

export interface DeclarationData extends Heading {
  readonly name: string;
  /** The offset of the name in its source file. */
  readonly offset?: number | undefined;
}

export interface TypeParameterData {
  readonly name: string;
  readonly bounds: readonly TypeRef[];
}

export interface FieldData extends DeclarationData {
  readonly type: TypeRef;
  readonly hasInitializer?: boolean;
  readonly isProperty?: boolean;
  readonly generatedBy?: FieldInfo['generatedBy'];
}

export interface ParameterData {
  readonly name: string | undefined;
  readonly type: TypeRef;
  readonly hasDefault?: boolean | undefined;
  readonly annotations?: readonly AnnotationData[] | undefined;
  /** Set for a parameter of a Groovy method whose body does nothing with it but call it or test it. */
  readonly isOnlyCalled?: boolean;
}

export interface MethodData extends DeclarationData {
  readonly typeParameters: readonly TypeParameterData[];
  readonly parameters: readonly ParameterData[];
  readonly isVarargs: boolean;
  readonly returnType: TypeRef;
  readonly exceptions: readonly TypeRef[];
  readonly hasBody?: boolean;
  /** A record's constructor that is written without parameters. */
  readonly isCompact?: boolean;
  /** The name in a body that is only `return name` or `return this.name`. */
  readonly returnedName?: string | undefined;
  readonly generatedBy?: MethodInfo['generatedBy'];
  readonly forwardsTo?: MethodInfo;
  readonly calledBy?: string;
}

export interface ComponentData extends FieldData {
  readonly isVarargs: boolean;
  readonly hasDefault?: boolean;
}

export interface Members {
  readonly fields: readonly FieldData[];
  readonly methods: readonly MethodData[];
  readonly constructors: readonly MethodData[];
  readonly components: readonly ComponentData[];
  readonly incomplete: ClassInfo['incomplete'];
}

export interface ClassHeader extends DeclarationData {
  readonly kind: ClassInfo['kind'];
  readonly typeParameters: readonly TypeParameterData[];
  readonly superclass: TypeRef | undefined;
  readonly interfaces: readonly TypeRef[];
}

export interface ClassData extends ClassHeader {
  readonly classes: readonly ClassData[];
  /** Undefined where the file was only skimmed for its classes. */
  readonly members: Members | undefined;
  /** Set for a generated builder whose name is made from that of the class around it. */
  readonly isNamedAfterOuter?: boolean;
}

export interface FileData {
  readonly packageName: string;
  readonly imports: readonly ImportParts[];
  readonly classes: readonly ClassData[];
  /** The implicit class of the top-level methods: that of a Groovy script or of a compact Java file. */
  readonly script: ClassData | undefined;
  readonly isDamaged: boolean;
}

/** A class from a source, a jar or the JDK. Its members and member classes are read on request. */
export interface ClassEntry {
  readonly header: ClassHeader;
  /** False when it is known, without reading the members, that no constructor is deprecated. */
  readonly mayDeprecate: boolean;
  members(): Members;
  memberClass(simpleName: string): ClassEntry | undefined;
}

export interface ModuleData {
  /** The packages that it exports to all. */
  readonly exports: readonly string[];
  /** The modules that it `requires transitive`. */
  readonly transitive: readonly string[];
}

export const COMPLETE: Members['incomplete'] = { constructors: false, members: false };
export const INCOMPLETE: Members['incomplete'] = { constructors: true, members: true };
export const NO_MEMBERS: Members = { fields: [], methods: [], constructors: [], components: [], incomplete: COMPLETE };
export const UNREADABLE_MEMBERS: Members = { ...NO_MEMBERS, incomplete: INCOMPLETE };

export const INLINE_ME = 'com.google.errorprone.annotations.InlineMe';

/** `stringsOf` gives the strings of one of the annotation's elements, or undefined if they are not known. */
export function inlineMeOf(stringsOf: (element: string) => readonly string[] | undefined): InlineMe | undefined {
  const [[replacement] = [], imports, staticImports] = ['replacement', 'imports', 'staticImports'].map(stringsOf);
  return replacement && imports && staticImports ? { replacement, imports, staticImports } : undefined;
}

const PRIMITIVES = ['boolean', 'byte', 'short', 'char', 'int', 'long', 'float', 'double', 'void'];

export function isPrimitiveName(name: string): name is PrimitiveName {
  return PRIMITIVES.includes(name);
}

export function primitiveRef(name: PrimitiveName): TypeRef {
  return { kind: 'resolved', type: { kind: 'primitive', name } };
}

export function isPrimitiveRef(ref: TypeRef, name: PrimitiveName): boolean {
  return ref.kind === 'resolved' && ref.type.kind === 'primitive' && ref.type.name === name;
}

export function unknownRef(reason: string): TypeRef {
  return { kind: 'resolved', type: { kind: 'unknown', reason } };
}

export function writtenRef(name: string): ClassRef {
  return { kind: 'written', name, arguments: [] };
}

export function binaryRef(name: string, ...typeArguments: TypeRef[]): ClassRef {
  return { kind: 'binary', name, arguments: typeArguments };
}

export function arrayRef(element: TypeRef, dimensions = 1): TypeRef {
  let type = element;
  for (let count = 0; count < dimensions; count++) type = { kind: 'array', element: type };
  return type;
}

/** A class with no heading, no supertypes and no member classes. */
export function bareClass(name: string, kind: ClassInfo['kind'], members: Members): ClassData {
  const supertypes = { superclass: undefined, interfaces: [] };
  return { name, kind, modifiers: [], annotations: [], typeParameters: [], ...supertypes, classes: [], members };
}

export function qualify(packageName: string, name: string): string {
  return packageName ? `${packageName}.${name}` : name;
}
