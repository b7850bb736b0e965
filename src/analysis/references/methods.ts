import type { MethodInfo, Verdict } from '../../project/model/model.js';
import { memberNameNodeOf, writerOf } from '../../syntax/accesses.js';
import { nameText } from '../../syntax/calls.js';
import { CONSTRUCTOR_DECLARATIONS, METHOD_DECLARATIONS } from '../../syntax/kinds.js';
import type { SyntaxNode } from '../../syntax/node.js';
import { propertyOf, spellingsOf } from '../../syntax/properties.js';
import { isStatic } from '../../types/algebra/members.js';
import { all, any } from '../../types/algebra/verdict.js';
import type { Analysis, Reference, ReferenceKind } from '../contracts.js';
import { resolved } from '../symbols.js';
import { classOf } from '../type-facts.js';
import { possibleCalls } from './calls.js';
import { callsAsExtension } from './extension-calls.js';
import { lastNameOf, staticImportsIn } from './imports.js';
import { memberLinksIn } from './javadoc.js';
import type { MethodTest } from './method-test.js';
import { propertyArgumentsIn, unlessMapEntry } from './named-arguments.js';
import { propertyLookUpsIn } from './property-look-ups.js';
import { isQuotedIn, judged, type Judgement, referenceAt, stringsSpelling } from './reference.js';

/** One file, and the methods that are looked for in it. */
interface Search<N extends SyntaxNode> {
  readonly file: Analysis<N>;
  readonly test: MethodTest<N>;
}

const UNKNOWN_SUPERTYPE = 'a supertype of its class is not known';
const KINDS: Readonly<Record<string, ReferenceKind>> = {
  method_reference: 'method-reference',
  object_creation_expression: 'new',
  field_access: 'property',
  identifier: 'property',
};

function includesAny<N>(test: MethodTest<N>, methods: readonly MethodInfo[]): Judgement {
  return judged(
    any(methods, (method) => test.includes(method)),
    UNKNOWN_SUPERTYPE,
  );
}

/** The nodes of these types; where the name is known, only those that hold it, which spares a walk of the tree. */
function holdersOfName<N extends SyntaxNode>(
  { file: { root }, test: { exactName } }: Search<N>,
  types: readonly string[],
): N[] {
  if (exactName === undefined || isQuotedIn(root, exactName)) return root.descendants(types);
  return [...new Set(root.occurrences(exactName).flatMap(({ parent }) => (parent?.is(types) ? parent : [])))];
}

function declarations<N extends SyntaxNode>(search: Search<N>): Reference<N>[] {
  const {
    file: { types },
    test,
  } = search;
  return holdersOfName(search, test.isConstructor ? CONSTRUCTOR_DECLARATIONS : METHOD_DECLARATIONS).flatMap((node) => {
    const name = node.field('name');
    const method = (test.exactName ?? nameText(name)) === nameText(name) ? types.methodOf(node) : undefined;
    if (!name || !method) return [];
    const overrides = includesAny(test, types.overriddenBy(method));
    const isWanted = includesAny(test, [method]);
    return overrides === 'yes'
      ? referenceAt('override', node, name, 'yes')
      : referenceAt('declaration', node, name, isWanted);
  });
}

/** `p.name += 1` resolves to the getter, and calls the setter too. */
function setterOfUpdate<N extends SyntaxNode>({ file, test }: Search<N>, access: N): Verdict {
  const writer = writerOf(access);
  const isSetter = propertyOf(test.exactName ?? '')?.prefix === 'set';
  if (!isSetter || !writer || writer.field('operator')?.type === '=') return 'no';
  const getter = resolved(file.types.targetOf(access));
  if (!getter) return file.types.variableOf(access).kind === 'resolved' ? 'no' : 'unknown';
  return any(file.allMethodsNamed(getter.owner, test.exactName ?? ''), (setter) => test.includes(setter));
}

