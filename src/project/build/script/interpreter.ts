/**
 * Follows a script with the values that its text gives, and "unknown" for all others. Where a condition is not known,
 * both branches are followed, as doubtful. A script can do only what the objects that it is given offer.
 */

import { callMember, getMember, setMember } from './members.js';
import type {
  Argument,
  BinaryNode,
  BlockNode,
  CallNode,
  IfNode,
  ScriptNode,
  StringNode,
  VariableNode,
} from './nodes.js';
import { anyOf, applyOperator, MAX_LENGTH, negated, orElse, placeholder } from './operators.js';
import type { Script } from './parser.js';
import { Scope } from './scope.js';
import {
  Alternatives,
  type Call,
  Closure,
  type ClosureRun,
  either,
  optionsOf,
  ScriptObject,
  type Site,
  textOf,
  truthOf,
  type Value,
} from './values.js';

const MAX_DEPTH = 24;
/** For one call from outside: a script, or a block that was put off. */
const MAX_STEPS = 100_000;
const CONSTANTS = new Map<string, Value>([
  ['true', true],
  ['false', false],
  ['null', null],
]);

/** One run of a script, function or closure. */
interface Frame {
  /** The values of the `return` statements that have run, or may have. */
  readonly results: Value[];
  /** How many branches of unknown conditions are open. */
  branches: number;
  hasReturned: boolean;
  readonly isDoubtful: boolean;
}

class BlockClosure extends Closure {
  constructor(
    private readonly block: BlockNode,
    private readonly scope: Scope,
    private readonly interpreter: Interpreter,
  ) {
    super();
  }

  get source(): string {
    return this.scope.script.text.slice(this.block.start, this.block.end);
  }

  run(values: readonly Value[], { delegate, isDoubtful = false }: ClosureRun = {}): Value {
    const { block, scope } = this;
    const inner = new Scope(scope.script, scope, delegate);
    const parameters = block.parameters.length > 0 ? block.parameters : ['it'];
    parameters.forEach((name, index) => inner.variables.set(name, values[index]));
    return this.interpreter.runFrame(block.statements(), inner, isDoubtful);
  }
}

export class Interpreter {
  #frame: Frame = { results: [], branches: 0, hasReturned: false, isDoubtful: false };
  #depth = 0;
  #steps = 0;

  /** Returns what the script declares. A class is a map of its members. */
  run(script: Script, owner: ScriptObject): Map<string, Value> {
    const scope = new Scope(script, undefined, owner);
    this.runFrame(script.statements, scope, false);
    return scope.variables;
  }

