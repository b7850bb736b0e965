/** What becomes of each kind of reference. */

import {
  Call,
  isVirtual,
  Method,
  type MethodInfo,
  missingSupertypeOf,
  receiverOf,
  type Reference,
  type ReferenceKind,
  unsure,
} from 'jvmshift';
import { whyCallStays } from './calls-only.js';
import { handlesMethodNames } from './dynamic-uses.js';
import { namedArgument, propertyAccess } from './properties.js';
import type { Context, Use } from './renaming.js';
import { staticImport } from './static-imports.js';

const RUNTIME_HOOKS = /^(?:main|(?:read|write)(?:Object|Resolve|Replace)|(?:method|property)Missing)$/;
const GROOVY_OPERATORS =
  /^(?:plus|minus|multiply|div|mod|remainder|power|and|or|xor|leftShift|rightShift(?:Unsigned)?|negative|positive|bitwiseNegate|next|previous|getAt|putAt|call|isCase|asType|asBoolean|iterator)$/;
/** What still holds when the method keeps its name. */
const KEPT_WITH_METHOD: readonly ReferenceKind[] = ['declaration', 'override', 'javadoc', 'reflection'];

/** Ways in which a method is called without its name being written. */
function whyCalledByName({ hasGroovy, pattern }: Context, method: MethodInfo): string | undefined {
  const { name, modifiers, owner } = method;
  if (modifiers.has('native')) return `native code implements ${name} under its old name`;
  if (RUNTIME_HOOKS.test(name)) return `the runtime may call ${name} by that name`;
  if (GROOVY_OPERATORS.test(name) && hasGroovy) return `Groovy's operators call ${name} by that name, and were left`;
  const missing = isVirtual(method) ? missingSupertypeOf(owner) : undefined;
  return missing && !missing.includes(pattern.owner)
    ? `${name} may override a method that keeps its name: ${missing}`
    : undefined;
}

function declaration(context: Context, reference: Reference): Use[] {
  const method = context.analysis.types.methodOf(reference.node);
  const doubt = method && whyCalledByName(context, method);
  const rename = (message: string): void => new Method(reference.node).rename(context.to, message);
  return [{ reference, rename }, ...(doubt ? [{ reference, obstacle: unsure(doubt) }] : [])];
}

/** An alias keeps its name when its import changes. */
function isByAlias({ root }: Context, { node, name }: Reference): boolean {
  const isUnqualified = node.language === 'groovy' && !receiverOf(node);
  return isUnqualified && root.imports().some(({ isStatic, alias }) => isStatic && alias === name);
}

function usesAt(context: Context, reference: Reference, all: readonly Reference[]): Use[] {
  const { name, to } = context;
  const { kind, node, verdict, reason } = reference;
  if (context.callsOnly && KEPT_WITH_METHOD.includes(kind)) return [];
  if (kind === 'reflection' || (kind === 'string' && !context.callsOnly && handlesMethodNames(context)))
    return [{ reference, obstacle: unsure(`this string may name the renamed method ${name}`) }];
  // A link that fits other overloads too stays valid.
  if (kind === 'string' || (kind === 'javadoc' && verdict === 'unknown')) return [];
  if (kind === 'call' && isByAlias(context, reference)) return [];
  if (verdict === 'unknown') {
    return [{ reference, obstacle: unsure(`this may call the ${name} that is now ${to}, and was left: ${reason}`) }];
  }
  const obstacle = context.callsOnly && kind !== 'import' ? whyCallStays(context, reference) : undefined;
  if (obstacle) return [{ reference, obstacle }];
  switch (kind) {
    case 'declaration':
    case 'override':
      return declaration(context, reference);
    case 'call':
      return [{ reference, rename: (message) => new Call(node).rename(to, message) }];
    case 'property':
      return [propertyAccess(context, reference)];
    case 'named-argument':
      return [namedArgument(context, reference)];
    case 'import':
      return staticImport(context, reference, all);
    default:
      return [{ reference, rename: (message) => reference.replaceWith(to, message) }];
  }
}

export function usesIn(context: Context): Use[] {
  const references = context.analysis.referencesTo(context.family);
  return references.flatMap((reference) => usesAt(context, reference, references));
}
