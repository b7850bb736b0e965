import { defineTransform, type Node, type Root, stringValue, type Types } from 'jvmshift';
import { type Consent, consentOf, obstaclesOf, refuseRenaming } from '../refusal.js';
import { restrictedNames } from './access.js';
import { type Change, changeOf, classNameOf } from './change.js';
import { declarationOf, newPathOf } from './declaration.js';
import { obstaclesIn } from './obstacles.js';
import { importsIn, referencesIn, rewrite } from './references.js';

/** The first round of the scan looks for the old class. If that is to be renamed, the second asks for consent. */
interface Fact extends Consent {
  readonly renamable?: { readonly restrictedNames: readonly string[] };
}

interface Plan {
  /** The project declares the old class and nothing has the new name yet, so the declaration is renamed too. */
  readonly isRenaming: boolean;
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
    const usesIt = referencesIn(root, change).length > 0 || importsIn(root, change).length > 0;
    return consentOf(file.path, declaration !== undefined || usesIt, obstaclesIn(root, types, change));
  },

  async plan(survey, options): Promise<Plan> {
    const { from, to } = changeOf(options);
    const declared = survey.facts.flatMap(({ fact }) => fact.renamable ?? []);
    if (declared.length === 0) return { isRenaming: false };
    const members = from.qualifier === to.qualifier ? [] : declared.flatMap((fact) => fact.restrictedNames);
    const inPackage = members.map((name) => [name, `package ${from.qualifier}`]);
    const consent = await survey.again({ isRenaming: true }, [from.simple, to.simple, ...inPackage]);
    refuseRenaming(from.full, to.full, obstaclesOf(consent, true));
    return { isRenaming: true };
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
      rewrite(references, { root, types, change, isRenaming, renamed: isRenaming ? declaration : undefined, keepsOld });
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
