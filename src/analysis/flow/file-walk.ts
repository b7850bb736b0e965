/** Follows an object through one file. */

import { erasure, isRaw, STRING } from '../../project/model/forms.js';
import type { Type } from '../../project/model/model.js';
import type { SyntaxNode } from '../../syntax/node.js';
import type { Analysis, ValueSearch, ValueUse } from '../contracts.js';
import { classNameOf } from '../type-facts.js';
import { containerTypesOf } from './holders.js';
import type { Exit, Step } from './step.js';
import { stepsFrom } from './steps.js';

export type Inspect<Result> = (use: ValueUse) => Result | undefined;

/** What following the object for a while gave: a verdict, or else the ways on which it goes further. */
export interface Leg<Result> {
  readonly outcome: ValueSearch<Result>;
  readonly exits: readonly Exit[];
}

export const NONE = { kind: 'none', isComplete: true } as const;

/** The expressions, variables and methods that were reached, each with the states in which it was. */
export class Visits {
  readonly #expressions = new Map<unknown, number>();
  readonly #shared = new Map<unknown, number>();

  /** False once a walk that is counted here, or that this one has met, stopped at a limit. */
  isComplete = true;

  constructor(private readonly earlier?: Visits) {}

  /** Tells whether the visit is new. */
  add(kind: Step['kind'], key: unknown, state: number): boolean {
    const seen = this.#statesOf(kind, key);
    if (seen !== 0 && !this.#mapFor(kind).has(key)) this.isComplete &&= this.earlier?.isComplete ?? true;
    this.#mapFor(kind).set(key, seen | (1 << state));
    return (seen & (1 << state)) === 0;
  }

  /** Makes these visits count for all later walks that have the same `earlier`. */
  keep(isComplete: boolean): void {
    this.isComplete &&= isComplete;
    if (this.earlier) this.earlier.isComplete &&= isComplete;
    for (const kind of ['expression', 'shared'] as const) {
      for (const [key, states] of this.#mapFor(kind)) if (this.earlier) this.earlier.#mapFor(kind).set(key, states);
    }
  }

  #statesOf(kind: Step['kind'], key: unknown): number {
    return this.#mapFor(kind).get(key) ?? (this.earlier ? this.earlier.#statesOf(kind, key) : 0);
  }

  #mapFor(kind: Step['kind']): Map<unknown, number> {
    return kind === 'shared' ? this.#shared : this.#expressions;
  }
}

/** A walk through one file. */
export class FileWalk<Result> {
  readonly #exits: Exit[] = [];
  readonly #pending: (readonly [node: SyntaxNode, isArgument: boolean])[] = [];

  constructor(
    private readonly file: Analysis,
    private readonly type: Type,
    private readonly inspect: Inspect<Result>,
    private readonly visits = new Visits(),
  ) {}

  from(start: readonly Step[]): Leg<Result> {
    const { file } = this;
    this.#take(start, false, true);
    for (const [node, isArgument] of this.#pending) {
      const type = file.types.typeOf(node);
      if (this.#isDeadEnd(type)) continue;
      const found = this.inspect({ node, file, mayBeValue: this.#mayBe(type) });
      if (found !== undefined) {
        return { outcome: { kind: 'found', found, absolutePath: file.absolutePath, line: node.line }, exits: [] };
      }
      this.#take(stepsFrom(file, node, isArgument), isArgument, this.#mayCarry(type));
    }
    return { outcome: NONE, exits: this.#exits };
  }

  #take(steps: readonly Step[], cameAsArgument: boolean, mayLeave: boolean): void {
    for (const step of steps) {
      if (step.kind === 'exit') {
        if (mayLeave) this.#exits.push(step.exit);
      } else if (step.kind === 'shared') {
        if (step.holder && !this.#mayCarry(this.file.types.typeOf(step.holder))) continue;
        const state = Number(cameAsArgument) + 2 * Number(mayLeave);
        if (this.visits.add(step.kind, step.key, state)) this.#take(step.steps(), cameAsArgument, mayLeave);
      } else if (step.kind === 'expression' || this.#mayCarry(this.file.types.typeOf(step.node))) {
        const isArgument = step.kind === 'call' || step.via === 'value' ? cameAsArgument : step.via === 'argument';
        if (this.visits.add(step.kind, step.node, Number(isArgument))) this.#pending.push([step.node, isArgument]);
      }
    }
  }

  #isDeadEnd(type: Type): boolean {
    return type.kind === 'primitive' || (classNameOf(type) === STRING && classNameOf(this.type) !== STRING);
  }

  #mayBe(type: Type): boolean {
    return this.file.types.isSubtypeOf(this.type, erasure(type)) !== 'no';
  }

  /** Whether the type says that a value may be the object or hold it. */
  #mayCarry(type: Type, depth = 0): boolean {
    if (type.kind === 'array') return this.#mayCarry(type.element, depth);
    if (type.kind === 'wildcard') return !type.upper || this.#mayCarry(type.upper, depth);
    if (this.#mayBe(type)) return true;
    if (type.kind !== 'class' || depth > 3) return false;
    const parts = [...type.arguments, ...containerTypesOf(type.info)];
    return isRaw(type) || parts.some((part) => this.#mayCarry(part, depth + 1));
  }
}
