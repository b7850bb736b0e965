import {
  enclosingMembersOf,
  excerpt,
  isOverridable,
  isSameVariable,
  kinds,
  type LocalInfo,
  memberNameOf,
  methodSetOf,
  type Node,
  resolved,
  resultsOf,
  type Variable,
  writerOf,
} from 'jvmshift';
import type { Accessor, Action, ClassChain, Item, ListFacts, Read } from '../facts.js';
import { contentsOf } from './contents.js';
import { type Context, locationOf } from './context.js';
import { type Effect, onDerived } from './effects.js';
import { indexAt, isLoopCounter } from './indexes.js';
import { itemAt } from './items.js';
import { effectsOfLoop } from './loops.js';
import { bodyVisitingEveryItem, offsetFromEnd } from './numbers.js';
import { effectsOf, effectsOfBlock } from './uses.js';
import { type Occurrence, usesIn } from './variables.js';

/** An action at its node. `origin` is the use of the list that led to it, which may lie in another method. */
export interface Mutation {
  readonly action: Action;
  readonly node: Node;
  readonly origin: Node;
}

/** The expression that a method returns, if that is its only result and its last statement. */
function resultOf(method: Node): Node | undefined {
  const [result, another] = resultsOf(method);
  return !another && result?.parent === method.field('body')?.namedChildren.at(-1) ? result : undefined;
}

function makesCopy(call: Node): boolean {
  return (
    call.type === 'object_creation_expression' || /^(?:clone|newArrayList|collect|to[A-Z]\w*)$/.test(memberNameOf(call))
  );
}

/** Gathers what one file does with one list, through its aliases and the locals and methods that build it. */
export class Usage {
  readonly mutations: Mutation[] = [];
  readonly reads: Read[] = [];
  readonly computed: ListFacts['computed'][number][] = [];
  readonly hazards: ListFacts['hazards'][number][] = [];
  readonly lookups: Item[] = [];
  /** The locals that are part of this list, by their declarations. */
  readonly aliases = new Set<Node>();
  readonly #enteredMethods = new Set<Node>();
  #origin: Node;
  #classChain: ClassChain = [];

  constructor(
    private readonly context: Context,
    private readonly variable: Variable<Node> | undefined,
  ) {
    this.#origin = context.root;
  }

  add({ node, isDeclaration, hazard }: Occurrence, classChain: ClassChain): void {
    this.#origin = node;
    this.#classChain = classChain;
    if (hazard) this.#take({ kind: 'hazard', node, text: hazard });
    else if (isDeclaration) this.#declare(node);
    else this.#takeAll(effectsOf(this.context, node));
  }

