import { readFileSync } from 'node:fs';
import type * as TreeSitter from 'web-tree-sitter';
import { didYouMean, UsageError } from '../source/errors.js';
import { libraryFile, loadLibrary, shippedFile } from '../source/installation.js';
import type { Range } from '../source/lines.js';
import type { Language } from './language.js';

declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => object;
};

interface Grammar {
  readonly parser: TreeSitter.Parser;
  readonly nodeTypes: ReadonlySet<string>;
}

const PIECE_OF_A_PART = 400;

let binding: typeof TreeSitter | undefined;
let starting: Promise<void> | undefined;
const grammars = new Map<Language, Grammar>();

/** Compiles synchronously. An asynchronous compile waits for V8's other background work, for up to 100 ms. */
function instantiateWasm(imports: object, done: (instance: object, module: object) => void): void {
  const module = new WebAssembly.Module(readFileSync(libraryFile('web-tree-sitter/web-tree-sitter.wasm')));
  done(new WebAssembly.Instance(module, imports), module);
}

/** Starts tree-sitter. Everything after it is synchronous; each grammar is loaded when a file first needs it. */
export function startParser(): Promise<void> {
  const library = loadLibrary<typeof TreeSitter>('web-tree-sitter');
  return (starting ??= library.Parser.init({ instantiateWasm }).then(() => void (binding = library)));
}

/** Thrown by a parse before `startParser`. Work that seldom parses may skip the slow start, and retry on this error. */
export class ParserNotStarted extends Error {}

function grammarOf(language: Language): Grammar {
  let grammar = grammars.get(language);
  if (!grammar) {
    if (!binding) throw new ParserNotStarted('the parser is not started; await startParser() first');
    const wasm = new WebAssembly.Module(readFileSync(shippedFile(`grammars/${language}/${language}.wasm`)));
    const loaded = binding.Language.loadSync(wasm);
    grammar = { parser: new binding.Parser().setLanguage(loaded), nodeTypes: new Set(loaded.types.filter(Boolean)) };
    grammars.set(language, grammar);
  }
  return grammar;
}

/** A lone CR ends a line and a final Ctrl-Z is ignored (JLS 3.4, 3.5); the grammars know neither. Offsets stay. */
function asTheCompilerReads(source: string): string {
  const text = source.includes('\r') ? source.replace(/\r(?!\n)/g, '\n') : source;
  return text.endsWith('\x1a') ? `${text.slice(0, -1)} ` : text;
}

/** Lines are counted from the text, so tree-sitter's own positions need only ascend. */
function included({ start, end }: Range): TreeSitter.Range {
  return {
    startIndex: start,
    endIndex: end,
    startPosition: { row: start, column: 0 },
    endPosition: { row: end, column: 0 },
  };
}

/** With `parts`, the rest of the text is passed over. Offsets are those of the whole text. */
export function parseNative(source: string, language: Language, parts?: readonly Range[]): TreeSitter.Tree {
  const text = asTheCompilerReads(source);
  // tree-sitter copies each piece that it is given, so pieces are short: it soon jumps to the next part.
  const input = parts ? (index: number): string => text.slice(index, index + PIECE_OF_A_PART) : text;
  const tree = grammarOf(language).parser.parse(input, null, { includedRanges: parts?.map(included) });
  if (!tree) throw new Error('tree-sitter returned no tree');
  return tree;
}

/** Refuses a node type that neither grammar has: searching for it would silently find nothing. */
export function checkNodeType(type: string, language: Language): void {
  if (grammarOf(language).nodeTypes.has(type)) return;
  const known = new Set([...grammarOf('java').nodeTypes, ...grammarOf('groovy').nodeTypes]);
  if (known.has(type)) return;
  const named = [...known].filter((name) => /^[a-z]\w+$/.test(name));
  throw new UsageError(
    `there is no node type "${type}"${didYouMean(type, named) || '; `jvmshift parse FILE` shows them'}`,
  );
}
