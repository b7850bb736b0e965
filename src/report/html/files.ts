import { byPath } from '../../runner/files/select.js';
import { type FileChange, statusOf } from '../../runner/results/changed-files.js';
import type { FileError } from '../../runner/results/run-results.js';
import { groupBy } from '../../source/groups.js';
import { languageOf } from '../../syntax/language.js';
import { moveOf } from '../moves.js';
import { errorParts, type Report } from '../report.js';
import { printable } from '../terminal.js';
import { fileDiff, type PlacedNote, placedNoteOf, type Versions } from './file-diff.js';
import { Listing } from './listing.js';
import type { PageFile } from './model.js';

function versionsOf(change: FileChange, { textOf }: Report): Versions {
  return {
    before: new Listing(textOf(change.before, change), change.language),
    after: new Listing(textOf(change.after, change), change.language),
    isCreated: change.isCreated === true,
  };
}

function errorNoteOf(error: FileError): PlacedNote {
  const { line, cause } = errorParts(error);
  return { note: { kind: 'error', message: printable(cause) }, line };
}

function unchangedVersions(path: string, report: Report): Versions {
  const listing = new Listing(report.unchangedTextOf(path), languageOf(path));
  return { before: listing, after: listing, isCreated: false };
}

/** Every file that changed, failed or has a finding. */
export function pageFilesOf(report: Report): PageFile[] {
  const changes = new Map(report.changes.map((change) => [change.path, change]));
  const findings = groupBy(report.findings, ({ path }) => path);
  const errors = groupBy(report.errors, ({ path }) => path);

  function pageFileOf(path: string): PageFile {
    const change = changes.get(path);
    const own = findings.get(path) ?? [];
    const open = own.filter(({ fixed }) => !fixed);
    const rewrites = own.filter(({ fixed }) => fixed);
    const notes = [...(errors.get(path) ?? []).map(errorNoteOf), ...open.map(placedNoteOf)];
    const newPath = printable(change?.movedTo?.path ?? path);
    return {
      path: newPath,
      status: change ? statusOf(change) : errors.has(path) ? 'failed' : 'unchanged',
      ...(change?.movedTo && { move: moveOf(printable(path), newPath) }),
      transforms: [...new Set(own.map(({ transform }) => transform))],
      ...fileDiff(change ? versionsOf(change, report) : unchangedVersions(path, report), notes, rewrites),
    };
  }

  return [...new Set([...changes.keys(), ...findings.keys(), ...errors.keys()])].map(pageFileOf).sort(byPath);
}
