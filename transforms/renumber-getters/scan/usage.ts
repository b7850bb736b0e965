import { kinds, type LocalInfo, nameText, type Node } from 'jvmshift';
import { membersAround } from '../../enclosing-members.js';
import { resolved } from '../../resolutions.js';
import type { Accessor, Action, Lineage, ListFacts, Read, Remark } from '../facts.js';
import { contentsOf } from './contents.js';
import { calledName, type Context, excerpt, spotOf } from './context.js';
import { firstReturnOf, isImplicitlyReturned } from './control-flow.js';
import { indexAt, isLoopCounter } from './indexes.js';
import { type Effect, effectsOf, effectsOfBlock } from './uses.js';
import { isAssigned, isSameVariable, type Reference, usesIn, type Variable } from './variables.js';

/** An action at its node. `origin` is the use of the list that led to it, which may lie in another method. */
export interface Deed {
  readonly action: Action;
  readonly node: Node;
  readonly origin: Node;
}

/** The expression that a method returns, if it has only one way out. */
function resultOf(method: Node): Node | undefined {
  const last = method.field('body')?.namedChildren.at(-1);
  const exit = firstReturnOf(method) ?? (last?.is('expression_statement') && isImplicitlyReturned(last) ? last : null);
  return exit === last ? exit?.namedChildren[0] : undefined;
}

/** Gathers what one file does with one list, through its aliases and the locals and methods that build it. */
export class Usage {
  readonly deeds: Deed[] = [];
  readonly reads: Read[] = [];
  readonly computed: ListFacts['computed'][number][] = [];
  readonly hazards: Remark[] = [];
  /** The locals that are part of this list, by their declarations. */
  readonly aliases = new Set<Node>();
  readonly #enteredMethods = new Set<Node>();
  #origin: Node;
  #lineage: Lineage = [];

  constructor(
    private readonly context: Context,
    private readonly variable: Variable | undefined,
  ) {
    this.#origin = context.root;
  }

  add({ node, isDeclaration }: Reference, lineage: Lineage): void {
    this.#origin = node;
    this.#lineage = lineage;
    if (isDeclaration) this.#declare(node);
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
    const isWaived = node.isIgnored && ['lend', 'disturb', 'reorder'].includes(action.kind);
    if (!isWaived) this.deeds.push({ action, node, origin: this.#origin });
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
        return this.#followAlias(node);
      case 'hazard':
        return void this.hazards.push({ spot: spotOf(this.context, node), text: effect.text });
      case 'edge': {
        const index = {
          spot: spotOf(this.context, node),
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
    this.computed.push({
      spot: spotOf(context, node),
      text: excerpt(node),
      isLoopCounter: isLoopCounter(context, node),
    });
  }

  #read(node: Node, read: Omit<Read, 'accessor' | 'lineage'>): void {
    this.reads.push({ ...read, accessor: this.#accessorAround(node), lineage: this.#lineage });
  }

  #accessorAround(node: Node): Accessor | undefined {
    const method = membersAround(node).find((member) => member.type === 'method_declaration');
    if (!method || (this.variable?.kind === 'local' && method.contains(this.variable.declaration))) return undefined;
    const returnsValue = method.field('type')?.type !== 'void_type';
    const className = this.context.types.enclosingClassOf(method)?.name;
    return { spot: spotOf(this.context, method), name: nameText(method.field('name')) ?? '', className, returnsValue };
  }

  #isNew(local: Variable | undefined): local is LocalInfo<Node> {
    return local?.kind === 'local' && !isSameVariable(this.variable, local) && !this.aliases.has(local.declaration);
  }

  #followAlias(declarator: Node): void {
    const { context } = this;
    const name = declarator.field('name');
    const alias = name?.type === 'identifier' ? resolved(context.types.variableOf(name)) : undefined;
    if (!this.#isNew(alias) || usesIn(context, alias).some(isAssigned)) {
      const text = `is handed on to ${excerpt(name ?? declarator)}, whose indexes are not renumbered`;
      return this.#take({ kind: 'hazard', node: declarator, text });
    }
    this.aliases.add(alias.declaration);
    const isCopy = /\bnew\b|\.(?:clone|to[A-Z]\w*)\(/.test(declarator.field('value')?.text ?? '');
    const effects = usesIn(context, alias).flatMap((use) => effectsOf(context, use));
    const isChanged = effects.some((effect) => effect.kind === 'action' && effect.action.kind !== 'lend');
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
    const count = this.deeds.length;
    this.#declare(source.declaration);
    this.deeds.splice(count, 1);
    const uses = usesIn(context, source).filter((use) => use !== reference);
    this.#takeAll(uses.flatMap((use) => effectsOf(context, use)));
  }

  /** `tags = tags + […]` goes on from the items that the list has, and a copy constructor takes the same ones. */
  #enterItself(reference: Node): void {
    const last = this.deeds.at(-1);
    const isOwn = reference.field('object')?.is('this') ?? true;
    if (last?.action.kind === 'reset' && last.origin === this.#origin) this.deeds.pop();
    else if (isOwn) this.#do(reference, { kind: 'disturb', reason: 'is filled from itself' });
  }

  /** `tags = defaultTags()`, where no subclass can put in another method. */
  #enterMethod(call: Node): void {
    const { types, root } = this.context;
    const target = resolved(types.targetOf(call));
    const isFixed = ['private', 'static', 'final'].some((modifier) => target?.modifiers.has(modifier));
    const namesakes = root.occurrences(calledName(call)).flatMap((name) => name.parent ?? []);
    const method = namesakes.find((node) => node.type === 'method_declaration');
    const result = isFixed && method && namesakes.length === 2 && !this.#enteredMethods.has(method) && resultOf(method);
    if (!result) return this.#growsFrom(call);
    this.#enteredMethods.add(method);
    this.#takeAll(contentsOf(this.context, result));
  }
}
