/** The places where a method is picked by a name that is only data, and so has no reference that could be renamed. */

import {
  argumentsOf,
  type ClassInfo,
  classNameOf,
  classOf,
  coercedTypeOf,
  memberNameNodeOf,
  memberNameOf,
  type MethodSet,
  nameText,
  type Node,
  type OverrideFamily,
  type ProjectAnalysis,
  propertyOf,
  type ReadOnlyAnalysis,
  resolved,
  stringValue,
  type Type,
} from 'jvmshift';
import { type Context, isRenamed, type Plan } from './renaming.js';

export interface DynamicUse {
  readonly node: Node;
  readonly reason: string;
}

/** Code that gets hold of methods, or of their names, at run time has one of these words. */
export const REFLECTIVE_WORDS = [
  'Method',
  'getMethod',
  'getMethods',
  'getDeclaredMethods',
  'getMethodName',
  'InvocationHandler',
  'newProxyInstance',
  'invokeMethod',
  'methodMissing',
  'metaClass',
];

/** The class of java.beans that finds accessors by the name of their property. */
export const DESCRIPTOR = 'PropertyDescriptor';

/** Whether a string in this file may be compared with the name of a method. */
export function handlesMethodNames({ root: { node } }: Context): boolean {
  return REFLECTIVE_WORDS.some((word) => node.occurrences(word).length > 0) || computesMethodName(node);
}

/** Groovy's `cart."$name"()` and `cart.&"$name"`. */
function computesMethodName(node: Node): boolean {
  if (node.language !== 'groovy') return false;
  return node
    .descendants(['method_invocation', 'method_reference'])
    .some((access) => memberNameNodeOf(access) !== null && memberNameOf(access) === '');
}

function isInterfaceOrTrait(info: ClassInfo | undefined): boolean {
  return info?.kind === 'interface' || info?.kind === 'trait';
}

function hasMethodOf(file: ReadOnlyAnalysis, type: Type | undefined, family: MethodSet): boolean {
  const info = type && classOf(type);
  return !!info && file.allMethodsNamed(info, family.name).some((method) => isRenamed({ family }, method));
}

/** The simple names of the classes that have the method. */
export function classNamesOf(project: ProjectAnalysis, family: OverrideFamily): string[] {
  const { found } = project.inFiles(family.files, (file) =>
    file.declaredClasses().map(({ info }) => ({ simpleName: info.simpleName })),
  );
  return [...new Set(found.map(({ simpleName }) => simpleName))].filter(Boolean);
}

/**
 * The words of a Groovy file that converts to or from one of those classes. Groovy calls a setter for the key of a map,
 * and forwards the calls of an interface or trait to any object that is converted to it.
 */
export function mentionsOfConversions({ family, classNames }: Plan): (string | string[])[] {
  if (propertyOf(family.name)?.prefix === 'set') return [...classNames];
  return classNames.flatMap((name) => ['as', 'withTraits'].map((word) => [name, word]));
}

/** Neither a spread nor a computed key. */
function hasPlainKey(entry: Node): boolean {
  const key = entry.field('key');
  return key?.type !== '*' && nameText(key) !== null;
}

/** Whether a value is a map whose keys are not written out here. With `orUntyped`, also whether it may be one. */
function isOpaqueMap({ analysis: { types } }: Context, value: Node, orUntyped: boolean): boolean {
  if (value.type === 'map_literal') return !value.namedChildren.every(hasPlainKey);
  const type = types.typeOf(value);
  if (type.kind === 'unknown' || classNameOf(type) === 'java.lang.Object') return orUntyped;
  return type.kind === 'class' && types.isSubtypeOf(type, 'java.util.Map') === 'yes';
}

function takesOpaqueMap(context: Context, creation: Node): boolean {
  if (resolved(context.analysis.types.targetOf(creation))?.parameters.length) return false;
  const given = argumentsOf(creation);
  if (given.every(({ type }) => type === 'map_item')) return !given.every(hasPlainKey);
  return given.length === 1 && given.every((argument) => isOpaqueMap(context, argument, true));
}

/** The type of the object that a `new`, a cast or a declaration makes from a map whose keys are not written out there. */
function typeMadeFromMap(context: Context, node: Node): Type | undefined {
  if (node.type === 'object_creation_expression') return takesOpaqueMap(context, node) ? node.staticType : undefined;
  const value = node.field('value');
  if (!value || !isOpaqueMap(context, value, node.child('as') !== null)) return undefined;
  return node.type === 'cast_expression' ? node.staticType : context.analysis.types.expectedTypeOf(value);
}

function objectsFromMaps(context: Context): DynamicUse[] {
  const { root, analysis, family, name } = context;
  const property = propertyOf(name);
  if (property?.prefix !== 'set') return [];
  const reason = `if this object is made from a map with the key "${property.name}", that key calls ${name}`;
  return root.node
    .descendants(['object_creation_expression', 'cast_expression', 'variable_declarator'])
    .filter((node) => hasMethodOf(analysis, typeMadeFromMap(context, node), family))
    .map((node) => ({ node, reason }));
}

