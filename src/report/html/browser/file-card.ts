import { counted } from '../../terminal.js';
import type { PageFile } from '../model.js';
import { diffView, type Layout } from './diff-view.js';
import { breakable, type Child, element, fill, span } from './dom.js';
import { noteBadge, noteView } from './notes.js';

/** A longer diff shows the rest on request. */
const FIRST_ROWS = 500;

export interface CardContext {
  layout(): Layout;
  isReviewed(file: PageFile): boolean;
  toggleReviewed(card: FileCard): void;
}

export function lineCounts({ added, removed }: Pick<PageFile, 'added' | 'removed'>): HTMLElement {
  return element('span', { className: 'line-counts' }, [
    added > 0 && span('plus', `+${added.toLocaleString('en')}`),
    removed > 0 && span('minus', `−${removed.toLocaleString('en')}`),
  ]);
}

/** A move up to the part that stays the same. */
export function moveView({ head, from, to }: NonNullable<PageFile['move']>): Child[] {
  return [
    ...breakable(head),
    element('del', {}, breakable(from)),
    span('arrow', ' → '),
    element('ins', {}, breakable(to)),
  ];
}

function pathView({ path, move }: PageFile): Child[] {
  const rest = move?.tail ?? path;
  const nameStart = rest.lastIndexOf('/') + 1;
  const moved = move ? moveView(move) : [];
  return [...moved, ...breakable(rest.slice(0, nameStart)), element('b', {}, [rest.slice(nameStart)])];
}

/** One file of the list. Until it is drawn, it is an empty box of about the right height. */
export class FileCard {
  readonly element: HTMLElement = element('section', { className: 'file', tabIndex: -1 });
  readonly #rowCount: number;
  #isDrawn = false;
  #rowLimit = FIRST_ROWS;

  constructor(
    readonly file: PageFile,
    private readonly context: CardContext,
  ) {
    this.#rowCount = file.hunks.reduce((sum, { rows }) => sum + rows.length, 0);
    this.element.ariaLabel = file.path;
    this.erase();
  }

  erase(): void {
    const rows = Math.min(this.#rowCount + this.file.hunks.length, this.#rowLimit);
    this.element.style.setProperty('--rows', String(this.context.isReviewed(this.file) ? 0 : rows));
    this.element.replaceChildren();
    this.#isDrawn = false;
  }

  draw(): void {
    if (this.#isDrawn) return;
    const isReviewed = this.context.isReviewed(this.file);
    this.element.classList.toggle('reviewed', isReviewed);
    fill(this.element, [this.#header(isReviewed), ...(isReviewed ? [] : this.#body())]);
    this.#isDrawn = true;
  }

  redraw(): void {
    this.erase();
    this.draw();
  }

  /** The views of all its notes, also of those in rows that were not shown so far. */
  noteViews(): HTMLElement[] {
    if (this.#rowCount > this.#rowLimit) this.#showAllRows();
    this.draw();
    return [...this.element.querySelectorAll<HTMLElement>('.note')];
  }

  #showAllRows(): void {
    this.#rowLimit = Infinity;
    this.redraw();
  }

  #header(checked: boolean): HTMLElement {
    const { file, context } = this;
    const checkbox = element('input', { type: 'checkbox', checked, onchange: () => context.toggleReviewed(this) });
    return element('header', {}, [
      element('h2', {}, pathView(file)),
      !['changed', 'unchanged'].includes(file.status) && span(`status ${file.status}`, file.status),
      noteBadge(file),
      lineCounts(file),
      element('label', {}, [checkbox, 'Reviewed']),
    ]);
  }

  #body(): Child[] {
    const { status, notes, hunks } = this.file;
    const layout = status === 'changed' || status === 'moved' ? this.context.layout() : 'single';
    const hidden = this.#rowCount - this.#rowLimit;
    const onclick = (): void => this.#showAllRows();
    return [
      ...notes.map(noteView),
      hunks.length > 0 && diffView(hunks, layout, this.#rowLimit),
      hidden > 0 && element('button', { className: 'more', onclick }, [`Show ${counted(hidden, 'more line')}`]),
    ];
  }
}
