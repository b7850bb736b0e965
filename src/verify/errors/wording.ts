import { typeName } from '../../project/model/display.js';
import type { ClassInfo, MethodInfo, Type } from '../../project/model/model.js';
import type { SyntaxNode } from '../../syntax/node.js';

const MAX_QUOTED = 40;

/** The index tells local and anonymous classes apart by their positions, which no message may hold. */
function withoutPositions(text: string): string {
  return text.replace(/@\d+:\d+/g, '');
}

/** A type without its packages: `Map.Entry<String, int[]>`. */
export function shortName(type: Type): string {
  return withoutPositions(typeName(type)).replace(/(?<![\w$.>])(?:[a-z_]\w*\.)+/g, '');
}

/** Two types, with their packages if nothing else tells them apart. */
export function distinctNames(first: Type, second: Type): [string, string] {
  const name = shortName(first) === shortName(second) ? (type: Type) => withoutPositions(typeName(type)) : shortName;
  return [name(first), name(second)];
}

export function className(info: ClassInfo): string {
  return info.simpleName || 'the anonymous class';
}

/** `add(int, E)`. */
export function methodName({ name, parameters, isVarargs }: MethodInfo): string {
  const list = parameters.map(({ type }) => shortName(type)).join(', ');
  return `${name}(${isVarargs ? list.replace(/\[\]$/, '...') : list})`;
}

/** `add(int, E) of List`. */
export function memberName(method: MethodInfo): string {
  return method.kind === 'constructor' ? methodName(method) : `${methodName(method)} of ${className(method.owner)}`;
}

/** A piece of code in quotes, on one line and cut short. */
export function quoted(node: SyntaxNode): string {
  const text = node.text.slice(0, 4 * MAX_QUOTED).replace(/\s+/g, ' ');
  return `"${text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED)}…` : text}"`;
}
