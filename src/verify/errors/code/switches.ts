import {
  erasure,
  isClass,
  isInterface,
  isPrimitive,
  STRING,
  thisType,
  upperBounds,
} from '../../../project/model/forms.js';
import type { ClassInfo, Type } from '../../../project/model/model.js';
import { switchResults } from '../../../syntax/control-flow.js';
import { stringValue } from '../../../syntax/literals.js';
import type { SyntaxNode } from '../../../syntax/node.js';
import { boxed, unboxed } from '../../../types/algebra/conversions.js';
import { isSubtype, widensTo } from '../../../types/algebra/subtyping.js';
import type { Context } from '../../../types/context.js';
import { childType, typeOf } from '../../../types/expressions.js';
import { constantOf } from '../../../types/java/constants.js';
import { isName, meaningOf } from '../../../types/scopes/names.js';
import type { Checker, Checks } from '../checker.js';
import { certainlyCompletes } from '../flow/reachability.js';
import { areDisjoint } from '../rules/casting.js';
import { checkAssignable, whyUnknown } from '../rules/compatibility.js';
import { isConstant } from '../rules/constants.js';
import { reportMissingMember, tooNew } from '../rules/missing-names.js';
import { permittedSubclassesOf, sourceFactsOf } from '../rules/source-facts.js';
import { isSwitchStatement } from '../rules/surroundings.js';
import { className, distinctNames, quoted, shortName } from '../wording.js';

/** The values, patterns and `default` keywords of a switch, in order. */
function casesOf(choice: SyntaxNode): SyntaxNode[] {
  const labels = (choice.field('body')?.namedChildren ?? []).flatMap((branch) => branch.namedChildren);
  const parts = labels.flatMap((label) => (label.type === 'switch_label' ? label.children : []));
  return parts.filter((part) => part.type === 'default' || (part.isNamed && !part.isComment && part.type !== 'guard'));
}

function isDefault(value: SyntaxNode): boolean {
  return value.text === 'default';
}

function enumOf(type: Type): ClassInfo | undefined {
  return upperBounds(type).flatMap((bound) =>
    bound.kind === 'class' && bound.info?.kind === 'enum' ? bound.info : [],
  )[0];
}

/** The index does not mark constants. In the JDK, no other public field of an enum has the enum's own type. */
function enumConstantsOf(context: Context, info: ClassInfo): readonly string[] {
  if (info.origin !== 'jdk') return sourceFactsOf(context, info)?.constants ?? [];
  return info.fields.filter(({ type }) => isClass(type, info.name)).map(({ name }) => name);
}

/** JLS 14.11: what a switch took before Java 21. */
function isClassicSelector(type: Type): boolean {
  return widensTo(unboxed(type)?.name ?? 'void', 'int') || isClass(erasure(type), STRING) || !!enumOf(type);
}

function patternType(context: Context, pattern: SyntaxNode): Type | undefined {
  const written = pattern.namedChildren[0]?.namedChildren.find(({ type }) => type !== 'modifiers');
  if (written?.type === 'identifier') return context.scope.resolveTypeName(written.text, pattern);
  return written && context.scope.resolveType(written);
}

function checkPattern(checker: Checker, pattern: SyntaxNode, selector: Type, earlier: readonly SyntaxNode[]): void {
  const { context } = checker;
  const type = patternType(context, pattern);
  if (!type || whyUnknown(type) || type.kind === 'primitive' || selector.kind === 'primitive') return;
  const [given, wanted] = distinctNames(selector, type);
  if (areDisjoint(selector, type)) return checker.error(pattern, 'bad-cast', `no ${given} is an instance of ${wanted}`);
  const dominates = (other: SyntaxNode): boolean => {
    const wider =
      other.child('type_pattern') && !other.parent?.child('guard') ? patternType(context, other) : undefined;
    return !!wider && isSubtype(erasure(type), erasure(wider)) === 'yes';
  };
  const first = earlier.find(dominates);
  if (first) checker.error(pattern, 'bad-switch', `an earlier case already matches every ${wanted}`, first);
}

function checkValue(checker: Checker, value: SyntaxNode, selector: Type): void {
  const { context } = checker;
  const info = enumOf(selector);
  if (info && value.type === 'identifier') {
    if (!info.fields.some(({ name }) => name === value.text))
      reportMissingMember(checker, value, selector, value.text, 'field');
  } else if (info && value.type === 'field_access' && context.scope.release < 21) {
    checker.error(value, 'newer-syntax', tooNew(context, 'a qualified enum constant as a case', 21));
  } else if (isClassicSelector(selector) && !info && value.type !== 'null_literal') {
    checkAssignable(checker, value, selector);
    if (isConstant(context, value) === 'no') checker.error(value, 'bad-switch', `${quoted(value)} is not a constant`);
  }
}

