import { argumentsOf, excerpt, memberNameOf, type Node, withParentheses } from 'jvmshift';
import type { FileFacts, Shiftable } from '../facts.js';
import { type Context, locationOf, scopeOf } from './context.js';
import { indexAt, type IndexUse, indexUses, rangeUses } from './indexes.js';
import { referencesIn } from './variables.js';

const READERS = /^(?:(?:get|is|opt)(?:[A-Z]\w*)?|elementAt|remove|removeAt|updateNull|setNull)$/;
/** With a value after the index: `setFetchSize(100)` has no index. */
const WRITERS = /^(?:(?:set|update)(?:[A-Z]\w*)?|add|putAt|registerOutParameter)$/;
/** JDBC's methods whose number is a row, a limit or a mode. */
const WITHOUT_INDEX =
  /^(?:absolute|relative|getMoreResults|set(?:Fetch(?:Size|Direction)|(?:Large)?MaxRows|MaxFieldSize|QueryTimeout))$/;
const JDBC_TYPES = ['ResultSet', 'Statement', 'ResultSetMetaData', 'ParameterMetaData'].map(
  (name) => `java.sql.${name}`,
);

function usesInCall(call: Node): IndexUse[] | undefined {
  const name = memberNameOf(call);
  const [first, second] = argumentsOf(call);
  if (!first || WITHOUT_INDEX.test(name)) return [];
  if (name === 'subList' && second) return rangeUses(first, second, true);
  return READERS.test(name) || (second && WRITERS.test(name)) ? indexUses(first) : undefined;
}

function mayBeNumber({ types }: Context, node: Node): boolean {
  const type = types.typeOf(node);
  if (type.kind === 'primitive') return type.name !== 'boolean';
  return type.kind === 'unknown' || types.isSubtypeOf(type, 'java.lang.Number') !== 'no';
}

function shiftable(context: Context, { node, role }: IndexUse, base: number): Shiftable[] {
  const index = indexAt(context, node);
  if (index) return [{ kind: 'index', index, isEnd: role === 'end', base }];
  const text = `is read at the computed index ${excerpt(node)}; check it by hand`;
  return mayBeNumber(context, node)
    ? [{ kind: 'doubtful', remark: { location: locationOf(context, node), text } }]
    : [];
}

function unknownMethod(context: Context, call: Node): Shiftable[] {
  const [first] = argumentsOf(call);
  const index = first && indexAt(context, first);
  if (!index || memberNameOf(call) === 'add') return [];
  const text = `may or may not take an index in ${excerpt(call)}; check it by hand`;
  return [{ kind: 'doubtful', remark: { location: index.location, text }, value: index.value }];
}

function indexesOn(context: Context, receiver: Node): Shiftable[] {
  const { parent, fieldName } = withParentheses(receiver);
  const isCall = parent?.type === 'method_invocation' && fieldName === 'object';
  if (!parent || !(isCall || fieldName === 'array')) return [];
  const uses = isCall ? usesInCall(parent) : parent.fields('index').flatMap(indexUses);
  if (!uses) return unknownMethod(context, parent);
  const type = context.types.typeOf(receiver);
  const isJdbc = isCall && JDBC_TYPES.some((name) => context.types.isSubtypeOf(type, name) === 'yes');
  return uses.flatMap((use) => shiftable(context, use, isJdbc ? 1 : 0));
}

/** The indexes on whatever has the list's name, for `--from`. */
export function receiversIn(context: Context): NonNullable<FileFacts['receivers']> {
  return referencesIn(context).map(({ node }) => ({
    scope: scopeOf(context, node),
    indexes: indexesOn(context, node),
  }));
}
