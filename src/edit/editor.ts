import { SourceError } from '../source/errors.js';
import { lastAtMost, type Lines, type Range } from '../source/lines.js';
import { applyEdits, compareEdits, type Edit, isInsertion, isPartOf, overlaps } from './edit.js';
import { type Copy, Origins } from './origins.js';

/** Turns deferred requests, such as for imports, into edits, once the rest of the edited text is known. */
export type Settler<Request> = (requests: readonly Request[], editedSource: string) => readonly Edit[];

interface Deferred {
  readonly settler: Settler<never>;
  readonly request: unknown;
}

/** A range that was rewritten, and the message that describes the rewrite. */
export interface Rewrite extends Range {
  readonly message: string | undefined;
}

/** Edits that are applied or dropped together. */
export interface Change {
  readonly rewrites: readonly Rewrite[];
  readonly edits: ReadonlySet<Edit>;
  readonly deferred: readonly Deferred[];
}

/** A completed change. It is merged with any later change whose replacement includes its edits. */
class KeptChange implements Change {
  readonly edits = new Set<Edit>();
  readonly deferred: Deferred[] = [];
  readonly innermostFirst: Rewrite[] = [];

  get rewrites(): Rewrite[] {
    return this.innermostFirst.toReversed();
  }
}

interface OpenChange {
  readonly rewrite: Rewrite;
  readonly edits: Edit[];
  readonly deferred: Deferred[];
  /** Earlier edits whose text is now included in one of `edits`. */
  readonly absorbed: Edit[];
}

/** Decides on each completed change. One that it rejects is undone. */
export type Gate = (rewrite: Rewrite, edits: readonly Edit[]) => boolean;

/** Collects the edits of one text. It refuses overlaps, and drops a change that touches a protected line. */
export class Editor {
  readonly origins = new Origins<Rewrite>();
  /** In source order. */
  readonly #edits: Edit[] = [];
  readonly #changes = new Set<KeptChange>();
  readonly #changeOf = new Map<Edit, KeptChange>();
  readonly #read = new Set<Edit>();
  #open: OpenChange | undefined;

  constructor(
    readonly lines: Lines,
    private readonly isProtected: (range: Range) => boolean = () => false,
    private readonly admits: Gate = () => true,
  ) {}

