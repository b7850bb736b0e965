import {
  type ClassInfo,
  type Deprecation,
  type DeprecatedNames,
  erasedName,
  fieldNamed,
  knownReleases,
  type MethodInfo,
  methodsNamed,
  type ProjectIndex,
  simpleNameOf,
} from 'jvmshift';
import type { ApiSymbol } from '../deprecation/offence.js';
import { classAround } from '../deprecation/silence.js';

export type Status =
  /** `release` is set where it takes the target to make it so. */
  | { readonly kind: 'deprecated'; readonly deprecation: Deprecation; readonly release?: number }
  | { readonly kind: 'removed'; readonly release: number };

function parameterList({ parameters }: MethodInfo): string {
  return parameters.map(({ type }) => erasedName(type)).join();
}

/** The member that code which used `member` finds in another version of its class. It may be inherited there. */
function counterpartIn(info: ClassInfo, member: ApiSymbol): ApiSymbol | undefined {
  if (!('owner' in member)) return info;
  if (member.kind === 'field') return fieldNamed(info, member.name);
  const overloads = member.kind === 'constructor' ? info.constructors : methodsNamed(info, member.name);
  return overloads.find((other) => parameterList(other) === parameterList(member));
}

/** What is deprecated or removed for one file, in its own Java release and in the target. */
export class Releases {
  readonly own: number;
  readonly names: DeprecatedNames;
  /** The later of the file's release and the target. */
  readonly last: number;

  constructor(
    private readonly project: ProjectIndex,
    private readonly path: string,
    readonly target: number | undefined,
  ) {
    this.own = project.releaseOf(path);
    this.last = Math.max(this.own, target ?? 0);
    this.names = project.deprecatedNamesFor(path, this.last);
  }

  statusOf(symbol: ApiSymbol): Status | undefined {
    const { deprecation } = symbol;
    const present = deprecation && ({ kind: 'deprecated', deprecation } as const);
    if (this.last === this.own || classAround(symbol).origin !== 'jdk') return present;
    const later = this.#inRelease(symbol, this.last);
    if (!later) {
      // A class that is gone is reported where it is named, and not again at each of its members.
      const isClassGone = 'owner' in symbol && !this.#inRelease(symbol.owner, this.last);
      const release = this.#firstWithout((each) => this.#inRelease(symbol, each), this.own);
      return isClassGone ? present : { kind: 'removed', release };
    }
    const isStricter = later.deprecation && (!deprecation || (later.deprecation.forRemoval && !deprecation.forRemoval));
    return isStricter ? { kind: 'deprecated', deprecation: later.deprecation, release: this.last } : present;
  }

  targetHas(className: string): boolean {
    return this.project.classNamed(className, this.path, this.last) !== undefined;
  }

  /** For a class that was not found, the release that took it out of the JDK, if one did. */
  removalOf(className: string): number | undefined {
    const { oldest } = knownReleases();
    const find = (release: number): ClassInfo | undefined => this.project.classNamed(className, this.path, release);
    for (let release = oldest; release < this.own && this.names.mayInclude(simpleNameOf(className)); release++) {
      if (find(release)) return this.#firstWithout(find, release);
    }
    return undefined;
  }

  /** A jar may bring a class that the JDK has dropped. */
  #inRelease(symbol: ApiSymbol, release: number): ApiSymbol | undefined {
    const info = this.project.classNamed(classAround(symbol).name, this.path, release);
    return info && counterpartIn(info, symbol);
  }

  #firstWithout(find: (release: number) => ApiSymbol | undefined, from: number): number {
    let release = from;
    while (release < this.last && find(release)) release++;
    return release;
  }
}
