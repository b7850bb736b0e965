import { simpleNameOf } from '../../syntax/names.js';
import { propertyOf } from '../../syntax/properties.js';
import { type FieldData, type MethodData, type TypeRef, writtenRef } from '../declared.js';
import type { MethodInfo } from '../model/model.js';
import { builderClass, builderNameOf, chainedSetter, isNamedAfterClass, mayHaveBuilder, valuesOf } from './builders.js';
import { annotationOn, classRefsIn, type Draft, flag, generated, generatedField } from './draft.js';
import { isSelected, isStatic, nameIn, offerField, offerMethod, selfRef, type Values } from './draft.js';
import { parameterTypeOf } from './groovy.js';

export const GROOVY_BUILDER = 'groovy.transform.builder.Builder';

function settersOf(values: readonly FieldData[], prefix: string, builder: TypeRef): MethodData[] {
  return values.map((value) => chainedSetter({ ...value, type: parameterTypeOf(value) }, prefix, builder));
}

function propertiesOf({ fields }: Draft, values: Values): FieldData[] {
  return fields.filter((field) => field.isProperty && !isStatic(field) && isSelected(values, field.name));
}

/** Groovy also builds a property that has only a setter, and on request those of the superclasses. */
function hasOtherProperties(
  values: Values,
  known: readonly FieldData[],
  methods: readonly (MethodData | MethodInfo)[],
): boolean {
  const isOther = ({ name, generatedBy }: MethodData | MethodInfo): boolean => {
    const property = generatedBy ? undefined : propertyOf(name);
    return (
      property?.prefix === 'set' &&
      isSelected(values, property.name) &&
      known.every((each) => each.name !== property.name)
    );
  };
  return (
    flag(values, 'includeSuperProperties', false) || (flag(values, 'allProperties', true) && methods.some(isOther))
  );
}

/** `DefaultStrategy`: a member class, and a static method that creates it. Gives whether it is modelled. */
function addMemberClass(draft: Draft, values: Values, method?: MethodData): boolean {
  const { owner, header } = draft;
  const name = builderNameOf(owner, values);
  const factory = nameIn(values, 'builderMethodName', 'builder');
  const build = nameIn(values, 'buildMethodName', 'build');
  const prefix = nameIn(values, 'prefix', '');
  if (!name || !factory || !build || prefix === undefined || !mayHaveBuilder(owner, header, name)) return false;
  if (header.typeParameters.length > 0 || draft.classes.some((other) => other.name === name)) return false;
  const collected = method ? valuesOf(method) : propertiesOf(draft, values);
  const builder = writtenRef(name);
  const product = method && draft.methods.includes(method) ? method.returnType : selfRef(draft);
  const data = builderClass(name, header, {
    fields: collected.map((value) => generatedField(value, value.name, value.type, ['private'])),
    methods: [
      ...settersOf(collected, prefix, builder),
      generated('annotation', header, { name: build, returnType: product }),
    ],
    incomplete: { constructors: false, members: !method && hasOtherProperties(values, collected, draft.methods) },
  });
  draft.classes.push({ ...data, isNamedAfterOuter: isNamedAfterClass(owner, values) });
  offerMethod(
    draft,
    generated('annotation', header, { name: factory, modifiers: ['public', 'static'], returnType: builder }),
  );
  return true;
}

/** `SimpleStrategy`: the class's own setters return it, and take the place of those of its properties. */
function addChainedSetters(draft: Draft, values: Values): boolean {
  const prefix = nameIn(values, 'prefix', 'set');
  if (prefix === undefined) return false;
  for (const setter of settersOf(propertiesOf(draft, values), prefix, selfRef(draft))) {
    draft.methods = draft.methods.filter(({ name, generatedBy }) => name !== setter.name || generatedBy !== 'compiler');
    offerMethod(draft, setter);
  }
  return true;
}

/** `ExternalStrategy`: the class is the builder of another. Only a Groovy source tells its properties from its fields. */
function addExternalBuilder(draft: Draft, values: Values): boolean {
  const { owner, header } = draft;
  const [product] = classRefsIn(values['forClass']);
  const type = product && owner.scope.resolve(product);
  const info = type?.kind === 'class' && type.info?.place?.language === 'groovy' ? type.info : undefined;
  const [prefix, build] = [nameIn(values, 'prefix', ''), nameIn(values, 'buildMethodName', 'build')];
  if (!product || !info || info.typeParameters.length > 0 || prefix === undefined || !build) return false;
  const collected = info.fields
    .filter(({ isProperty, modifiers, name }) => isProperty && !modifiers.has('static') && isSelected(values, name))
    .map((field) => generatedField(header, field.name, { kind: 'resolved', type: field.type }, ['private']));
  for (const field of collected) offerField(draft, field);
  for (const setter of settersOf(collected, prefix, selfRef(draft))) offerMethod(draft, setter);
  offerMethod(draft, generated('annotation', header, { name: build, returnType: product }));
  return !info.incomplete.members && !hasOtherProperties(values, collected, info.methods);
}

const STRATEGIES = new Map<string, typeof addMemberClass>([
  ['DefaultStrategy', addMemberClass],
  ['SimpleStrategy', addChainedSetters],
  ['ExternalStrategy', addExternalBuilder],
]);

function addBuilder(draft: Draft, values: Values, method?: MethodData): void {
  const [strategy] = classRefsIn(values['builderStrategy']);
  const name = strategy ? simpleNameOf(strategy.name) : 'DefaultStrategy';
  const add = STRATEGIES.get(name);
  if (!add?.(draft, values, method)) draft.incomplete.members = true;
  // InitializerStrategy adds constructors, and so may a strategy of the project's own.
  if (!add) draft.incomplete.constructors = true;
}

export function addGroovyBuilders(draft: Draft): void {
  const onClass = annotationOn(draft, draft.header, GROOVY_BUILDER);
  if (onClass) addBuilder(draft, onClass);
  for (const method of [...draft.constructors, ...draft.methods]) {
    const values = annotationOn(draft, method, GROOVY_BUILDER);
    if (values) addBuilder(draft, values, method);
  }
}
