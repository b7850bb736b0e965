import { basename } from 'node:path';
import { covers } from '../../edit/edit.js';
import type { Range } from '../../source/lines.js';
import { commentsAndStrings } from '../../syntax/lexer.js';
import type { Project, ProjectFile } from '../project.js';
import type { Mention, QualifiedRename, RenameSettings } from './contracts.js';
import { enclosingPackagesIn, impliedScanIn, wordsOfEnclosingPackages } from './enclosing-packages.js';
import { mentionsIn } from './mentions.js';
import { otherSpellingsIn, WORDS_OF_SPELLINGS } from './other-spellings.js';

/** The files that are named after a class and list others, for `ServiceLoader` and for Spring Boot. */
const SERVICE_FILE = /(?:^|\/)META-INF[/.](?:services\/[^/]+|spring\/[^/]+\.imports)$/;
/** Frameworks look for the files here by the name of a class. */
const FRAMEWORK_FILE = /\/(?:META|OSGI)-INF[/.]/;
const KEYS_AND_VALUES = /\.(?:properties|ya?ml)$|(?:^|\/)META-INF\/spring\.\w+$/i;
const OTHER_RESOURCE =
  /\.(?:xml|fxml|tld|xjb|bnd|gradle\.kts)$|(?:^|\/)META-INF\/(?:[^/]+\.MF|(?:groovy\/)?org\.codehaus\.groovy\.[\w.]+)$/i;
const BUILD_FILE = /\/pom\.xml$|\.gradle(?:\.kts)?$/;
/** The config names what a run renames, and the baseline only quotes the sources. */
const OWN_FILE = /\/jvmshift\.(?:config\.\w+|baseline\.json)$/;

type Treatment = 'update' | 'report' | 'update if certain' | 'leave';

function pathOf({ absolutePath }: ProjectFile): string {
  return absolutePath.replaceAll('\\', '/');
}

/** Whether names in the file are known to be those of classes and packages, which something loads. */
function isResource(file: ProjectFile): boolean {
  return [SERVICE_FILE, KEYS_AND_VALUES, OTHER_RESOURCE].some((pattern) => pattern.test(pathOf(file)));
}

/** What becomes of a mention in each part of a file. The code of Java and Groovy is left to `transform`. */
function treatmentIn(file: ProjectFile, { update }: RenameSettings, isPackage: boolean): (range: Range) => Treatment {
  const { language, text, path } = file;
  if (!language) return () => (update === 'all' || (update === 'resources' && isResource(file)) ? 'update' : 'report');
  const updatesStrings = update === 'all' || (update === 'resources' && path.endsWith('.gradle'));
  const parts = commentsAndStrings(text, language);
  return (range) => {
    const part = parts.find((each) => covers(each, range));
    if (part?.kind === 'string') return updatesStrings ? 'update' : 'report';
    // GWT writes JavaScript, which names classes, in such a comment.
    if (part && text.startsWith('/*-{', part.start)) return updatesStrings ? 'update' : 'report';
    const isJavadoc = part !== undefined && /^\/(?:\*\*|\/\/)/.test(text.slice(part.start, part.start + 3));
    return isJavadoc && isPackage && update !== 'nothing' ? 'update if certain' : 'leave';
  };
}

function describe(file: ProjectFile, { isCertain }: Mention, { from }: QualifiedRename): string {
  return `this ${file.language ? 'string' : 'text'} ${isCertain ? 'names' : 'may name'} ${from}, and was left`;
}

function renameInText(file: ProjectFile, rename: QualifiedRename, settings: RenameSettings): void {
  const mentions = mentionsIn(file.text, rename, KEYS_AND_VALUES.test(pathOf(file)));
  if (mentions.length === 0) return;
  const treatmentAt = treatmentIn(file, settings, rename.covers !== undefined);
  const edits = mentions.flatMap((mention) => {
    const treatment = treatmentAt(mention);
    // JLS 3.3: a backslash before a `u` starts an escape, even in a comment.
    const isEscape = !!file.language && /(?<!\\)\\u/.test(mention.replacement);
    if (mention.isCertain && !isEscape && treatment.startsWith('update'))
      return { ...mention, text: mention.replacement };
    if (treatment === 'update' || treatment === 'report')
      file.report(describe(file, mention, rename), { at: mention, certain: false });
    return [];
  });
  file.edit(edits, `change ${rename.from} to ${rename.to}`);
  if (edits.length > 0 && !file.language && /<databaseChangeLog\b|^databaseChangeLog:/m.test(file.text))
    file.report('Liquibase refuses a change set that was edited after it ran; give it a validCheckSum', {
      certain: false,
    });
}

