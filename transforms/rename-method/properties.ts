/** The places where Groovy calls a getter or setter by the name of its property. */

import {
  because,
  classNameOf,
  code,
  destinationOf,
  isIdentifier,
  memberNameNodeOf,
  type Node,
  operatorOf,
  propertyOf,
  type Reference,
  resolved,
  writerOf,
} from 'jvmshift';
import type { Context, Use } from './renaming.js';

function byHand({ name, to }: Context, reference: Reference): Use {
  return { reference, obstacle: because(`this calls ${name}, which is now ${to}; write the call out`) };
}

/** The new name as a property, if that would reach the same method from here. */
function newPropertyAt({ analysis, name, to }: Context, access: Node): string | undefined {
  const [old, property] = [propertyOf(name), propertyOf(to)];
  const isSameKind = property?.prefix === old?.prefix || (old?.prefix === 'is' && property?.prefix === 'get');
  if (!property || !isSameKind) return undefined;
  // After a dot, Groovy takes a keyword as a name.
  if (access.type === 'identifier' && !isIdentifier(property.name, 'groovy')) return undefined;
  const isOnThis = access.type === 'identifier' || access.field('object')?.type === 'this';
  return isOnThis && resolved(analysis.variableNamed(property.name, access)) ? undefined : property.name;
}

function asGetterCall(word: Node, to: string, message: string): void {
  word.change(message, () => {
    word.replaceWith(`${to}()`);
    // `"$a.b"` holds only a dotted name.
    const interpolation = word.closest('string_interpolation');
    if (interpolation?.children[0]?.text === '$') interpolation.replaceWith(code`\${${interpolation.namedChildren}}`);
  });
}

/** Unlike a setter's call, an assignment has a value, and converts its right side to the parameter's type. */
function isPlainSetterCall({ analysis: { types } }: Context, assignment: Node, value: Node): boolean {
  const { kind, node } = destinationOf(assignment);
  if (kind !== 'unused' && node.type !== 'program') return false;
  const wanted = resolved(types.targetOf(assignment.field('left') ?? assignment))?.parameters[0]?.type;
  if (!wanted) return false;
  const isText = value.type === 'string_literal' && classNameOf(wanted) === 'java.lang.String';
  return (
    isText || classNameOf(wanted) === 'java.lang.Object' || types.isAssignable(types.typeOf(value), wanted) === 'yes'
  );
}

export function propertyAccess(context: Context, reference: Reference): Use {
  const { to } = context;
  const { node: access } = reference;
  const [word, writer] = [memberNameNodeOf(access) ?? access, writerOf(access)];
  if (writer && operatorOf(writer) !== '=') return byHand(context, reference);
  const newName = newPropertyAt(context, access);
  if (newName) return { reference, rename: (message) => word.replaceWith(newName, message) };
  if (!writer) return { reference, rename: (message) => asGetterCall(word, to, message) };
  const value = writer === access.parent && writer.field('right');
  if (!value || !isPlainSetterCall(context, writer, value)) return byHand(context, reference);
  return {
    reference,
    rename: (message) => word.change(message, () => word.replaceThrough(value, code`${to}(${value})`)),
  };
}

/** `new Foo(name: 1)` calls the setter. */
export function namedArgument(context: Context, reference: Reference): Use {
  const property = propertyOf(context.to);
  if (property?.prefix !== 'set') return byHand(context, reference);
  return { reference, rename: (message) => reference.replaceWith(property.name, message) };
}
