/** For `--from`: each use of the receiver is an index, is known to have none, or is reported. */

import {
  argumentsOf,
  callTaking,
  destinationOf,
  excerpt,
  isOverridable,
  memberNameOf,
  type MethodInfo,
  type Node,
  resolved,
  unparenthesized,
  withParentheses,
} from 'jvmshift';
import type { FileFacts, Scope, Shiftable } from '../facts.js';
import { wrappedBy } from './contents.js';
import { type Context, isListName, isOfType, locationOf, scopeOf } from './context.js';
import type { Effect } from './effects.js';
import { indexAt, type IndexUse, indexUses, rangeUses } from './indexes.js';
import { hasNoIndexes } from './keyed.js';
import { METHODS } from './methods.js';
import { effectsOfPosition, offsetFromEnd } from './numbers.js';
import { effectsOfSize } from './size.js';
import { effectsOf } from './uses.js';
import { type Occurrence, referencesIn } from './variables.js';

const READERS = /^(?:(?:get|is|opt)(?!OrDefault)(?:[A-Z]\w*)?|elementAt|remove(?:At|ElementAt)?|updateNull|setNull)$/;
/** With a value after the index: `setFetchSize(100)` has no index. */
const WRITERS = /^(?:(?:set|update)(?:[A-Z]\w*)?|add|putAt|registerOutParameter)$/;
const INDEX_SECOND = /^(?:set|insert)ElementAt$/;
/** The methods of JDBC and JPA whose number is a row, a limit or a mode. */
const WITHOUT_INDEX =
  /^(?:absolute|relative|getMoreResults|set(?:Fetch(?:Size|Direction)|(?:Large)?MaxRows|MaxFieldSize|QueryTimeout|MaxResults|FirstResult))$/;
const JDBC_TYPES = ['ResultSet', 'Statement', 'ResultSetMetaData', 'ParameterMetaData'].map(
  (name) => `java.sql.${name}`,
);

function doubtful(context: Context, node: Node, text: string, value?: number): Shiftable[] {
  return [{ kind: 'doubtful', remark: { location: locationOf(context, node), text }, value }];
}

function usesInCall(call: Node): IndexUse[] | undefined {
  const name = memberNameOf(call);
  const [first, second] = argumentsOf(call);
  if (WITHOUT_INDEX.test(name)) return [];
  if (!first) return undefined;
  if (name === 'subList' && second) return rangeUses(first, second, true);
  if (INDEX_SECOND.test(name) && second) return indexUses(second);
  return READERS.test(name) || (second && WRITERS.test(name)) ? indexUses(first) : undefined;
}

function mayBeNumber({ types }: Context, node: Node): boolean {
  const type = types.typeOf(node);
  if (type.kind === 'primitive') return type.name !== 'boolean';
  return type.kind === 'unknown' || types.isSubtypeOf(type, 'java.lang.Number') !== 'no';
}

/** `rs.findColumn("age")` follows the column by itself, also through a local that is never assigned again. */
function isFoundByLabel(context: Context, index: Node): boolean {
  const local = index.type === 'identifier' ? context.analysis.variableAt(index) : undefined;
  const isFixed = local?.kind === 'local' && context.types.isEffectivelyFinal(local);
  const value = isFixed ? local.declaration.parent?.field('value') : index;
  return !!value && memberNameOf(value) === 'findColumn' && isListName(context, value.field('object'));
}

function shiftable(context: Context, { node, role }: IndexUse, base: number): Shiftable[] {
  const index = indexAt(context, node);
  if (index) return [{ kind: 'index', index, isEnd: role === 'end', base }];
  if (!mayBeNumber(context, node) || isFoundByLabel(context, node) || offsetFromEnd(context, node)) return [];
  return doubtful(context, node, `is read at the computed index ${excerpt(node)}; check it by hand`);
}

