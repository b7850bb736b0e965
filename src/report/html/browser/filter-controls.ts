import { counted } from '../../terminal.js';
import type { Page } from '../model.js';
import { byId, element, fill, span } from './dom.js';
import { CATEGORIES, type Category, type Filter, NO_FILTER } from './filter.js';

/** The search box, the list of transforms and the buttons of the categories. */
export class FilterControls {
  readonly #search = byId<HTMLInputElement>('search');
  readonly #transform = byId<HTMLSelectElement>('transform');
  readonly #buttons = new Map<Category, HTMLElement>();
  #filter = NO_FILTER;

  constructor(
    { files, transforms }: Page,
    private readonly onChange: (filter: Filter) => void,
  ) {
    for (const category of Object.keys(CATEGORIES) as Category[]) {
      const count = files.filter(CATEGORIES[category]).length;
      const onclick = (): void => this.set({ category });
      if (count > 0)
        this.#buttons.set(
          category,
          element('button', { onclick, title: counted(count, 'file') }, [category, span('count', ` ${count}`)]),
        );
    }
    fill(byId('categories'), [...this.#buttons.values()]);
    this.#transform.append(...transforms.map(({ name }) => new Option(name, name)));
    this.#transform.hidden = transforms.length < 2;
    this.#transform.onchange = () => this.set({ transform: this.#transform.value });
    this.#search.oninput = () => this.set({ text: this.#search.value });
    byId('clear').onclick = () => this.set(NO_FILTER);
  }

  set(part: Partial<Filter>): void {
    const filter = (this.#filter = { ...this.#filter, ...part });
    if (this.#search.value !== filter.text) this.#search.value = filter.text;
    this.#transform.value = filter.transform;
    for (const [category, button] of this.#buttons) button.ariaPressed = String(category === filter.category);
    this.onChange(filter);
  }
}
