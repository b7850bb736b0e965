/** Where an object goes that is stored in a variable. */

import type { FieldInfo } from '../../project/model/model.js';
import { memberNameNodeOf, withQualifier } from '../../syntax/accesses.js';
import { unparenthesized } from '../../syntax/expressions.js';
import type { SyntaxNode } from '../../syntax/node.js';
import type { Analysis } from '../contracts.js';
import { fieldNameOf } from '../references/targets.js';
import { possibleTargets, resolved } from '../symbols.js';
import { intoMethod } from './calls.js';
import { exitTo, shared, type Step, to } from './step.js';
import { entriesOf } from './steps.js';

export function intoField(file: Analysis, field: FieldInfo): Step[] {
  return shared(field, () => outOfField(file, field));
}

function outOfField(file: Analysis, field: FieldInfo): Step[] {
  const { owner, modifiers, place, name } = field;
  const hasAccessor =
    field.isProperty || owner.methods.some((method) => method.generatedBy && method.returnsField === name);
  const onlyIn = modifiers.has('private') && !hasAccessor ? place?.path : undefined;
  const exit = { kind: 'field', target: fieldNameOf(field), owner: owner.name, onlyIn } as const;
  return [...entriesOf(file, exit), ...exitTo(file, exit)];
}

/** What a setter is given when Groovy assigns a property. */
function intoSetters(file: Analysis, target: SyntaxNode): Step[] {
  const setters = target.language === 'groovy' ? possibleTargets(file.types.targetOf(target)) : [];
  return setters.flatMap((setter) => (setter.parameters.length === 1 ? intoMethod(file, setter, 0) : []));
}

export function intoVariable(file: Analysis, target: SyntaxNode | null): Step[] {
  const name = target && unparenthesized(target);
  if (name?.type === 'variable_tuple')
    return name.namedChildren.flatMap((part) => intoVariable(file, part.field('name') ?? part));
  if (!name?.is(['identifier', 'field_access'])) return [];
  const meant = resolved(file.types.variableOf(name));
  // A parameter of a record's compact constructor is stored in its field.
  const variable = (meant?.kind === 'local' && resolved(file.types.variableOf(meant.declaration))) || meant;
  if (variable?.kind === 'local') return shared(variable, () => to(file.types.usesOf(variable)));
  if (variable) return intoField(file, variable);
  if (file.types.resolveTypeName(name.text, name)?.kind === 'class') return [];
  const word = (memberNameNodeOf(name) ?? name).text;
  const namesakes = shared(word, () => to(file.root.occurrences(word).map(withQualifier), 'member'));
  return [...namesakes, ...intoSetters(file, name)];
}

/** The variables that the patterns of a switch or an `instanceof` bind. */
export function intoPatterns(file: Analysis, test: SyntaxNode): Step[] {
  const cases = test.type === 'switch_expression' ? (test.field('body')?.namedChildren ?? []) : [];
  const labels = cases.flatMap(({ namedChildren }) => namedChildren.filter(({ type }) => type === 'switch_label'));
  return [...labels, ...(test.type === 'instanceof_expression' ? test.fields('pattern') : [])]
    .flatMap((pattern) => pattern.descendants(['type_pattern', 'record_pattern_component']))
    .flatMap((binding) => intoVariable(file, binding.namedChildren.at(-1) ?? null));
}
