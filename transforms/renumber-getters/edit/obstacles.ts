/** Why the anchor's getter cannot be copied for a new item. */

import {
  annotationsOf,
  classOf,
  fieldNamed,
  getterNames,
  isIdentifier,
  memberNameOf,
  type Node,
  parametersOf,
  propertyOf,
  resolved,
  withQualifier,
  writerOf,
} from 'jvmshift';
import type { Index } from '../facts.js';
import { isNamedAfter } from '../names.js';
import type { Context } from '../scan/context.js';
import { checkWithSubclasses, type ClassCheck } from '../scan/subclasses.js';

const OBJECT_METHODS = /^(?:getClass|getMetaClass|hashCode|toString|clone|notify|notifyAll|wait|finalize)$/;
/** Groovy gives these to every object, and the last four to a script. */
const GROOVY_METHODS = new Set(
  `getProperties getProperty getMetaPropertyValues getAt isCase asBoolean any every collect dump each find findAll grep
  inspect iterator print println split sleep tap with use getBinding getArgs getOut run`.split(/\s+/),
);

function rivalsOf(name: string, getter: Node): ClassCheck {
  const arity = parametersOf(getter).length;
  const property = getter.language === 'groovy' ? propertyOf(name)?.name : undefined;
  return (info, methodsNamed) => {
    const rival = [name, ...(property ? getterNames(property) : [])]
      .flatMap(methodsNamed)
      .find(({ parameters }) => parameters.length === arity);
    if (rival) return `there is a method ${rival.name} already, in ${rival.owner.simpleName || 'a subclass'}`;
    const [fallback] = property ? methodsNamed('propertyMissing') : [];
    if (fallback) return `${fallback.owner.simpleName}.propertyMissing may answer for ${property} today`;
    return property && fieldNamed(info, property)
      ? `Groovy would call it in place of the field ${property}`
      : undefined;
  };
}

/** Code in the class that uses the name for something further out would get the new method instead. */
function isUsedBare({ types }: Context, name: string, getter: Node): boolean {
  const body = getter.parent ?? getter;
  if (body.occurrences(name).some(({ parent }) => parent && memberNameOf(parent) === name && !parent.field('object')))
    return true;
  const property = getter.language === 'groovy' ? propertyOf(name)?.name : undefined;
  return (property ? body.occurrences(property) : []).some(
    (node) =>
      node.type === 'identifier' &&
      !/^(?:name|field|key)$/.test(node.fieldName ?? '') &&
      resolved(types.variableOf(node))?.kind !== 'local',
  );
}

function whyTaken(context: Context, name: string, getter: Node): string | undefined {
  if (OBJECT_METHODS.test(name)) return `there is a method ${name} already`;
  if (getter.language === 'groovy' && GROOVY_METHODS.has(name)) return `Groovy has a method ${name} already`;
  const owner = context.types.enclosingClassOf(getter);
  const taken = owner && checkWithSubclasses(context, owner, rivalsOf(name, getter));
  return taken ?? (isUsedBare(context, name, getter) ? `${name} would hide a name that the class uses` : undefined);
}

/** A field that the getter assigns, or a member or class that is named after the anchor, such as `hasName()`. */
function ownPartOf(
  context: Context,
  getter: Node,
  anchorNames: readonly string[],
  indexes: readonly Index[],
): Node | undefined {
  const isIndex = (node: Node): boolean =>
    indexes.some(({ location }) => location.start <= node.start && node.end <= location.end);
  const isInAnnotation = (node: Node): boolean => annotationsOf(getter).some((annotation) => annotation.contains(node));
  return getter.descendants(['identifier', 'type_identifier']).find((node) => {
    if (node === getter.field('name') || node.text === context.name || isIndex(node) || isInAnnotation(node))
      return false;
    const use = withQualifier(node);
    const isNamed = isNamedAfter(node.text, anchorNames);
    if (!isNamed && !writerOf(use)) return false;
    const isCall = node.fieldName === 'name' && node.parent?.type === 'method_invocation';
    const kind = isCall || node.type !== 'identifier' ? undefined : resolved(context.types.variableOf(use))?.kind;
    if (!isNamed) return kind === 'field';
    return kind !== 'local' && !isOfJdk(context, isCall ? (node.parent ?? node) : node);
  });
}

/** `type.getName()` and `String` say nothing of an item called "name" or "string". */
function isOfJdk({ types }: Context, node: Node): boolean {
  if (node.type === 'method_invocation') return resolved(types.targetOf(node))?.owner.origin === 'jdk';
  return node.type === 'type_identifier' && classOf(types.typeOf(node))?.origin === 'jdk';
}

export function obstacleTo(
  context: Context,
  getter: Node,
  name: string,
  anchorNames: readonly string[],
  indexes: readonly Index[],
): string | undefined {
  if (!isIdentifier(name, getter.language)) return 'it makes no name for a method';
  if (indexes.some(({ literal }) => !literal)) return 'the getter beside it has no index to change';
  const own = ownPartOf(context, getter, anchorNames, indexes);
  return whyTaken(context, name, getter) ?? (own && `the getter beside it works on ${own.text}`);
}
