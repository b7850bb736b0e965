import { defineTransform, renameInFiles } from 'jvmshift';
import { moveFiles, renameOf } from './files.js';
import { checkOptions, isAskedFor, movesOf, newNameOf, type Plan } from './move.js';
import { consentOf, type Fact, factOf, planOf } from './plan.js';
import { reportUndeclared, usesIn } from './uses.js';

const OPTIONS = {
  from: {
    type: 'string',
    repeats: true,
    required: true,
    placeholder: 'PACKAGE',
    description: 'the package, with its subpackages; may repeat',
  },
  to: { type: 'string', repeats: true, required: true, placeholder: 'PACKAGE', description: 'its new name' },
  except: { type: 'strings', placeholder: 'NAME', description: "a subpackage, or a library's class, that stays" },
  whole: { type: 'boolean', description: 'change every name within --from, also those that libraries declare' },
  allText: {
    type: 'boolean',
    description: 'also update the name in strings, templates, documents and other languages',
  },
} as const;

export default defineTransform<typeof OPTIONS, Fact, Plan, Plan>({
  name: 'change-package',
  description: "Rename a package, your own or a library's, and move its files.",
  options: OPTIONS,
  validate: checkOptions,
  mentions: ({ from, to }, plan) => [
    ...from.map((name) => name.split('.')),
    ...(plan ? [] : to.map((name) => `package ${name}`)),
  ],

  scan: (file, { j, analysis, plan }, options) =>
    (plan ? consentOf : factOf)(j(file.source), analysis, movesOf(options, plan)),

  plan: (survey, options) => planOf(survey, movesOf(options)),

  renames: (options) => movesOf(options),

  transform(file, { j, types, plan, caveat }, options) {
    const root = j(file.source);
    for (const move of movesOf(options, plan)) {
      const message = `change ${move.from} to ${move.to}`;
      if (isAskedFor(root.packageName, move)) {
        root.node
          .child('package_declaration')
          ?.change(message, () => root.setPackage(newNameOf(root.packageName, move)));
      }
      const uses = usesIn(root, types, move);
      for (const { moves, rewrite } of uses) {
        if (moves === 'yes') rewrite(message);
        if (moves === 'no')
          caveat(`the names within ${move.from} that a library declares were left; --whole changes them too`);
      }
      reportUndeclared(uses, file.path, plan);
    }
    return root.toSource();
  },

  transformProject(project, options) {
    const renames = movesOf(options, project.plan).map((move) =>
      renameOf(move, moveFiles(project, move), project, options.allText),
    );
    renameInFiles(project, renames, { update: options.allText ? 'all' : 'resources', everywhere: true });
  },
});
