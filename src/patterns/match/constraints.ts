import { Jdk } from '../../project/binary/jdk.js';
import { gapAbove } from '../../project/model/hierarchy.js';
import type { Type, Verdict } from '../../project/model/model.js';
import { nearest, UsageError } from '../../source/errors.js';
import { memberNameOf } from '../../syntax/accesses.js';
import { qualifierOf, simpleNameOf } from '../../syntax/names.js';
import type { EditableNode } from '../editable-node.js';
import { patternOf } from '../parse/pattern.js';
import { type Spellings, unknownVariable } from '../parse/variables.js';
import { isExpression } from './candidates.js';
import { type Answer, type Condition, type PatternMatch, withAnswer, type Query } from './search.js';
import { nodesOf } from './unify.js';

/** The name of a type that the code must have, what its text must hold, or a test of your own. */
export type Constraint = string | RegExp | ((node: EditableNode) => unknown);

/** Each variable is named with or without its `$`. The constraint of a `$$$` applies to each of its items. */
export type Constraints = readonly (readonly [variable: string, constraint: Constraint])[];

const TYPE_NAME = /^[\p{L}_$][\p{L}\p{N}_$]*(\.[\p{L}_$][\p{L}\p{N}_$]*)*(\[\])*$/u;
const GSTRING = 'groovy.lang.GString';
const PRIMITIVE = /^(boolean|byte|short|char|int|long|float|double|void)$/;

/** The alternatives of `java.util.List | int[]`. */
export function typeNamesIn(text: string): string[] {
  const names = text.split('|').map((name) => name.trim());
  if (names.every((name) => TYPE_NAME.test(name))) return names;
  const advice = text.includes('<') ? 'leave out the type arguments' : 'write it like java.util.List, int or byte[]';
  throw new UsageError(`"${text}" is not the name of a type; ${advice}`);
}

/** A class of the same package of the JDK with a similar name. */
function suggestionFor(name: string, release: number): string {
  const [jdk, packageName] = [new Jdk(release), qualifierOf(name)];
  const folder = packageName.replaceAll('.', '/');
  const classes = jdk.hasPackage(folder)
    ? jdk.classesIn(folder).filter((each) => !each.includes('$') && jdk.has(each))
    : [];
  const meant = nearest(
    simpleNameOf(name),
    classes.map((each) => each.slice(folder.length + 1)),
  );
  return meant === undefined ? '' : `; did you mean "${packageName}.${meant}"?`;
}

/** A name that stands for no class would silently match nothing. One from a missing jar still matches by name. */
function checkTypeExists(name: string, at: EditableNode): void {
  const { types } = at.document;
  const element = name.replace(/(\[\])+$/, '');
  if (PRIMITIVE.test(element) || types.classNamed(element.replaceAll('$', '.'))) return;
  if (/^[a-z].*\./.test(element) && !element.startsWith('java.')) return;
  if (types.classNamed(`java.lang.${element}`)) return;
  const nearby = element.startsWith('java.') ? undefined : types.resolveTypeName(element, at);
  const advice = element.includes('.')
    ? `Java ${types.release} has none of that name${suggestionFor(element, types.release)}`
    : `write it with its package${nearby?.kind === 'class' ? `, as in ${nearby.name}` : ''}`;
  throw new UsageError(`there is no class ${element}; ${advice}`);
}

function isOfType(node: EditableNode, type: Type, name: string): Verdict {
  checkTypeExists(name, node);
  const isGString = type.kind === 'class' && type.name === GSTRING;
  // Groovy converts a GString to a String wherever one is expected, and Groovy's jar is seldom on the classpath.
  if (isGString && name !== GSTRING) {
    const { types } = node.document;
    return types.isSubtypeOf(types.resolveTypeName('java.lang.String', node) ?? type, name);
  }
  if (type.kind === 'null' || (type.kind === 'primitive' && type.name !== name)) return 'no';
  return node.document.types.isSubtypeOf(type, name);
}

