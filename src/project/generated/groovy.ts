import { accessorName } from '../../syntax/properties.js';
import { binaryRef, type FieldData, isPrimitiveRef, type MethodData, type TypeRef } from '../declared.js';
import { classType } from '../model/forms.js';
import {
  annotationOn,
  deprecationOf,
  type Draft,
  generated,
  isFinal,
  isStatic,
  flag,
  generatedField,
  nameIn,
  offerField,
  offerMethod,
} from './draft.js';
import { hasDefaultAccess, withModifiers } from './headers.js';

/** The type of the generated parameter that sets a field: `Object` if the field is declared with `def`. */
export function parameterTypeOf({ type }: FieldData): TypeRef {
  return type.kind === 'resolved' && type.type.kind === 'unknown' ? binaryRef('java/lang/Object') : type;
}

function addAccessors(draft: Draft, property: FieldData): void {
  const { name, type } = property;
  const shared = { ...deprecationOf(property), modifiers: isStatic(property) ? ['public', 'static'] : ['public'] };
  const getters = [accessorName('get', name), ...(isPrimitiveRef(type, 'boolean') ? [accessorName('is', name)] : [])];
  if (!draft.methods.some((method) => getters.includes(method.name) && method.parameters.length === 0)) {
    for (const getter of getters) {
      draft.methods.push(
        generated('compiler', property, { ...shared, name: getter, returnType: type, returnedName: name }),
      );
    }
  }
  if (isFinal(property)) return;
  const parameters = [{ name: 'value', type: parameterTypeOf(property) }];
  offerMethod(draft, generated('compiler', property, { ...shared, name: accessorName('set', name), parameters }));
}

/** A field without an access modifier is a property: a private field with a getter and, unless final, a setter. */
export function addGroovyMembers(draft: Draft): void {
  if (draft.header.kind === 'script') return;
  const isImmutable = annotationOn(draft, draft.header, 'groovy.transform.Immutable') !== undefined;
  draft.fields = draft.fields.map((field) =>
    hasDefaultAccess(field)
      ? withModifiers({ ...field, isProperty: true }, 'private', isImmutable && !isStatic(field) && 'final')
      : field,
  );
  for (const field of draft.fields) if (field.isProperty) addAccessors(draft, field);
}

/** `@Singleton` adds a private constructor, and the one instance with its getter. A lazy one's field is private. */
export function addSingleton(draft: Draft): void {
  const { owner, header, constructors } = draft;
  const values = annotationOn(draft, header, 'groovy.lang.Singleton');
  if (!values) return;
  if (constructors.every(({ parameters }) => parameters.length > 0)) {
    constructors.push(generated('annotation', header, { modifiers: ['private'] }));
  }
  const name = nameIn(values, 'property', 'instance');
  if (!name) {
    draft.incomplete.members = true;
    return;
  }
  const type: TypeRef = { kind: 'resolved', type: classType(owner) };
  const modifiers = flag(values, 'lazy', false) ? ['private', 'static', 'volatile'] : ['public', 'static', 'final'];
  offerField(draft, generatedField(header, name, type, modifiers));
  const getter = { name: accessorName('get', name), modifiers: ['public', 'static'], returnType: type };
  offerMethod(draft, generated('annotation', header, getter));
}

/** The method, then its shorter forms: Groovy leaves out the parameters that have defaults, from the right. */
export function withDefaultArguments(method: MethodData): MethodData[] {
  const forms = [method];
  let { parameters } = method;
  for (const dropped of method.parameters.filter(({ hasDefault }) => hasDefault).reverse()) {
    parameters = parameters.filter((parameter) => parameter !== dropped);
    const isVarargs = method.isVarargs && parameters.at(-1) === method.parameters.at(-1);
    const generatedBy = method.generatedBy ?? 'default-arguments';
    forms.push({ ...method, parameters, isVarargs, generatedBy, returnedName: undefined });
  }
  return forms;
}
