/** One step of an object's way through a file: into variables, calls and containers, and out of them again. */

import type { FieldInfo, MethodInfo } from '../../project/model/model.js';
import { memberNameNodeOf, operatorOf, withQualifier } from '../../syntax/accesses.js';
import { argumentsOf, nameText } from '../../syntax/calls.js';
import { parametersOf } from '../../syntax/declarations.js';
import { LAMBDAS } from '../../syntax/kinds.js';
import type { SyntaxNode } from '../../syntax/node.js';
import { propertyOf } from '../../syntax/properties.js';
import { fieldNamed } from '../../types/algebra/members.js';
import type { Analysis, FieldName, MethodSet, ReferenceKind } from '../contracts.js';
import { isOverridable } from '../hierarchy/supertypes.js';
import { fieldNameOf, methodSetOf } from '../references/targets.js';
import { possibleTargets, resolved } from '../symbols.js';
import { classOf } from '../type-facts.js';
import { destinationOf } from './destinations.js';

/** A member of the class `owner` that leads into other files, as plain data. With `onlyIn`, into no file but that. */
export type Exit = { readonly owner: string; readonly onlyIn: string | undefined } & (
  | { readonly kind: 'field'; readonly target: FieldName }
  | { readonly kind: 'result'; readonly target: MethodSet }
  | { readonly kind: 'parameter'; readonly target: MethodSet; readonly index: number }
);

/** How an object got to an expression: within its method, as the method's argument, or from a field or a result. */
type Via = 'value' | 'argument' | 'member';

/** Where the object may be next. */
export type Step =
  | { readonly kind: 'expression'; readonly node: SyntaxNode; readonly via: Via }
  /** The result of a call whose code is followed too, which may hand its argument back. */
  | { readonly kind: 'call'; readonly node: SyntaxNode }
  /** A variable or a method. Many ways may lead to it, and its `key` tells that it was seen. */
  | { readonly kind: 'shared'; readonly key: unknown; steps(): Step[] }
  | { readonly kind: 'exit'; readonly exit: Exit };

const READING: readonly ReferenceKind[] = ['read', 'write', 'call', 'property', 'method-reference'];

function to(nodes: readonly (SyntaxNode | null)[], via: Via = 'value'): Step[] {
  return nodes.flatMap((node) => (node ? { kind: 'expression', node, via } : []));
}

function shared(key: unknown, steps: () => Step[]): Step[] {
  return [{ kind: 'shared', key, steps }];
}

/** The expressions of a file at which an object that took this exit turns up. */
export function entriesOf(file: Analysis, exit: Exit): Step[] {
  const references = file.referencesTo(exit.target);
  if (exit.kind !== 'parameter') {
    return to(
      references.flatMap(({ kind, node }) => (READING.includes(kind) ? node : [])),
      'member',
    );
  }
  return references
    .filter(({ kind }) => kind === 'declaration' || kind === 'override')
    .flatMap(({ node }) => intoParameter(file, node, exit.index));
}

function intoParameter(file: Analysis, declaration: SyntaxNode, index: number): Step[] {
  const parameters = parametersOf(declaration);
  const name = parameters[Math.min(index, parameters.length - 1)]?.nameNode;
  const local = name && file.variableAt(name);
  return local ? shared(name, () => to(file.types.usesOf(local), 'argument')) : [];
}

function intoField(file: Analysis, field: FieldInfo): Step[] {
  return shared(field, () => outOfField(file, field));
}

function outOfField(file: Analysis, field: FieldInfo): Step[] {
  const { owner, modifiers, place, name } = field;
  const hasAccessor =
    field.isProperty || owner.methods.some((method) => method.generatedBy && method.returnsField === name);
  const onlyIn = modifiers.has('private') && !hasAccessor ? place?.path : undefined;
  const exit = { kind: 'field', target: fieldNameOf(field), owner: owner.name, onlyIn } as const;
  const uses = to(file.types.usesOf(field).map(withQualifier), 'member');
  return onlyIn === file.absolutePath ? uses : [...uses, { kind: 'exit', exit }];
}

/** What a setter is given when Groovy assigns a property. */
function intoSetters(file: Analysis, target: SyntaxNode): Step[] {
  const setters = target.language === 'groovy' ? possibleTargets(file.types.targetOf(target)) : [];
  return setters.flatMap((setter) => (setter.parameters.length === 1 ? intoMethod(file, setter, 0) : []));
}

/** A store into an element counts as one into its array. */
function intoVariable(file: Analysis, target: SyntaxNode | null): Step[] {
  let name = target;
  while (name?.is(['array_access', 'parenthesized_expression'])) name = name.namedChildren[0] ?? null;
  if (name?.type === 'variable_tuple')
    return name.namedChildren.flatMap((part) => intoVariable(file, part.field('name') ?? part));
  if (!name?.is(['identifier', 'field_access'])) return [];
  const variable = resolved(file.types.variableOf(name));
  if (variable?.kind === 'local') return shared(variable, () => to(file.types.usesOf(variable)));
  if (variable) return intoField(file, variable);
  if (file.types.resolveTypeName(name.text, name)?.kind === 'class') return [];
  const word = (memberNameNodeOf(name) ?? name).text;
  const namesakes = shared(word, () => to(file.root.occurrences(word).map(withQualifier), 'member'));
  return [...namesakes, ...intoSetters(file, name)];
}

/** A generated constructor or setter has no code. It stores its parameter in the field of that name. */
function intoGenerated(file: Analysis, method: MethodInfo, index: number): Step[] {
  const names = [method.parameters[index]?.name, propertyOf(method.name)?.name];
  const field = names.map((name) => name && fieldNamed(method.owner, name)).find(Boolean);
  return field ? intoField(file, field) : [];
}

