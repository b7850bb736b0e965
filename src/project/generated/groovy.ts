import { accessorName } from '../../syntax/properties.js';
import {
  type AnnotationData,
  binaryRef,
  type FieldData,
  isPrimitiveRef,
  type MethodData,
  type TypeRef,
  writtenRef,
} from '../declared.js';
import {
  annotationOn,
  deprecationOf,
  type Draft,
  generated,
  isFinal,
  isStatic,
  namesIn,
  offerMethod,
} from './draft.js';
import { hasDefaultAccess, withModifiers } from './headers.js';

export function selfTypeNames(annotation: AnnotationData | undefined): TypeRef[] {
  return namesIn(annotation?.values['value']).map((name) => writtenRef(name.replace(/\.class$/, '')));
}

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
