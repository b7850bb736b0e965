import type { MethodInfo } from '../model/model.js';
import { primitiveRef } from '../declared.js';
import type { AnnotationData, ClassHeader, DeclarationData, FieldData, Heading } from '../declared.js';
import type { ComponentData, MethodData, ParameterData } from '../declared.js';
import type { LinkedClass } from '../link/linked-class.js';

/** The members of a source class, to which those that the compiler and annotations generate are being added. */
export interface Draft {
  readonly owner: LinkedClass;
  readonly header: ClassHeader;
  readonly components: readonly ComponentData[];
  fields: FieldData[];
  methods: MethodData[];
  constructors: MethodData[];
  readonly incomplete: { constructors: boolean; members: boolean };
}

export type Values = AnnotationData['values'];

/** The values of a declaration's annotation with this canonical name, if it has it. */
export function annotationOn({ owner }: Draft, { annotations }: Heading, canonicalName: string): Values | undefined {
  const { scope } = owner;
  return annotations.find(({ name }) => scope.namespace.annotationName(name, scope) === canonicalName)?.values;
}

/** The value of a boolean element. */
export function flag(values: Values | undefined, element: string, byDefault: boolean): boolean {
  return values?.[element] === undefined ? byDefault : values[element] === 'true';
}

/** The names in a value such as `'a'`, `"a, b"` or `['a', 'b']`. */
export function namesIn(value: string | undefined): string[] {
  return value?.match(/[\p{L}\p{N}_$.]+/gu) ?? [];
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
