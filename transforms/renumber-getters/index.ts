import { defineTransform } from 'jvmshift';
import { apply } from './edit/apply.js';
import type { FileFacts, Question } from './facts.js';
import { OPTIONS, validate } from './options.js';
import type { Plan } from './plan/edits.js';
import { plan } from './plan/plan.js';
import { wordsFor } from './scan/accessors.js';
import { contextOf } from './scan/context.js';
import { scan } from './scan/scan.js';

/**
 * scan/ records what each file does with the list, as the plain data of facts.ts. plan/ replays how the list is filled,
 * to learn each item's position, and decides on the edits of all files. edit/ makes them.
 */
export default defineTransform<typeof OPTIONS, FileFacts, Plan, Question>({
  name: 'renumber-getters',
  description: 'Insert or remove an item of a list, and renumber the indexes that read it.',
  options: OPTIONS,
  validate,
  mentions: ({ list }) => wordsFor(list),
  scan,
  plan,
  mayApply: (file, api) => api.plan.has(file.path),
  transform(file, api, options) {
    const filePlan = api.plan.get(file.path);
    if (!filePlan) return null;
    if (filePlan.caveat) api.caveat(filePlan.caveat);
    apply(contextOf(file, api, options.list), filePlan, options);
    return api.j(file.source).toSource();
  },
});
