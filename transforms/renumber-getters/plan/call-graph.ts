import { type ClassChain, CONSTRUCTOR, keyOf, type Routine, type Step } from '../facts.js';

type Call = Extract<Step, { kind: 'call' }>;

/** Methods that each call several others would take exponential time to follow. */
const MAX_FOLLOWED_CALLS = 10_000;

function changesList(step: Step): boolean {
  return step.kind !== 'call' && step.kind !== 'escape';
}

/** The names of the methods that change the list, themselves or through others. */
function namesOfMutators(routines: readonly Routine[]): Set<string> {
  const methods = routines.filter(({ kind }) => kind === 'method');
  const names = new Set(methods.filter(({ steps }) => steps.some(changesList)).map(({ name }) => name));
  for (const name of names) {
    for (const caller of methods) {
      if (caller.steps.some((step) => step.kind === 'call' && step.callee === name)) names.add(caller.name);
    }
  }
  return names;
}

function distinct(runs: readonly Step[][]): Step[][] {
  return [
    ...new Map(
      runs.map((steps) => [steps.map(({ location, condition }) => keyOf(location) + condition).join(), steps]),
    ).values(),
  ];
}

/** The routines of the classes that change a list, with the calls among them followed. */
export class CallGraph {
  readonly #mutators: ReadonlySet<string>;
  #followed = 0;

  constructor(private readonly routines: readonly Routine[]) {
    this.#mutators = namesOfMutators(routines);
  }

  /** The steps that make an object of the class, for each of its constructors (JLS 12.5). */
  constructions(classChain: ClassChain): Step[][] {
    return distinct(this.#constructions(classChain, classChain, undefined, []));
  }

  /** The steps of each method that changes the list and that nothing here calls. */
  entryMethods(classChain: ClassChain): Step[][] {
    const visible = this.routines.filter(
      (routine) => classChain.length === 0 || classChain.includes(routine.classChain[0] ?? ''),
    );
    const callees = (routine: Routine): string[] =>
      routine.steps.flatMap((step) => (step.kind === 'call' && step.callee !== routine.name ? step.callee : []));
    const called = new Set(visible.flatMap(callees));
    const entries = visible.filter(
      (method) =>
        method.kind === 'method' &&
        this.#mutators.has(method.name) &&
        !called.has(method.name) &&
        this.#methods(classChain, method.name, method.arity).includes(method),
    );
    return distinct(entries.map((method) => this.#run(method, classChain, [])));
  }

  #declaredIn(owner: string | undefined, kind: Routine['kind']): Routine[] {
    return this.routines.filter((routine) => routine.kind === kind && routine.classChain[0] === owner);
  }

  /** Default and variable arguments let a call have another number of them than its method. */
  #overloads(candidates: readonly Routine[], arity: number | undefined): readonly Routine[] {
    const exact = candidates.filter((routine) => routine.arity === arity);
    return exact.length > 0 ? exact : candidates;
  }

  #methods(classChain: ClassChain, name: string, arity: number): readonly Routine[] {
    const named = (classChain.length > 0 ? classChain : [undefined]).flatMap((owner) =>
      this.#declaredIn(owner, 'method').filter((method) => method.name === name),
    );
    const overloads = this.#overloads(named, arity);
    return overloads.filter((method) => method.classChain[0] === overloads[0]?.classChain[0]);
  }

  #constructions(
    classes: ClassChain,
    object: ClassChain,
    arity: number | undefined,
    stack: readonly Routine[],
  ): Step[][] {
    const [owner, ...parents] = classes;
    const initializers = [...this.#declaredIn(owner, 'static'), ...this.#declaredIn(owner, 'initializer')];
    const initialized = (superArity: number | undefined): Step[][] =>
      (parents.length > 0 ? this.#constructions(parents, object, superArity, stack) : [[]]).map((steps) => [
        ...steps,
        ...initializers.flatMap((routine) => this.#run(routine, object, [])),
      ]);
    const declared = this.#declaredIn(owner, 'constructor').filter((routine) => !stack.includes(routine));
    if (declared.length === 0) return initialized(undefined);
    return this.#overloads(declared, arity).flatMap((constructor) => {
      const first = constructor.steps.find((step): step is Call => step.kind === 'call' && step.callee === CONSTRUCTOR);
      const delegates = first && !first.isSuper && this.#followed++ < MAX_FOLLOWED_CALLS;
      const starts = delegates
        ? this.#constructions(classes, object, first.arity, [...stack, constructor])
        : initialized(first?.arity ?? 0);
      return distinct(starts).map((steps) => [...steps, ...this.#run(constructor, object, [])]);
    });
  }

  #run(routine: Routine, object: ClassChain, stack: readonly Routine[]): Step[] {
    return routine.steps.flatMap((step) =>
      step.kind === 'call'
        ? this.#call(step, step.isSuper ? routine.classChain.slice(1) : object, [...stack, routine])
        : step,
    );
  }

  #call(call: Call, classChain: ClassChain, stack: readonly Routine[]): Step[] {
    if (!this.#mutators.has(call.callee)) return [];
    const [method, rival] = this.#methods(classChain, call.callee, call.arity);
    if (!method) return [];
    if (rival || stack.includes(method) || this.#followed++ > MAX_FOLLOWED_CALLS) {
      const reason = `is filled through ${call.callee}(), which is ${rival ? 'overloaded' : 'called again and again'}`;
      return [{ kind: 'grow', reason, location: call.location, condition: call.condition }];
    }
    const steps = this.#run(method, classChain, stack);
    return call.condition
      ? steps.map((step) => ({ ...step, location: call.location, condition: call.condition }))
      : steps;
  }
}
