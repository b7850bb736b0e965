import { because, mentionsOf, type Obstacle, type ProjectAnalysis, simpleNameOf, type Survey, unsure } from 'jvmshift';
import type { Context } from '../context.js';
import { inliningOf } from './inlining.js';
import { type Use, usesOf } from './references.js';
import { usesBySubclasses } from './subclasses.js';
import { findWrappers, type Wrapper } from './wrapper.js';

/** A use of a wrapper, as plain data. One without an obstacle is rewritten. */
interface UseFact {
  readonly id: string;
  readonly kind: Use['kind'];
  readonly obstacle: Obstacle | undefined;
}

export interface Fact {
  readonly wrappers: readonly Wrapper[];
  readonly uses: readonly UseFact[];
}

/** The wrappers of the project. Once planned, their obstacles take account of all references. */
export type Plan = readonly Wrapper[];

function factOf(context: Context, { id }: Wrapper, use: Use): UseFact {
  const isLeft = use.kind === 'call' && 'reason' in inliningOf(context, use.call);
  const obstacle = 'obstacle' in use ? use.obstacle : undefined;
  return { id, kind: use.kind, obstacle: isLeft ? because('a call cannot be inlined') : obstacle };
}

/** Without `wrappers`, finds those of the file; with them, finds the file's uses of them. */
export function scanWrappers(context: Context, wrappers: Plan | undefined): Fact {
  if (!wrappers) return { wrappers: findWrappers(context), uses: [] };
  const classes = context.analysis.declaredClasses();
  const factsOf = (wrapper: Wrapper): UseFact[] =>
    [...usesOf(context, wrapper), ...usesBySubclasses(context, classes, wrapper)].map((use) =>
      factOf(context, wrapper, use),
    );
  return { wrappers: [], uses: wrappers.flatMap(factsOf) };
}

/** A file that bears on a wrapper names it, its class, or a subclass. */
function wordsFor(project: ProjectAnalysis, wrappers: Plan): string[] {
  const owners = new Set(wrappers.flatMap(({ isPrivate, isStatic, owner }) => (isPrivate || isStatic ? [] : owner)));
  const classes = [...owners].flatMap((owner) => [owner, ...project.subtypesOf(owner).found.map(({ name }) => name)]);
  return [...new Set([...wrappers.flatMap(({ methods }) => mentionsOf(methods) ?? []), ...classes.map(simpleNameOf)])];
}

function decide(wrapper: Wrapper, { facts, unreadable }: Survey<Fact, Plan>): Wrapper {
  const uses = facts.flatMap(({ path, selected, fact }) =>
    fact.uses
      .filter(({ id }) => id === wrapper.id)
      .map(({ kind, obstacle = selected ? undefined : because('a file that this run leaves alone uses it') }) => ({
        kind,
        obstacle: obstacle && { ...obstacle, reason: `${obstacle.reason} (${path})` },
      })),
  );
  const unread = wrapper.isPrivate ? undefined : unreadable[0]?.path;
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

export async function planWrappers(survey: Survey<Fact, Plan>): Promise<Plan> {
  const all = survey.facts.flatMap(({ fact }) => fact.wrappers);
  const ids = new Set(all.map(({ id }) => id));
  // A wrapper that calls another wrapper is inlined in a later round, once that one is gone.
  const wrappers = all.filter(({ inner }) => !ids.has(inner.id));
  if (wrappers.length === 0) return [];
  const uses = await survey.again(wrappers, wordsFor(survey.analysis, wrappers));
  return wrappers.map((wrapper) => decide(wrapper, uses));
}
