import type { Feature, FeatureData, FileSpecs, Specification } from '../commands/exports.js';
import { oneLine } from './answers.js';
import { featureNotes, specificationNotes, type Step, stepsOf } from './specs-wording.js';
import { printable } from './terminal.js';

/** Text that renders as itself within a line, in CommonMark and on GitHub. What is harmless where it stands is left. */
function escaped(text: string): string {
  const line = printable(oneLine(text));
  const mayLink = /\][([:]/.test(line);
  const mayBeMath = line.indexOf('$') !== line.lastIndexOf('$');
  return line
    .replace(/[\\`*~|]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu, '\\$&')
    .replace(/[[\]]/g, (bracket) => (mayLink ? `\\${bracket}` : bracket))
    .replace(/\$/g, (dollar) => (mayBeMath ? `\\${dollar}` : dollar))
    .replace(/&(?=#?\w+;)/g, '&amp;')
    .replace(/<(?![\s=]|$)|<(?==\S*>)/g, '&lt;');
}

/** At the start of a line, more characters have a meaning: they open headings, quotes, lists and rules. */
function escapedLine(text: string): string {
  return escaped(text)
    .replace(/^[#>+=:-]/, '\\$&')
    .replace(/^(\d+)([.)])(?=\s|$)/, '$1\\$2');
}

function heading(level: number, text: string): string {
  return `${'#'.repeat(level)} ${escaped(text).replace(/(?<=^|\s)#+$/, '\\$&')}`;
}

function codeSpan(code: string): string {
  const text = printable(oneLine(code));
  const longestRun = (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
  const fence = '`'.repeat(longestRun + 1);
  return longestRun > 0 ? `${fence} ${text} ${fence}` : fence + text + fence;
}

function dataParagraph(data: FeatureData): string {
  if (data.kind !== 'table') return codeSpan(data.code);
  const rows = [data.header.map(escaped), data.header.map(() => '---'), ...data.rows.map((row) => row.map(escaped))];
  return rows.map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

/** Steps are items of one list until data comes between them, since a table within a list item is not portable. */
function stepParagraphs(steps: readonly Step[]): string[] {
  const paragraphs: string[] = [];
  let items: string[] = [];
  for (const { keyword, description, data } of steps) {
    items.push(`- **${keyword}**${description === null ? '' : ` ${escaped(description)}`}`);
    if (data.length === 0) continue;
    paragraphs.push(items.join('\n'), ...data.map(dataParagraph));
    items = [];
  }
  return items.length > 0 ? [...paragraphs, items.join('\n')] : paragraphs;
}

function notesAfter(notes: readonly string[]): string {
  return notes.map((note) => ` (${note})`).join('');
}

function featureParagraphs(feature: Feature): string[] {
  return [heading(2, feature.name + notesAfter(featureNotes(feature))), ...stepParagraphs(stepsOf(feature))];
}

/** Each line stays a line, as in "As a … / I want … / So that …". */
function narrativeParagraphs(narrative: string): string[] {
  return narrative.split(/\n{2,}/).map((paragraph) => paragraph.split('\n').map(escapedLine).join('  \n'));
}

function specificationParagraphs(specification: Specification, path: string): string[] {
  const { title, name, qualifiedName, narrative, features } = specification;
  return [
    heading(1, (title ?? name) + notesAfter(specificationNotes(specification))),
    `${codeSpan(qualifiedName)} in ${codeSpan(path)}`,
    ...(narrative === null ? [] : narrativeParagraphs(narrative)),
    ...features.flatMap(featureParagraphs),
  ];
}

export function specsMarkdown(files: readonly FileSpecs[]): string {
  return files
    .flatMap(({ path, specifications }) => specifications.flatMap((one) => specificationParagraphs(one, path)))
    .map((paragraph) => `${paragraph}\n`)
    .join('\n');
}
