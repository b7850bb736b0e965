import { isClass, STRING } from '../../../project/model/forms.js';
import type { FieldInfo, Type, Verdict } from '../../../project/model/model.js';
import type { SyntaxNode } from '../../../syntax/node.js';
import { all, both } from '../../../types/algebra/verdict.js';
import type { Context } from '../../../types/context.js';
import { typeOf } from '../../../types/expressions.js';
import { isName, meaningOf } from '../../../types/scopes/names.js';
import { finalFieldValue, isDeclaredFinal, localType } from '../../../types/scopes/variables.js';
import { sourceFactsOf } from './source-facts.js';

const OPERATIONS = ['parenthesized_expression', 'unary_expression', 'binary_expression', 'ternary_expression'];

function mayHoldConstant(type: Type): Verdict {
  if (type.kind === 'unknown') return 'unknown';
  return type.kind === 'primitive' || isClass(type, STRING) ? 'yes' : 'no';
}

/** The index does not know initializers, so the other file is read, but only where a constant is required. */
function isConstantElsewhere(context: Context, name: SyntaxNode, field: FieldInfo): Verdict {
  if (name.field('object') && !field.modifiers.has('static')) return 'no';
  const facts = name.closest(['switch_label', 'annotation']) ? sourceFactsOf(context, field.owner) : undefined;
  return facts?.computedFields.includes(field.name) ? 'no' : 'unknown';
}

/** JLS 4.12.4. */
function isConstantVariable(context: Context, name: SyntaxNode): Verdict {
  const meaning = meaningOf(context, name);
  if (meaning.kind === 'local') {
    const { declaration } = meaning;
    if (declaration.parent?.type !== 'variable_declarator' || !isDeclaredFinal(declaration)) return 'no';
    return both(
      mayHoldConstant(localType(context, declaration)),
      isConstant(context, declaration.parent.field('value')),
    );
  }
  if (meaning.kind !== 'field') return meaning.kind === 'unknown' ? 'unknown' : 'no';
  const { field } = meaning;
  if (!field.modifiers.has('final') || mayHoldConstant(field.type) === 'no') return 'no';
  if (field.place?.path !== context.scope.path) return isConstantElsewhere(context, name, field);
  const qualifier = name.field('object');
  if (qualifier && (!isName(qualifier) || meaningOf(context, qualifier).kind !== 'type')) return 'no';
  return isConstant(context, finalFieldValue(context, field));
}

function findIsConstant(context: Context, node: SyntaxNode): Verdict {
  if (isName(node)) return isConstantVariable(context, node);
  if (node.is(OPERATIONS)) return all(node.namedChildren.toReversed(), (operand) => isConstant(context, operand));
  if (node.type === 'cast_expression') {
    return both(mayHoldConstant(typeOf(context, node)), isConstant(context, node.field('value')));
  }
  return /^(true|false|(?!null|class).*_literal)$/.test(node.type) ? 'yes' : 'no';
}

/** JLS 15.29. */
export function isConstant(context: Context, node: SyntaxNode | null | undefined): Verdict {
  return node ? context.once(findIsConstant, node, 'no') : 'no';
}

/** The value of `true`, of `false`, and of a constant of this file that is set to one of them. */
export function truthOf(context: Context, node: SyntaxNode): boolean | undefined {
  const meaning = isName(node) && isConstant(context, node) === 'yes' ? meaningOf(context, node) : undefined;
  const ofField = meaning?.kind === 'field' ? finalFieldValue(context, meaning.field) : undefined;
  const value = meaning?.kind === 'local' ? meaning.declaration.parent?.field('value') : (ofField ?? node);
  return value?.is(['true', 'false']) ? value.type === 'true' : undefined;
}
