/** The written methods that generated code calls. No source names them there, so they cannot be renamed or deleted. */

import { capitalized, simpleNameOf } from '../../syntax/names.js';
import { propertyOf } from '../../syntax/properties.js';
import type { MethodData } from '../declared.js';
import { annotationOn, type Draft, flag, isSelected, isStatic, nameIn, namesIn, type Values } from './draft.js';
import { GROOVY_BUILDER } from './groovy-builders.js';
import { accessorNameOf } from './lombok.js';

/** Whether the code that an annotation of the class generates calls a method. */
type Calls = (method: MethodData, draft: Draft, values: Values) => boolean;

function declares({ methods }: Draft, name: string, arity: number): boolean {
  return methods.some((method) => method.name === name && method.parameters.length === arity);
}

const isLombokGetter: Calls = ({ name, parameters }, draft, values) =>
  parameters.length === 0 &&
  !flag(values, 'doNotUseGetters', false) &&
  draft.fields.some(
    (field) =>
      !isStatic(field) && [accessorNameOf(draft, field, 'Getter'), `get${capitalized(field.name)}`].includes(name),
  );

const byLombokToString: Calls = (method, draft, values) =>
  !declares(draft, 'toString', 0) && isLombokGetter(method, draft, values);

const byLombokEquals: Calls = (method, draft, values) =>
  !declares(draft, 'equals', 1) &&
  ((method.name === 'canEqual' && method.parameters.length === 1) || isLombokGetter(method, draft, values));

/** `@Data` and `@Value` yield to the annotations that they stand for. */
const byLombokData: Calls = (method, draft) =>
  byLombokToString(method, draft, annotationOn(draft, draft.header, 'lombok.ToString') ?? {}) ||
  byLombokEquals(method, draft, annotationOn(draft, draft.header, 'lombok.EqualsAndHashCode') ?? {});

const isObtainedVia: Calls = ({ name }, { fields }) =>
  fields
    .flatMap(({ annotations }) => annotations)
    .some((each) => simpleNameOf(each.name) === 'ObtainVia' && nameIn(each.values, 'method', '') === name);

/** An accessor counts if it stands in for that of a property, or if the annotation lists its property. */
function isGroovyAccessor(kind: 'getter' | 'setter'): Calls {
  return (method, { fields }, values) => {
    const property = isStatic(method) ? undefined : propertyOf(method.name);
    const isSetter = kind === 'setter';
    if (!property || (property.prefix === 'set') !== isSetter || method.parameters.length !== Number(isSetter))
      return false;
    const isListed = [...namesIn(values['includes']), ...namesIn(values['excludes'])].includes(property.name);
    const hasField = fields.some(({ name, isProperty }) => isProperty && name === property.name);
    return isListed || (hasField && isSelected(values, property.name));
  };
}

const CALLERS = new Map<string, Calls>([
  ['lombok.ToString', byLombokToString],
  ['lombok.EqualsAndHashCode', byLombokEquals],
  ['lombok.Data', byLombokData],
  ['lombok.Value', byLombokData],
  ['lombok.Builder', isObtainedVia],
  ['lombok.experimental.SuperBuilder', isObtainedVia],
  ['groovy.transform.ToString', isGroovyAccessor('getter')],
  ['groovy.transform.EqualsAndHashCode', isGroovyAccessor('getter')],
  ['groovy.transform.Canonical', isGroovyAccessor('getter')],
  ['groovy.transform.Immutable', isGroovyAccessor('getter')],
  ['groovy.transform.Sortable', isGroovyAccessor('getter')],
  [GROOVY_BUILDER, isGroovyAccessor('setter')],
]);

/** `toBuilder` calls the setters of a builder, also those that are written out. */
function isSetterForToBuilder({ name }: MethodData, { owner, header }: Draft): boolean {
  const { outer } = owner;
  if (!outer?.generatedClass(header.name)?.members?.methods.some((each) => each.name === name && each.parameters[0]))
    return false;
  return outer.methods.some((each) => each.name === 'toBuilder' && each.generatedBy);
}

function callerOf(method: MethodData, draft: Draft): string | undefined {
  const caller = draft.owner.annotations.find((annotation) =>
    CALLERS.get(annotation)?.(method, draft, annotationOn(draft, draft.header, annotation) ?? {}),
  );
  return caller ?? (isSetterForToBuilder(method, draft) ? 'lombok.Builder' : undefined);
}

export function markCalledMethods(draft: Draft): void {
  draft.methods = draft.methods.map((method) => {
    const calledBy = method.generatedBy ? undefined : callerOf(method, draft);
    return calledBy ? { ...method, calledBy } : method;
  });
}
