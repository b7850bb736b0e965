import type { Page, PageFile } from '../model.js';
import { byId } from './dom.js';
import { store, stored } from './storage.js';

/** The files that the reader has ticked off, and the bar that counts them. */
export class ReviewedFiles {
  readonly #files: Set<PageFile>;

  /** `key` tells this page's content from any other. */
  constructor(
    private readonly page: Page,
    private readonly key: string,
  ) {
    const indexes = new Set(stored(key)?.split(' '));
    this.#files = new Set(page.files.filter((_, index) => indexes.has(String(index))));
    this.#showProgress();
  }

  has(file: PageFile): boolean {
    return this.#files.has(file);
  }

  toggle(file: PageFile): void {
    if (!this.#files.delete(file)) this.#files.add(file);
    store(this.key, this.page.files.flatMap((other, index) => (this.has(other) ? index : [])).join(' '));
    this.#showProgress();
  }

  #showProgress(): void {
    const [value, max] = [this.#files.size, this.page.files.length];
    byId('progress').hidden = max === 0;
    byId('reviewed-count').textContent = `${value} of ${max} reviewed`;
    byId<HTMLProgressElement>('reviewed-share').value = value / Math.max(1, max);
  }
}