function calls<N extends SyntaxNode>(search: Search<N>): Reference<N>[] {
  const { file, test } = search;
  return possibleCalls(test, file.root).flatMap((node) => {
    const kind = KINDS[node.type] ?? 'call';
    const questions = [
      (): Verdict => test.isTargetOf(node),
      (): Verdict => (kind === 'property' ? setterOfUpdate(search, node) : 'no'),
      (): Verdict => callsAsExtension(file, test, node),
    ];
    const verdict = any(questions, (ask) => ask());
    if (verdict === 'no') return [];
    const target = verdict === 'unknown' ? file.types.targetOf(node) : undefined;
    const name = memberNameNodeOf(node) ?? node.field('type') ?? node.field('constructor') ?? node;
    return referenceAt(
      kind,
      node,
      name,
      judged(verdict, target?.kind === 'unknown' ? target.reason : UNKNOWN_SUPERTYPE),
    );
  });
}

function namedArguments<N extends SyntaxNode>({ file, test }: Search<N>): Reference<N>[] {
  const { exactName = '' } = test;
  const property = propertyOf(exactName);
  if (property?.prefix !== 'set') return [];
  return propertyArgumentsIn(file, property.name).flatMap((argument) => {
    const { node, key, owner, callsSetter } = argument;
    const judgement = owner && callsSetter ? includesAny(test, file.allMethodsNamed(owner, exactName)) : 'no';
    return referenceAt('named-argument', node, key, unlessMapEntry(argument, judgement));
  });
}

function propertyLookUps<N extends SyntaxNode>({ file, test }: Search<N>): Reference<N>[] {
  const { exactName = '' } = test;
  const property = file.root.language === 'groovy' ? propertyOf(exactName) : undefined;
  return (property ? propertyLookUpsIn(file, property) : [])
    .filter(({ owner }) => owner && includesAny(test, file.allMethodsNamed(owner, exactName)) !== 'no')
    .flatMap(({ name }) => referenceAt('reflection', name, name, { reason: 'a string holds its name' }));
}

function annotationElements<N extends SyntaxNode>(search: Search<N>): Reference<N>[] {
  const {
    file: { types },
    test,
  } = search;
  return holdersOfName(search, ['element_value_pair']).flatMap((pair) => {
    const [key, annotation] = [pair.field('key'), pair.closest('annotation')?.field('name')];
    if (!key || !annotation || (test.exactName ?? key.text) !== key.text) return [];
    const type = types.resolveTypeName(annotation.text, annotation);
    const elements = (type && classOf(type))?.methods.filter(({ name }) => name === key.text) ?? [];
    return referenceAt('annotation-element', pair, key, includesAny(test, elements));
  });
}

/** Groovy imports a static getter by the name of its property too. */
function imports<N extends SyntaxNode>({ file, test }: Search<N>): Reference<N>[] {
  return staticImportsIn(file).flatMap((imported) => {
    const name = test.exactName ?? imported.member;
    if (!name || !spellingsOf(name, file.root.language).includes(imported.member ?? '')) return [];
    const { node, owner, className } = imported;
    const byName = test.isOwner(className) && test.exactName ? 'yes' : 'no';
    return referenceAt(
      'import',
      node,
      lastNameOf(node),
      owner ? includesAny(test, file.allMethodsNamed(owner, name).filter(isStatic)) : byName,
    );
  });
}

function links<N extends SyntaxNode>({ file, test }: Search<N>): Reference<N>[] {
  return memberLinksIn(file, test.exactName).flatMap(({ scope, name, methods }) => {
    const some = includesAny(test, methods);
    const isForAll = all(methods, (method) => test.includes(method)) === 'yes';
    return referenceAt(
      'javadoc',
      scope,
      name,
      some === 'yes' && !isForAll ? { reason: 'the link fits other overloads too' } : some,
    );
  });
}

export function referencesToMethods<N extends SyntaxNode>(file: Analysis<N>, test: MethodTest<N>): Reference<N>[] {
  const finders = [declarations, calls, namedArguments, propertyLookUps, annotationElements, imports, links];
  const strings = test.exactName === undefined ? [] : stringsSpelling(file.root, test.exactName, 'method');
  return [...finders.flatMap((find) => find({ file, test })), ...strings];
}
