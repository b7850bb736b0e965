import {
  defineTransform,
  type Node,
  type PackageReference,
  type Reference,
  type Root,
  type TypeDeclaration,
  type Types,
} from 'jvmshift';
import { placeTypeAnnotations } from './annotations.js';
import { type Change, changesOf, isRenamed, type Plan } from './change.js';
import { declarationOf, newPathOf } from './declaration.js';
import { changeFiles } from './files.js';
import { consentOf, type Fact, factOf, planOf } from './plan.js';
import { referencesIn, rewrite } from './references.js';
import { reportAnnotationStrings, reportGenerated } from './simple-names.js';

const OPTIONS = {
  from: {
    type: 'string',
    repeats: true,
    required: true,
    placeholder: 'FQN',
    description: 'the qualified name of the class; may repeat, each with its --to',
  },
  to: {
    type: 'string',
    repeats: true,
    required: true,
    placeholder: 'FQN',
    description: 'the qualified name that takes its place',
  },
  move: { type: 'boolean', description: 'move the file of a renamed class, and update the name in resources' },
} as const;

const DECLARING_WORDS = ['class', 'interface', 'enum', 'record', 'trait'];

/** With both classes at hand, neither one's own declaration changes: the new one may well be built on the old. */
function keptDeclarations(root: Root, types: Types<Node>, { from, to }: Change): Node[] {
  const [old, replacement] = [from, to].map((name) => declarationOf(name, root, types));
  return [old?.node ?? [], replacement?.node ?? []].flat();
}

function reportLeft({ nameNode }: TypeDeclaration, { from, to }: Change): void {
  nameNode.report(`${from.simple} itself was left, as ${to.full} exists; delete it once nothing needs it`);
}

/** A class gets a public field of a trait under a name that is made from the trait's. */
function reportTraitFields({ node, nameNode }: TypeDeclaration, types: Types<Node>, { from, to }: Change): void {
  const info = types.classOf(node);
  for (const { name, modifiers, isProperty } of info?.kind === 'trait' ? info.fields : []) {
    if (isProperty || !modifiers.has('public')) continue;
    const [before, after] = [from, to].map(({ full }) => `${full.replaceAll('.', '_')}__${name}`);
    nameNode.report(`the field ${before} of the classes with this trait is now ${after}; its uses were left`, {
      certain: false,
    });
  }
}

/** JLS 7.7.2: a module cannot export a package that has no class, and a class is exported with its package alone. */
function reportExports(root: Root, changes: readonly Change[], plan: Plan): void {
  const placesOf = (name: string): PackageReference[] =>
    root.packageReferences(name).filter(({ qualifiedName }) => qualifiedName === name);
  for (const name of plan.emptiedPackages) {
    for (const place of placesOf(name))
      place.report(`${name} has no class left; name the new package here, or remove this`);
  }
  for (const { from, to } of changes.filter((change) => isRenamed(change, plan))) {
    if (plan.emptiedPackages.includes(from.qualifier) || placesOf(to.qualifier).length > 0) continue;
    for (const place of placesOf(from.qualifier))
      place.report(`this no longer applies to ${to.full}; name ${to.qualifier} too if it should`, { certain: false });
  }
}

export default defineTransform<typeof OPTIONS, Fact, Plan, Plan>({
  name: 'change-type',
  description: 'Replace a class by another in imports, code and Javadoc, or rename one of your own.',
  options: OPTIONS,
  validate: (options) => void changesOf(options),

  mentions(options, plan) {
    const changes = changesOf(options);
    if (plan) {
      const modules = plan.renamed.length > 0 ? ['exports', 'opens'].map((word) => ['module', word]) : [];
      return [
        ...changes.map(({ from }) => from.simple),
        ...modules,
        ...plan.emptiedPackages.map((name) => `${name}.*`),
      ];
    }
    return changes.flatMap(({ from, to }) => [
      `package ${from.full}`,
      ...DECLARING_WORDS.flatMap((word) => [
        [word, from.simple],
        [word, to.simple],
      ]),
    ]);
  },

  scan(file, { j, analysis, plan }, options) {
    const [root, changes] = [j(file.source), changesOf(options)];
    return plan
      ? consentOf(
          root,
          analysis,
          changes.filter((change) => isRenamed(change, plan)),
        )
      : factOf(root, analysis, changes);
  },

  plan: (survey, options) => planOf(survey, changesOf(options)),

  renames: (options) => changesOf(options).map(({ from, to }) => ({ from: from.full, to: to.full })),

  transform(file, { j, types, analysis, plan }, options) {
    const [root, changes] = [j(file.source), changesOf(options)];
    const replaced = new Map<Node, string>();
    // What has to be imported depends on the file's package, so the class that it declares comes first.
    const rank = ({ from }: Change): number => (declarationOf(from, root, types) ? 0 : 1);
    for (const change of changes.toSorted((a, b) => rank(a) - rank(b))) {
      const { from, to } = change;
      const isRenaming = isRenamed(change, plan);
      const declaration = declarationOf(from, root, types);
      const { names: all, imports } = referencesIn(analysis, change);
      const kept = isRenaming ? [] : keptDeclarations(root, types, change);
      const isKept = ({ node }: Reference): boolean => kept.some((held) => held.contains(node));
      const names = all.filter((name) => !isKept(name));

      if (kept.length === 0 || names.length > 0) {
        const keepsOld = all.some((name) => isKept(name) || name.isIgnored);
        const renamed = isRenaming ? declaration : undefined;
        rewrite({ names, imports }, { root, types, change, changes, isRenaming, renamed, keepsOld });
        for (const { node, kind, isIgnored } of names)
          if (kind !== 'javadoc' && !isIgnored) replaced.set(node, to.full);
      }
      const newPath = declaration && !options.move && newPathOf(file.path, root, change);
      if (!declaration) all.find(isKept)?.report(`${to.simple} keeps its own uses of ${from.simple}`);
      else if (!isRenaming) reportLeft(declaration, change);
      else if (newPath) declaration.nameNode.report(`move this file to ${newPath}`);
      reportAnnotationStrings(root, change);
      if (isRenaming) reportGenerated(root, types, change);
      if (declaration && isRenaming) reportTraitFields(declaration, types, change);
    }
    // JLS 7.5.2: an import on demand must name a package that exists.
    const isEmptied = (name: string): boolean => plan.emptiedPackages.some((emptied) => name === `${emptied}.*`);
    root
      .imports()
      .filter(({ name }) => isEmptied(name))
      .remove();
    if (root.node.child('module_declaration')) reportExports(root, changes, plan);
    placeTypeAnnotations(replaced, types);
    return root.toSource();
  },

  transformProject: (project, options) => changeFiles(project, changesOf(options), options.move),
});
