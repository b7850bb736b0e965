import { type Coordinates, nameOf } from '../coordinates.js';
import {
  type FileEdit,
  inserting,
  replacing,
  type Site,
  type Spelling,
  textAt,
  type WrittenVersion,
} from '../declaration.js';

export interface SpelledName {
  readonly name: Coordinates;
  readonly variant?: string | undefined;
  readonly spelling: Spelling;
}

/** Up to the next colon that is outside `${…}`. */
const PART = String.raw`(?:\$\{[^}]*\}|[^\s:@!])`;
const LIBRARY = new RegExp(`^(${PART}+):(${PART}+)(?::(${PART}*)(?:!!)?(?::(${PART}+))?)?(?:@\\w+)?$`, 'd');
const PLUGIN = new RegExp(`^()(${PART}+)(?::(${PART}*))?$`, 'd');

export function literalVersion(site: Site): WrittenVersion {
  return { value: textAt(site), write: (version): FileEdit[] => [replacing(site, version)] };
}

interface NotationReading {
  readonly isPlugin?: boolean;
  /** For a script's string, whose parts may be interpolated. */
  readonly valueAt?: (part: Site) => string | undefined;
  readonly versionAt?: (part: Site) => WrittenVersion;
}

/** Reads `group:artifact:version:classifier@extension`, or a plugin's `id:version`, from between its quotes. */
export function spellingOfNotation(
  content: Site,
  { isPlugin = false, valueAt = textAt, versionAt = literalVersion }: NotationReading,
): SpelledName | undefined {
  const found = (isPlugin ? PLUGIN : LIBRARY).exec(textAt(content));
  const [, groupSite, artifactSite, versionSite] = (found?.indices ?? []).map(
    (range): Site | undefined =>
      range && { ...content, start: content.start + range[0], end: content.start + range[1] },
  );
  const [group, artifact] = [groupSite, artifactSite].map((site) => site && valueAt(site));
  if (!groupSite || !artifactSite || group === undefined || !artifact || /[^\w.:-]/.test(group + artifact))
    return undefined;
  const hasVersion = versionSite && versionSite.start < versionSite.end;
  return {
    name: { group, artifact },
    variant: found?.[4],
    spelling: {
      version: hasVersion ? versionAt(versionSite) : undefined,
      rename: (to) => [replacing({ ...artifactSite, start: content.start }, nameOf(to))],
      addVersion: (version) => [
        versionSite ? replacing(versionSite, version) : inserting(content.file, artifactSite.end, `:${version}`),
      ],
    },
  };
}
