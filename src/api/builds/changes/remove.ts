import { nameOf } from '../coordinates.js';
import { BuildObstacle, type Declaration, type FileEdit, isSameSite, placeOf } from '../declaration.js';
import { Batch } from './batch.js';
import { dependentsOf, entriesOrSelves, type Selection } from './selection.js';

/** Removes the name of a version along with the last declaration that uses it. */
function withUnusedVersion(declaration: Declaration): FileEdit[] {
  const named = declaration.entry ? undefined : declaration.spelling.version?.named;
  const isLastUse = named?.useCount() === 1;
  return [...declaration.removal(), ...(isLastUse ? (named.removal() ?? []) : [])];
}

/** One declaration goes at a time, as each removal changes the layout around the next. */
function removeEach(
  remaining: () => readonly Declaration[],
  message: string,
  check: (each: Declaration) => void,
): void {
  for (let left = 0; left < remaining().length;) {
    const declaration = remaining()[left] as Declaration;
    const batch = new Batch(message);
    const isRemoved = batch.add(declaration, () => {
      check(declaration);
      return withUnusedVersion(declaration);
    });
    batch.apply();
    if (!isRemoved) left++;
  }
}

function checkUnshared(declaration: Declaration, staying: readonly Declaration[]): void {
  const { inBundle } = declaration;
  const sharer = inBundle && staying.find((other) => other.inBundle && isSameSite(other.inBundle, inBundle));
  if (sharer) throw new BuildObstacle(`it comes with a bundle, which ${placeOf(sharer)} uses too`);
  const [dependent] = dependentsOf(declaration, staying);
  if (dependent) throw new BuildObstacle(`${placeOf(dependent)} takes its version from here`);
}

/** Positions shift with each removal, and this does not. */
function keyOf(entry: Declaration): string {
  return `${entry.file.path} ${entry.kind} ${nameOf(entry)}`;
}

/** Removes the uses first, and then the entries that nothing needs any more. */
export function remove({ selected, all }: Selection, message: string): void {
  const asked = new Set(selected().map(keyOf));
  const freed = new Set(entriesOrSelves(selected()).map(keyOf));
  for (const isManaged of [false, true]) {
    const uses = (): Declaration[] =>
      selected().filter(({ role }) => role !== 'catalog' && (role === 'managed') === isManaged);
    removeEach(uses, message, (declaration) => {
      const going = uses();
      checkUnshared(
        declaration,
        all().filter((other) => !going.includes(other)),
      );
    });
  }
  const isToGo = (entry: Declaration): boolean =>
    entry.role === 'catalog' &&
    freed.has(keyOf(entry)) &&
    dependentsOf(entry, all()).length === 0 &&
    (asked.has(keyOf(entry)) || !entry.isUsed?.());
  removeEach(
    () => all().filter(isToGo),
    message,
    (entry) => {
      if (entry.isUsed?.())
        throw new BuildObstacle('a bundle, or code that is not understood, still refers to this entry');
    },
  );
}
