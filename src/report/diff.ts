import { posix } from 'node:path';
import { type FileChange, statusOf } from '../runner/results/changed-files.js';
import { type LineChange, lineChanges, linesOf } from '../source/line-diff.js';

export const CONTEXT_LINES = 3;

/** A file with its texts, and what else becomes of it. */
export interface DiffedFile<Content = string> extends Pick<FileChange, 'path' | 'isCreated' | 'isDeleted'> {
  readonly before: Content;
  readonly after: Content;
  readonly movedTo?: { readonly path: string } | undefined;
}

/** A name as git writes it: C-quoted if it must be. */
function quoted(name: string): string {
  const octal = (character: string): string =>
    [...Buffer.from(character)].map((byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('');
  const escaped = name.replace(/["\\]/g, '\\$&').replace(/\p{Cc}/gu, octal);
  return escaped === name ? name : `"${escaped}"`;
}

/** patch needs a tab after a name that holds a space. */
function headerName(name: string): string {
  return quoted(name) === name && name.includes(' ') ? `${name}\t` : quoted(name);
}

function gitHeader(from: string, to: string, { isCreated, isDeleted }: DiffedFile<unknown>): string[] {
  return [
    `diff --git ${quoted(`a/${from}`)} ${quoted(`b/${to}`)}`,
    ...(isCreated ? ['new file mode 100644'] : []),
    ...(isDeleted ? ['deleted file mode 100644'] : []),
    ...(from === to ? [] : [`rename from ${quoted(from)}`, `rename to ${quoted(to)}`]),
  ];
}

/**
 * Only git's own headers can move a file, and then every file of the patch needs one. git apply reads their paths from
 * the repository's top, so `gitFolder` is the path from there to the working directory. Plain headers need none.
 */
function header(file: DiffedFile<unknown>, hasHunks: boolean, gitFolder: string | undefined): string {
  const [from, to] = [
    posix.join(gitFolder ?? '', file.path),
    posix.join(gitFolder ?? '', file.movedTo?.path ?? file.path),
  ];
  const names = [
    `--- ${file.isCreated ? '/dev/null' : headerName(`a/${from}`)}`,
    `+++ ${file.isDeleted ? '/dev/null' : headerName(`b/${to}`)}`,
  ];
  const lines = gitFolder === undefined ? names : [...gitHeader(from, to, file), ...(hasHunks ? names : [])];
  return `${lines.join('\n')}\n`;
}

/** Changes whose context lines would touch share a hunk. */
function grouped(changes: readonly LineChange[]): LineChange[][] {
  const groups: LineChange[][] = [];
  for (const change of changes) {
    const group = groups.at(-1);
    if (group && change.oldStart - (group.at(-1)?.oldEnd ?? 0) <= 2 * CONTEXT_LINES) group.push(change);
    else groups.push([change]);
  }
  return groups;
}

function signed(sign: string, lines: readonly string[]): string {
  return lines.map((line) => sign + line + (line.endsWith('\n') ? '' : '\n\\ No newline at end of file\n')).join('');
}

function hunk(changes: readonly LineChange[], old: readonly string[], next: readonly string[]): string {
  const [first, last] = [changes[0], changes.at(-1)] as [LineChange, LineChange];
  const [above, below] = [Math.min(CONTEXT_LINES, first.oldStart), Math.min(CONTEXT_LINES, old.length - last.oldEnd)];
  const range = (start: number, end: number): string => {
    const count = above + end - start + below;
    return `${start - above + Math.min(count, 1)},${count}`;
  };
  const body = changes.map(
    ({ oldStart, oldEnd, newStart, newEnd }, index) =>
      signed('-', old.slice(oldStart, oldEnd)) +
      signed('+', next.slice(newStart, newEnd)) +
      signed(' ', old.slice(oldEnd, changes[index + 1]?.oldStart ?? oldEnd + below)),
  );
  const head = `@@ -${range(first.oldStart, last.oldEnd)} +${range(first.newStart, last.newEnd)} @@\n`;
  return head + signed(' ', old.slice(first.oldStart - above, first.oldStart)) + body.join('');
}

function hunks(before: string, after: string): string {
  const [old, next] = [linesOf(before), linesOf(after)];
  return grouped(lineChanges(old, next))
    .map((changes) => hunk(changes, old, next))
    .join('');
}

/** `gitFolder` asks for git's headers. A file that is not only edited has them anyway. */
export function textDiff(file: DiffedFile, gitFolder = statusOf(file) === 'changed' ? undefined : ''): string {
  const body = hunks(file.before, file.after);
  return header(file, body !== '', gitFolder) + body;
}

/** A diff of the very bytes, so that applying it gives what a real run writes, in any encoding. */
export function byteDiff(file: DiffedFile<Buffer>, gitFolder: string | undefined): Buffer {
  const { before, after } = file;
  const body = before.equals(after) ? '' : hunks(before.toString('latin1'), after.toString('latin1'));
  return Buffer.concat([Buffer.from(header(file, body !== '', gitFolder)), Buffer.from(body, 'latin1')]);
}
