import { CATALOG } from '../../catalog.js';
import type { Config } from '../../config/config.js';
import { placed } from '../../runner/loading/recipe-tree.js';
import { loadSteps } from '../../runner/loading/steps.js';
import type { Step } from '../../runner/pipeline/job.js';

const HOOKS = ['mayApply', 'scan', 'plan', 'transform', 'transformProject'] as const;

/** A step, and the name of the config's entry that it belongs to. */
export interface EntryStep extends Step {
  readonly entry: string;
}

/** Is told when a hook of a step is entered, and gives the function to call when it is left. */
export type Observer = (step: EntryStep) => () => void;

function observed(step: EntryStep, enter: Observer): EntryStep {
  const hooks: PropertyDescriptorMap = {};
  for (const name of HOOKS) {
    const hook: unknown = step.transform[name];
    if (typeof hook !== 'function') continue;
    const value = (...args: unknown[]): unknown => {
      const leave = enter(step);
      let result: unknown;
      try {
        return (result = hook.apply(step.transform, args));
      } finally {
        if (result instanceof Promise) result.then(leave, leave);
        else leave();
      }
    };
    hooks[name] = { value };
  }
  // Without a specifier no other thread can load it, so the run stays on the one that has the warm index.
  return { ...step, specifier: undefined, transform: Object.create(step.transform, hooks) as Step['transform'] };
}

/** The steps of the config's transforms, in order. An error names the file and line of the entry. */
export async function loadEntries(config: Config, observer: Observer): Promise<EntryStep[]> {
  const all: EntryStep[] = [];
  for (const choice of config.transforms) {
    const steps = await loadSteps([choice], {}, config.folder, CATALOG).catch((error: unknown) => {
      throw placed(choice.place(), error);
    });
    for (const step of steps) {
      const entry = step.path?.split('/')[0] ?? step.transform.name;
      all.push(observed({ ...step, entry }, observer));
    }
  }
  return all;
}
