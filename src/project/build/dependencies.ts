export interface Coordinates {
  readonly group: string;
  readonly artifact: string;
  readonly version: string;
  readonly classifier?: string | undefined;
}

/** Where a build says something. */
export interface Origin {
  readonly path: string;
  readonly line?: number;
}

export interface Dependency extends Coordinates {
  /** Empty where dependency management or a platform sets it, or where it is not known. */
  readonly version: string;
  /** Maven's `type`, where it is not that of a jar. */
  readonly type?: string | undefined;
  readonly scope?: string | undefined;
  readonly isOptional?: boolean | undefined;
  /** Each as `group:artifact`, where either may be `*`. */
  readonly exclusions?: readonly string[] | undefined;
  readonly systemPath?: string | undefined;
  readonly origin?: Origin | undefined;
}

/** A declaration whose group or artifact the build computes in a way that is not followed. */
export interface Unreadable {
  readonly text: string;
  readonly origin: Origin;
}

/** What a build file asks for. */
export interface Requests {
  readonly dependencies: readonly Dependency[];
  /** The versions that replace those which libraries ask for, by `keyOf`. */
  readonly managed: ReadonlyMap<string, Dependency>;
  /** Gradle's bills of materials. Their versions, like those of `constraints`, compete with the others. */
  readonly platforms?: readonly Dependency[];
  readonly constraints?: readonly Dependency[];
  /** Spring's plugin makes the platforms' versions replace those which libraries ask for, as in Maven. */
  readonly arePlatformsBinding?: boolean;
  /** Jars that it names by their paths. */
  readonly files?: readonly string[];
  readonly unreadable?: readonly Unreadable[];
  /** Parents and bills of materials that are not in the caches. */
  readonly missingPoms?: readonly Dependency[];
}

export function keyOf({ group, artifact, classifier, type }: Dependency): string {
  return `${group}:${artifact}:${classifier ?? ''}:${type ?? ''}`;
}

/** `group:artifact:version:classifier`, without the parts at the end that are absent. */
export function notationOf({ group, artifact, version, classifier }: Coordinates): string {
  return [group, artifact, version, classifier ?? ''].join(':').replace(/:+$/, '');
}
