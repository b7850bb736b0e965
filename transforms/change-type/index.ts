import {
  type Consent,
  defineTransform,
  describeObstacles,
  type Node,
  qualifierOf,
  type Reference,
  refuseIfAny,
  type Root,
  simpleNameOf,
  TypeDeclaration,
  type Types,
} from 'jvmshift';
import { restrictedNames } from './access.js';
import { type Change, changeOf } from './change.js';
import { declarationOf, isAloneInPackage, newPathOf, suggestionFor } from './declaration.js';
import { obstaclesIn } from './obstacles.js';
import { referencesIn, rewrite } from './references.js';

/** The first round of the scan looks for the old class. If that is to be renamed, the second asks for consent. */
interface Fact extends Consent {
  readonly renamable?: { readonly restrictedNames: readonly string[] };
}

interface Plan {
  /** The project declares the old class and nothing has the new name yet, so the declaration is renamed too. */
  readonly isRenaming: boolean;
  /** It is the last class of its package, and moves away. */
  readonly emptiesPackage?: boolean;
}

/** With both classes at hand, neither one's own declaration changes: the new one may well be built on the old. */
function keptDeclarations(root: Root, types: Types<Node>, { from, to }: Change): Node[] {
  const [old, replacement] = [from, to].map((name) => declarationOf(name, root, types));
  return [old?.node ?? [], replacement?.node ?? []].flat();
}

const OPTIONS = {
  from: { type: 'string', required: true, placeholder: 'FQN', description: 'the qualified name of the class' },
  to: { type: 'string', required: true, placeholder: 'FQN', description: 'the qualified name that takes its place' },
} as const;

function reportDeclaration(
  { nameNode }: TypeDeclaration,
  newPath: string | undefined,
  { from, to }: Change,
  { isRenaming }: Plan,
): void {
  if (!isRenaming)
    nameNode.report(`${from.simple} itself was left, as ${to.full} exists; delete it once nothing needs it`);
  else if (newPath) nameNode.report(`move this file to ${newPath}`);
}

export default defineTransform<typeof OPTIONS, Fact, Plan, Plan>({
  name: 'change-type',
  description: 'Replace a class by another in imports, code and Javadoc, or rename one of your own.',
  options: OPTIONS,
  validate: (options) => void changeOf(options),

  mentions({ from }, plan) {
    const simple = simpleNameOf(from);
    if (plan?.emptiesPackage) return [simple, `${qualifierOf(from)}.*`];
    return plan ? [simple] : ['class', 'interface', 'enum', 'record', 'trait'].map((keyword) => [keyword, simple]);
  },

  scan(file, { j, types, analysis, plan }, options) {
    const [root, change] = [j(file.source), changeOf(options)];
    const declaration = declarationOf(change.from, root, types);
    if (!plan) {
      const isRenamable = declaration && !types.classNamed(change.to.full);
      return isRenamable ? { renamable: { restrictedNames: restrictedNames(declaration, types) } } : undefined;
    }
    const { names, imports } = referencesIn(analysis, change);
    const needsChange = declaration !== undefined || names.length + imports.length > 0;
    return { needsChange, obstacles: obstaclesIn(root, analysis, change) };
  },

  async plan(survey, options) {
    const { from, to } = changeOf(options);
    const declared = survey.facts.flatMap(({ fact }) => fact.renamable ?? []);
    if (declared.length === 0) {
      const { index } = survey.analysis;
      if (index.filesUsing([from.simple]).length === 0)
        survey.warn(`no file declares or uses ${from.full}${suggestionFor(from, index)}`);
      return { isRenaming: false };
    }
    const members = from.qualifier === to.qualifier ? [] : declared.flatMap((fact) => fact.restrictedNames);
    const inPackage = members.map((name) => [name, `package ${from.qualifier}`]);
    const consent = await survey.again({ isRenaming: true }, [from.simple, to.simple, ...inPackage]);
    refuseIfAny(`${from.full} cannot be renamed to ${to.full}`, describeObstacles(consent));
    return {
      isRenaming: true,
      emptiesPackage: from.qualifier !== to.qualifier && isAloneInPackage(survey.analysis, from),
    };
  },

  renames: ({ from, to }) => [{ from, to }],

  transform(file, { j, types, analysis, plan }, options) {
    const [root, change] = [j(file.source), changeOf(options)];
    const { from, to } = change;
    const { isRenaming } = plan;
    const declaration = declarationOf(from, root, types);
    const { names: all, imports, strings } = referencesIn(analysis, change);
    const kept = isRenaming ? [] : keptDeclarations(root, types, change);
    const isKept = ({ node }: Reference): boolean => kept.some((held) => held.contains(node));
    const names = all.filter((name) => !isKept(name));

    if (kept.length === 0 || names.length > 0) {
      const keepsOld = all.some((name) => isKept(name) || name.isIgnored);
      rewrite(
        { names, imports },
        { root, types, change, isRenaming, renamed: isRenaming ? declaration : undefined, keepsOld },
      );
    }
    // JLS 7.5.2: an import on demand must name a package that exists.
    if (plan.emptiesPackage && names.length === 0)
      root
        .imports()
        .filter(({ name }) => name === `${from.qualifier}.*`)
        .remove();
    if (declaration) reportDeclaration(declaration, newPathOf(file.path, root, change), change, plan);
    else all.find(isKept)?.report(`${to.simple} keeps its own uses of ${from.simple}`);
    for (const string of strings) string.report(`this string names ${from.full}, and was left`, { certain: false });
    return root.toSource();
  },
});
