/** Finds the qualified name of a class or package in any text: with dots, as a binary name, or as a path of any system. */

import type { Verdict } from '../../project/model/model.js';
import { Lines, type Range } from '../../source/lines.js';
import type { Mention, QualifiedRename } from './contracts.js';
import {
  isKey,
  isLogger,
  isPlaceholder,
  namesArtifact,
  namesGroups,
  namesPackage,
  startsClasspathName,
} from './surroundings.js';

const WORD = String.raw`[\p{L}\p{N}_]`;
/** What follows the match as part of the same name. */
const DOTTED_REST = new RegExp(String.raw`(?:[.$]${WORD}+)*(?:\.\.?\*)?`, 'uy');
const PATH_REST = new RegExp(String.raw`(?:[/.$](?:${WORD}|-)+)*(?:/\*)?`, 'uy');
const WINDOWS_PATH_REST = new RegExp(String.raw`(?:(?:\\+|[.$])(?:${WORD}|-)+)*(?:\\+\*)?`, 'uy');
/** Strings and properties double a backslash. */
const SEPARATORS = ['/', '\\', '\\\\'];
const KEY_REST = new RegExp(String.raw`(?:[.-]${WORD}+)*`, 'uy');
/** The keys under which logging libraries take a logger's name. */
const LOGGER_PREFIX = /\b(?:logging\.level|log4j\.(?:logger|category|additivity)|simpleLogger\.log)\.$/;
/** The keys under which frameworks hand settings on to a library, as `spring.jpa.properties.` does. */
const KEY_PREFIX = /(?:properties|parameters|params|init)\.$/i;
/** A letter that is no part of the name after it: an escape, an array's binary name, a system property's flag. */
const GLUED_PREFIX = /(?:\\[nrt]|\[L|(?<!\w)-D)$/;

interface Occurrence extends Range {
  readonly lines: Lines;
  /** The end of the whole name, of which the match may be the start. */
  readonly nameEnd: number;
}

/** The first part that starts with a capital is taken for the top-level class, as that class may be missing. */
function withSeparators(name: string, inPackage: string, inClass: string): string {
  const parts = name.split('.');
  const top = parts.findIndex((part) => /^\p{Lu}/u.test(part));
  if (top < 0) return parts.join(inPackage);
  return [...parts.slice(0, top), parts.slice(top).join(inClass)].join(inPackage);
}

function* occurrencesOf(spelling: string, rest: RegExp, lines: Lines): Generator<Occurrence> {
  const { text } = lines;
  const isWordAt = (offset: number): boolean => /[\p{L}\p{N}_]/u.test(text.charAt(offset));
  for (let start = text.indexOf(spelling); start >= 0; start = text.indexOf(spelling, start + 1)) {
    const end = start + spelling.length;
    const followsPrefix = GLUED_PREFIX.test(text.slice(Math.max(0, start - 3), start));
    if ((isWordAt(start - 1) && !followsPrefix) || isWordAt(end)) continue;
    rest.lastIndex = end;
    yield { lines, start, end, nameEnd: end + (rest.exec(text)?.[0].length ?? 0) };
  }
}

function weakest(...verdicts: Verdict[]): Verdict {
  return verdicts.includes('no') ? 'no' : verdicts.includes('unknown') ? 'unknown' : 'yes';
}

/** Whether a dotted name is the whole of what stands there, and no part of an address or of another name. */
function standsAlone({ lines, start, nameEnd }: Occurrence, hasKeys: boolean): Verdict {
  const before = lines.text.slice(Math.max(0, start - 40), start);
  const after = lines.text.slice(nameEnd, nameEnd + 2);
  if (/(?:\/\/|[\p{L}\p{N}][-@])$/u.test(before) && !/(?:^|\s)\/\/$/.test(before)) return 'no';
  if (/^-\p{L}/u.test(after) || before.endsWith('-D')) return 'unknown';
  if (!/[\p{L}\p{N}_$]\.$/u.test(before) || LOGGER_PREFIX.test(before)) return 'yes';
  return hasKeys && isKey(lines, start, nameEnd) ? 'unknown' : 'no';
}

function isOwnKey({ lines, start, nameEnd }: Occurrence, { ownsKey }: QualifiedRename): boolean {
  if (!ownsKey) return false;
  const before = lines.text.slice(Math.max(0, start - 40), start);
  // Any other prefix makes it another name, such as that of a shaded class.
  if (/[\p{L}\p{N}_$][.-]$/u.test(before) && !KEY_PREFIX.test(before)) return false;
  KEY_REST.lastIndex = nameEnd;
  const end = nameEnd + (KEY_REST.exec(lines.text)?.[0].length ?? 0);
  // A key may be a part of a URL, as `/javax.faces.resource/*` is.
  const isInUrl = /["'>(*]\/$/.test(before) && lines.text.charAt(end) === '/';
  return ownsKey(lines.text.slice(start, end)) && (isInUrl || !namesArtifact(lines, start, end));
}

function dottedVerdict(found: Occurrence, rename: QualifiedRename, hasKeys: boolean): Verdict {
  if (isOwnKey(found, rename)) return 'yes';
  const { from, covers } = rename;
  const { lines, start, end, nameEnd } = found;
  const rest = lines.text.slice(end, nameEnd);
  const name = from + rest.replace(/\.\.?\*$/, '').replaceAll('$', '.');
  const verdict = weakest(standsAlone(found, hasKeys), covers?.(name) ?? 'yes');
  const endsInClass = /(?:^|\.)\p{Lu}[^.]*$/u.test(name);
  if (verdict === 'no' || endsInClass) return verdict;
  if (rest.endsWith('*')) return namesGroups(lines, start) ? 'no' : verdict;
  if (namesArtifact(lines, start, nameEnd)) return 'no';
  if (isLogger(lines, start, nameEnd)) return verdict;
  // Code looks a key up by a string, which may not change with it.
  const isLookedUp = (hasKeys && isKey(lines, start, nameEnd)) || isPlaceholder(lines, start);
  const isSure = !isLookedUp && (/\.\p{Lu}/u.test(name) || namesPackage(lines, start));
  // A single word is far more often no package.
  return isSure ? verdict : name.includes('.') ? 'unknown' : 'no';
}

function pathVerdict(found: Occurrence, { from, covers }: QualifiedRename, separator: string): Verdict {
  const { lines, start, end, nameEnd } = found;
  const rest = lines.text.slice(end, nameEnd).replaceAll(separator, '/');
  // After a single word, a backslash is far more often an escape.
  const isEscape = separator === '\\' && !/\.\w/.test(rest);
  if (!from.includes('.') && (!lines.text.startsWith(separator, end) || isEscape)) return 'no';
  const name = from + rest.replace(/\/\*$/, '').replace(/[/$]/g, '.');
  const isFolder = !/\.|\/\p{Lu}/u.test(rest) && covers !== undefined;
  const position = startsClasspathName(lines, start, separator);
  const verdict = covers?.(name) ?? 'yes';
  if (position === 'no' || lines.text.charAt(nameEnd) === '-') return 'no';
  if (!isFolder) return verdict;
  // Without a file's name, it may as well be part of a URL.
  return position === 'unknown' && !from.includes('.') ? 'no' : weakest(position, verdict);
}

/** In the order of the text. `hasKeys` says that its lines are `key=value` or `key: value`. */
export function mentionsIn(text: string, rename: QualifiedRename, hasKeys = false): Mention[] {
  const { from, to, covers } = rename;
  const lines = new Lines(text);
  const spelled = (name: string, inPackage: string, inClass: string): string =>
    covers ? name.replaceAll('.', inPackage) : withSeparators(name, inPackage, inClass);
  const mentionsOf = (
    spelling: string,
    replacement: string,
    rest: RegExp,
    judge: (found: Occurrence) => Verdict,
  ): Mention[] =>
    [...occurrencesOf(spelling, rest, lines)].flatMap((found) => {
      const verdict = judge(found);
      return verdict === 'no' ? [] : { start: found.start, end: found.end, replacement, isCertain: verdict === 'yes' };
    });
  const dotted = (found: Occurrence): Verdict => dottedVerdict(found, rename, hasKeys);
  const asPath = (separator: string): Mention[] =>
    mentionsOf(
      spelled(from, separator, '$'),
      spelled(to, separator, '$'),
      separator === '/' ? PATH_REST : WINDOWS_PATH_REST,
      (found) => pathVerdict(found, rename, separator),
    );
  const binary = spelled(from, '.', '$');
  return [
    // What loads a class by its name needs the binary one, unless the text shows that the canonical one will do.
    ...mentionsOf(binary, spelled(to, '.', '$'), DOTTED_REST, dotted),
    ...(binary === from ? [] : mentionsOf(from, to, DOTTED_REST, dotted)),
    ...SEPARATORS.flatMap(asPath),
  ]
    .sort((a, b) => a.start - b.start)
    .filter((mention, index, all) => mention.start !== all[index + 1]?.start);
}
