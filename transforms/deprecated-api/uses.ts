import { type Analysis, classOf, type Node, type ReferenceKind, type Resolution } from 'jvmshift';
import { findGroovySites } from '../deprecation/groovy-sites.js';
import type { ApiSymbol } from '../deprecation/offence.js';
import { findSites, type Site } from '../deprecation/sites.js';
import { findOverrides } from './overrides.js';
import type { Releases } from './releases.js';

/** A place that depends on a class or a member. */
export interface Use {
  readonly kind: ReferenceKind | 'implicit';
  /** The call, access, type, import or overriding method. */
  readonly node: Node;
  /** Where a finding goes. */
  readonly name: Node;
  readonly symbol: Resolution<ApiSymbol>;
  readonly missingClass?: string | undefined;
  /** Set for a constructor. */
  readonly site?: Site;
}

function constructorUses({ root, types }: Analysis, { own, last }: Releases): Use[] {
  const sites = [...findSites(root, types), ...findGroovySites(root, types)];
  return sites.flatMap((site): Use[] => {
    const info = site.type && classOf(site.type);
    const isRuledOut = info?.deprecatedConstructors.length === 0 && (info.origin !== 'jdk' || last === own);
    const symbol = isRuledOut ? undefined : site.resolve();
    const kind = site.form === 'implicit' ? 'implicit' : 'new';
    return symbol ? [{ kind, node: site.node, name: site.node, symbol, site }] : [];
  });
}

/** The uses of all that may be deprecated or removed, in source order. */
export function findUses(analysis: Analysis, releases: Releases): Use[] {
  // The JDK's internal classes are in no list of names.
  const isWanted = (name: string): boolean =>
    releases.names.mayInclude(name) || (releases.target !== undefined && /^[A-Z]/.test(name));
  const uses: Use[] = [
    ...analysis.symbolUses(isWanted),
    ...constructorUses(analysis, releases),
    ...findOverrides(analysis, isWanted),
  ];
  return uses.sort((first, second) => first.name.start - second.name.start);
}