  runFrame(statements: readonly ScriptNode[], scope: Scope, isDoubtful: boolean): Value {
    if (this.#depth === 0) this.#steps = 0;
    if (this.#depth >= MAX_DEPTH) return undefined;
    const outer = this.#frame;
    const frame = { results: [], branches: 0, hasReturned: false, isDoubtful: isDoubtful || this.#isDoubtful };
    this.#frame = frame;
    this.#depth++;
    try {
      const last = this.#statements(statements, scope);
      return either(...frame.results, ...(frame.hasReturned ? [] : [last]));
    } finally {
      this.#frame = outer;
      this.#depth--;
    }
  }

  get #isDoubtful(): boolean {
    const { isDoubtful, branches, results } = this.#frame;
    return isDoubtful || branches > 0 || results.length > 0;
  }

  #doubtfully(follow: () => Value): Value {
    this.#frame.branches++;
    const value = follow();
    this.#frame.branches--;
    return value;
  }

  #site(node: ScriptNode, { script }: Scope): Site {
    return { script, node, isDoubtful: this.#isDoubtful };
  }

  #statements(statements: readonly ScriptNode[], scope: Scope): Value {
    for (const node of statements) {
      if (node.kind === 'function') scope.variables.set(`${node.name}()`, new BlockClosure(node.body, scope, this));
    }
    let last: Value;
    for (const node of statements) {
      if (this.#frame.hasReturned) break;
      last = this.#value(node, scope);
    }
    return last;
  }

  #value(node: ScriptNode | undefined, scope: Scope): Value {
    if (++this.#steps > MAX_STEPS) return undefined;
    switch (node?.kind) {
      case 'string':
        return this.#string(node, scope);
      case 'number':
        return node.text;
      case 'name':
        return CONSTANTS.has(node.name) ? CONSTANTS.get(node.name) : scope.get(node.name);
      case 'member':
        return getMember(this.#value(node.target, scope), node.name);
      case 'index':
        return getMember(this.#value(node.target, scope), textOf(this.#value(node.index, scope)) ?? '');
      case 'call':
        return this.#call(node, scope);
      case 'list':
        return node.items.map(({ value }) => this.#value(value, scope));
      case 'map':
        return this.#named(node.items, scope);
      case 'block':
        return new BlockClosure(node, scope, this);
      case 'not':
        return negated(truthOf(this.#value(node.operand, scope)));
      case 'binary':
        return this.#binary(node, scope);
      case 'if':
        return this.#if(node, scope);
      case 'group':
      case 'arm':
        return this.#inline(node.body, scope);
      case 'branches':
        return this.#doubtfully(() => this.#branches(node.body, scope));
      case 'for':
        return this.#for(this.#value(node.items, scope), node.body, scope);
      case 'assignment':
        return this.#assign(node.target, this.#value(node.value, scope), this.#site(node, scope), scope);
      case 'variable':
        return void scope.variables.set(node.name, this.#initialValue(node, scope));
      case 'class':
        return void scope.variables.set(node.name, this.#classMembers(node.body, scope));
      case 'return':
        this.#frame.results.push(this.#value(node.value, scope));
        this.#frame.hasReturned = this.#frame.branches === 0;
        return undefined;
      default:
        return undefined;
    }
  }

  #string({ parts }: StringNode, scope: Scope): Value {
    const pieces = parts.filter((part) => part !== '');
    let text = '';
    for (const part of pieces) {
      if (typeof part === 'string') text += part;
      else {
        const value = this.#value(part, scope);
        if (pieces.length === 1 && value instanceof Alternatives) return value;
        text += textOf(value) ?? placeholder(scope.script.text.slice(part.start, part.end));
      }
    }
    return text.slice(0, MAX_LENGTH);
  }

  #named(items: readonly Argument[], scope: Scope): Map<string, Value> {
    const named = new Map<string, Value>();
    for (const { name, value } of items) if (name !== undefined) named.set(name, this.#value(value, scope));
    return named;
  }

  #call(node: CallNode, scope: Scope, ...leading: Value[]): Value {
    const target = this.#value(node.target, scope);
    const values = [...leading];
    for (const { name, value } of node.arguments) if (name === undefined) values.push(this.#value(value, scope));
    const last = values.at(-1);
    const closure = last instanceof Closure ? last : undefined;
    if (closure) values.pop();
    const call: Call = { ...this.#site(node, scope), values, named: this.#named(node.arguments, scope), closure };
    return node.target ? this.#callOn(target, node.name, call) : scope.call(node.name, call);
  }

  #callOn(target: Value, name: string, call: Call): Value {
    if (!(target instanceof Alternatives)) return callMember(target, name, call);
    const doubtful = { ...call, isDoubtful: true };
    return this.#doubtfully(() => either(...target.options.map((option) => callMember(option, name, doubtful))));
  }

  #binary(node: BinaryNode, scope: Scope): Value {
    const left = this.#value(node.left, scope);
    const right = (): Value => this.#value(node.right, scope);
    switch (node.operator) {
      case '?:':
        return orElse(left, right);
      case '||':
        return truthOf(left) || anyOf([truthOf(left), truthOf(right())]);
      case '&&':
        return truthOf(left) !== false && negated(anyOf([left, right()].map(truthOf).map(negated)));
      case '<<': {
        const call = { ...this.#site(node, scope), values: [right()], named: new Map(), closure: undefined };
        return this.#callOn(left, 'add', call);
      }
      default:
        return applyOperator(node.operator, left, right());
    }
  }

  #if({ condition, then, otherwise }: IfNode, scope: Scope): Value {
    const truth = truthOf(this.#value(condition, scope));
    if (truth !== undefined) return this.#value(truth ? then : otherwise, scope);
    return this.#doubtfully(() => either(this.#value(then, scope), this.#value(otherwise, scope)));
  }

  #inline(body: BlockNode, scope: Scope, item?: Value): Value {
    const inner = new Scope(scope.script, scope);
    for (const name of body.parameters) inner.variables.set(name, item);
    return this.#statements(body.statements(), inner);
  }

  #branches(body: BlockNode, scope: Scope): Value {
    const inner = new Scope(scope.script, scope);
    const results = body.statements().flatMap((node) => {
      const value = this.#value(node, inner);
      return node.kind === 'arm' ? [value] : [];
    });
    return either(...results);
  }

  #for(items: Value, body: BlockNode, scope: Scope): undefined {
    if (Array.isArray(items)) for (const item of [...items]) this.#inline(body, scope, item);
    else {
      const [first] = optionsOf(items);
      for (const item of Array.isArray(first) ? [...first] : [first])
        this.#doubtfully(() => this.#inline(body, scope, item));
    }
  }

  #assign(target: ScriptNode, value: Value, site: Site, scope: Scope): Value {
    if (target.kind === 'name') scope.set(target.name, value, site);
    else if (target.kind === 'member' || target.kind === 'index') {
      const name = target.kind === 'member' ? target.name : textOf(this.#value(target.index, scope));
      setMember(this.#value(target.target, scope), name ?? '', value, site);
    }
    return value;
  }

  /** Gradle's delegates take the variable's name: `val a by project`, `by extra("1")`, `by tasks.getting { … }`. */
  #initialValue({ name, value, isDelegated }: VariableNode, scope: Scope): Value {
    if (!isDelegated) return this.#value(value, scope);
    if (value?.kind === 'call') return this.#call(value, scope, name);
    const container = this.#value(value, scope);
    return container instanceof ScriptObject ? getMember(container, name) : undefined;
  }

  #classMembers(body: BlockNode, scope: Scope): Value {
    const inner = new Scope(scope.script, scope);
    this.runFrame(body.statements(), inner, false);
    return inner.variables;
  }
}