export function briefly(text: string): string {
  const line = text.replace(/\s+/g, ' ');
  return line.length > 40 ? `${line.slice(0, 40)}…` : line;
}

/** The `Math` of `Math.max(a, b)` is no value. Before `.class` and `::new` a name stands for the type itself. */
function isClassName(node: EditableNode, type: Type): boolean {
  if (!node.is(['identifier', 'field_access']) || type.kind !== 'class' || !isExpression(node)) return false;
  if (node.parent && ['class', 'new'].includes(memberNameOf(node.parent))) return false;
  const { types } = node.document;
  if (!TYPE_NAME.test(node.text) || types.variableOf(node).kind === 'resolved') return false;
  const named = types.resolveTypeName(node.text, node);
  return named?.kind === 'class' && named.name === type.name;
}

/** Whether an expression, a type or a declared name has one of the types of `A | B`, or a subtype. */
export function hasType(node: EditableNode, typeNames: string): Answer {
  const type = node.staticType;
  const verdicts = typeNamesIn(typeNames).map((name) => isOfType(node, type, name));
  if (isClassName(node, type)) return false;
  if (verdicts.includes('yes') || !verdicts.includes('unknown')) return verdicts.includes('yes');
  const reason = gapAbove(type)?.reason;
  return { doubt: `it is not known whether \`${briefly(node.text)}\` is a ${typeNames}${reason ? `: ${reason}` : ''}` };
}

function meets(node: EditableNode, constraint: Constraint): Answer {
  if (typeof constraint === 'string') return hasType(node, constraint);
  return constraint instanceof RegExp ? node.text.search(constraint) >= 0 : Boolean(constraint(node));
}

/** The condition that the constraints put on a pattern with these variables. Those on types, which cost most, go last. */
export function conditionOf(constraints: Constraints, variables: Spellings): Condition | undefined {
  const tests = constraints.map(([written, constraint]) => {
    const name = written.replace(/^\$+/, '');
    if (!variables.has(name)) throw unknownVariable('a constraint', `$${name}`, variables);
    if (typeof constraint === 'string') typeNamesIn(constraint);
    else if (typeof constraint !== 'function' && !(constraint instanceof RegExp)) {
      throw new UsageError(`the constraint on $${name} must be a type's name, a regular expression or a function`);
    }
    return { name, constraint };
  });
  tests.sort((a, b) => Number(typeof a.constraint === 'string') - Number(typeof b.constraint === 'string'));
  if (tests.length === 0) return undefined;
  return (fit) => {
    let match: PatternMatch | undefined = fit;
    for (const { name, constraint } of tests) {
      const capture = fit.captures.get(name);
      const nodes = capture ? nodesOf(capture) : [];
      if (nodes.length === 0 && !capture?.run) return undefined;
      for (const node of nodes) match &&= withAnswer(match, meets(node, constraint));
    }
    return match;
  };
}

function constraintsFrom(clauses: readonly string[]): Constraints {
  return clauses.map((clause) => {
    const [, variable, type] = /^\s*([\w$]+)\s*:\s*(\S.*?)\s*$/.exec(clause) ?? [];
    if (variable && type) return [variable, type];
    throw new UsageError(`--where takes a variable and a type, as in 'X: java.util.List', not "${clause}"`);
  });
}

/** The query for a pattern and the values of `--where`. */
export function queryOf(text: string, where: readonly string[]): Query {
  const pattern = patternOf(text);
  return { pattern, condition: conditionOf(constraintsFrom(where), pattern.variables) };
}

/** The classes that the values of `--where` name. Groovy's own are known without its jar. */
export function classesNamedBy(where: readonly string[]): string[] {
  return constraintsFrom(where)
    .flatMap(([, types]) => (typeof types === 'string' ? typeNamesIn(types) : []))
    .map((name) => name.replace(/(\[\])+$/, ''))
    .filter((name) => !PRIMITIVE.test(name) && !name.startsWith('groovy.'));
}