function intoMethod(file: Analysis, method: MethodInfo, position: number): Step[] {
  const index = Math.min(position, method.parameters.length - 1);
  if (method.owner.origin !== 'source') return [];
  if (method.generatedBy && method.generatedBy !== 'default-arguments') return intoGenerated(file, method, index);
  const declaration = file.declarationOf(method)?.parent;
  const onlyIn = isOverridable(method) ? undefined : method.place?.path;
  const exit = { kind: 'parameter', target: methodSetOf(method), index, owner: method.owner.name, onlyIn } as const;
  // A record's compact constructor stores its parameters when it ends.
  const stored =
    method.kind === 'constructor' && method.owner.kind === 'record' ? intoGenerated(file, method, index) : [];
  const own = declaration ? intoParameter(file, declaration, index) : [];
  return [...own, ...stored, ...(onlyIn === file.absolutePath ? [] : [{ kind: 'exit', exit } as const])];
}

/** What a container holds, or is given, reaches the parameters of the functions that are passed with it. */
function intoFunctionsOf(file: Analysis, call: SyntaxNode): Step[] {
  return argumentsOf(call).flatMap((argument) => {
    if (argument.type === 'method_reference') {
      return possibleTargets(file.types.targetOf(argument)).flatMap((method) =>
        method.parameters.flatMap((_, index) => intoMethod(file, method, index)),
      );
    }
    if (!argument.is(LAMBDAS)) return [];
    if (!argument.field('parameters')) return to(argument.occurrences('it'));
    return parametersOf(argument).flatMap(({ nameNode }) => intoVariable(file, nameNode));
  });
}

/** The variables that the patterns of a switch or an `instanceof` bind. */
function intoPatterns(file: Analysis, test: SyntaxNode): Step[] {
  const cases = test.type === 'switch_expression' ? (test.field('body')?.namedChildren ?? []) : [];
  const labels = cases.flatMap(({ namedChildren }) => namedChildren.filter(({ type }) => type === 'switch_label'));
  return [...labels, ...(test.type === 'instanceof_expression' ? test.fields('pattern') : [])]
    .flatMap((pattern) => pattern.descendants(['type_pattern', 'record_pattern_component']))
    .flatMap((binding) => intoVariable(file, binding.namedChildren.at(-1) ?? null));
}

/** Groovy's `new Cart(size: x)` sets a property. */
function intoProperty(file: Analysis, entry: SyntaxNode, creation: SyntaxNode): Step[] {
  const [owner, name] = [classOf(file.types.typeOf(creation)), nameText(entry.field('key'))];
  const field = owner && name ? fieldNamed(owner, name) : undefined;
  return field ? intoField(file, field) : [];
}

/** A library's method may keep its argument in the receiver, or give it back. */
function passed(file: Analysis, argument: SyntaxNode, call: SyntaxNode): Step[] {
  const target = file.types.targetOf(call);
  const methods = possibleTargets(target);
  const followed = methods.flatMap((method) => intoMethod(file, method, argumentsOf(call).indexOf(argument)));
  const isProperty = argument.type === 'map_item' && call.type === 'object_creation_expression';
  const hasCode = ({ owner, modifiers }: MethodInfo): boolean => owner.origin === 'source' && !modifiers.has('native');
  return [
    ...followed,
    ...(isProperty ? intoProperty(file, argument, call) : []),
    ...(target.kind === 'resolved' && hasCode(target.target)
      ? [{ kind: 'call', node: call } as const]
      : [...to([call]), ...intoVariable(file, call.field('object'))]),
  ];
}

/** A call of any method that this one overrides may give its result too. */
function returned(file: Analysis, owner: SyntaxNode): Step[] {
  const method = owner.type === 'method_declaration' ? file.types.methodOf(owner) : undefined;
  if (!method) return owner.is(LAMBDAS) ? to([owner]) : [];
  return [method, ...file.types.overriddenBy(method)].flatMap((called) => {
    const exit = { kind: 'result', target: methodSetOf(called), owner: called.owner.name, onlyIn: undefined } as const;
    const isShared = called.owner.origin === 'source' && !called.modifiers.has('private');
    return [...entriesOf(file, exit), ...(isShared ? [{ kind: 'exit', exit } as const] : [])];
  });
}

/** `isArgument`: the object came in as an argument, so its caller alone gets the method's result. */
export function stepsFrom(file: Analysis, value: SyntaxNode, isArgument: boolean): Step[] {
  const { kind, node } = destinationOf(value);
  const isAssignment = value.parent?.is(['assignment_expression', 'binary_expression']);
  switch (kind) {
    case 'same':
    case 'alternative':
      return to([node]);
    case 'variable':
    case 'element':
    case 'elements':
      return [...to([isAssignment || node === value.parent ? value.parent : null]), ...intoVariable(file, node)];
    case 'argument':
      return passed(file, value, node);
    case 'receiver':
      return [...to([node]), ...intoFunctionsOf(file, node)];
    case 'result':
      return isArgument && !node.is(LAMBDAS) ? [] : shared(node, () => returned(file, node));
    case 'operand':
    case 'unknown':
      // Groovy's `a << b` gives `a`.
      return node.language === 'groovy' && operatorOf(node) === '<<' ? to([node]) : intoPatterns(file, node);
    case 'unused':
      return [];
  }
}

export function exitKey(exit: Exit): string {
  return JSON.stringify(
    exit.kind === 'field' ? exit.target : [exit.kind, exit.target.keys, 'index' in exit && exit.index],
  );
}