  #declare(name: Node): void {
    const declarator = name.parent;
    const isPlain = declarator?.parent?.is([...kinds.FIELD_DECLARATIONS, 'local_variable_declaration']);
    if (!declarator || !isPlain) return this.#do(name, { kind: 'grow', reason: 'gets its items from elsewhere' });
    const value = declarator.field('value');
    this.#do(name, { kind: 'reset' });
    if (value) this.#takeAll(contentsOf(this.context, value));
  }

  #do(node: Node, action: Action): void {
    const isWaived = node.isIgnored && ['escape', 'shift', 'reorder'].includes(action.kind);
    if (!isWaived) this.mutations.push({ action, node, origin: this.#origin });
  }

  #takeAll(effects: readonly Effect[]): void {
    for (const effect of effects) this.#take(effect);
  }

  #take(effect: Effect): void {
    const { node } = effect;
    switch (effect.kind) {
      case 'action':
        return this.#do(node, effect.action);
      case 'block':
        return this.#takeAll(effectsOfBlock(this.context, node));
      case 'reference':
        return node.type === 'method_invocation' ? this.#enterMethod(node) : this.#enterVariable(node);
      case 'alias':
        return this.#followAlias(node, effect.isDerived);
      case 'lookup':
        return void this.lookups.push(itemAt(this.context, node, 'element'));
      case 'hazard':
        return void this.hazards.push({
          location: locationOf(this.context, node),
          text: effect.text,
          isAboutFirst: effect.isAboutFirst,
        });
      case 'edge': {
        const index = {
          location: locationOf(this.context, node),
          value: effect.value,
          literal: undefined,
          constant: undefined,
        };
        return this.#read(node, { index, role: 'read' });
      }
      case 'index':
        return this.#index(effect);
    }
  }

  #index({ node, role, first, isWrite }: Extract<Effect, { kind: 'index' }>): void {
    const { context } = this;
    const index = indexAt(context, node);
    if (index) {
      const rangeStart = first && indexAt(context, first)?.value;
      return this.#read(node, { index, rangeStart, role: role === 'item' ? (isWrite ? 'write' : 'read') : role });
    }
    const fromEnd = role === 'item' ? offsetFromEnd(context, node) : undefined;
    if (fromEnd) return this.#take({ kind: 'edge', node, value: fromEnd });
    const body = bodyVisitingEveryItem(context, node);
    if (body) return this.#takeAll(effectsOfLoop(context, body, (result) => effectsOf(context, result)));
    this.computed.push({
      location: locationOf(context, node),
      text: excerpt(node),
      isLoopCounter: isLoopCounter(context, node),
    });
  }

  #read(node: Node, read: Omit<Read, 'accessor' | 'classChain'>): void {
    this.reads.push({ ...read, accessor: this.#accessorAround(node), classChain: this.#classChain });
  }

  #accessorAround(node: Node): Accessor | undefined {
    const method = enclosingMembersOf(node).find((member) => member.type === 'method_declaration');
    if (!method || (this.variable?.kind === 'local' && method.contains(this.variable.declaration))) return undefined;
    const returnsValue = method.field('type')?.type !== 'void_type';
    const info = this.context.types.methodOf(method);
    return {
      location: locationOf(this.context, method),
      name: memberNameOf(method),
      methods: info && methodSetOf(info),
      returnsValue,
    };
  }

  #isNew(local: Variable<Node> | undefined): local is LocalInfo<Node> {
    return local?.kind === 'local' && !isSameVariable(this.variable, local) && !this.aliases.has(local.declaration);
  }

  #followAlias(declarator: Node, isDerived = false): void {
    const { context } = this;
    const name = declarator.field('name');
    const alias = name?.type === 'identifier' ? resolved(context.types.variableOf(name)) : undefined;
    if (!this.#isNew(alias) || usesIn(context, alias).some(writerOf)) {
      const text = `is handed on to ${excerpt(name ?? declarator)}, whose indexes are not renumbered`;
      return this.#take({ kind: 'hazard', node: declarator, text });
    }
    this.aliases.add(alias.declaration);
    const isCopy = declarator.descendants(['object_creation_expression', 'method_invocation']).some(makesCopy);
    const effects = usesIn(context, alias).flatMap((use) => effectsOf(context, use));
    if (isDerived) return this.#takeAll(onDerived(effects));
    const isChanged = effects.some((effect) => effect.kind === 'action' && effect.action.kind !== 'escape');
    if (!isCopy || !isChanged) return this.#takeAll(effects);
    this.#take({
      kind: 'hazard',
      node: declarator,
      text: `is copied to ${alias.name}, whose indexes are not renumbered`,
    });
  }

  #growsFrom(node: Node): void {
    this.#do(node, { kind: 'grow', reason: `is filled from ${excerpt(node)}` });
  }

  /** `List<String> all = new ArrayList<>(); all.add(…); tags = unmodifiableList(all);` */
  #enterVariable(reference: Node): void {
    const { context } = this;
    const source = resolved(context.types.variableOf(reference));
    if (this.variable && isSameVariable(source, this.variable)) return this.#enterItself(reference);
    if (!this.#isNew(source) || source.declaration.parent?.type !== 'variable_declarator') {
      return this.#growsFrom(reference);
    }
    this.aliases.add(source.declaration);
    const count = this.mutations.length;
    this.#declare(source.declaration);
    this.mutations.splice(count, 1);
    const uses = usesIn(context, source).filter((use) => use !== reference);
    this.#takeAll(uses.flatMap((use) => effectsOf(context, use)));
  }

  /** `tags = tags + […]` keeps the items that the list has, as does a copy constructor. */
  #enterItself(reference: Node): void {
    const last = this.mutations.at(-1);
    const isOwn = reference.field('object')?.is('this') ?? true;
    if (last?.action.kind === 'reset' && last.origin === this.#origin) this.mutations.pop();
    else if (isOwn) this.#do(reference, { kind: 'shift', reason: 'is filled from itself' });
  }

  /** `tags = defaultTags()`, where no subclass can put in another method. */
  #enterMethod(call: Node): void {
    const { types, analysis } = this.context;
    const target = resolved(types.targetOf(call));
    const method = target && !isOverridable(target) ? analysis.declarationOf(target)?.parent : undefined;
    // Another caller would get the changed list too.
    const isCalledOnce =
      target && method && analysis.referencesTo(target).filter(({ kind }) => kind !== 'javadoc').length === 2;
    const result = isCalledOnce && !this.#enteredMethods.has(method) && resultOf(method);
    if (!result) return this.#growsFrom(call);
    this.#enteredMethods.add(method);
    this.#takeAll(contentsOf(this.context, result));
  }
}
