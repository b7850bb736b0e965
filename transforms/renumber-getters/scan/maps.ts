/** A map or set that is made from the list is read by key, but its keys, values and entries may have the list's order. */

import {
  argumentsOf,
  classNameOf,
  destinationOf,
  excerpt,
  kinds,
  memberNameOf,
  type Node,
  operatorOf,
  parametersOf,
  resolved,
  type SyntaxNode,
  type ValueUse,
  type Variable,
  withParentheses,
  writerOf,
} from 'jvmshift';
import { type Context, isOfType, placeFrom } from './context.js';
import { type Effect, type Follow, hazard, notUnderstood, onDerived } from './effects.js';
import { effectsOfGroups, makesGroups, positionInGroup } from './groups.js';
import { CALLEES, CHECKING, METHODS } from './methods.js';
import { initializerOf, isHeldElsewhere, usesIn } from './variables.js';

const VIEWS = /^(?:keySet|values|entrySet|sequenced\w+)$/;
const BY_KEY =
  /^(?:get(?!First$|Last$)\w*|put\w*|add\w*|contains\w*|compute\w*|merge|remove\w*|retainAll|replace|clear|size|equals|subMap|withDefault)$/;
const COMBINING = ['+', '-'];
const UNORDERED = /^java\.util\.(?:concurrent\.)?(?:\w*(?<!Linked)Hash(?:Map|Set|table)|Tree\w+|Enum\w+|Properties)$/;

/** Groovy's maps and sets keep the order in which they are filled. Of Java's, only the linked ones and Guava's do. */
function keepsOrder({ types }: Context, made: Node): boolean {
  if (made.type !== 'method_invocation') return !UNORDERED.test(classNameOf(types.typeOf(made)) ?? '');
  const [collector] = memberNameOf(made) === 'collect' ? argumentsOf(made) : [];
  if (!collector) return true;
  return memberNameOf(collector).startsWith('toImmutable') || collector.occurrences('LinkedHashMap').length > 0;
}

type Inspect = (use: ValueUse) => string | undefined;

/** What may be done with the order here. It looks no further, so it takes any pass over the entries for a use. */
function orderedUseOf({ node: value, file: { types }, mayBeValue }: ValueUse, isSet: boolean): string | undefined {
  if (!mayBeValue) return undefined;
  const { kind, node } = destinationOf(value);
  const name = memberNameOf(node);
  const is = (typed: SyntaxNode, type: string): boolean => types.isSubtypeOf(types.typeOf(typed), type) === 'yes';
  // An untyped value that is iterated is more often a list of such maps than one of them.
  const isWhole = isSet || is(value, 'java.util.Map') || argumentsOf(node).some(takesKeyAndValue);
  if (kind === 'elements') return isWhole ? 'gone through' : undefined;
  if (kind === 'receiver') {
    const isPass = name === 'stream' || (METHODS.get(name) ?? 'harmless') !== 'harmless';
    const takesOrder = VIEWS.test(name) || (isWhole && isPass && !BY_KEY.test(name));
    const isByPosition = node.type === 'array_access' ? isSet : node.type === 'method_invocation' && takesOrder;
    return isByPosition ? `gone through in ${excerpt(node)}` : undefined;
  }
  const isHarmless = ['print', 'harmless'].includes(CALLEES.get(name) ?? '') || CHECKING.test(name);
  if (kind !== 'argument' || isHarmless) return undefined;
  const origin = resolved(types.targetOf(node))?.owner.origin;
  const isFollowed = origin === 'source' || (origin === 'jdk' && !is(node, 'java.util.List'));
  return isFollowed ? undefined : `gone through by ${excerpt(node)}`;
}

function takesKeyAndValue(argument: SyntaxNode): boolean {
  return argument.is(kinds.LAMBDAS) && parametersOf(argument).length === 2;
}

/** Answers about other files are remembered for each of these functions. */
const INSPECT: Readonly<Record<'Map' | 'Set', Inspect>> = {
  Map: (use) => orderedUseOf(use, false),
  Set: (use) => orderedUseOf(use, true),
};

/** The uses of one map in its file, from the expression that makes it. */
class MapUses {
  readonly #variables = new Set<Node | undefined>();

  constructor(
    private readonly context: Context,
    private readonly made: Node | undefined,
    private readonly follow: Follow,
    private readonly holdsGroups: boolean,
  ) {}

