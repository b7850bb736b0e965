import { type Node, type Survey, type Types, UsageError } from 'jvmshift';
import { type Consent, MOST_LISTED, obstaclesOf, refuseRenaming } from '../refusal.js';
import { type Family, familyOf, holdersOf, obstaclesAmong, relativesIn } from './family.js';
import type { ClassFact } from './hierarchy.js';
import { methodsIn } from './members.js';
import { spellingsOf } from './properties.js';
import { type Renaming, simpleOwnerOf } from './renaming.js';

/** The first rounds of the scan find classes. The last is told the family, and asks for consent. */
export interface Fact extends Consent {
  readonly classes?: readonly ClassFact[];
  /** Whether the project has Groovy code, which may use a getter by another word. */
  readonly hasGroovy?: boolean;
  /** What the file knows of the pattern's class. */
  readonly owner?: 'named' | 'jdk without the new name' | undefined;
}

export function ownerIn(program: Node, types: Types<Node>, { pattern, to }: Renaming): Fact['owner'] {
  const inScope = pattern.owner.includes('*') ? undefined : types.resolveTypeName(pattern.owner, program);
  const info = types.classNamed(pattern.owner) ?? (inScope?.kind === 'class' ? inScope.info : undefined);
  if (info?.origin === 'jdk' && methodsIn(info, to, types).length === 0) return 'jdk without the new name';
  return info || program.text.includes(simpleOwnerOf(pattern)) ? 'named' : undefined;
}

function declaresOwner(classes: readonly ClassFact[]): boolean {
  return classes.some(({ isOwner }) => isOwner);
}

/** Follows the hierarchy down, through the files that name a class which has the method, until an obstacle shows. */
async function allClasses(survey: Survey<Fact>, { method, pattern, to }: Renaming): Promise<ClassFact[]> {
  const classesByPath = new Map<string, readonly ClassFact[]>();
  const asked = new Set([simpleOwnerOf(pattern)]);
  for (let round = survey; ;) {
    refuseRenaming(method, to, obstaclesOf(round, false));
    for (const { path, fact } of round.facts) classesByPath.set(path, fact.classes ?? []);
    const classes = [...classesByPath.values()].flat();
    const relatives = relativesIn(classes);
    refuseRenaming(method, to, obstaclesAmong(relatives, declaresOwner(classes)));
    const names = holdersOf(relatives, classes).filter((name) => !asked.has(name));
    if (names.length === 0) return classes;
    for (const name of names) asked.add(name);
    const mentions = names.flatMap((name) => ['extends', 'implements'].map((keyword) => [name, keyword]));
    round = await survey.again(undefined, mentions, [...classesByPath.keys()]);
  }
}

/** Finding nothing is a mistake, unless the method has its new name already or belongs to a library. */
function checkMatches({ facts }: Survey<Fact>, classes: readonly ClassFact[], { method, pattern, to }: Renaming): void {
  const { owner } = pattern;
  const owners = classes.filter(({ isOwner }) => isOwner);
  if (owners.length === 0 && facts.some(({ fact }) => fact.owner === 'jdk without the new name')) {
    throw new UsageError(`${owner} has no method ${to}, and the JDK cannot be changed`);
  }
  if (relativesIn(classes).length > 0 || owners.some(({ isRenamed }) => isRenamed)) return;
  if (owners.length === 0 && (owner.includes('*') || facts.some(({ fact }) => fact.owner))) return;
  const known = (owners.length > 0 ? owners : classes).flatMap(({ groups }) => groups.flat());
  const signatures = [...new Set(known.map(({ signature }) => `'${signature}'`))].slice(0, MOST_LISTED);
  const cause = owners.length > 0 ? `no method matches '${method}'` : `the project has and uses no class ${owner}`;
  throw new UsageError(signatures.length > 0 ? `${cause}; there is ${signatures.join(', ')}` : cause);
}

/** The full name of the project's class that the pattern means, since a simple name may fit several. */
function fullOwnerOf(classes: readonly ClassFact[], { pattern: { owner } }: Renaming): string {
  if (owner.includes('*')) return owner;
  const names = [...new Set(classes.filter(({ isOwner }) => isOwner).map(({ name }) => name))].sort();
  if (names.length > 1) throw new UsageError(`${owner} may be ${names.join(' or ')}; write it with its package`);
  return names[0] ?? owner;
}

export async function planFamily(survey: Survey<Fact>, renaming: Renaming): Promise<Family> {
  const { method, pattern, name, to } = renaming;
  const classes = await allClasses(survey, renaming);
  const owner = fullOwnerOf(classes, renaming);
  checkMatches(survey, classes, renaming);
  const isOwnMethod = declaresOwner(classes);
  const family = familyOf(relativesIn(classes), { ...pattern, owner }, isOwnMethod);
  const hasGroovy = survey.facts.some(({ fact }) => fact.hasGroovy);
  const consent = await survey.again(family, [...spellingsOf(name, hasGroovy ? 'groovy' : 'java'), to]);
  refuseRenaming(method, to, obstaclesOf(consent, isOwnMethod));
  return family;
}