function numbersIn(context: Context, call: Node): Shiftable[] {
  const text = `may or may not take an index in ${excerpt(call)}; check it by hand`;
  const indexes = argumentsOf(call).flatMap((part) => indexAt(context, part) ?? []);
  const [highest] = indexes.sort((a, b) => b.value - a.value);
  return highest ? [{ kind: 'doubtful', remark: { location: highest.location, text }, value: highest.value }] : [];
}

/** `new String[2]`, `{"a", "b"}` and `split(",", 2)` have room for just the old indexes. */
function fixedLength(context: Context, expression: Node | null | undefined): Shiftable[] {
  if (!expression) return [];
  let value = unparenthesized(expression);
  for (let inner = wrappedBy(value); inner; inner = wrappedBy(value)) value = inner;
  const text = `gets its length from ${excerpt(value)}, which is left as it is`;
  const literal = value.type === 'array_creation_expression' ? value.field('value') : value;
  const isFactory = value.type === 'method_invocation' && /^(?:of|asList)$/.test(memberNameOf(value));
  const items = literal?.is(['array_initializer', 'array_literal']) ? literal.namedChildren : undefined;
  const count = isFactory ? argumentsOf(value).length : items?.length;
  const limit =
    memberNameOf(value) === 'split' ? argumentsOf(value)[1] : value.child('dimensions_expr')?.namedChildren[0];
  const length = count ?? (limit && indexAt(context, limit)?.value);
  return length ? doubtful(context, value, text, length) : [];
}

/** The uses that a list has too, none of which is shifted. */
function reported(context: Context, effect: Effect): Shiftable[] {
  const { node } = effect;
  switch (effect.kind) {
    case 'hazard':
      return doubtful(context, node, effect.text, effect.isAboutFirst ? 0 : undefined);
    case 'alias':
      return doubtful(context, node, `is handed on to ${node.field('name')?.text}, whose indexes are not shifted`);
    case 'edge':
      return doubtful(context, node, `is read at its start in ${excerpt(node)}, which is left as it is`, effect.value);
    case 'index':
    case 'block': {
      const { value } = indexAt(context, node) ?? {};
      return doubtful(context, node, `is used through another expression here; check ${excerpt(node)} by hand`, value);
    }
    default:
      return [];
  }
}

function usesAsList(context: Context, receiver: Node): Shiftable[] {
  return effectsOf(context, receiver).flatMap((effect) => reported(context, effect));
}

/** A later call of a chain has the same receiver if the call before returns its own type, as a fluent setter does. */
function restOfChain(context: Context, receiver: Node, call: Node, base: number): Shiftable[] {
  const name = memberNameOf(call);
  const next = call.fieldName === 'object' && call.parent?.type === 'method_invocation' ? call.parent : undefined;
  if (/^get\w*MetaData$/.test(name)) {
    if (next && memberNameOf(next).endsWith('Count'))
      return effectsOfSize(context, next).flatMap((effect) => reported(context, effect));
    if (next) return numbersIn(context, next);
    return doubtful(context, call, `gives out ${excerpt(call)}, whose indexes are not shifted`);
  }
  if (!next || READERS.test(name) || METHODS.has(name)) return [];
  const { types } = context;
  const [own, result] = [types.typeOf(receiver), types.typeOf(call)];
  const isKnown = own.kind === 'class' && result.kind === 'class';
  const isSame = isKnown ? types.isSubtypeOf(own, result.name) === 'yes' || own.name === result.name : true;
  if (!isSame) return [];
  if (/^(?:set|register)[A-Z]/.test(name)) return indexesInCall(context, call, next, base);
  return [...numbersIn(context, next), ...restOfChain(context, call, next, base)];
}

