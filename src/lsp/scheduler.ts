import type { CheckedDocument, Lane } from './checked-document.js';

/** The edited document is checked at once. The rest waits until the typing has paused for this long. */
const PAUSE_MS = 250;

/** Decides which of a project's open documents to check next. Edits that come during a check are checked as one. */
export class Scheduler {
  /** By URI. */
  readonly documents = new Map<string, CheckedDocument>();
  readonly #edited = new WeakSet<CheckedDocument>();
  readonly #busy = new Set<Lane>();
  #lastEdited: CheckedDocument | undefined;
  #pause: NodeJS.Timeout | undefined;

  constructor(private readonly onError: (error: unknown) => void) {}

  /** Every document may depend on what has changed. `edited` is the one that has, if it is among them. */
  invalidate(edited?: CheckedDocument): void {
    for (const document of this.documents.values()) document.invalidate();
    clearTimeout(this.#pause);
    this.#pause = setTimeout(() => {
      this.#pause = undefined;
      void this.#work('quick');
    }, PAUSE_MS);
    if (!edited) return;
    this.#edited.add(edited);
    this.#lastEdited = edited;
    // A burst of edits that has arrived already is taken in first.
    setImmediate(() => void this.#work('quick'));
  }

  remove(uri: string): void {
    this.documents.delete(uri);
  }

  #next(lane: Lane): CheckedDocument | undefined {
    const isPaused = this.#pause === undefined;
    const isDue = (document: CheckedDocument): boolean =>
      !document.isChecked(lane) && (isPaused || (lane === 'quick' && this.#edited.has(document)));
    const due = [...this.documents.values()].filter(isDue);
    return due.find((document) => document === this.#lastEdited) ?? due[0];
  }

  async #work(lane: Lane): Promise<void> {
    if (this.#busy.has(lane)) return;
    this.#busy.add(lane);
    for (let document; (document = this.#next(lane));) {
      if (lane === 'quick') this.#edited.delete(document);
      await document.check(lane).catch(this.onError);
    }
    this.#busy.delete(lane);
    if (lane === 'quick') await this.#work('slow');
  }
}