  get changes(): readonly Change[] {
    return [...this.#changes];
  }

  /**
   * Groups the edits that `body` makes into one change, reported at `place`. Inside another change, they join that one.
   */
  change<Result>(place: Range, message: string | undefined, body: () => Result): Result {
    if (this.#open) return body();
    const rewrite = { start: place.start, end: place.end, message };
    const open: OpenChange = (this.#open = { rewrite, edits: [], deferred: [], absorbed: [] });
    let isKept = false;
    try {
      const result = body();
      const touched = [{ start: place.start, end: place.start }, ...open.edits.filter((edit) => !isInsertion(edit))];
      const isEmpty = open.edits.length + open.deferred.length === 0;
      isKept = !touched.some(this.isProtected) && (isEmpty || this.admits(rewrite, open.edits));
      return result;
    } finally {
      this.#open = undefined;
      if (open.edits.length > 0) this.origins.forgetNotes();
      if (isKept) this.#keep(open);
      else this.#undo(open);
    }
  }

  /** Records an edit as it is given. A replacement may cover earlier edits only if their text was read by `textOf`. */
  add(edit: Edit): void {
    const open = this.#open;
    if (!open) return this.change(edit, undefined, () => this.add(edit));
    if (edit.start < 0 || edit.end < edit.start || edit.end > this.lines.text.length) {
      throw new RangeError(`an edit from ${edit.start} to ${edit.end} lies outside the text`);
    }
    if (edit.text === this.#peek(edit) && !this.#near(edit).some((other) => this.#isBrokenBy(other, edit))) return;
    const near = this.#near(edit);
    const absorbed = isInsertion(edit) ? [] : near.filter((other) => this.#read.has(other) && isPartOf(other, edit));
    const clash = near.find((other) => overlaps(other, edit) && !absorbed.includes(other));
    if (clash) throw this.#overlapError(clash, edit);
    for (const other of absorbed) this.#withdraw(other);
    open.absorbed.push(...absorbed);
    open.edits.push(edit);
    this.origins.trace(edit, open.rewrite);
    this.#enter(edit);
  }

  replace({ start, end }: Range, text: string): void {
    this.add({ start, end, text });
  }

  insert(offset: number, text: string, side: 'before' | 'after'): void {
    this.add({ start: offset, end: offset, text, side });
  }

  /** Defers a request. On rendering, `settler` gets the requests of all changes that are applied. */
  later<Request>(place: Range, settler: Settler<Request>, request: Request): void {
    this.change(place, undefined, () => this.#open?.deferred.push({ settler, request }));
  }

  /** The range's text with the edits made so far. A replacement of the range may then cover those edits. */
  textOf(range: Range): string {
    for (const edit of this.#within(range)) this.#read.add(edit);
    return this.#peek(range);
  }

  /** Like `textOf`, for text that is copied into new code. */
  copyOf(range: Range): Copy {
    return { range, edits: isInsertion(range) ? [] : this.#within(range), text: this.textOf(range) };
  }

  /** The edits made so far that overlap or touch the range. */
  editsAround(range: Range): readonly Edit[] {
    return this.#near(range);
  }

  /** Withdraws an earlier edit, so that the open change can redo it. Its change is merged into the open one. */
  retract(edit: Edit): void {
    this.change(edit, undefined, () => {
      this.#withdraw(edit);
      this.#open?.absorbed.push(edit);
    });
  }

  /** Whether an edit made so far overlaps the range. */
  isEdited(range: Range): boolean {
    return this.#near(range).some((edit) => overlaps(edit, range));
  }

  /** The final edits of the given changes, in source order, with the deferred ones settled. */
  editsOf(changes: readonly Change[] = this.changes): Edit[] {
    const taken = new Set(changes.flatMap((change) => [...change.edits]));
    const edits = this.#edits.filter((edit) => taken.has(edit));
    const deferred = changes.flatMap((change) => change.deferred);
    for (const settler of new Set(deferred.map((entry) => entry.settler))) {
      const requests = deferred.filter((entry) => entry.settler === settler).map((entry) => entry.request as never);
      for (const edit of settler(requests, applyEdits(this.lines.text, edits))) {
        const clash = edits.find((other) => overlaps(other, edit));
        if (clash) throw this.#overlapError(clash, edit);
        edits.push(edit);
      }
      edits.sort(compareEdits);
    }
    return edits;
  }

  render(changes?: readonly Change[]): string {
    return applyEdits(this.lines.text, this.editsOf(changes));
  }

  #peek(range: Range): string {
    return isInsertion(range) ? '' : applyEdits(this.lines.text, this.#within(range), range);
  }

  #within(range: Range): Edit[] {
    return this.#near(range).filter((edit) => isPartOf(edit, range));
  }

  #isBrokenBy(existing: Edit, edit: Edit): boolean {
    return overlaps(existing, edit) && !isPartOf(existing, edit);
  }

  /** The edits that overlap or touch the range. As edits do not overlap, their ends ascend too. */
  #near(range: Range): Edit[] {
    const first = lastAtMost(this.#edits, range.start - 1, (edit) => edit.end) + 1;
    return this.#edits.slice(first, lastAtMost(this.#edits, range.end, (edit) => edit.start) + 1);
  }

  #enter(edit: Edit): void {
    // A second prefix goes around the first.
    const goesFirst = edit.side === 'before' && edit.owner !== undefined;
    const index = lastAtMost(this.#edits, 0, (other) => compareEdits(other, edit) || (goesFirst ? 1 : 0));
    this.#edits.splice(index + 1, 0, edit);
  }

  #withdraw(edit: Edit): void {
    const from = lastAtMost(this.#edits, edit.start - 1, (other) => other.start) + 1;
    const index = this.#edits.indexOf(edit, from);
    if (index >= 0) this.#edits.splice(index, 1);
  }

  #keep({ rewrite, edits, deferred, absorbed }: OpenChange): void {
    if (edits.length === 0 && deferred.length === 0) return;
    const merged = [...new Set(absorbed.flatMap((edit) => this.#changeOf.get(edit) ?? []))];
    // The others are merged into the largest, so that rewrites nested thousands deep are not copied at every level.
    const [change = new KeptChange(), ...others] = merged.sort(
      (a, b) => b.innermostFirst.length - a.innermostFirst.length,
    );
    for (const part of [...others, { edits, deferred, innermostFirst: [rewrite] }]) {
      for (const edit of part.edits) {
        change.edits.add(edit);
        this.#changeOf.set(edit, change);
      }
      for (const entry of part.deferred) change.deferred.push(entry);
      for (const inner of part.innermostFirst) change.innermostFirst.push(inner);
    }
    for (const edit of absorbed) for (const holder of [change.edits, this.#changeOf, this.#read]) holder.delete(edit);
    for (const inner of merged) this.#changes.delete(inner);
    this.#changes.add(change);
  }

  #undo({ edits, absorbed }: OpenChange): void {
    for (const edit of edits) this.#withdraw(edit);
    for (const edit of absorbed) if (!edits.includes(edit)) this.#enter(edit);
  }

  #overlapError(first: Edit, second: Edit): SourceError {
    const quote = (text: string): string => JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);
    const describe = (edit: Edit): string => {
      const { line, column } = this.lines.positionAt(edit.start);
      const original = quote(this.lines.text.slice(edit.start, edit.end));
      const what = isInsertion(edit)
        ? `inserting ${quote(edit.text)}`
        : `replacing ${original} with ${quote(edit.text)}`;
      return `${what} at ${line}:${column}`;
    };
    const { line, column } = this.lines.positionAt(second.start);
    const advice = 'edit inner nodes first, and build the outer text from ${node}, not from node.text';
    return new SourceError(`edits overlap: ${describe(first)}, and ${describe(second)}; ${advice}`, line, column);
  }
}
