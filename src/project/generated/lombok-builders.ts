import { capitalized, simpleNameOf } from '../../syntax/names.js';
import { binaryRef, type ClassData, type ClassRef, primitiveRef, unknownRef, writtenRef } from '../declared.js';
import type { FieldData, MethodData, TypeParameterData, TypeRef } from '../declared.js';
import {
  builderClass,
  builderNameOf,
  chainedSetter,
  isNamedAfterClass,
  mayHaveBuilder,
  prefixed,
  valuesOf,
} from './builders.js';
import { annotationOn, type Draft, flag, generated, generatedField, genericRef } from './draft.js';
import { isStatic, nameIn, offerMethod, type Values } from './draft.js';
import { accessorStyle, constructedFields, hasBuilderDefault, modifiersFor } from './lombok.js';

/** What a builder makes, and from which values. */
interface Product {
  readonly type: TypeRef;
  readonly typeParameters: readonly TypeParameterData[];
  readonly values: readonly FieldData[];
  readonly exceptions: readonly TypeRef[];
}

interface Names {
  readonly builder: string;
  readonly isNamedAfterOuter: boolean;
  readonly factory: string;
  readonly build: string;
  readonly prefix: string;
}

/** Lombok has a table of irregular plurals, which holds words with these endings. */
const MAYBE_IRREGULAR = /([^s]|ices|[^s]ses|oes|ves|zzes|axes|movies|zombies)$/i;
const JDK_COLLECTIONS = /^(Iterable|Collection|List|(Sorted|Navigable)?(Set|Map))$/;

function regularSingular(plural: string): string {
  return plural.replace(/ies$/, 'y').replace(/(?<=ss|ch|sh|x)es$|s$/, '');
}

function upperBoundOf(argument: TypeRef | undefined): TypeRef {
  return (argument?.kind === 'wildcard' ? argument.upper : argument) ?? binaryRef('java/lang/Object');
}

/** `@Singular` gives a method that adds one element, one that adds many, and one that removes all. */
function singularSetters(value: FieldData, type: ClassRef, one: string, prefix: string, self: TypeRef): MethodData[] {
  const isMap = type.name.endsWith('Map');
  const elements = (isMap ? [0, 1] : [0]).map((index) => upperBoundOf(type.arguments[index]));
  const wildcards = elements.map((upper): TypeRef => ({ kind: 'wildcard', upper }));
  const many = binaryRef(isMap ? 'java/util/Map' : 'java/util/Collection', ...wildcards);
  const setter = (name: string, types: readonly TypeRef[]): MethodData => {
    const parameters = types.map((each) => ({ name: value.name, type: each }));
    return generated('annotation', value, { name, parameters, returnType: self });
  };
  return [
    setter(prefixed(prefix, one), elements),
    setter(prefixed(prefix, value.name), [many]),
    setter(`clear${capitalized(value.name)}`, []),
  ];
}

function settersOf(draft: Draft, value: FieldData, prefix: string, self: TypeRef): [MethodData[], isSure: boolean] {
  const singular = annotationOn(draft, value, 'lombok.Singular');
  if (!singular) return [[chainedSetter(value, prefix, self)], true];
  const { type } = value;
  const one = nameIn(singular, 'value', regularSingular(value.name));
  if (!one || type.kind !== 'written' || !JDK_COLLECTIONS.test(simpleNameOf(type.name))) return [[], false];
  const isSure = singular['value'] !== undefined || !MAYBE_IRREGULAR.test(value.name);
  return [singularSetters(value, type, one, prefix, self), isSure];
}

/** The builder's field for a value with `@Builder.Default` is two fields, and `@Singular` changes its type. */
function fieldsOf(draft: Draft, value: FieldData): FieldData[] {
  const field = (name: string, type: TypeRef): FieldData => generatedField(value, name, type, ['private']);
  if (hasBuilderDefault(value)) {
    return [field(`${value.name}$value`, value.type), field(`${value.name}$set`, primitiveRef('boolean'))];
  }
  if (!annotationOn(draft, value, 'lombok.Singular')) return [field(value.name, value.type)];
  const type = unknownRef(`the builder's field for @Singular ${value.name} has a type of Lombok's choice`);
  return ['', '$key', '$value'].map((suffix) => field(value.name + suffix, type));
}

/** `self` is what the setters return. */
function builderFor(draft: Draft, names: Names, product: Product, self: TypeRef): ClassData {
  const { header } = draft;
  const setters = product.values.map((value) => settersOf(draft, value, names.prefix, self));
  const build = { name: names.build, returnType: product.type, exceptions: product.exceptions };
  const builder = builderClass(names.builder, header, {
    fields: product.values.flatMap((value) => fieldsOf(draft, value)),
    methods: [...setters.flatMap(([methods]) => methods), generated('annotation', header, build)],
    incomplete: { constructors: false, members: setters.some(([, isSure]) => !isSure) },
  });
  return { ...builder, typeParameters: product.typeParameters, isNamedAfterOuter: names.isNamedAfterOuter };
}

