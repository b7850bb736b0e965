import { entryIn } from '../../../source/groups.js';
import type { PageFile } from '../model.js';
import { byId, element, fill, span } from './dom.js';
import { noteBadge } from './notes.js';

/** By name, in the order of the list. A folder's name ends in a slash. */
type Folder = Map<string, Folder | PageFile>;

const LETTERS: Readonly<Record<PageFile['status'], string>> = {
  changed: 'M',
  moved: 'R',
  created: 'A',
  deleted: 'D',
  unchanged: '·',
  failed: '!',
};

export function linkTo({ path }: PageFile): string {
  return `#${new URLSearchParams({ file: path }).toString().replaceAll('%2F', '/')}`;
}

function folderOf(files: readonly PageFile[]): Folder {
  const root: Folder = new Map();
  for (const [index, file] of files.entries()) {
    let folder = root;
    for (const name of file.path.split('/').slice(0, -1))
      folder = entryIn(folder, `${name}/`, () => new Map()) as Folder;
    // A file may be moved to where a deleted one was, so its name is no key.
    folder.set(String(index), file);
  }
  return root;
}

/** The files in their folders, as links into the list. */
export class Tree {
  readonly #links: ReadonlyMap<PageFile, HTMLElement>;
  #current: HTMLElement | undefined;

  constructor(files: readonly PageFile[], onChoose: (file: PageFile) => void) {
    const linkOf = (file: PageFile): HTMLElement =>
      element('a', { href: linkTo(file), title: `${file.path} (${file.status})`, onclick: () => onChoose(file) }, [
        span(`letter ${file.status}`, LETTERS[file.status]),
        span('name', file.path.slice(file.path.lastIndexOf('/') + 1)),
        noteBadge(file),
      ]);
    this.#links = new Map(files.map((file) => [file, linkOf(file)]));
  }

  show(files: readonly PageFile[]): void {
    fill(byId('tree'), this.#itemsOf(folderOf(files)));
  }

  markCurrent(file: PageFile | undefined): void {
    this.#current?.removeAttribute('aria-current');
    this.#current = file && this.#links.get(file);
    this.#current?.setAttribute('aria-current', 'true');
    this.#current?.scrollIntoView({ block: 'nearest' });
  }

  markReviewed(file: PageFile, isReviewed: boolean): void {
    this.#links.get(file)?.classList.toggle('reviewed', isReviewed);
  }

  #itemsOf(folder: Folder): HTMLElement[] {
    return [...folder].map(([name, entry]) =>
      element('li', {}, [entry instanceof Map ? this.#folderView(name, entry) : this.#links.get(entry)]),
    );
  }

  /** A folder that holds only another folder shares its row. */
  #folderView(name: string, folder: Folder): HTMLElement {
    const [[innerName, inner] = []] = folder;
    if (folder.size === 1 && inner instanceof Map) return this.#folderView(name + innerName, inner);
    return element('details', { open: true }, [
      element('summary', { title: name }, [name.slice(0, -1)]),
      element('ul', {}, this.#itemsOf(folder)),
    ]);
  }
}