/** The value of a case, where it is known without following constants through other files. */
function valueOfCase(context: Context, value: SyntaxNode): number | string | undefined {
  const number = constantOf(context, value);
  if (typeof number === 'number') return number;
  const meaning = isName(value) ? meaningOf(context, value) : undefined;
  if (meaning?.kind !== 'field') return stringValue(value);
  return sourceFactsOf(context, meaning.field.owner)?.literals.get(meaning.field.name);
}

function checkDistinct(checker: Checker, values: readonly SyntaxNode[], isOfEnum: boolean): void {
  const seen = new Map<string, SyntaxNode>();
  for (const value of values.filter(({ type }) => type !== 'pattern')) {
    const known = isOfEnum ? undefined : valueOfCase(checker.context, value);
    const key = known === undefined ? value.text : JSON.stringify(known);
    const first = seen.get(key);
    if (first) checker.error(value, 'duplicate', `the switch already has the case ${quoted(value)}`, first);
    else seen.set(key, value);
  }
}

/**
 * JLS 14.11.1.1: a class or enum constant that no case covers. A record pattern is taken to cover its whole record,
 * and what is not known in full to be covered.
 */
function uncovered(context: Context, type: Type, values: readonly SyntaxNode[], selector = type): string | undefined {
  const patterns = values.filter(
    (value) => value.type === 'pattern' && !/^when\b(?! +true$)/.test(value.parent?.child('guard')?.text ?? ''),
  );
  const covers = (pattern: SyntaxNode): boolean =>
    isSubtype(erasure(boxed(context, type)), erasure(boxed(context, patternType(context, pattern) ?? type))) !== 'no';
  if (patterns.some(covers) || type.kind === 'variable' || type.kind === 'intersection') return undefined;
  const info = type.kind === 'class' ? type.info : undefined;
  if (info?.kind === 'enum') {
    const named = values.map((value) => (value.field('field') ?? value).text);
    return enumConstantsOf(context, info).find((name) => !named.includes(name));
  }
  const isAbstract = info && (isInterface(info) || info.modifiers.has('abstract'));
  if (!info?.modifiers.has('sealed') || !isAbstract) return info ? className(info) : shortName(type);
  const possible = permittedSubclassesOf(context, info)
    ?.map(thisType)
    .filter((each) => !areDisjoint(each, selector));
  return possible?.map((each) => uncovered(context, each, values, selector)).find(Boolean);
}

function checkExhaustive(checker: Checker, choice: SyntaxNode, selector: Type, values: readonly SyntaxNode[]): void {
  const isEnhanced = values.some((value) => value.is(['pattern', 'null_literal'])) || !isClassicSelector(selector);
  if (values.some(isDefault) || (isSwitchStatement(choice) && !isEnhanced)) return;
  const missing = uncovered(checker.context, selector, values);
  if (missing) checker.error(choice, 'not-exhaustive', `the switch has no default and does not cover ${missing}`);
}

function checkSwitch(checker: Checker, choice: SyntaxNode): void {
  const { context } = checker;
  const [selector, values] = [childType(context, choice, 'condition'), casesOf(choice)];
  const reason = whyUnknown(selector);
  if (reason) return checker.unchecked(choice, reason);
  if (!isClassicSelector(selector) && context.scope.release < (selector.kind === 'primitive' ? 23 : 21)) {
    if (values.some(({ type }) => type === 'pattern')) return;
    return checker.error(
      choice.field('condition') ?? choice,
      'bad-switch',
      `a switch does not work on ${shortName(selector)}`,
    );
  }
  checkDistinct(checker, values, !!enumOf(selector));
  values.forEach((value, index) => {
    if (value.type === 'pattern') checkPattern(checker, value, selector, values.slice(0, index));
    else if (!isDefault(value)) checkValue(checker, value, selector);
  });
  if (selector.kind !== 'primitive' || isClassicSelector(selector)) checkExhaustive(checker, choice, selector, values);
}

/** JLS 15.28.1. */
function checkYields(checker: Checker, choice: SyntaxNode): void {
  if (isSwitchStatement(choice)) return;
  const branches = choice.field('body')?.namedChildren ?? [];
  const isRules = branches[0]?.type === 'switch_rule';
  for (const end of (isRules ? branches : branches.slice(-1)).flatMap((branch) => branch.namedChildren.slice(-1))) {
    if ((isRules && end.type !== 'block') || !certainlyCompletes(checker.context, end)) continue;
    return checker.error(end, 'bad-switch', 'a case of the switch expression can end without a value');
  }
  const results = switchResults(choice);
  if (results.length === 0) checker.error(choice, 'bad-switch', 'no case of the switch expression gives a value');
  for (const result of results.filter(({ type }) => type === 'method_invocation')) {
    if (isPrimitive(typeOf(checker.context, result), 'void'))
      checker.error(result, 'not-a-value', `${quoted(result)} has no value`);
  }
}

export const SWITCH_CHECKS: Checks = [
  ['switch_expression', checkSwitch],
  ['switch_expression', checkYields],
];
