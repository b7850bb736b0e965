/** Compares all that is read without a parser (the lexer, the Java scanner, the summaries) with the syntax tree. */

import { readFileSync } from 'node:fs';
import { scanJava } from '../../src/project/source/java-scanner.js';
import { languageBy, stemOf } from '../../src/project/source/listing.js';
import { readFile } from '../../src/project/source/tree-reader.js';
import { declarationsIn } from '../../src/project/summary/declarations.js';
import { deprecationKey, FileSummary } from '../../src/project/summary/file-summary.js';
import { nameKey } from '../../src/project/source/name-search.js';
import { decode } from '../../src/source/encoding.js';
import { SourceError } from '../../src/source/errors.js';
import { commentsAndStrings } from '../../src/syntax/lexer.js';
import { startParser } from '../../src/syntax/parser.js';
import { type SyntaxTree, withTree } from '../../src/syntax/tree.js';
import { factsOf } from './tree-facts.js';

export interface Comparison {
  /** Files that were compared, and those that were not because they have no tree without errors. */
  files: number;
  unparsed: number;
  /** Files whose summary does not say what they declare. */
  undecided: number;
  /** Declared names and supertypes in the trees, and those that the summaries have beyond them. */
  names: number;
  surplus: number;
  readonly disagreements: string[];
}

/** Where two values of plain data first differ. Only the tree's reader sets `hasDefault`, which is for Groovy. */
function difference(found: unknown, expected: unknown, place = ''): string | undefined {
  if (found === expected) return undefined;
  if (!(found instanceof Object && expected instanceof Object))
    return `${place} is ${JSON.stringify(found)}, not ${JSON.stringify(expected)}`.slice(0, 300);
  for (const key of new Set([...Object.keys(found), ...Object.keys(expected)])) {
    const inner =
      key !== 'hasDefault' && difference(Reflect.get(found, key), Reflect.get(expected, key), `${place}.${key}`);
    if (inner) return inner;
  }
  return undefined;
}

function withoutMembers(data: unknown): unknown {
  return JSON.parse(JSON.stringify(data, (key, value: unknown) => (key === 'members' ? undefined : value)));
}

function* scannerFaults({ source, root }: SyntaxTree, stem: string): Generator<string> {
  const scanned = scanJava(source, stem, 'members');
  // Only the scanner makes a class of a compact source file, and the tree's reader takes a module for a script.
  const [found, expected] = [scanned, readFile(root, stem)].map((data) => ({ ...data, script: undefined }));
  const whole = difference(found, expected);
  if (whole) yield `scanner: ${whole}`;
  const outline = difference(withoutMembers(scanJava(source, stem, 'classes')), withoutMembers(scanned));
  if (outline) yield `outline: ${outline}`;
}

function* lexerFaults({ source, language, lines }: SyntaxTree, expected: readonly string[]): Generator<string> {
  const found = commentsAndStrings(source, language).map(({ kind, start, end }) => `${start} ${end} ${kind}`);
  const longer = found.length > expected.length ? found : expected;
  const first = longer.findIndex((_, index) => found[index] !== expected[index]);
  if (first < 0) return;
  const line = lines.lineAt(Number.parseInt(longer[first] ?? ''));
  yield `lexer, line ${line}: has ${found[first] ?? 'nothing'}, not ${expected[first] ?? 'nothing'}`;
}

function* missing(what: string, expected: Iterable<string>, found: ReadonlySet<string>): Generator<string> {
  for (const name of expected) if (!found.has(name)) yield `summary: lacks the ${what} ${name}`;
}

function* faultsOf(tree: SyntaxTree, path: string, into: Comparison): Generator<string> {
  const { source, language } = tree;
  const facts = factsOf(tree);
  yield* lexerFaults(tree, facts.commentsAndStrings);
  if (language === 'java') yield* scannerFaults(tree, stemOf(path));

  const summary = new FileSummary({ text: () => source, bytes: () => Buffer.from(source) }, path);
  yield* missing('class', facts.classes.map(nameKey), new Set(summary.classNames()));
  const deprecated = facts.deprecated.map((name) => deprecationKey('member', name));
  yield* missing('deprecated member', deprecated, new Set(summary.deprecations()));
  const declarations = declarationsIn(source, language);
  if (!declarations) return void into.undecided++;
  for (const role of ['names', 'supertypes'] as const) {
    yield* missing(role === 'names' ? 'declaration' : 'supertype', facts[role], declarations[role]);
    into.names += facts[role].size;
    into.surplus += [...declarations[role]].filter((name) => !facts[role].has(name)).length;
  }
}

export async function compareWithTrees(paths: readonly string[]): Promise<Comparison> {
  await startParser();
  const result: Comparison = { files: 0, unparsed: 0, undecided: 0, names: 0, surplus: 0, disagreements: [] };
  for (const path of paths) {
    try {
      withTree(decode(readFileSync(path)).text, languageBy(path), (tree) => {
        if (tree.error) throw tree.error;
        for (const fault of faultsOf(tree, path, result)) result.disagreements.push(`${path}: ${fault}`);
      });
      result.files++;
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
      result.unparsed++;
    }
  }
  return result;
}
