import type { ClassInfo } from '../../project/model/model.js';
import type { Language } from '../../syntax/language.js';
import type { Origin } from '../inspected-file.js';

export interface OutlineOptions {
  /** Adds `body` to each member. */
  readonly bodies?: boolean | undefined;
  /** Adds the members that come from superclasses, traits and interfaces. */
  readonly inherited?: boolean | undefined;
}

/** A declaration with its annotations. Lines and columns count from 1, and the end is just past its last character. */
export interface Span {
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

export interface ParameterOutline {
  /** Null where a class file does not hold it. */
  readonly name: string | null;
  /** Null where none is written. With `varargs`, the type of one element. */
  readonly type: string | null;
  readonly default: string | null;
  readonly varargs: boolean;
  readonly modifiers: readonly string[];
  readonly annotations: readonly string[];
}

/** A member from a jar or the JDK has null for its position, and canonical names for its types. */
interface MemberBase extends Readonly<Record<keyof Span, number | null>> {
  readonly name: string;
  readonly modifiers: readonly string[];
  readonly annotations: readonly string[];
  /** With `bodies`: the block with its braces, or a field's initial value. */
  readonly body?: string | null;
  /** With `inherited`: where the declaration that wins is, or null if it is the class's own. */
  readonly inheritedFrom?: Origin | null;
  /** With `inherited`: the classes whose declarations lose to this one, nearest first. */
  readonly overrides?: readonly string[];
}

export interface FieldOutline extends MemberBase {
  readonly kind: 'field' | 'property' | 'enum-constant' | 'record-component';
  /** Null where none is written. */
  readonly type: string | null;
}

export interface MethodOutline extends MemberBase {
  /** An initializer's name is empty. */
  readonly kind: 'method' | 'constructor' | 'initializer';
  readonly typeParameters: readonly string[];
  /** Null where none is written. */
  readonly returnType: string | null;
  readonly parameters: readonly ParameterOutline[];
  readonly throws: readonly string[];
  /** The default of an annotation's element. */
  readonly default: string | null;
}

export type MemberOutline = FieldOutline | MethodOutline;

export interface ClassOutline extends Span {
  readonly kind: ClassInfo['kind'];
  /** Null for an anonymous class. */
  readonly name: string | null;
  /** That of a local or anonymous class is made unique by its position. */
  readonly qualifiedName: string;
  readonly nesting: 'top-level' | 'member' | 'local' | 'anonymous';
  /** The `qualifiedName` of the class around it. */
  readonly enclosing: string | null;
  readonly modifiers: readonly string[];
  readonly annotations: readonly string[];
  readonly typeParameters: readonly string[];
  readonly extends: readonly string[];
  readonly implements: readonly string[];
  readonly permits: readonly string[];
  /** With super-traits, in the order in which Groovy applies them: of two that have a method, the earlier wins. */
  readonly traits: readonly string[];
  /** What a trait's `@SelfType` names, then what those of its super-traits name. */
  readonly selfTypes: readonly string[];
  /** The supertypes that were needed and not found. Traits and inherited members may then be missing. */
  readonly unresolved: readonly string[];
  /** In source order, then the inherited ones. */
  readonly members: readonly MemberOutline[];
}

export interface FileOutline {
  readonly path: string;
  readonly language: Language;
  /** Empty for the default package. */
  readonly package: string;
  /** All of them, nested ones too, each after the class around it. */
  readonly classes: readonly ClassOutline[];
}
