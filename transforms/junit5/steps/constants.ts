/** The constants that go from one annotation or rule into another. */

import { type Field, fieldNamed, integerValue, isSelector, type Node, nodesIn, unparenthesized } from 'jvmshift';
import type { Migration, TestClass } from '../migration.js';
import { hierarchyOf } from '../names.js';

/** The final field of this file that a name means. */
function constantNamed({ analysis, classes }: Migration, name: Node): Field | undefined {
  const variable = analysis.variableAt(name.field('field') ?? name);
  if (variable?.kind !== 'field' || !variable.modifiers.has('final')) return undefined;
  const declaration = analysis.declarationOf(variable);
  return classes.flatMap(({ type }) => type.fields).find(({ nameNode }) => nameNode === declaration);
}

/** The initializer of the final field of this file that a name means. */
export function valueOfConstant(migration: Migration, name: Node): Node | undefined {
  return constantNamed(migration, name)?.value ?? undefined;
}

/** The value of a whole number that this file spells out, with its constants and products of them. Else NaN. */
export function numberIn(migration: Migration, expression: Node, seen: readonly Field[] = []): number {
  const node = unparenthesized(expression);
  if (node.type === 'binary_expression' && node.field('operator')?.text === '*')
    return node.namedChildren.reduce((product, factor) => product * numberIn(migration, factor, seen), 1);
  const constant = constantNamed(migration, node);
  if (!constant?.value || seen.some(({ nameNode }) => nameNode === constant.nameNode))
    return Number(integerValue(node));
  return numberIn(migration, constant.value, [...seen, constant]);
}

/**
 * The code of an expression for an annotation of the class itself. That stands outside the class's body, so it needs the
 * class's name before its constants, and cannot read private ones.
 */
export function outsideBody(migration: Migration, { type, info }: TestClass, expression: Node): string {
  let { text } = expression;
  for (const name of nodesIn(expression, 'identifier').toReversed()) {
    if (!hierarchyOf(info).some((each) => fieldNamed(each, name.text))) continue;
    constantNamed(migration, name)?.removeModifier('private');
    const offset = name.start - expression.start;
    if (!isSelector(name)) text = `${text.slice(0, offset)}${type.name}.${text.slice(offset)}`;
  }
  return text;
}