/** `[send: { … }] as Mailer`. A map of closures that is not converted on the spot may be later. */
function implementingKeys({ root, analysis, family, name }: Context): DynamicUse[] {
  const mayImplement = (entry: Node): boolean => {
    const map = entry.parent;
    if (map?.type !== 'map_literal' || nameText(entry.field('key')) !== name) return false;
    const type = coercedTypeOf(map, analysis.types);
    if (hasMethodOf(analysis, type, family)) return true;
    const isConverted = type !== undefined && classOf(type)?.origin === 'source';
    return !isConverted && (entry.field('value')?.is(['closure', 'lambda_expression', 'method_reference']) ?? false);
  };
  const reason = `this key may implement ${name} by its name`;
  return root.node
    .descendants('map_item')
    .filter(mayImplement)
    .map((node) => ({ node, reason }));
}

/** The value and the types of `duck as Bird` and `duck.withTraits(Bird)`. */
function conversionsIn({ root, analysis: { types } }: Context): { node: Node; value: Node | null; targets: Type[] }[] {
  const casts = root.node.descendants('cast_expression').filter((cast) => cast.child('as'));
  const calls = root.node.occurrences('withTraits').flatMap(({ parent }) => parent ?? []);
  return [
    ...casts.map((node) => ({ node, value: node.field('value'), targets: [node.staticType] })),
    ...calls.map((node) => ({
      node,
      value: node.field('object'),
      targets: argumentsOf(node).flatMap(({ text }) => types.resolveTypeName(text, node) ?? []),
    })),
  ];
}

/** The proxy that a conversion makes ties a method of the object to that of the interface or trait by their names alone. */
function proxiedObjects(context: Context): DynamicUse[] {
  const { analysis, family, name } = context;
  const renamedIn = (type: Type): boolean[] => {
    const info = classOf(type);
    return (info ? analysis.allMethodsNamed(info, name) : []).map((method) => isRenamed({ family }, method));
  };
  const reason = `this conversion joins two methods by the name ${name}, of which only one is renamed`;
  return conversionsIn(context)
    .filter(({ value, targets }) => {
      const own = value ? renamedIn(value.staticType) : [];
      const wanted = targets.filter((type) => isInterfaceOrTrait(classOf(type))).flatMap(renamedIn);
      return own.length > 0 && wanted.length > 0 && own.includes(true) !== wanted.includes(true);
    })
    .map(({ node }) => ({ node, reason }));
}

/** `cart.metaClass.add = { … }`, `Cart.metaClass.static.of << { … }` and `Cart.metaClass { add = { … } }`. */
function metaClassMembers({ root, name }: Context): DynamicUse[] {
  const membersAfter = (word: Node): Node[] => {
    let access = word.fieldName === 'object' ? word : word.parent;
    if (access?.type === 'method_invocation') return access.occurrences(name);
    while (access?.fieldName === 'object' && access.parent?.type === 'field_access') access = access.parent;
    return access && memberNameOf(access) === name ? [access] : [];
  };
  const reason = `this may replace ${name} by its name, through the metaclass`;
  return root.node
    .occurrences('metaClass')
    .flatMap(membersAfter)
    .map((node) => ({ node, reason }));
}

/** `new PropertyDescriptor("name", Cart.class)`, which throws unless it finds both accessors. */
function propertyDescriptors({ root, analysis, family, name }: Context): DynamicUse[] {
  const property = propertyOf(name);
  if (!property || root.node.occurrences(DESCRIPTOR).length === 0) return [];
  const reason = `java.beans looks for ${name} by the name of its property here`;
  return root.node.descendants('object_creation_expression').flatMap((node) => {
    const [key, bean, ...accessors] = argumentsOf(node);
    if (!key || !bean || accessors.length > 0 || stringValue(key) !== property.name) return [];
    if (classNameOf(node.staticType) !== `java.beans.${DESCRIPTOR}`) return [];
    const named = bean.type === 'class_literal' ? (bean.namedChildren[0] ?? bean) : bean;
    const type = analysis.types.resolveTypeName(named.text, node);
    const isKnown = type !== undefined && classOf(type) !== undefined;
    return !isKnown || hasMethodOf(analysis, type, family) ? { node, reason } : [];
  });
}

const IN_GROOVY = [objectsFromMaps, implementingKeys, proxiedObjects, metaClassMembers];

export function dynamicUsesIn(context: Context): DynamicUse[] {
  const finders = [propertyDescriptors, ...(context.root.node.language === 'groovy' ? IN_GROOVY : [])];
  return finders.flatMap((find) => find(context));
}
