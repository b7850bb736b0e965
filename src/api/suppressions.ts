import type { Range } from '../source/lines.js';
import type { SyntaxNode } from '../syntax/node.js';
import type { SyntaxTree } from '../syntax/tree.js';

export const IGNORE_MARKER = 'jvmshift-ignore';
/** The marker, then transform names; a reason may follow after `--`, `:` or a bracket. */
const DIRECTIVE = /^jvmshift-ignore(-file)?(?![\w-])(?::?[ \t]*\[?((?:[ \t,]*[\w@][\w@/.-]*)*))?/;

/** The comment's own line; if nothing else is on it, also the next line of code, and that past its annotations. */
function linesCoveredBy(comment: SyntaxNode): number[] {
  const { lines, source } = comment.tree;
  const covered = [comment.line, comment.endLine];
  if (!lines.startsLine(comment.start) || !lines.endsLine(comment.end)) return covered;
  let next = comment.nextSibling;
  while (next?.isComment) next = next.nextSibling;
  if (!next) return covered;
  const modifiers = next.child('modifiers');
  const afterModifiers = modifiers ? modifiers.end + source.slice(modifiers.end).search(/\S/) : next.start;
  for (let line = next.line; line <= lines.lineAt(afterModifiers); line++) covered.push(line);
  return covered;
}

/** What the `jvmshift-ignore` comments of a file shield from one transform. */
export class Suppressions {
  readonly coversFile: boolean = false;
  readonly #lines = new Set<number>();

  constructor(
    private readonly tree: SyntaxTree,
    transformName: string,
  ) {
    const { source } = tree;
    for (let start = source.indexOf(IGNORE_MARKER); start >= 0; start = source.indexOf(IGNORE_MARKER, start + 1)) {
      const comment = tree.root.nodeAt({ start, end: start + IGNORE_MARKER.length });
      const directive = comment.isComment ? DIRECTIVE.exec(source.slice(start, comment.end)) : null;
      const opensComment = /(?:\/\/+|\*|[\r\n])[ \t]*$/.test(source.slice(comment.start, start));
      if (!directive || !opensComment) continue;
      const names = directive[2]?.split(/[\s,]+/).filter(Boolean) ?? [];
      if (names.length > 0 && !names.includes(transformName) && isNameList(names)) continue;
      if (directive[1]) this.coversFile = true;
      else for (const line of linesCoveredBy(comment)) this.#lines.add(line);
    }
  }

  get isEmpty(): boolean {
    return !this.coversFile && this.#lines.size === 0;
  }

  covers({ start, end }: Range): boolean {
    if (this.isEmpty) return false;
    const { lines } = this.tree;
    const [first, last] = [lines.lineAt(start), lines.lineAt(Math.max(start, end - 1))];
    return this.coversFile || [...this.#lines].some((line) => first <= line && line <= last);
  }
}

/** `jvmshift-ignore needed by old clients` gives a reason, not names, and so holds for every transform. */
function isNameList(words: readonly string[]): boolean {
  return words.length === 1 || /[-/.]|[a-z][A-Z]/.test(words[0] ?? '');
}
