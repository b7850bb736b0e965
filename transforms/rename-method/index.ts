import {
  type Api,
  because,
  type Consent,
  defineTransform,
  type FileInfo,
  type OptionValues,
  propertyOf,
  spellingsOf,
} from 'jvmshift';
import { capturedCalls, implicitCallOf } from './captures.js';
import { DESCRIPTOR, dynamicUsesIn, mentionsOfConversions, REFLECTIVE_WORDS } from './dynamic-uses.js';
import { planRenaming } from './plan.js';
import { type Context, type Plan, renamingOf } from './renaming.js';
import { usesIn } from './uses.js';

const OPTIONS = {
  method: {
    type: 'string',
    required: true,
    placeholder: 'PATTERN',
    description: "the method, as in 'com.acme.Cart add(String, int)'",
  },
  to: { type: 'string', required: true, placeholder: 'NAME', description: 'its new name' },
  callsOnly: { type: 'boolean', description: 'send the calls to a method of that name that exists, and keep both' },
} as const;

function contextOf(file: FileInfo, api: Api, options: OptionValues<typeof OPTIONS>, plan: Plan): Context {
  return { ...renamingOf(options, api.types), ...plan, root: api.j(file.source), analysis: api.analysis };
}

function consentOf(context: Context): Consent | undefined {
  const renamed = usesIn(context).filter((use) => 'rename' in use);
  const ignored = renamed
    .filter(({ reference }) => ['declaration', 'override'].includes(reference.kind) && reference.isIgnored)
    .map(({ reference }) => because('this declaration is under jvmshift-ignore', reference));
  const implicit = renamed.slice(0, 1).flatMap(({ reference }) => implicitCallOf(context, reference) ?? []);
  const obstacles = [...capturedCalls(context), ...implicit, ...ignored];
  return renamed.length + obstacles.length > 0 ? { needsChange: renamed.length > 0, obstacles } : undefined;
}

export default defineTransform<typeof OPTIONS, Consent, Plan, Plan>({
  name: 'rename-method',
  description: 'Rename a method with its overrides, calls, references, static imports and Javadoc links.',
  options: OPTIONS,
  validate: (options) => void renamingOf(options),

  mentions(options, plan, language) {
    // The plan finds the declarations through the index, and then scans with words of its own.
    if (!plan) return [];
    const { name } = renamingOf(options);
    const property = propertyOf(name);
    return [
      ...spellingsOf(name, language),
      ...(property ? [[DESCRIPTOR, property.name]] : []),
      ...(language === 'groovy' ? mentionsOfConversions(plan) : []),
    ];
  },

  focus(file, context, options) {
    const { name, to } = renamingOf(options);
    return { places: [name, to, DESCRIPTOR, ...REFLECTIVE_WORDS] };
  },

  scan: (file, api, options) => api.plan && consentOf(contextOf(file, api, options, api.plan)),

  plan: (survey, options) => planRenaming(survey, renamingOf(options)),

  renames: ({ to }, { family }) => [{ from: family, to }],

  transform(file, api, options) {
    const context = contextOf(file, api, options, api.plan);
    // From the end, so that a setter's new call takes the edits in its value along.
    for (const use of usesIn(context).reverse()) {
      if ('rename' in use) use.rename(`rename ${context.name} to ${context.to}`);
      else use.reference.report(use.obstacle.reason, use.obstacle);
    }
    for (const { node, reason } of dynamicUsesIn(context)) {
      node.report(`${reason}, and was not changed to ${context.to}`, { certain: false });
    }
    return context.root.toSource();
  },
});
