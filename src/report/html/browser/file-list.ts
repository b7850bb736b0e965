import { lastAtMost } from '../../../source/lines.js';
import type { PageFile } from '../model.js';
import { byId, fill } from './dom.js';
import { type CardContext, FileCard } from './file-card.js';
import { notesOf } from './notes.js';

export type Direction = 1 | -1;

function topOfView(): number {
  return byId('bar').offsetHeight;
}

function isInView(view: Element): boolean {
  const { top, bottom } = view.getBoundingClientRect();
  return bottom > topOfView() && top < innerHeight;
}

/** The files one below the other. Each is drawn when it comes near the window, so their number hardly matters. */
export class FileList {
  /** The card that the keys act on. */
  current: FileCard | undefined;
  readonly #cards: ReadonlyMap<PageFile, FileCard>;
  readonly #observer: IntersectionObserver;
  #shown: readonly FileCard[] = [];

  constructor(
    files: readonly PageFile[],
    private readonly context: CardContext,
    private readonly onCurrent: (file: PageFile | undefined) => void,
  ) {
    const cards = files.map((file) => new FileCard(file, context));
    const byElement = new Map<Element, FileCard>(cards.map((card) => [card.element, card]));
    this.#cards = new Map(cards.map((card) => [card.file, card]));
    const drawNear = (entries: readonly IntersectionObserverEntry[]): void =>
      this.#keepingPlace(() => {
        for (const { target, isIntersecting } of entries) if (isIntersecting) byElement.get(target)?.draw();
      });
    this.#observer = new IntersectionObserver(drawNear, { rootMargin: '100% 0px' });
    addEventListener('scroll', () => this.#followScroll(), { passive: true });
    for (const card of cards) card.element.addEventListener('focusin', () => this.#setCurrent(card));
  }

  show(files: readonly PageFile[]): void {
    this.#shown = files.flatMap((file) => this.#cards.get(file) ?? []);
    this.#setCurrent(undefined);
    this.redraw();
    fill(
      byId('files'),
      this.#shown.map((card) => card.element),
    );
  }

  redraw(): void {
    this.#keepingPlace(() => {
      for (const card of this.#cards.values()) card.erase();
      this.current?.draw();
    });
    // An observer reports each element once when it starts to watch it.
    this.#observer.disconnect();
    for (const card of this.#shown) this.#observer.observe(card.element);
  }

  goTo(file: PageFile): void {
    const card = this.#cards.get(file);
    if (!card || !this.#shown.includes(card)) return;
    card.draw();
    card.element.scrollIntoView();
    card.element.focus({ preventScroll: true });
    this.#setCurrent(card);
  }

  stepToFile(direction: Direction): void {
    const card = this.#shown[this.#currentIndex() + direction];
    if (card) this.goTo(card.file);
  }

  /** Passes over the files that are reviewed. */
  stepToNote(direction: Direction): void {
    const focused = document.activeElement;
    for (let index = Math.max(0, this.#currentIndex()); ; index += direction) {
      const card = this.#shown[index];
      if (!card) return;
      if (this.context.isReviewed(card.file) || notesOf(card.file).length === 0) continue;
      const views = direction > 0 ? card.noteViews() : card.noteViews().reverse();
      const next = views[views.findIndex((view) => view === focused) + 1];
      if (!next) continue;
      next.scrollIntoView({ block: 'center' });
      return next.focus({ preventScroll: true });
    }
  }

  #currentIndex(): number {
    return this.current ? this.#shown.indexOf(this.current) : -1;
  }

  #setCurrent(card: FileCard | undefined): void {
    if (card === this.current) return;
    this.current?.element.classList.remove('current');
    card?.element.classList.add('current');
    this.current = card;
    this.onCurrent(card?.file);
  }

  /** Once the current card is scrolled away, the one at the top takes its place. */
  #followScroll(): void {
    if (this.current && isInView(this.current.element)) return;
    const top = topOfView();
    const above = lastAtMost(this.#shown, top, (card) => card.element.getBoundingClientRect().bottom);
    this.#setCurrent(byId('files').getBoundingClientRect().top > top ? undefined : this.#shown[above + 1]);
  }

  /** Cards above the current one change their height when they are drawn, and not every browser makes up for that. */
  #keepingPlace(change: () => void): void {
    const place = (): number => this.current?.element.getBoundingClientRect().top ?? 0;
    const before = place();
    change();
    scrollBy(0, place() - before);
  }
}
