/** Which parts of an edit's text were copied from the file. */

import type { Range } from '../source/lines.js';
import type { Edit } from './edit.js';

/** A stretch of edited text. */
export interface Stretch<Author> {
  /** Its offset in the edited text. */
  readonly at: number;
  readonly length: number;
  /** Where it stood before; for new text, the range that it replaces. */
  readonly from: Range;
  /** `guessed` is text that equals a node which was turned into a string, and so may be a copy of that. */
  readonly kind: 'kept' | 'guessed' | 'new';
  /** What wrote new text. */
  readonly author?: Author | undefined;
}

/** A range of the file, with the edits that it held when it was copied. */
export interface Copy {
  readonly range: Range;
  readonly edits: readonly Edit[];
  readonly text: string;
}

interface Rendering {
  readonly parts: readonly (string | Copy)[];
  /** The text without white space, which laying it out does not change. */
  readonly dense: string;
}

/** Text is written soon after it is rendered, so older renderings are forgotten. */
const MOST_PENDING = 64;
const WORD_PART = /[\p{L}\p{N}_$]/u;

function dense(text: string): string {
  return text.replace(/\s+/g, '');
}

function remember(pending: Rendering[], parts: Rendering['parts']): void {
  pending.push({ parts, dense: dense(parts.map((part) => (typeof part === 'string' ? part : part.text)).join('')) });
  if (pending.length > MOST_PENDING) pending.shift();
}

/** Follows copied code through the strings that become edits. */
export class Origins<Author> {
  readonly #stretches = new WeakMap<Edit, readonly Stretch<Author>[]>();
  #templates: Rendering[] = [];
  #strings: Rendering[] = [];

  /** A template was rendered from these parts. */
  noteTemplate(parts: Rendering['parts']): void {
    remember(this.#templates, parts);
  }

  /** A node was turned into a string, which may end up anywhere in a later edit. */
  noteString(copy: Copy): void {
    remember(this.#strings, [copy]);
  }

  forgetNotes(): void {
    this.#templates = [];
    this.#strings = [];
  }

  /** Finds the noted code in a new edit. */
  trace(edit: Edit, author: Author): void {
    const copies = this.#templates.length + this.#strings.length > 0 ? this.#copiesIn(edit.text) : [];
    const from = { start: edit.start, end: edit.end };
    const stretches: Stretch<Author>[] = [];
    let at = 0;
    for (const copy of copies) {
      if (copy.at < at) continue;
      if (copy.at > at || at === 0) stretches.push({ at, length: copy.at - at, from, kind: 'new', author });
      stretches.push(copy);
      at = copy.at + copy.length;
    }
    stretches.push({ at, length: edit.text.length - at, from, kind: 'new', author });
    this.#stretches.set(edit, stretches);
  }

  /** The stretches of a range with these edits made. A deletion leaves an empty one. */
  stretchesOf(range: Range, edits: readonly Edit[]): Stretch<Author>[] {
    const stretches: Stretch<Author>[] = [];
    let [at, start] = [0, range.start];
    const keepUpTo = (end: number): void => {
      if (end > start) stretches.push({ at, length: end - start, from: { start, end }, kind: 'kept' });
      at += Math.max(0, end - start);
    };
    for (const edit of edits) {
      keepUpTo(edit.start);
      const from = { start: edit.start, end: edit.end };
      const own = this.#stretches.get(edit) ?? [{ at: 0, length: edit.text.length, from, kind: 'new' }];
      for (const stretch of own) stretches.push({ ...stretch, at: at + stretch.at });
      [at, start] = [at + edit.text.length, Math.max(start, edit.end)];
    }
    keepUpTo(range.end);
    return stretches;
  }

  #copiesIn(text: string): Stretch<Author>[] {
    const whole = dense(text);
    const offsets = Array.from(text.matchAll(/\S/g), ({ index }) => index);
    // Punctuation, such as braces or a comma, may have been put around a template.
    const fits = (rendering: Rendering): boolean =>
      whole.includes(rendering.dense) && !WORD_PART.test(whole.replace(rendering.dense, ''));
    const [template] = this.#templates.filter(fits).sort((a, b) => b.dense.length - a.dense.length);
    if (template) this.#templates.splice(this.#templates.indexOf(template), 1);
    const found = template ? this.#placed(template, whole.indexOf(template.dense), offsets, false) : [];
    for (const string of this.#strings.toSorted((a, b) => b.dense.length - a.dense.length)) {
      const { length } = string.dense;
      for (let at = whole.indexOf(string.dense); at >= 0 && length > 0; at = whole.indexOf(string.dense, at + length)) {
        const [start = 0, last = 0] = [offsets[at], offsets[at + length - 1]];
        const isApart = !WORD_PART.test(text.charAt(start - 1)) && !WORD_PART.test(text.charAt(last + 1));
        const isFree = !found.some((other) => other.at <= last && start < other.at + other.length);
        if (isApart && isFree) for (const stretch of this.#placed(string, at, offsets, true)) found.push(stretch);
      }
    }
    return found.sort((a, b) => a.at - b.at);
  }

  /** The copies of a rendering that starts at the `first` of `offsets`, word by word. */
  #placed({ parts }: Rendering, first: number, offsets: readonly number[], isGuess: boolean): Stretch<Author>[] {
    const placed: Stretch<Author>[] = [];
    let next = first;
    for (const part of parts) {
      if (typeof part === 'string') {
        next += dense(part).length;
        continue;
      }
      for (const stretch of this.stretchesOf(part.range, part.edits)) {
        const text = part.text.slice(stretch.at, stretch.at + stretch.length);
        for (const { 0: word, index } of text.matchAll(/\S+/g)) {
          const { length } = word;
          const start = stretch.from.start + index;
          const from = stretch.kind === 'new' ? stretch.from : { start, end: start + length };
          const kind = isGuess && stretch.kind === 'kept' ? 'guessed' : stretch.kind;
          placed.push({ at: offsets[next] ?? 0, length, from, kind, author: stretch.author });
          next += length;
        }
      }
    }
    return placed;
  }
}
