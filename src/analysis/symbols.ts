/** Classes, methods and variables: how they are told apart, and where a file declares them. */

import { typeName } from '../project/model/display.js';
import { declaredSignature, erasure } from '../project/model/forms.js';
import type { ClassInfo, FieldInfo, MethodInfo, Resolution, Type } from '../project/model/model.js';
import { TYPE_DECLARATIONS } from '../syntax/kinds.js';
import type { SyntaxNode } from '../syntax/node.js';
import { formsOf } from '../types/algebra/members.js';
import type { Analysis, DeclaredClass, Variable } from './contracts.js';

export function resolved<Target>(resolution: Resolution<Target> | undefined): Target | undefined {
  return resolution?.kind === 'resolved' ? resolution.target : undefined;
}

/** The target, or where that is not known, what it may be. */
export function possibleTargets<Target>(resolution: Resolution<Target>): readonly Target[] {
  return resolution.kind === 'resolved' ? [resolution.target] : resolution.candidates;
}

/** Two classes that are missing are told apart by the reasons, which name them. */
function parameterKey(type: Type): string {
  if (type.kind === 'array') return `${parameterKey(type.element)}[]`;
  return type.kind === 'unknown' ? type.reason : typeName(erasure(type));
}

/**
 * A text that is the same for a class or member in every file and thread, and stays so when code around it is edited.
 * The forms that Groovy makes of default arguments share their method's, and so does a method that `@Delegate` makes.
 */
export function keyOf(symbol: ClassInfo | MethodInfo | FieldInfo): string {
  if (!('owner' in symbol)) return `${symbol.place?.path ?? ''} ${symbol.name}`;
  if (symbol.kind !== 'field' && symbol.forwardsTo) return keyOf(symbol.forwardsTo);
  const member = `${keyOf(symbol.owner)} ${symbol.name}`;
  if (symbol.kind === 'field') return member;
  const written = formsOf(symbol).find(({ generatedBy }) => generatedBy !== 'default-arguments') ?? symbol;
  return `${member}(${declaredSignature(written).map(parameterKey).join(', ')})`;
}

export function isSameVariable<N>(first: Variable<N> | undefined, second: Variable<N>): boolean {
  if (first?.kind === 'local' && second.kind === 'local') return first.declaration === second.declaration;
  if (first?.kind !== 'field' || second.kind !== 'field') return false;
  return first.name === second.name && first.owner.name === second.owner.name;
}

export function declarationOf<N extends SyntaxNode>(
  { root, absolutePath }: Analysis<N>,
  symbol: MethodInfo | Variable<N>,
): N | undefined {
  if (symbol.kind === 'local') return symbol.declaration;
  const isGenerated = symbol.generatedBy && symbol.generatedBy !== 'default-arguments';
  if (symbol.place?.path !== absolutePath || isGenerated) return undefined;
  const start = root.tree.lines.startOf(symbol.place.line) + symbol.place.column - 1;
  const name = root.nodeAt({ start, end: start + 1 });
  return name.parent?.type === 'string_literal' ? name.parent : name;
}

export function declaredClasses<N extends SyntaxNode>({ root, types }: Analysis<N>): DeclaredClass<N>[] {
  const isAnonymous = (body: N): boolean => body.parent?.is(['object_creation_expression', 'enum_constant']) ?? false;
  const declarations = root.descendants([...TYPE_DECLARATIONS, 'class_body']);
  return [root, ...declarations.filter((node) => node.type !== 'class_body' || isAnonymous(node))].flatMap((node) => {
    const info = types.classOf(node);
    return info ? { node, info } : [];
  });
}

export function enclosingClassesOf<N extends SyntaxNode>({ types }: Analysis<N>, node: N): ClassInfo[] {
  const classes: ClassInfo[] = [];
  for (let info = types.enclosingClassOf(node); info; info = info.outer) classes.push(info);
  return classes;
}
