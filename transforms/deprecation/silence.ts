/** Where javac gives no warning for a deprecated class or member (JLS 9.6.4.6). */

import {
  annotationName,
  annotationsOf,
  annotationValue,
  type ClassInfo,
  type Declaration,
  type Deprecation,
  kinds,
  type Node,
  outermostOf,
  resolved,
  stringValue,
  type Types,
  unparenthesized,
  type Verdict,
} from 'jvmshift';
import type { ApiSymbol } from './offence.js';

const CALLABLES = [...kinds.METHOD_DECLARATIONS, ...kinds.CONSTRUCTOR_DECLARATIONS];
const VARIABLES = [...kinds.FIELD_DECLARATIONS, 'enum_constant', 'local_variable_declaration', 'resource'];
const PARAMETERS = ['formal_parameter', 'spread_parameter', 'catch_formal_parameter'];
const DECLARATIONS = [...kinds.TYPE_DECLARATIONS, ...CALLABLES, ...VARIABLES, ...PARAMETERS];

/** The class of a member, or a class itself. */
export function classAround(symbol: ApiSymbol): ClassInfo {
  return 'owner' in symbol ? symbol.owner : symbol;
}

export function isWithinClassOf(symbol: ApiSymbol, node: Node, types: Types<Node>): boolean {
  const declaration = node.closest(kinds.TYPE_DECLARATIONS);
  const around = declaration ? types.classOf(declaration) : types.enclosingClassOf(node);
  return around !== undefined && outermostOf(around).name === outermostOf(classAround(symbol)).name;
}

function annotationNamed(declaration: Node, simpleName: string, types: Types<Node>): Node | undefined {
  return annotationsOf(declaration).find((annotation) => {
    const name = annotationName(annotation);
    const type = name.endsWith(simpleName) ? types.resolveTypeName(name, annotation) : undefined;
    return type?.kind === 'class' && type.name === `java.lang.${simpleName}`;
  });
}

function declared(declaration: Node, types: Types<Node>): Declaration | undefined {
  if (declaration.is(kinds.TYPE_DECLARATIONS)) return types.classOf(declaration);
  if (declaration.is(CALLABLES)) return types.methodOf(declaration);
  const name = (declaration.field('declarator') ?? declaration).field('name');
  const variable = name?.type === 'identifier' ? resolved(types.variableOf(name)) : undefined;
  return variable?.kind === 'field' ? variable : undefined;
}

function isDeprecated(declaration: Node, types: Types<Node>): boolean {
  return !!(annotationNamed(declaration, 'Deprecated', types) ?? declared(declaration, types)?.deprecation);
}

/** A warning that is named by a constant is unknown. */
function suppresses(declaration: Node, warning: string, types: Types<Node>): Verdict {
  const annotation = annotationNamed(declaration, 'SuppressWarnings', types);
  const value = annotation && annotationValue(annotation);
  if (!value) return 'no';
  const elements = value.is(['element_value_array_initializer', 'array_literal']) ? value.namedChildren : [value];
  const names = elements.map((element) => stringValue(unparenthesized(element)));
  if (names.includes(warning)) return 'yes';
  return names.includes(undefined) ? 'unknown' : 'no';
}

/** The annotations of a loop's variable cover its type, and not the rest of the loop. */
function declarationsAround(node: Node): Node[] {
  return [node, ...node.ancestors()].filter(
    (around) =>
      around.is(DECLARATIONS) || (around.is('enhanced_for_statement') && around.field('type')?.contains(node)),
  );
}

/** Deprecation for removal is a warning of its own, and one that a deprecated caller gets too. */
export function isSilenced(symbol: ApiSymbol, { forRemoval }: Deprecation, node: Node, types: Types<Node>): Verdict {
  if (isWithinClassOf(symbol, node, types)) return 'yes';
  let verdict: Verdict = 'no';
  for (const declaration of declarationsAround(node)) {
    const suppressed = suppresses(declaration, forRemoval ? 'removal' : 'deprecation', types);
    if (suppressed === 'yes' || (!forRemoval && isDeprecated(declaration, types))) return 'yes';
    if (suppressed === 'unknown') verdict = 'unknown';
  }
  return verdict;
}
