import type { Layout } from './diff-view.js';
import { byId } from './dom.js';
import { store, stored } from './storage.js';

/** Two columns of code need this much room. */
const wide = matchMedia('(min-width: 1100px)');
const dark = matchMedia('(prefers-color-scheme: dark)');

/** The theme and the layout follow the system and the window until the reader chooses. */
export class Appearance {
  #theme = stored('theme');
  #layout: Layout | undefined;

  constructor(private readonly onLayout: () => void) {
    byId('theme').onclick = () => this.switchTheme();
    byId('layout').onclick = () => this.switchLayout();
    dark.onchange = () => this.#apply();
    wide.onchange = () => this.#setLayout(undefined);
    this.#apply();
  }

  get layout(): Layout {
    return this.#layout ?? (wide.matches ? 'split' : 'unified');
  }

  get #isDark(): boolean {
    return this.#theme === undefined ? dark.matches : this.#theme === 'dark';
  }

  switchTheme(): void {
    this.#theme = this.#isDark ? 'light' : 'dark';
    store('theme', this.#theme);
    this.#apply();
  }

  switchLayout(): void {
    this.#setLayout(this.layout === 'split' ? 'unified' : 'split');
  }

  #setLayout(layout: Layout | undefined): void {
    this.#layout = layout;
    this.#apply();
    this.onLayout();
  }

  #apply(): void {
    document.documentElement.style.colorScheme = this.#isDark ? 'dark' : 'light';
    byId('theme').textContent = this.#isDark ? 'Light' : 'Dark';
    byId('layout').textContent = this.layout === 'split' ? 'Unified' : 'Split';
  }
}
