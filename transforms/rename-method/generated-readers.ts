/** The code that Lombok and Groovy generate, such as `equals` and `toString`, finds a getter by its name. */

import { type ClassInfo, type FieldInfo, linearization, type MethodInfo, propertyOf, simpleNameOf } from 'jvmshift';

/** Groovy's `toString` prints what any getter gives, with or without a field. */
const PRINTING = ['ToString', 'Canonical', 'Immutable'];
const READING = {
  java: ['Data', 'Value', 'ToString', 'EqualsAndHashCode'],
  groovy: [...PRINTING, 'EqualsAndHashCode', 'Sortable', 'AutoClone', 'AutoExternalize'],
};

function annotationAmong({ annotations }: ClassInfo, names: readonly string[]): string | undefined {
  return annotations.map(simpleNameOf).find((name) => names.includes(name));
}

function isJava({ place }: ClassInfo): boolean {
  return place?.path.endsWith('.java') ?? false;
}

function readerOf(info: ClassInfo): string | undefined {
  return annotationAmong(info, isJava(info) ? READING.java : READING.groovy);
}

function isGetterName(name: string): boolean {
  return ['get', 'is'].includes(propertyOf(name)?.prefix ?? '');
}

/** Lombok ignores case, and names the getter of `boolean isOpen`, or of any field under `@Accessors`, as the field. */
function isGetterOf(name: string, field: FieldInfo): boolean {
  if (field.modifiers.has('static')) return false;
  if (!isGetterName(name)) return name === field.name && annotationAmong(field.owner, ['Accessors']) !== undefined;
  return name === field.name || propertyOf(name)?.name.toLowerCase() === field.name.toLowerCase();
}

/** The annotation whose code would take the method for the getter of a field, unless it only returns that field. */
function fieldReaderOf(method: MethodInfo, to: string): string | undefined {
  const differs = (field: FieldInfo): boolean => isGetterOf(to, field) && method.returnsField !== field.name;
  const classes = linearization(method.owner).flatMap(({ info }) => (info?.origin === 'source' ? info : []));
  return classes.flatMap((info) => (info.fields.some(differs) ? (readerOf(info) ?? []) : []))[0];
}

/** Why generated code that does not call the method now would do so under the name `to`. */
export function whyGeneratedCodeWouldCall(method: MethodInfo, to: string): string | undefined {
  const { name, owner, parameters, modifiers } = method;
  if (owner.origin !== 'source' || parameters.length > 0 || modifiers.has('static')) return undefined;
  const becomesProperty = !isJava(owner) && isGetterName(to) && !isGetterName(name);
  const reader = fieldReaderOf(method, to) ?? (becomesProperty ? annotationAmong(owner, PRINTING) : undefined);
  return reader && `would be called, as ${to}, by the code that @${reader} generates`;
}
