import { IGNORE_MARKER, Suppressions } from '../../api/suppressions.js';
import { applyEdits, type Edit } from '../../edit/edit.js';
import { Lines } from '../../source/lines.js';
import { languageOf } from '../../syntax/language.js';
import { withTree } from '../../syntax/tree.js';
import type { IgnoreRequest } from './messages.js';

function insertion(offset: number, text: string): Edit {
  return { start: offset, end: offset, text };
}

/** From the best on: a line of its own above the code, then the end of its line. */
function candidatesFor({ text, found: { start, end, transform } }: IgnoreRequest): Edit[] {
  const lines = new Lines(text);
  const lineBreak = lines.lineBreakAt(start);
  // A report about the whole file has no place.
  if (end === 0) {
    const top = text.startsWith('#!') ? lines.startOf(2) : 0;
    return [insertion(top, `// ${IGNORE_MARKER}-file ${transform}${lineBreak}`)];
  }
  const line = lines.lineAt(start);
  const comment = `// ${IGNORE_MARKER} ${transform}`;
  return [
    insertion(lines.startOf(line), lines.indentationAt(start) + comment + lineBreak),
    insertion(lines.endOf(line), ` ${comment}`),
  ];
}

/**
 * The edit that adds an ignore comment. There is none if no place for it does its job, as when the line starts and
 * ends inside a text block.
 */
export function ignoreEdits(request: IgnoreRequest): Edit[] {
  const { path, text, found } = request;
  const shields = (edit: Edit): boolean =>
    withTree(applyEdits(text, [edit]), languageOf(path) ?? 'groovy', (tree) => {
      const start = found.start + (edit.start <= found.start ? edit.text.length : 0);
      const marker = edit.start + edit.text.indexOf(IGNORE_MARKER);
      const isComment = tree.root.nodeAt({ start: marker, end: marker + IGNORE_MARKER.length }).isComment;
      return !tree.error && isComment && new Suppressions(tree, found.transform).covers({ start, end: start });
    });
  const edit = candidatesFor(request).find(shields);
  return edit ? [edit] : [];
}
