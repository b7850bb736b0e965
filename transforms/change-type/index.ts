import {
  defineTransform,
  type Node,
  type Root,
  stringValue,
  type TypeReference,
  type Types,
  UsageError,
} from 'jvmshift';
import { type Change, changeOf, classNameOf } from './change.js';
import { declarationOf, newPathOf, obstaclesIn, renameDeclaration, restrictedNames } from './declaration.js';
import { importsIn, newNameFor, referencesIn, type Situation } from './references.js';

/** The first round of the scan looks for the old class. If that is to be renamed, the second looks for obstacles. */
interface Fact {
  readonly renamable?: { readonly restrictedNames: readonly string[] };
  readonly needsChange?: boolean;
  readonly obstacles?: readonly string[];
}

interface Plan {
  /** The project declares the old class and nothing has the new name yet, so the declaration is renamed too. */
  readonly isRenaming: boolean;
}

const MOST_OBSTACLES = 10;

function rewrite(references: readonly TypeReference[], root: Root, change: Change, situation: Situation): void {
  const { from, to } = change;
  const message = `change ${from.full} to ${to.full}`;
  const imports = importsIn(root, change);
  const place =
    references.find(({ isIgnored }) => !isIgnored) ??
    situation.renamed?.nameNode ??
    imports.find(({ node }) => !node.isIgnored)?.node;
  // The references share one import, so they are one change.
  place?.change(message, () => {
    if (situation.renamed) renameDeclaration(situation.renamed, root, change);
    const changed = references.filter(({ isIgnored }) => !isIgnored);
    for (const reference of changed) reference.replaceWith(newNameFor(reference, root, change, situation));
    const isUsed = situation.keepsOld || (references.some(({ name }) => name === from.simple) && !situation.renamed);
    for (const imported of imports.filter(({ node }) => !node.isIgnored)) {
      const isPlain =
        imported.name === from.full && !imported.alias && !imported.node.child(['annotation', 'marker_annotation']);
      if (!isPlain) imported.rename(to.full + imported.name.slice(from.full.length));
      else if (!isUsed) imported.remove();
    }
    const outers = changed.map(({ name }) => name).filter((name) => name.includes('.') && name !== from.full);
    if (outers.length > 0) root.removeImport(from.qualifier);
    if (changed.some(({ name }) => name === from.simple) && from.qualifier) root.removeImport(`${from.qualifier}.*`);
  });
}

/** With both classes at hand, neither one's own declaration changes: the new one may well be built on the old. */
function keptDeclarations(root: Root, types: Types<Node>, { from, to }: Change): Node[] {
  const [old, replacement] = [from, to].map((name) => declarationOf(name, root, types));
  return [old?.node ?? [], replacement?.node ?? []].flat();
}

function reportStrings(root: Root, { from }: Change): void {
  const namesIt = (text: string | undefined): boolean =>
    text?.replaceAll('$', '.') === from.full && from.qualifier !== '';
  root
    .find('string_literal', (literal) => literal.text.includes(from.simple) && namesIt(stringValue(literal)))
    .report(`this string names ${from.full}, and was left`, { certain: false });
}

export default defineTransform({
  name: 'change-type',
  description: 'Replace a class by another in imports, code and Javadoc, or rename one of your own.',
  options: {
    from: { type: 'string', required: true, placeholder: 'FQN', description: 'the qualified name of the class' },
    to: { type: 'string', required: true, placeholder: 'FQN', description: 'the qualified name that takes its place' },
  },
  validate: (options) => void changeOf(options),

  mentions({ from }, plan: Plan | undefined) {
    const { simple } = classNameOf(from);
    return plan ? [simple] : ['class', 'interface', 'enum', 'record', 'trait'].map((keyword) => [keyword, simple]);
  },

  scan(file, { j, types, plan }, options): Fact | undefined {
    const [root, change] = [j(file.source), changeOf(options)];
    const declaration = declarationOf(change.from, root, types);
    if (!plan) {
      const isRenamable = declaration && !types.classNamed(change.to.full);
      return isRenamable ? { renamable: { restrictedNames: restrictedNames(declaration, types) } } : undefined;
    }
    return {
      needsChange: declaration !== undefined || referencesIn(root, change).length + importsIn(root, change).length > 0,
      obstacles: obstaclesIn(root, types, change).map(({ line, cause }) => `${file.path}:${line}: ${cause}`),
    };
  },

  async plan(survey, options): Promise<Plan> {
    const { from, to } = changeOf(options);
    const declared = survey.facts.flatMap(({ fact }) => fact.renamable ?? []);
    if (declared.length === 0) return { isRenaming: false };
    const members = from.qualifier === to.qualifier ? [] : declared.flatMap((fact) => fact.restrictedNames);
    const inPackage = members.map((name) => [name, `package ${from.qualifier}`]);
    const { facts, unreadable } = await survey.again({ isRenaming: true }, [from.simple, to.simple, ...inPackage]);
    const outside = facts.filter(({ selected, fact }) => fact.needsChange && !selected);
    const obstacles = new Set([
      ...unreadable.map(({ error }) => error),
      ...facts.flatMap(({ fact }) => fact.obstacles ?? []),
      ...outside.map(({ path }) => `${path} uses it, and is not among the files to change`),
    ]);
    if (obstacles.size === 0) return { isRenaming: true };
    const more = obstacles.size > MOST_OBSTACLES ? [`and ${obstacles.size - MOST_OBSTACLES} more`] : [];
    const list = [...[...obstacles].slice(0, MOST_OBSTACLES), ...more].join('\n  ');
    throw new UsageError(`${from.full} cannot be renamed to ${to.full}, so nothing was changed:\n  ${list}`);
  },

  transform(file, { j, types, plan: { isRenaming } }, options) {
    const [root, change] = [j(file.source), changeOf(options)];
    const { from, to } = change;
    const declaration = declarationOf(from, root, types);
    const kept = isRenaming ? [] : keptDeclarations(root, types, change);
    const all = referencesIn(root, change);
    const references = all.filter(({ node }) => !kept.some((held) => held.contains(node)));
    const keepsOld = references.length < all.length || references.some(({ isIgnored }) => isIgnored);
    if (kept.length === 0 || references.length > 0) {
      rewrite(references, root, change, { renamed: isRenaming ? declaration : undefined, isRenaming, keepsOld });
    }
    const newPath = newPathOf(file.path, root, change);
    if (declaration && !isRenaming) {
      declaration.nameNode.report(
        `${from.simple} itself was left, as ${to.full} exists; delete it once nothing needs it`,
      );
    } else if (declaration && newPath !== file.path) {
      declaration.nameNode.report(`move this file to ${newPath}`);
    }
    if (!declaration)
      all
        .find((reference) => !references.includes(reference))
        ?.report(`${to.simple} keeps its own uses of ${from.simple}`);
    reportStrings(root, change);
    return root.toSource();
  },
});
