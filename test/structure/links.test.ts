import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../support/project.js';

const MANUAL = readdirSync(join(ROOT, 'docs'))
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);

const withoutCodeBlocks = (page: string) => readFileSync(join(ROOT, page), 'utf8').replace(/^```[^]*?^```$/gm, '');

function linksOf(page: string) {
  const prose = withoutCodeBlocks(page).replace(/`.*?`/g, '');
  return [...prose.matchAll(/\]\((?!https?:)(.*?)\)/g)].map(([, link]) => link);
}

/** As GitHub makes them from the headings. */
function anchorsOf(page: string) {
  const headings = [...withoutCodeBlocks(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) => heading.toLowerCase());
  return headings.map((heading) => heading.replace(/[^\w -]/g, '').replaceAll(' ', '-'));
}

function leadsSomewhere(page: string, link: string) {
  const [file, anchor] = link.split('#');
  const target = file ? join(dirname(page), file) : page;
  return existsSync(join(ROOT, target)) && (anchor === undefined || anchorsOf(target).includes(anchor));
}

test.each(['README.md', 'CONTRIBUTING.md', ...MANUAL])('each link of %s leads to a file and a heading', (page) => {
  expect(linksOf(page).filter((link) => !leadsSomewhere(page, link))).toEqual([]);
});

test('the README lists every page of the manual', () => {
  expect(linksOf('README.md')).toEqual(expect.arrayContaining(MANUAL));
});
