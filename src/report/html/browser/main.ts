/** The script of the review page: it makes the parts and connects them. */

import { counted } from '../../terminal.js';
import type { Page, PageFile } from '../model.js';
import { Appearance } from './appearance.js';
import { byId, fill } from './dom.js';
import type { FileCard } from './file-card.js';
import { FileList } from './file-list.js';
import { FilterControls } from './filter-controls.js';
import { type Filter, filtered, NO_FILTER } from './filter.js';
import { bindKeys } from './keys.js';
import { overview } from './overview.js';
import { ReviewedFiles } from './reviewed.js';
import { linkTo, Tree } from './tree.js';

const data = byId('data');
const page = JSON.parse(data.textContent) as Page;
const reviewed = new ReviewedFiles(page, data.dataset.digest ?? '');
const appearance = new Appearance(() => list.redraw());
const tree = new Tree(page.files, goTo);
const list: FileList = new FileList(
  page.files,
  { layout: () => appearance.layout, isReviewed: (file) => reviewed.has(file), toggleReviewed },
  (file) => tree.markCurrent(file),
);
const filters = new FilterControls(page, applyFilter);

/** In a narrow window the sidebar covers the files, and is hidden until it is asked for. */
function showSidebar(isOpen: boolean): void {
  byId('sidebar').classList.toggle('open', isOpen);
  byId('open-sidebar').ariaExpanded = String(isOpen);
}

function goTo(file: PageFile): void {
  showSidebar(false);
  list.goTo(file);
}

function followLink(): void {
  const file = page.files.find((candidate) => linkTo(candidate) === location.hash);
  if (file) goTo(file);
}

function applyFilter(filter: Filter): void {
  const files = filtered(page.files, filter);
  const isFiltered = files.length < page.files.length;
  byId('overview').hidden = isFiltered;
  byId('filtered').hidden = !isFiltered;
  byId('shown-count').textContent = `${files.length} of ${counted(page.files.length, 'file')}`;
  tree.show(files);
  list.show(files);
  scrollTo(0, 0);
}

function toggleReviewed(card: FileCard): void {
  reviewed.toggle(card.file);
  tree.markReviewed(card.file, reviewed.has(card.file));
  card.redraw();
  card.element.scrollIntoView({ block: 'nearest' });
  card.element.focus({ preventScroll: true });
}

function reviewAndGoOn(): void {
  const card = list.current;
  if (card) toggleReviewed(card);
  if (!card || reviewed.has(card.file)) list.stepToFile(1);
}

function startSearch(): void {
  showSidebar(true);
  byId<HTMLInputElement>('search').select();
  byId('search').focus();
}

bindKeys([
  ['j', 'Next file', () => list.stepToFile(1)],
  ['k', 'Previous file', () => list.stepToFile(-1)],
  ['n', 'Next finding, withheld change or error', () => list.stepToNote(1)],
  ['p', 'Previous one', () => list.stepToNote(-1)],
  ['v', 'Mark the file as reviewed and go on, or unmark it', reviewAndGoOn],
  ['/', 'Filter; Enter goes to the first file', startSearch],
  ['s', 'Side by side, or unified', () => appearance.switchLayout()],
  ['t', 'Light or dark', () => appearance.switchTheme()],
]);
byId('search').onkeydown = ({ key }) => {
  if (key !== 'Enter' && key !== 'Escape') return;
  byId('search').blur();
  showSidebar(false);
  if (key === 'Escape') filters.set({ text: '' });
  else if (!list.current) list.stepToFile(1);
};
byId('open-sidebar').onclick = () => showSidebar(!byId('sidebar').classList.contains('open'));
addEventListener('hashchange', followLink);

const subject = page.transforms.flatMap(({ name, depth }) => (depth === 0 ? name : [])).join(', ');
document.title = `jvmshift: ${subject}`;
byId('subject').textContent = subject;
byId('without-script').remove();
fill(
  byId('overview'),
  overview(page, (filter) => filters.set(filter)),
);
for (const file of page.files) tree.markReviewed(file, reviewed.has(file));
filters.set(NO_FILTER);
followLink();