/** What depends on the old name, and cannot be updated by writing the new one in its place. */
function reportIndirectNames(file: ProjectFile, rename: QualifiedRename): void {
  const { text, language } = file;
  const { from, to } = rename;
  const isIn = (kind: string, range: Range): boolean =>
    !!language && commentsAndStrings(text, language).some((part) => part.kind === kind && covers(part, range));
  for (const at of otherSpellingsIn(text, file.path, rename).filter((each) => !isIn('comment', each)))
    file.report(`this may spell ${at.name}, and was left`, { at, certain: false });
  const named = enclosingPackagesIn(text, rename).filter((each) => !language || isIn('string', each));
  const implied = language && impliedScanIn(text, pathOf(file), rename);
  for (const at of [...named, ...(implied ? [implied] : [])])
    file.report(`this takes in ${from} as a part of ${at.name}, and will miss ${to}`, { at, certain: false });
  if (BUILD_FILE.test(pathOf(file))) reportNamesOnGroup(file, rename);
}

/** A build may form a name from its group, which stays: `${project.groupId}.Main`. */
function reportNamesOnGroup(file: ProjectFile, { from, covers }: QualifiedRename): void {
  // In a pom, the first two are those of the parent and of the project.
  const groups = [...file.text.matchAll(/(?:<groupId>\s*|^\s*group\s*=?\s*["'])([\w.]+)/gm)]
    .slice(0, 2)
    .map(([, group]) => group);
  for (const { 0: written, 1: rest, index: start } of file.text.matchAll(
    /\$\{(?:project\.groupId|(?:project\.)?group)\}((?:\.\w+)+)/g,
  )) {
    const names = groups.map((group) => `${group}${rest}`).filter((name) => `${name}.`.startsWith(`${from}.`));
    if (names.some((name) => covers?.(name) !== 'no'))
      file.report(`this text may name ${from}, and was left`, {
        at: { start, end: start + written.length },
        certain: false,
      });
  }
}

/** Moves a file that a framework finds by the name of a class, and reports any other that is named after one. */
function followNamesake(file: ProjectFile, rename: QualifiedRename, { update }: RenameSettings): void {
  const name = basename(file.path);
  if (file.language || !name.startsWith(rename.from.replace(/\..*/, '.'))) return;
  const [mention] = mentionsIn(name.replace(/\.imports$/, ''), rename);
  if (mention?.start !== 0 || !mention.isCertain) return;
  const newPath = file.path.slice(0, -name.length) + mention.replacement + name.slice(mention.end);
  if (update !== 'nothing' && FRAMEWORK_FILE.test(pathOf(file))) file.moveTo(newPath);
  else file.report(`this file is named after ${rename.from}; move it to ${newPath}`, { certain: false });
}

/**
 * Follows renames of classes and packages outside the code: in service files and their names, XML, properties, YAML
 * and build scripts. A name in any other text, or one that may mean something else, is reported.
 */
export function renameInFiles(project: Project, renames: readonly QualifiedRename[], settings: RenameSettings): void {
  // The name of a class in the default package is just a word.
  const qualified = renames.filter(({ from, covers }) => covers ?? from.includes('.'));
  const words = qualified.flatMap((rename) => [
    rename.from.split('.'),
    ...WORDS_OF_SPELLINGS,
    ...wordsOfEnclosingPackages(rename),
  ]);
  for (const file of qualified.length > 0 ? (settings.files ?? project.files()) : []) {
    if ((!settings.everywhere && !file.selected) || OWN_FILE.test(pathOf(file))) continue;
    for (const rename of qualified) followNamesake(file, rename, settings);
    if (!file.mentions(words)) continue;
    if (file.isText) {
      for (const rename of qualified) reportIndirectNames(file, rename);
      for (const rename of qualified) renameInText(file, rename, settings);
    } else if (isResource(file))
      file.report('this file may name what is renamed, and cannot be read as text', { certain: false });
  }
}
