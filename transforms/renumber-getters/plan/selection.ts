import { placeOf } from '../facts.js';
import type { Options } from '../options.js';
import { errorAt, type Note, type Plan } from './edits.js';
import type { List } from './list.js';

/** An edit in an unselected file stops an insertion or removal. What else it has is reported in the list's file. */
export function withinSelection(
  plan: Plan,
  lists: readonly List[],
  selected: ReadonlySet<string>,
  options: Options,
): Plan {
  const [outside] = [...plan].flatMap(([path, { edits }]) => (selected.has(path) ? [] : edits));
  const problem = `"${options.list}" needs a change here too, but the file is not among those given`;
  if (outside && (options.insert ?? options.remove) !== undefined)
    throw errorAt(outside.location, `${problem}; add it`);
  const result = new Map([...plan].filter(([path]) => selected.has(path)));
  const homes = lists.filter(({ declaration }) => declaration && selected.has(declaration.location.path));
  for (const [path, { edits, notes }] of plan) {
    const list = homes.find(({ reads }) => reads.some(({ index }) => index.location.path === path)) ?? homes[0];
    const location = list?.declaration?.location;
    if (selected.has(path) || !location) continue;
    const home = result.get(location.path) ?? { edits: [], notes: [] };
    const unmade = edits.map((edit): Note => ({
      location: edit.location,
      message: problem,
      certain: true,
      isStale: true,
    }));
    const left = [...unmade, ...notes].filter((note) => !note.location.isIgnored);
    home.notes.push(
      ...left.map((note) => ({ ...note, location, message: `${placeOf(note.location)}: ${note.message}` })),
    );
    result.set(location.path, home);
  }
  return result;
}
