/** Follows an object through a file, and from there through the project. */

import type { ProjectIndex } from '../../project/contracts.js';
import { typeName } from '../../project/model/display.js';
import { erasure, isRaw, STRING } from '../../project/model/forms.js';
import type { Type } from '../../project/model/model.js';
import type { SyntaxNode } from '../../syntax/node.js';
import type { Analysis, ProjectAnalysis, ValueSearch, ValueUse } from '../contracts.js';
import { mentionsOf } from '../references/targets.js';
import { classNameOf } from '../type-facts.js';
import { entriesOf, type Exit, exitKey, type Step, stepsFrom } from './steps.js';

type Inspect<Result> = (use: ValueUse) => Result | undefined;

/** What following the object for a while gave: a verdict, or else the ways on which it goes further. */
interface Leg<Result> {
  readonly outcome: ValueSearch<Result>;
  readonly exits: readonly Exit[];
}

const NONE = { kind: 'none' } as const;

/** A walk through one file. It visits no expression twice, however often it is started. */
class FileWalk<Result> {
  /** Whether each was reached only as an argument. */
  readonly #reached = new Map<SyntaxNode, boolean>();

  constructor(
    private readonly file: Analysis,
    private readonly type: Type,
    private readonly inspect: Inspect<Result>,
  ) {}

  from(start: readonly Step[]): Leg<Result> {
    const exits: Exit[] = [];
    const pending: (readonly [node: SyntaxNode, isArgument: boolean])[] = [];
    const take = (step: Step, cameAsArgument: boolean, mayLeave: boolean): void => {
      if (step.kind === 'exit') return void (mayLeave && exits.push(step.exit));
      if (step.kind === 'call' && !this.#mayCarry(this.file.types.typeOf(step.node))) return;
      const isArgument = step.kind === 'call' || step.via === 'value' ? cameAsArgument : step.via === 'argument';
      const before = this.#reached.get(step.node);
      if (before === false || before === isArgument) return;
      this.#reached.set(step.node, isArgument);
      pending.push([step.node, isArgument]);
    };
    for (const step of start) take(step, false, true);
    for (const [node, isArgument] of pending) {
      const type = this.file.types.typeOf(node);
      if (this.#isDeadEnd(type)) continue;
      const found = this.inspect({ node, file: this.file, mayBeValue: this.#mayBe(type) });
      if (found !== undefined) {
        return { outcome: { kind: 'found', found, absolutePath: this.file.absolutePath, line: node.line }, exits: [] };
      }
      const mayLeave = this.#mayCarry(type);
      for (const step of stepsFrom(this.file, node, isArgument)) take(step, isArgument, mayLeave);
    }
    return { outcome: NONE, exits };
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
    return isRaw(type) || type.arguments.some((argument) => this.#mayCarry(argument, depth + 1));
  }
}

/** The legs that were followed in a project, by the question that was asked and by their exit. */
const legs = new WeakMap<ProjectIndex, WeakMap<Inspect<unknown>, Map<string, Leg<unknown>>>>();

function legsOf<Result>(index: ProjectIndex, inspect: Inspect<Result>): Map<string, Leg<Result>> {
  const byQuestion = legs.get(index) ?? new WeakMap<Inspect<unknown>, Map<string, Leg<unknown>>>();
  const known = byQuestion.get(inspect) ?? new Map<string, Leg<unknown>>();
  legs.set(index, byQuestion.set(inspect, known));
  return known as Map<string, Leg<Result>>;
}

function filesOn({ index }: ProjectAnalysis, exit: Exit): string[] {
  if (exit.onlyIn !== undefined) return [exit.onlyIn];
  return exit.kind === 'parameter'
    ? index.filesDeclaring(exit.target.name)
    : index.filesUsing(mentionsOf(exit.target) ?? []);
}

function follow<Result>(project: ProjectAnalysis, exit: Exit, type: Type, inspect: Inspect<Result>): Leg<Result> {
  const exits: Exit[] = [];
  let outcome: ValueSearch<Result> = NONE;
  for (const path of filesOn(project, exit)) {
    const {
      found: [leg],
      unreadable: [broken],
    } = project.inFiles([path], (file) => [new FileWalk(file, type, inspect).from(entriesOf(file, exit))]);
    if (leg?.outcome.kind === 'found') return leg;
    if (broken && outcome.kind === 'none') outcome = { kind: 'unknown', reason: broken.error };
    exits.push(...(leg?.exits ?? []));
  }
  return { outcome, exits };
}

/** Follows objects from the expressions of one file. */
export class ValueFollower {
  constructor(private readonly file: Analysis) {}

  follow<Result>(start: SyntaxNode, type: Type, inspect: Inspect<Result>): ValueSearch<Result> {
    const { project } = this.file;
    const known = legsOf(project.index, inspect);
    const first = new FileWalk(this.file, type, inspect).from([{ kind: 'expression', node: start, via: 'value' }]);
    if (first.outcome.kind !== 'none') return first.outcome;
    const exits = new Map(first.exits.map((exit) => [exitKey(exit), exit]));
    for (const [key, exit] of exits) {
      const id = `${typeName(type)} ${key}`;
      const leg = known.get(id) ?? structuredClone(follow(project, exit, type, inspect));
      known.set(id, leg);
      if (leg.outcome.kind !== 'none') return leg.outcome;
      for (const further of leg.exits) if (!exits.has(exitKey(further))) exits.set(exitKey(further), further);
    }
    return NONE;
  }
}