  ofExpression(expression: Node): Effect[] {
    const { context, follow } = this;
    const map = withParentheses(expression);
    const { kind, node } = destinationOf(map);
    switch (kind) {
      case 'variable': {
        const variable = resolved(context.types.variableOf(node));
        const isHere = variable && context.analysis.declarationOf(variable);
        return isHere ? this.ofVariable(variable, usesIn(context, variable), map) : this.#elsewhere(map);
      }
      case 'same':
      case 'alternative':
        return this.ofExpression(node);
      case 'receiver':
        return this.#asReceiver(map, node);
      case 'elements':
        return this.holdsGroups ? notUnderstood(map) : onDerived(follow(map));
      case 'argument': {
        const isCopied = node.type === 'object_creation_expression' && isOfType(context, node, 'java.util.List');
        return isCopied ? onDerived(follow(map)) : this.#elsewhere(map);
      }
      case 'operand':
        return node.language === 'groovy' && COMBINING.includes(operatorOf(node) ?? '') ? this.ofExpression(node) : [];
      case 'result':
      case 'element':
        return this.#elsewhere(map);
      default:
        return [];
    }
  }

  /** `value` is what the variable is given. */
  ofVariable(variable: Variable<Node>, uses: readonly Node[], value: Node | undefined): Effect[] {
    const declaration = this.context.analysis.declarationOf(variable);
    if (this.#variables.has(declaration)) return [];
    this.#variables.add(declaration);
    const reads = uses.filter((use) => !value?.contains(use) && !writerOf(use));
    const effects = reads.flatMap((use) => this.ofExpression(use));
    if (effects.length > 0 || !value || variable.kind !== 'field' || !isHeldElsewhere(variable)) return effects;
    return this.#elsewhere(value, this.context.analysis.absolutePath);
  }

  #asReceiver(map: Node, access: Node): Effect[] {
    if (/^as(?:Immutable|Unmodifiable)$/.test(memberNameOf(access))) return this.ofExpression(access);
    const effects = this.#ofEntries(map, access);
    if (!this.holdsGroups || effects.some(({ kind }) => kind === 'hazard')) return effects;
    return [...effects, ...effectsOfGroups(this.context, access, this.follow)];
  }

  #ofEntries(map: Node, access: Node): Effect[] {
    const name = memberNameOf(access);
    if (access.type === 'array_access')
      return isOfType(this.context, map, 'java.util.Set') ? onDerived(this.follow(map)) : [];
    if (access.type !== 'method_invocation' || BY_KEY.test(name)) return [];
    return onDerived(this.follow(VIEWS.test(name) && argumentsOf(access).length === 0 ? access : map));
  }

  /** Follows the map beyond its variable. The uses in `judgedFile` have been looked at. */
  #elsewhere(map: Node, judgedFile?: string): Effect[] {
    const { context, made } = this;
    const kind = isOfType(context, map, 'java.util.Set') ? 'Set' : 'Map';
    const isOrdered = !made || keepsOrder(context, made);
    const effects = isOrdered ? this.#search(map, kind, INSPECT[kind], judgedFile) : [];
    return effects.length === 0 && this.holdsGroups ? this.#search(map, kind, positionInGroup, judgedFile) : effects;
  }

  #search(map: Node, kind: 'Map' | 'Set', inspect: Inspect, judgedFile: string | undefined): Effect[] {
    const { context } = this;
    const type = context.types.resolveTypeName(`java.util.LinkedHash${kind}`, map);
    const inOthers: Inspect = (use) => (use.file.absolutePath === judgedFile ? undefined : inspect(use));
    const search = type && context.analysis.followValue(map, type, judgedFile ? inOthers : inspect);
    if (search?.kind !== 'found') return [];
    const use = `${search.found} at ${placeFrom(context, search)}`;
    return hazard(map, `gives its order to this ${kind.toLowerCase()}, which may be ${use}; check it by hand`);
  }
}

/** What is done with the order of a map or set, given the expression that makes it. */
export function effectsOfMap(context: Context, made: Node, follow: Follow): Effect[] {
  return new MapUses(context, made, follow, makesGroups(made)).ofExpression(made);
}

/** The same for one that a loop fills, given its uses outside the loop. */
export function effectsOfFilledMap(
  context: Context,
  variable: Variable<Node>,
  uses: readonly Node[],
  follow: Follow,
  holdsGroups: boolean,
): Effect[] {
  const made = initializerOf(context, variable);
  return new MapUses(context, made, follow, holdsGroups).ofVariable(variable, uses, made);
}
