/** What the text around a name says about it. A package's name may also be that of a key, an artifact or a queue. */

import type { Verdict } from '../../project/model/model.js';
import type { Lines } from '../../source/lines.js';

/** As much of a line as can bear on a name in it. */
const REACH = 200;
const MOST_LINES_UP = 50;
const ARTIFACT_LABEL =
  /(?:group(?:-?id)?|artifact-?id|\bid|\borg|organi[sz]ation|module(?:-?name)?|symbolic-?name|application-?id)\W*$/i;
/** An artifact's name follows its group: `'com.shop:com.shop.core:1.0'`, `group: 'com.shop', name: 'com.shop.core'`. */
const AFTER_GROUP = /["'][a-z][\w-]*(?:\.[a-z][\w-]*)+:$|\bgroup\b.*\bname\W*$/;
const GROUPS_LABEL = /(?:group-?id|(?:in|ex)clude(?:Group|Module|Version)(?:ByRegex|AndSubgroups)?)\W*$/i;
const PACKAGE_LABEL =
  /package|scan|glue|namespace|pointcut|context-?path|base-?name|bundle|add-(?:opens|exports)|relocat|@link|@see/i;
const SCAN_LABEL = /scan|base-?package/i;
const LOGGER_LABEL = /\blogg(?:er|ing)\b|\bcategory\b|log4j|simpleLogger/i;
const LOG_LEVEL =
  /^["']?\s*[=:]\s*["']?(?:trace|debug|info|warn|warning|error|fatal|off|all|severe|fine|finer|finest|config)\b/i;
/** The start of a line that holds an item of a list, or a value whose name stands on another line. */
const UNLABELLED = /^\s*(?:-\s*|<(?:value|list|array|set|param-value|param|pattern|shadedPattern)>\s*)*["']?$/;
const CLASSPATH_ROOT =
  /(?:classpath\*?:\/*|Resources?(?:AsStream)?\(\s*["']\/?|(?:\b(?:java|groovy|resources|classes)|\*\*|\})\/)$/;

function before(lines: Lines, offset: number): string {
  return lines.text.slice(Math.max(lines.startOf(lines.lineAt(offset)), offset - REACH), offset);
}

function after(lines: Lines, offset: number): string {
  return lines.text.slice(offset, Math.min(lines.endOf(lines.lineAt(offset)), offset + REACH));
}

/** The nearest line above that is indented less, or that a backslash continues in this one. */
function parentOf(lines: Lines, line: number): number | undefined {
  const depthOf = (each: number): number => lines.indentationAt(lines.startOf(each)).length;
  const isItem = /^\s*- /.test(lines.textOf(line));
  for (let above = line - 1; above > Math.max(0, line - MOST_LINES_UP); above--) {
    const text = lines.textOf(above);
    const opensList = isItem && depthOf(above) === depthOf(line) && text.trimEnd().endsWith(':');
    const isName = text.includes('<param-name>');
    if (!lines.isBlank(above) && (depthOf(above) < depthOf(line) || opensList || isName)) return above;
  }
  return undefined;
}

/** The text that says what a value is: the start of its line and, if that says nothing, the lines that it lies in. */
function labelOf(lines: Lines, offset: number): string {
  let label = before(lines, offset);
  let line: number | undefined = lines.lineAt(offset);
  for (let last = label; UNLABELLED.test(last) && (line = parentOf(lines, line)) !== undefined; label = last + label) {
    last = lines.textOf(line).slice(0, REACH);
  }
  return label;
}

export function isKey(lines: Lines, start: number, end: number): boolean {
  return /^\s*["']?[\p{L}\p{N}_.-]*$/u.test(before(lines, start)) && /^["']?\s*[=:]/.test(after(lines, end));
}

/** `${name}`, or Bean Validation's `{name}`. */
export function isPlaceholder(lines: Lines, start: number): boolean {
  return lines.text.charAt(start - 1) === '{';
}

export function isLogger(lines: Lines, start: number, end: number): boolean {
  const isLevel = lines.text.slice(start, end).endsWith('.level') || LOG_LEVEL.test(after(lines, end));
  return isLevel || LOGGER_LABEL.test(before(lines, start));
}

/** A group, an artifact, a plugin or a module, as in `<groupId>`, `'group:name:1.0'` or `--add-opens module/package`. */
export function namesArtifact(lines: Lines, start: number, end: number): boolean {
  const isCoordinate = /^[:/][\p{L}*]/u.test(after(lines, end)) && !LOG_LEVEL.test(after(lines, end));
  return (
    isCoordinate ||
    [ARTIFACT_LABEL, AFTER_GROUP].some((label) => label.test(before(lines, start))) ||
    namesGroups(lines, start)
  );
}

/** A pattern for the groups of artifacts, as in Gradle's `includeGroupByRegex`. */
export function namesGroups(lines: Lines, start: number): boolean {
  return GROUPS_LABEL.test(before(lines, start));
}

export function namesPackage(lines: Lines, start: number): boolean {
  return PACKAGE_LABEL.test(labelOf(lines, start));
}

/** A package in which a framework looks for annotated classes. */
export function namesScannedPackage(lines: Lines, start: number): boolean {
  return SCAN_LABEL.test(labelOf(lines, start));
}

/** Whether a path starts here that counts from the root of the classpath, or of a source folder. */
export function startsClasspathName(lines: Lines, start: number, separator: string): Verdict {
  const lead = before(lines, start).replaceAll(separator, '/');
  if (CLASSPATH_ROOT.test(lead)) return 'yes';
  return /(?:[\p{L}\p{N}_.-]\/*|\/\/)$/u.test(lead) ? 'no' : 'unknown';
}
