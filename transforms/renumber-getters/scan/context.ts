import { type Api, type FileInfo, kinds, nameText, type Node, rawTypeName, type Types } from 'jvmshift';
import { memberAround } from '../../enclosing-members.js';
import type { Scope, Spot } from '../facts.js';

/** The file at hand. */
export interface Context {
  readonly file: FileInfo;
  readonly root: Node;
  readonly types: Types<Node>;
  /** The name that `--list` gives. */
  readonly name: string;
}

export function contextOf(file: FileInfo, api: Api, name: string): Context {
  return { file, root: api.j(file.source).node, types: api.types, name };
}

export function spotOf({ file }: Context, node: Node): Spot {
  return { path: file.path, start: node.start, end: node.end, line: node.line, isIgnored: node.isIgnored };
}

export function calledName(call: Node): string {
  return nameText(call.field('name')) ?? '';
}

/** `List.of`, for `java.util.List.<String>of(…)`. */
export function qualifiedCallee(call: Node): string {
  const receiver = call.field('object');
  const owner = receiver?.type === 'field_access' ? receiver.field('field') : receiver;
  return owner?.type === 'identifier' ? `${owner.text}.${calledName(call)}` : calledName(call);
}

export function operatorOf(node: Node): string | undefined {
  return node.field('operator')?.text;
}

/** The call or `new` that has this argument. */
export function callTaking(argument: Node): Node | null {
  return argument.parent?.type === 'argument_list' ? argument.parent.parent : null;
}

/** The code of a node, on one line and short enough for a message. */
export function excerpt(node: Node): string {
  const text = node.text.slice(0, 200).replace(/\s+/g, ' ');
  return text.length > 50 ? `${text.slice(0, 50)}…` : text;
}

export function scopeOf({ file, root }: Context, node: Node): Scope {
  const named = [...kinds.TYPE_DECLARATIONS, ...kinds.CONSTRUCTOR_DECLARATIONS, 'method_declaration'];
  const member = memberAround(node);
  const around = [member, ...member.ancestors()].filter((ancestor) => ancestor.is(named)).reverse();
  const names = around.map((declaration) => nameText(declaration.field('name')));
  const script = around[0]?.is(kinds.TYPE_DECLARATIONS) ? null : file.path.replace(/^.*\/|\.\w+$/g, '');
  const packageName = root.child('package_declaration')?.child(['scoped_identifier', 'identifier']);
  return [packageName && rawTypeName(packageName), script, ...names].filter(Boolean).join('.');
}
