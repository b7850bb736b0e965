import type { Edit } from '../../edit/edit.js';
import type { Change, Editor, Gate, Rewrite } from '../../edit/editor.js';
import { composed, hullOf, originalRange, unedited } from '../../edit/text-map.js';
import { addTo } from '../../source/groups.js';
import type { Range } from '../../source/lines.js';
import { changeId, type History, type MadeChange } from '../../verify/contracts.js';
import type { Located } from '../files/select.js';
import type { JobSettings, Step } from './job.js';

/**
 * Names the changes of one file, keeps the withheld ones from being made, and records the others for verification.
 * A change is named after its place in the original text, so it has the same id when the file is run again.
 */
export class ChangeLog {
  history: History;
  /** The changes of this pass that were withheld, at their places in its text. */
  withheld: { readonly place: Range; readonly reason: string }[] = [];
  readonly #proposed = new WeakMap<Rewrite, MadeChange>();
  /** The path that the file had before the run. */
  readonly #path: string;
  #step = 0;

  constructor(
    { absolutePath }: Located,
    length: number,
    private readonly settings: JobSettings,
  ) {
    this.#path = settings.project.origins?.get(absolutePath) ?? absolutePath;
    this.history = settings.histories?.get(this.#path) ?? { map: unedited(length), changes: [] };
  }

  /** Gives the gate for the editor of a transform's pass over the file. `hook` tells its passes apart. */
  beginPass({ index }: Step, hook: 'file' | 'project' = 'file'): Gate {
    const counts = new Map<string, number>();
    this.#step = index;
    this.withheld = [];
    return (rewrite, edits) => {
      const { start, end } = originalRange(this.history.map, rewrite);
      const place = `${start}-${end}`;
      addTo(counts, place);
      return this.#admits(`${hook} ${place} ${counts.get(place)}`, rewrite, edits);
    };
  }

  /** The gate for a text that a transform has returned, all of which is one change. */
  readonly admitsText: Gate = (rewrite, edits) => this.#admits('text', rewrite, edits);

  idOf(rewrite: Rewrite): string {
    return this.#proposed.get(rewrite)?.id ?? '';
  }

  /** Ends a pass. `edits` are the final edits of the changes that were made. */
  record(editor: Editor, changes: readonly Change[], edits: readonly Edit[]): void {
    if (edits.length === 0) return;
    const stretches = editor.origins.stretchesOf({ start: 0, end: editor.lines.text.length }, edits);
    const map = stretches.map((stretch) => ({ ...stretch, author: stretch.author && this.idOf(stretch.author) }));
    const made = changes.flatMap(({ rewrites }) => rewrites.flatMap((rewrite) => this.#proposed.get(rewrite) ?? []));
    this.history = { map: composed(this.history.map, map), changes: [...this.history.changes, ...made] };
  }

  #admits(name: string, rewrite: Rewrite, edits: readonly Edit[]): boolean {
    const id = changeId(this.#path, `${this.#step} ${name}`);
    const reason = this.settings.withheld?.get(id);
    const extent = originalRange(this.history.map, hullOf(edits.length > 0 ? edits : [rewrite]));
    const place = originalRange(this.history.map, rewrite);
    const change = { id, step: this.#step, place, extent };
    if (this.settings.chooses?.(change) === false) return false;
    this.#proposed.set(rewrite, change);
    if (reason !== undefined) this.withheld.push({ place: rewrite, reason });
    return reason === undefined;
  }
}
