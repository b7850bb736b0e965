import type { MethodInfo } from '../model/model.js';
import { thisType } from '../model/forms.js';
import { primitiveRef, writtenRef } from '../declared.js';
import type {
  AnnotationData,
  ClassData,
  ClassHeader,
  ClassRef,
  DeclarationData,
  FieldData,
  Heading,
} from '../declared.js';
import type { ComponentData, MethodData, ParameterData, TypeParameterData, TypeRef } from '../declared.js';
import type { LinkedClass } from '../link/linked-class.js';

/** The members of a source class, to which those that the compiler and annotations generate are being added. */
export interface Draft {
  readonly owner: LinkedClass;
  readonly header: ClassHeader;
  readonly components: readonly ComponentData[];
  fields: FieldData[];
  methods: MethodData[];
  constructors: MethodData[];
  /** The generated member classes. */
  classes: ClassData[];
  readonly incomplete: { constructors: boolean; members: boolean };
}

export type Values = AnnotationData['values'];

/** The values of a declaration's annotation with this canonical name, if it has it. */
export function annotationOn(
  { owner, header }: Pick<Draft, 'owner' | 'header'>,
  declaration: Heading,
  canonicalName: string,
): Values | undefined {
  const { annotations } = declaration;
  // The class's own annotations are read outside its body, where a member class `Builder` does not hide them.
  if (declaration === header) return annotations[owner.annotations.indexOf(canonicalName)]?.values;
  const { scope } = owner;
  return annotations.find(({ name }) => scope.namespace.annotationName(name, scope) === canonicalName)?.values;
}

/** The value of a boolean element. */
export function flag(values: Partial<Values> | undefined, element: string, byDefault: boolean): boolean {
  return values?.[element] === undefined ? byDefault : values[element] === 'true';
}

/** The names in a value such as `'a'`, `"a, b"` or `['a', 'b']`. */
export function namesIn(value: string | undefined): string[] {
  return value?.match(/[\p{L}\p{N}_$.]+/gu) ?? [];
}

/** The name that an element gives as a string; undefined where it is a constant or any other expression. */
export function nameIn(values: Values, element: string, byDefault: string): string | undefined {
  const value = values[element];
  return value === undefined ? byDefault : /^(["'])([\p{L}\p{N}_$]*)\1$/u.exec(value)?.[2];
}

/** The classes in a value such as `A`, `A.class` or `[A, B]`. */
export function classRefsIn(value: string | undefined): ClassRef[] {
  return namesIn(value).map((name) => writtenRef(name.replace(/\.class$/, '')));
}

/** Whether the `includes` and `excludes` of one of Groovy's annotations let a name through. */
export function isSelected(values: Values, name: string): boolean {
  const { includes, excludes } = values;
  return includes === undefined ? !namesIn(excludes).includes(name) : namesIn(includes).includes(name);
}

export function selfRef({ owner }: Draft): TypeRef {
  return { kind: 'resolved', type: thisType(owner) };
}

/** A class with type parameters of these names as its arguments. */
export function genericRef(name: string, typeParameters: readonly TypeParameterData[]): ClassRef {
  return { ...writtenRef(name), arguments: typeParameters.map((parameter) => writtenRef(parameter.name)) };
}

export function isStatic({ modifiers }: Heading): boolean {
  return modifiers.includes('static');
}

export function isFinal({ modifiers }: Heading): boolean {
  return modifiers.includes('final');
}

export function asParameter({ name, type }: FieldData): ParameterData {
  return { name, type };
}

/** A member that is not written out: unless `parts` say otherwise, public, void, and named after its `origin`. */
export function generated(
  generatedBy: NonNullable<MethodInfo['generatedBy']>,
  origin: DeclarationData,
  parts: Partial<MethodData>,
): MethodData {
  return {
    name: origin.name,
    offset: origin.offset,
    modifiers: ['public'],
    annotations: [],
    typeParameters: [],
    parameters: [],
    isVarargs: false,
    returnType: primitiveRef('void'),
    exceptions: [],
    generatedBy,
    ...parts,
  };
}

export function generatedField(
  { offset }: DeclarationData,
  name: string,
  type: TypeRef,
  modifiers: readonly string[],
): FieldData {
  return { name, offset, type, modifiers, annotations: [], hasInitializer: true, generatedBy: 'annotation' };
}

/** Adds the field unless the class has one of that name. */
export function offerField(draft: Draft, field: FieldData): void {
  if (!draft.fields.some(({ name }) => name === field.name)) draft.fields.push(field);
}

/** What an accessor takes from its field: the tools copy the field's deprecation to it. */
export function deprecationOf({ annotations, deprecation }: Heading): Partial<Heading> {
  return { annotations: annotations.filter(({ name }) => name.endsWith('Deprecated')), deprecation };
}

/** Adds the method unless the class has one with the same name and number of parameters. */
export function offerMethod(draft: Draft, method: MethodData): void {
  const isTaken = ({ name, parameters }: MethodData): boolean =>
    name === method.name && parameters.length === method.parameters.length;
  if (!draft.methods.some(isTaken)) draft.methods.push(method);
}
