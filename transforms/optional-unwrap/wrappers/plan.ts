import type { Survey } from 'jvmshift';
import type { Context } from '../context.js';
import { because, type Obstacle, unsure } from '../obstacle.js';
import { declaredClasses, inheritedUse, inherits } from './heirs.js';
import { inliningOf } from './inlining.js';
import { propertyNameOf, type Reference, referencesTo } from './references.js';
import { findWrappers, type Wrapper } from './wrapper.js';

/** A reference to a wrapper, as plain data. One without an obstacle is rewritten. */
interface Use {
  readonly id: string;

  readonly kind: Reference['kind'];
  readonly obstacle: Obstacle | undefined;
}

export interface Fact {
  readonly wrappers: readonly Wrapper[];
  readonly uses: readonly Use[];
  /** The simple names of classes that inherit a wrapper. */
  readonly heirs: readonly string[];
}

/** The wrappers of the project. Once planned, their obstacles take account of all references. */
export type Plan = readonly Wrapper[];

function useOf(context: Context, { id }: Wrapper, reference: Reference): Use {
  const isLeft = reference.kind === 'call' && 'reason' in inliningOf(context, reference.call);
  const obstacle = 'obstacle' in reference ? reference.obstacle : undefined;
  return { id, kind: reference.kind, obstacle: isLeft ? because('a call cannot be inlined') : obstacle };
}

/** Without `wrappers`, finds those of the file; with them, finds the file's references to them. */
export function scanWrappers(context: Context, wrappers: Plan | undefined): Fact {
  if (!wrappers) return { wrappers: findWrappers(context), uses: [], heirs: [] };
  const classes = declaredClasses(context);
  const usesOf = (wrapper: Wrapper): Use[] => {
    const heirs = classes.filter((declared) => inherits(declared, wrapper));
    const inherited = heirs.flatMap((heir) => inheritedUse(context, heir, wrapper) ?? []);
    return [...referencesTo(context, wrapper), ...inherited].map((reference) => useOf(context, wrapper, reference));
  };
  const named = classes.filter(({ node }) => node.type !== 'class_body');
  const heirs = named.filter((declared) => wrappers.some((wrapper) => inherits(declared, wrapper)));
  return { wrappers: [], uses: wrappers.flatMap(usesOf), heirs: heirs.map(({ info }) => info.simpleName) };
}

function namesLeadingTo(wrapper: Wrapper): string[] {
  const isInherited = !wrapper.isPrivate && !wrapper.isStatic;
  return [wrapper.name, propertyNameOf(wrapper) ?? [], isInherited ? wrapper.owner.replace(/.*\./, '') : []].flat();
}

interface References {
  readonly facts: Survey<Fact>['facts'];
  /** Paths. */
  readonly unreadable: readonly string[];
}

/** A subclass of a subclass need not name the wrapper's class, so the search widens until it finds no more. */
async function surveyReferences(survey: Survey<Fact>, wrappers: Plan): Promise<References> {
  const facts = new Map<string, Survey<Fact>['facts'][number]>();
  const unreadable: string[] = [];
  const sought = new Set<string>();
  let words = wrappers.flatMap(namesLeadingTo);
  while (words.length > 0) {
    const found = await survey.again(wrappers, [...new Set(words)]);
    for (const word of words) sought.add(word);
    for (const file of found.facts) facts.set(file.path, file);
    unreadable.push(...found.unreadable.map(({ path }) => path));
    words = found.facts.flatMap(({ fact }) => fact.heirs).filter((heir) => !sought.has(heir));
  }
  return { facts: [...facts.values()].sort((a, b) => (a.path < b.path ? -1 : 1)), unreadable };
}

function decide(wrapper: Wrapper, { facts, unreadable }: References): Wrapper {
  const uses = facts.flatMap(({ path, selected, fact }) =>
    fact.uses
      .filter(({ id }) => id === wrapper.id)
      .map(({ kind, obstacle = selected ? undefined : because('a file that this run leaves alone uses it') }) => ({
        kind,
        obstacle: obstacle && { ...obstacle, reason: `${obstacle.reason} (${path})` },
      })),
  );
  const unread = wrapper.isPrivate ? undefined : unreadable[0];
  const doubt = unread ? unsure(`${unread} could not be read, and may use or override it`) : undefined;
  const isCalled = wrapper.isPrivate || uses.some(({ kind }) => kind === 'call');
  return {
    ...wrapper,
    whyNotInlined: wrapper.whyNotInlined ?? uses.find(({ kind }) => kind === 'override')?.obstacle ?? doubt,
    whyNotDeleted:
      wrapper.whyNotDeleted ??
      uses.find(({ obstacle }) => obstacle)?.obstacle ??
      (isCalled ? undefined : because('the project does not call it, so its callers must be elsewhere')),
  };
}

export async function planWrappers(survey: Survey<Fact>): Promise<Plan> {
  const all = survey.facts.flatMap(({ fact }) => fact.wrappers);
  const ids = new Set(all.map(({ id }) => id));
  // One that calls another waits for the round after that one is gone.
  const wrappers = all.filter(({ inner }) => !ids.has(inner.id));
  if (wrappers.length === 0) return [];
  const references = await surveyReferences(survey, wrappers);
  return wrappers.map((wrapper) => decide(wrapper, references));
}