/** Undefined where a name is not written out, or where the setters leave out the fields' prefixes. */
function namesOf(draft: Draft, values: Values): Names | undefined {
  const { owner, header, fields } = draft;
  const builder = builderNameOf(owner, values);
  const factory = nameIn(values, 'builderMethodName', 'builder');
  const build = nameIn(values, 'buildMethodName', 'build');
  const prefix = nameIn(values, 'setterPrefix', '');
  if (!builder || !build || factory === undefined || prefix === undefined) return undefined;
  const hasPrefixes = [header, ...fields].some((declaration) => accessorStyle(draft, declaration)['prefix']);
  if (hasPrefixes || !mayHaveBuilder(owner, header, builder)) return undefined;
  return { builder, isNamedAfterOuter: isNamedAfterClass(owner, values), factory, build, prefix };
}

function addFactories(draft: Draft, values: Values, name: string, { typeParameters }: Product, builder: TypeRef): void {
  const access = modifiersFor(values['access']) ?? [];
  const factory = { name, modifiers: [...access, 'static'], typeParameters, returnType: builder };
  if (name) offerMethod(draft, generated('annotation', draft.header, factory));
  const copying = { name: 'toBuilder', modifiers: access, returnType: builder };
  if (flag(values, 'toBuilder', false)) offerMethod(draft, generated('annotation', draft.header, copying));
}

function addBuilder(draft: Draft, values: Values, product: Product | undefined): void {
  const names = namesOf(draft, values);
  // Several annotations may share one builder's class, whose members then depend on their order.
  const isShared = draft.classes.some(({ name }) => name === names?.builder);
  if (isShared) draft.classes = draft.classes.filter(({ name }) => name !== names?.builder);
  if (!names || !product || isShared) {
    draft.incomplete.members = true;
    return;
  }
  const builder = genericRef(names.builder, product.typeParameters);
  draft.classes.push(builderFor(draft, names, product, builder));
  addFactories(draft, values, names.factory, product, builder);
}

function ownProduct(draft: Draft): Product {
  const { name, typeParameters } = draft.header;
  const values = draft.header.kind === 'record' ? draft.components : constructedFields(draft);
  return { type: genericRef(name, typeParameters), typeParameters, values, exceptions: [] };
}

/** The builder of a method is named after its result, so only a factory of the class itself has the usual name. */
function productOf(draft: Draft, method: MethodData): Product | undefined {
  const { returnType, typeParameters, exceptions } = method;
  const parts = {
    values: valuesOf(method.isCompact ? { ...method, parameters: draft.components } : method),
    exceptions,
  };
  if (draft.constructors.includes(method))
    return typeParameters.length > 0 ? undefined : { ...ownProduct(draft), ...parts };
  const isFactory = isStatic(method) && returnType.kind === 'written' && returnType.name === draft.header.name;
  return isFactory ? { type: returnType, typeParameters, ...parts } : undefined;
}

/** `@SuperBuilder` makes `abstract class ABuilder<C extends A, B extends ABuilder<C, B>>`, below that of the superclass. */
function addSuperBuilder(draft: Draft, values: Values): void {
  const { header } = draft;
  const [names, product] = [namesOf(draft, values), ownProduct(draft)];
  const isTaken = header.typeParameters.some(({ name }) => name === 'C' || name === 'B');
  if (names?.builder !== `${header.name}Builder` || isTaken) {
    draft.incomplete.members = true;
    return;
  }
  const [built, self] = [writtenRef('C'), writtenRef('B')];
  const own = genericRef(names.builder, header.typeParameters);
  const builderOf = (...last: TypeRef[]): TypeRef => ({ ...own, arguments: [...own.arguments, ...last] });
  const typeParameters = [
    ...header.typeParameters,
    { name: 'C', bounds: [product.type] },
    { name: 'B', bounds: [builderOf(built, self)] },
  ];
  const builder = builderFor(draft, names, { ...product, type: built, typeParameters }, self);
  const parent = header.superclass?.kind === 'written' ? header.superclass : undefined;
  const superclass = parent && {
    ...writtenRef(`${simpleNameOf(parent.name)}Builder`),
    outer: parent,
    arguments: [...parent.arguments, built, self],
  };
  draft.classes.push({ ...builder, superclass });
  const factory = header.modifiers.includes('abstract') ? '' : names.factory;
  addFactories(draft, values, factory, product, builderOf({ kind: 'wildcard' }, { kind: 'wildcard' }));
}

export function addLombokBuilders(draft: Draft): void {
  const onClass = annotationOn(draft, draft.header, 'lombok.Builder');
  if (onClass) addBuilder(draft, onClass, ownProduct(draft));
  for (const method of [...draft.constructors, ...draft.methods]) {
    const values = annotationOn(draft, method, 'lombok.Builder');
    if (values) addBuilder(draft, values, productOf(draft, method));
  }
  const inheriting = annotationOn(draft, draft.header, 'lombok.experimental.SuperBuilder');
  if (inheriting) addSuperBuilder(draft, inheriting);
}