function indexesInCall(context: Context, receiver: Node, call: Node, base: number): Shiftable[] {
  if (memberNameOf(call) === 'findColumn') {
    // In `read(rs, rs.findColumn("age"))`, the other use of `rs` is the one that is checked.
    const isBesideReceiver = argumentsOf(callTaking(call) ?? call).some((other) => isListName(context, other));
    return isBesideReceiver ? [] : effectsOfPosition(context, call).flatMap((effect) => reported(context, effect));
  }
  const uses = usesInCall(call);
  const isListMethod = METHODS.has(memberNameOf(call)) || wrappedBy(call) === receiver;
  if (!uses && isListMethod && base === 0) {
    const isPositioned = memberNameOf(call) === 'addAll' && argumentsOf(call).length > 1;
    return isPositioned ? numbersIn(context, call) : usesAsList(context, receiver);
  }
  const own = uses ? uses.flatMap((use) => shiftable(context, use, base)) : numbersIn(context, call);
  return [...own, ...restOfChain(context, receiver, call, base)];
}

/** The scope of the project's method that a call runs, unless an override in another file may run instead. */
function scopeOfCallee(context: Context, target: MethodInfo): Scope | undefined {
  const { analysis } = context;
  const declaration = analysis.declarationOf(target);
  if (declaration) return scopeOf(context, declaration);
  const { owner, kind, name } = target;
  if (owner.origin !== 'source' || target.modifiers.has('abstract')) return undefined;
  const mayBeOverridden = isOverridable(target) && analysis.project.subtypesOf(owner).found.length > 0;
  return mayBeOverridden ? undefined : `${owner.name}.${kind === 'constructor' ? owner.simpleName : name}`;
}

/** A method whose parameter has the same name is shifted and checked too, unless the run leaves it out. */
function passed(context: Context, receiver: Node, call: Node): Shiftable[] {
  const target = resolved(context.types.targetOf(call));
  const parameter = target?.parameters[argumentsOf(call).indexOf(receiver)];
  if (/^close/.test(memberNameOf(call))) return [];
  const uses = usesAsList(context, receiver);
  const shiftedIn = target && parameter?.name === context.name ? scopeOfCallee(context, target) : undefined;
  if (shiftedIn === undefined) return uses;
  return [...numbersIn(context, call), ...uses.map((use) => ({ ...use, shiftedIn }))];
}

function indexesOn(context: Context, occurrence: Occurrence): Shiftable[] {
  if (hasNoIndexes(context, occurrence) || occurrence.hazard) return [];
  if (occurrence.isDeclaration) return fixedLength(context, occurrence.node.parent?.field('value'));
  const receiver = withParentheses(occurrence.node);
  // A getter that is not resolved only shares the name.
  if (!occurrence.variable && !occurrence.node.is(['identifier', 'field_access'])) return usesAsList(context, receiver);
  const { kind, node } = destinationOf(receiver);
  if (kind === 'argument') return passed(context, receiver, node);
  if (kind === 'operand' && node.type === 'assignment_expression') return fixedLength(context, node.field('right'));
  // `this.rs = rs` hands it to a variable that is shifted too.
  if (kind === 'variable' && (node.field('field') ?? node).text === context.name) return [];
  if (receiver.parent?.type === 'resource' && kind !== 'variable') return [];
  if (kind !== 'receiver' || node.type === 'method_reference') return usesAsList(context, receiver);
  if (node.type === 'array_access')
    return node.fields('index').flatMap((index) => indexUses(index).flatMap((use) => shiftable(context, use, 0)));
  if (node.type === 'field_access') {
    if (memberNameOf(node) === 'metaData') return doubtful(context, node, 'gives out indexes that are not shifted');
    return METHODS.has(memberNameOf(node)) ? usesAsList(context, receiver) : [];
  }
  return indexesInCall(context, receiver, node, JDBC_TYPES.some((name) => isOfType(context, receiver, name)) ? 1 : 0);
}

/** The indexes on whatever has the list's name. */
export function receiversIn(context: Context): NonNullable<FileFacts['receivers']> {
  return referencesIn(context).map((occurrence) => ({
    scope: scopeOf(context, occurrence.node),
    indexes: indexesOn(context, occurrence),
  }));
}
