import { kinds, type Node } from 'jvmshift';
import { memberAround } from '../../enclosing-members.js';
import type { Context } from '../context.js';
import { isSelector, LAMBDAS, nestedIn } from '../trees.js';

/** A name is taken by any variable of the same member, a later one too, unless it belongs to some other function. */
function isTaken(name: string, site: Node): boolean {
  return memberAround(site)
    .occurrences(name)
    .some((use) => {
      const isCalled = use.language === 'java' && use.fieldName === 'name' && use.parent?.is('method_invocation');
      if (isSelector(use) || isCalled) return false;
      const owner = use.closest(kinds.FUNCTIONS);
      return !owner || owner.contains(site) || site.contains(owner);
    });
}

/** The name for the parameter of a lambda around `body`, in which it takes the place of `reads`. */
export function freeParameterName({ types }: Context, site: Node, body: Node, reads: readonly Node[]): string {
  const inScope = new Set(types.localsAt(body).map((local) => local.name));
  const isFree = (name: string): boolean => !inScope.has(name) && body.occurrences(name).every(isSelector);
  const isNested = reads.some(nestedIn(body, LAMBDAS));
  if (site.language === 'groovy' && isFree('it') && !isNested) return 'it';
  for (let count = 1; ; count++) {
    const name = count === 1 ? 'value' : `value${count}`;
    if (isFree(name) && !isTaken(name, site)) return name;
  }
}
