import { compareVersions, isRange } from '../../../project/build/versions.js';
import { nameOf } from '../coordinates.js';
import {
  BuildObstacle,
  type Declaration,
  type FileEdit,
  isSameSite,
  type NamedVersion,
  type OutsideVersion,
  placeOf,
  replacing,
  textAt,
  versionHolderOf,
} from '../declaration.js';
import { Batch } from './batch.js';
import { entriesOrSelves, type Selection, usersOf } from './selection.js';

export interface Upgrade {
  readonly version: string;
  readonly pins: boolean;
  readonly outsideVersionOf: (declaration: Declaration) => OutsideVersion;
  readonly warn: (message: string) => void;
}

const FROM_OUTSIDE = 'its version is not set in the project; upgrade the parent, BOM or plugin that sets it, or pin it';

function pinned(declaration: Declaration, { version, pins, outsideVersionOf, warn }: Upgrade): FileEdit[] {
  const { value, isKnown } = outsideVersionOf(declaration);
  if (value !== undefined && compareVersions(value, version) >= 0) return [];
  if (!pins) throw new BuildObstacle(FROM_OUTSIDE);
  const edits = declaration.spelling.addVersion(version);
  if (!isKnown)
    warn(
      `${placeOf(declaration)}: the version that ${nameOf(declaration)} had is not known, and may be newer than ${version}`,
    );
  return edits;
}

function raised(declaration: Declaration, request: Upgrade): FileEdit[] {
  const { version } = request;
  const written = declaration.spelling.version;
  if (!written) return pinned(declaration, request);
  const { value, named, whyFixed } = written;
  if (value === undefined) throw new BuildObstacle('its present version is computed, or is not set in one place');
  if (isRange(value)) throw new BuildObstacle(`its version is the range ${value}`);
  if (compareVersions(value, version) >= 0) return [];
  if (whyFixed) throw new BuildObstacle(whyFixed);
  return named ? [replacing(named.site, version)] : written.write(version);
}

/** Where each version is written, or would have to be. An entry needs none if a constraint gives its users theirs. */
function holdersOf(selected: readonly Declaration[]): Declaration[] {
  const managed = selected.filter((declaration) => versionHolderOf(declaration));
  const bare = entriesOrSelves(selected.filter((declaration) => !managed.includes(declaration)));
  const unmanaged = bare.filter((declaration) => !managed.some(({ entry }) => entry === declaration));
  return [...new Set([...managed.flatMap((declaration) => versionHolderOf(declaration) ?? []), ...unmanaged])];
}

/** A version that has a name is raised for all that share it, which is what the name is for. */
export function upgrade({ pattern, selected, all }: Selection, request: Upgrade): void {
  const batch = new Batch(`upgrade ${pattern} to ${request.version}`);
  const holders = holdersOf(selected());
  const seen: NamedVersion[] = [];
  for (const holder of holders) {
    const isRaised = batch.add(holder, () => raised(holder, request));
    const named = holder.spelling.version?.named;
    if (!named || seen.some(({ site }) => isSameSite(site, named.site))) continue;
    seen.push(named);
    for (const site of named.overrides) {
      const isLeft = compareVersions(textAt(site), request.version) < 0 && usersOf({ site }, holders).length === 0;
      if (isLeft) batch.leave(site, `${named.name} gets another value here`);
    }
    const others = new Set(usersOf(named, all()).flatMap((other) => (holders.includes(other) ? [] : nameOf(other))));
    others.delete(nameOf(holder));
    if (isRaised && others.size > 0)
      request.warn(`${placeOf(named.site)}: ${named.name} is also the version of ${[...others].join(', ')}`);
    else if (isRaised && named.useCount() > usersOf(named, all()).length)
      request.warn(`${placeOf(named.site)}: the build also uses ${named.name} for something else`);
  }
  batch.apply();
}
