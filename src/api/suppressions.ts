import { Lines, type Range } from '../source/lines.js';
import type { SyntaxNode } from '../syntax/node.js';
import type { SyntaxTree } from '../syntax/tree.js';
import { isNamedBy } from './recipe.js';

export const IGNORE_MARKER = 'jvmshift-ignore';
/** The marker, then transform names; a reason may follow after `--`, `:` or a bracket. */
const DIRECTIVE = /^jvmshift-ignore(-file)?(?![\w-])(?::?[ \t]*\[?((?:[ \t,]*[\w@][\w@/.-]*)*))?/;

/** Where a comment ends, and the lines that it shields. */
interface Cover {
  readonly end: number;
  readonly lines: readonly number[];
}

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

/** The lines that the marker at `start` covers, or undefined if it does not open a comment of the source file. */
function coverInTree(tree: SyntaxTree, start: number): Cover | undefined {
  const comment = tree.root.nodeAt({ start, end: start + IGNORE_MARKER.length });
  const opensComment = comment.isComment && /(?:\/\/+|\*|[\r\n])[ \t]*$/.test(tree.source.slice(comment.start, start));
  return opensComment ? { end: comment.end, lines: linesCoveredBy(comment) } : undefined;
}

/** The same for a text that is not parsed, whose comments are those of XML, properties, YAML or Java. */
function coverInText(lines: Lines, start: number): Cover | undefined {
  const line = lines.lineAt(start);
  const opening = /(?:<!--|#+|\/\/+|\/\*+)[ \t]*$/.exec(lines.text.slice(lines.startOf(line), start));
  if (!opening) return undefined;
  const isAlone = lines.startsLine(lines.startOf(line) + opening.index);
  return { end: lines.endOf(line), lines: isAlone ? [line, line + 1] : [line] };
}

/** What the `jvmshift-ignore` comments of a file shield from one transform. */
export class Suppressions {
  readonly coversFile: boolean = false;
  readonly #lines = new Set<number>();
  readonly #text: Lines;

  constructor(file: SyntaxTree | Lines, transformName: string) {
    this.#text = file instanceof Lines ? file : file.lines;
    const source = this.#text.text;
    for (let start = source.indexOf(IGNORE_MARKER); start >= 0; start = source.indexOf(IGNORE_MARKER, start + 1)) {
      const cover = file instanceof Lines ? coverInText(file, start) : coverInTree(file, start);
      const directive = cover && DIRECTIVE.exec(source.slice(start, cover.end));
      if (!directive) continue;
      const names = wordsOf(directive);
      if (!names.some((name) => isNamedBy(transformName, name)) && isNameList(names)) continue;
      if (directive[1]) this.coversFile = true;
      else for (const line of cover.lines) this.#lines.add(line);
    }
  }

  get isEmpty(): boolean {
    return !this.coversFile && this.#lines.size === 0;
  }

  covers({ start, end }: Range): boolean {
    if (this.isEmpty) return false;
    const lines = this.#text;
    const [first, last] = [lines.lineAt(start), lines.lineAt(Math.max(start, end - 1))];
    return this.coversFile || [...this.#lines].some((line) => first <= line && line <= last);
  }
}

function wordsOf(directive: RegExpExecArray): string[] {
  return directive[2]?.split(/[\s,]+/).filter(Boolean) ?? [];
}

/** The comments of a text that hold only for the transforms that they name. */
export function ignoredNamesIn(lines: Lines): { line: number; names: string[] }[] {
  return [...lines.text.matchAll(new RegExp(IGNORE_MARKER, 'g'))].flatMap(({ index }) => {
    const cover = coverInText(lines, index);
    const directive = cover && DIRECTIVE.exec(lines.text.slice(index, cover.end));
    const names = directive ? wordsOf(directive) : [];
    return isNameList(names) ? { line: lines.lineAt(index), names } : [];
  });
}

/** `jvmshift-ignore needed by old clients` gives a reason, not names, and so holds for every transform. */
function isNameList(words: readonly string[]): boolean {
  return words.length === 1 || /[-/.]|[a-z][A-Z]/.test(words[0] ?? '');
}
