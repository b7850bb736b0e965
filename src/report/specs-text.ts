import type { Feature, FeatureData, FileSpecs, Specification } from '../commands/exports.js';
import { oneLine } from './answers.js';
import { featureNotes, specificationNotes, type Step, stepsOf } from './specs-wording.js';
import { type Palette, printable } from './terminal.js';

/** Limits a column's width, so that one long cell does not pad every row. */
const WIDEST_PADDING = 60;

function inline(text: string): string {
  return printable(oneLine(text));
}

function indented(lines: readonly string[]): string[] {
  return lines.map((line) => line && `  ${line}`);
}

function tableLines(header: readonly string[], rows: readonly (readonly string[])[]): string[] {
  const grid = [header, ...rows].map((cells) => cells.map(inline));
  const widthOf = (column: number): number =>
    grid.reduce((widest, cells) => Math.max(widest, Math.min(cells[column]?.length ?? 0, WIDEST_PADDING)), 1);
  const widths = header.map((_, column) => widthOf(column));
  const [top = '', ...rest] = grid.map(
    (cells) => `| ${cells.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(' | ')} |`,
  );
  return [top, `|${widths.map((width) => '-'.repeat(width + 2)).join('|')}|`, ...rest];
}

function dataLines(data: FeatureData, index: number, all: readonly FeatureData[]): string[] {
  if (data.kind !== 'table') return [inline(data.code)];
  return [...(all[index - 1]?.kind === 'table' ? [''] : []), ...tableLines(data.header, data.rows)];
}

function stepLines({ keyword, description, data }: Step, palette: Palette): string[] {
  const text = description === null ? '' : ` ${inline(description)}`;
  return [palette.cyan(keyword) + text, ...indented(data.flatMap(dataLines))];
}

function noted(text: string, notes: readonly string[], palette: Palette): string {
  return [palette.bold(inline(text)), ...notes.map((note) => palette.yellow(`[${printable(note)}]`))].join(' ');
}

function featureLines(feature: Feature, palette: Palette): string[] {
  const steps = stepsOf(feature).flatMap((step) => stepLines(step, palette));
  return ['', noted(feature.name, featureNotes(feature), palette), ...indented(steps)];
}

function specificationLines(specification: Specification, path: string, palette: Palette): string[] {
  const { title, name, qualifiedName, narrative, line, features } = specification;
  return [
    noted(title ?? name, specificationNotes(specification), palette),
    palette.dim(printable(`${qualifiedName}, ${path}:${line}`)),
    ...indented(narrative === null ? [] : ['', ...narrative.split('\n').map(printable)]),
    ...indented(features.flatMap((feature) => featureLines(feature, palette))),
  ];
}

export function specsText(files: readonly FileSpecs[], palette: Palette): string {
  return files
    .flatMap(({ path, specifications }) => specifications.map((one) => specificationLines(one, path, palette)))
    .map((lines) => `${lines.join('\n')}\n`)
    .join('\n');
}
