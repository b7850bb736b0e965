import {
  type Analysis,
  type Api,
  enclosingMemberOf,
  type FileInfo,
  getterNames,
  kinds,
  memberNameOf,
  nameText,
  type Node,
  rawTypeName,
  type Reference,
  type Types,
} from 'jvmshift';
import { basename } from 'node:path';
import type { Location, Scope } from '../facts.js';

/** The file at hand. */
export interface Context {
  readonly file: FileInfo;
  readonly root: Node;
  readonly types: Types<Node>;
  readonly analysis: Analysis;
  /** The name that `--list` gives. */
  readonly name: string;
}

export function contextOf(file: FileInfo, api: Api, name: string): Context {
  return { file, root: api.j(file.source).node, types: api.types, analysis: api.analysis, name };
}

export function locationOf({ file }: Context, node: Node | Reference): Location {
  return { path: file.path, start: node.start, end: node.end, line: node.line, isIgnored: node.isIgnored };
}

/** A line of this file or another. */
export interface Line {
  readonly absolutePath: string;
  readonly line: number;
}

/** How a finding in the file at hand names a line. */
export function placeFrom({ analysis }: Context, { absolutePath, line }: Line): string {
  return absolutePath === analysis.absolutePath ? `line ${line}` : `${basename(absolutePath)}:${line}`;
}

/** `List.of`, for `java.util.List.<String>of(…)`. */
export function qualifiedCallee(call: Node): string {
  const receiver = call.field('object');
  const owner = receiver?.type === 'field_access' ? receiver.field('field') : receiver;
  return owner?.type === 'identifier' ? `${owner.text}.${memberNameOf(call)}` : memberNameOf(call);
}

/** The `a` of `a.b().c[0]`. */
export function startOfChain(expression: Node): Node {
  const inner = expression.field('object') ?? expression.field('array');
  return inner && inner.type !== 'this' ? startOfChain(inner) : expression;
}

export function scopeOf({ file, root }: Context, node: Node): Scope {
  const named = [...kinds.TYPE_DECLARATIONS, ...kinds.CONSTRUCTOR_DECLARATIONS, 'method_declaration'];
  const member = enclosingMemberOf(node);
  const around = [member, ...member.ancestors()].filter((ancestor) => ancestor.is(named)).reverse();
  const names = around.map((declaration) => nameText(declaration.field('name')));
  const script = around[0]?.is(kinds.TYPE_DECLARATIONS) ? null : file.path.replace(/^.*\/|\.\w+$/g, '');
  const packageName = root.child('package_declaration')?.child(['scoped_identifier', 'identifier']);
  return [packageName && rawTypeName(packageName), script, ...names].filter(Boolean).join('.');
}

/** Whether an expression is the list by its name, or by its getter's. */
export function isListName({ name }: Context, node: Node | null | undefined): boolean {
  if (!node) return false;
  if (node.type === 'method_invocation') return [name, ...getterNames(name)].includes(memberNameOf(node));
  return (node.field('field') ?? node).text === name;
}

export function isOfType({ types }: Context, node: Node | null | undefined, className: string): boolean {
  const type = node ? types.typeOf(node) : undefined;
  return type !== undefined && type.kind !== 'null' && types.isSubtypeOf(type, className) === 'yes';
}
