import { basename } from 'node:path';
import { covers } from '../../edit/edit.js';
import type { Range } from '../../source/lines.js';
import { commentsAndStrings } from '../../syntax/lexer.js';
import { simpleNameOf } from '../../syntax/names.js';
import type { Project, ProjectFile } from '../project.js';
import type { Mention, QualifiedRename, RenameSettings } from './contracts.js';
import { mentionsIn } from './mentions.js';

/** The files that are named after a class, for `ServiceLoader` and for Spring Boot. */
const SERVICE_FILE = /(?:^|\/)META-INF[/.](?:services\/[^/]+|spring\/[^/]+\.imports)$/;
const KEYS_AND_VALUES = /\.(?:properties|ya?ml)$|(?:^|\/)META-INF\/spring\.\w+$/i;
const OTHER_RESOURCE =
  /\.(?:xml|fxml|tld|xjb|bnd|gradle\.kts)$|(?:^|\/)META-INF\/(?:[^/]+\.MF|(?:groovy\/)?org\.codehaus\.groovy\.[\w.]+)$/i;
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
    const isJavadoc = part !== undefined && /^\/(?:\*\*|\/\/)/.test(text.slice(part.start, part.start + 3));
    return isJavadoc && isPackage && update !== 'nothing' ? 'update if certain' : 'leave';
  };
}

function describe(file: ProjectFile, { isCertain }: Mention, { from }: QualifiedRename): string {
  return `this ${file.language ? 'string' : 'text'} ${isCertain ? 'names' : 'may name'} ${from}, and was left`;
}

function renameInText(file: ProjectFile, rename: QualifiedRename, settings: RenameSettings): void {
  if (basename(file.path) === 'pom.xml') reportNamesOnGroup(file, rename);
  const mentions = mentionsIn(file.text, rename, KEYS_AND_VALUES.test(pathOf(file)));
  if (mentions.length === 0) return;
  const treatmentAt = treatmentIn(file, settings, rename.covers !== undefined);
  const edits = mentions.flatMap((mention) => {
    const treatment = treatmentAt(mention);
    if (mention.isCertain && treatment.startsWith('update')) return { ...mention, text: mention.replacement };
    if (treatment === 'update' || treatment === 'report')
      file.report(describe(file, mention, rename), { at: mention, certain: false });
    return [];
  });
  file.edit(edits, `change ${rename.from} to ${rename.to}`);
}

/** A pom may build a name on its group, which stays: `${project.groupId}.Main`. */
function reportNamesOnGroup(file: ProjectFile, { from, covers }: QualifiedRename): void {
  // The first two are those of the parent and of the project.
  const groups = [...file.text.matchAll(/<groupId>\s*([\w.]+)/g)].slice(0, 2).map(([, group]) => group);
  for (const { 0: written, 1: rest, index: start } of file.text.matchAll(/\$\{project\.groupId\}((?:\.\w+)+)/g)) {
    const names = groups.map((group) => `${group}${rest}`).filter((name) => name.startsWith(`${from}.`));
    if (names.some((name) => covers?.(name) !== 'no'))
      file.report(`this text may name ${from}, and was left`, {
        at: { start, end: start + written.length },
        certain: false,
      });
  }
}

function renameServiceFile(file: ProjectFile, rename: QualifiedRename, { update }: RenameSettings): void {
  const name = basename(file.path);
  const [mention] = mentionsIn(name.replace(/\.imports$/, ''), rename);
  if (mention?.start !== 0 || !mention.isCertain) return;
  const newPath = file.path.slice(0, -name.length) + mention.replacement + name.slice(mention.end);
  if (update === 'nothing')
    file.report(`this file is named after ${rename.from}; move it to ${newPath}`, { certain: false });
  else file.moveTo(newPath);
}

/**
 * Follows renames of classes and packages outside the code: in service files and their names, XML, properties, YAML
 * and build scripts. A name in any other text, or one that may mean something else, is reported.
 */
export function renameInFiles(project: Project, renames: readonly QualifiedRename[], settings: RenameSettings): void {
  // The name of a class in the default package is just a word.
  const qualified = renames.filter(({ from, covers }) => covers ?? from.includes('.'));
  const words = qualified.flatMap(({ from, covers }) => {
    const outer = covers ? from : from.replace(/(\.\p{Lu}[^.]*)\..*/u, '$1');
    return [outer, outer.replaceAll('.', '/')].map((spelling) => [spelling, simpleNameOf(from)]);
  });
  for (const file of qualified.length > 0 ? (settings.files ?? project.files()) : []) {
    if ((!settings.everywhere && !file.selected) || OWN_FILE.test(pathOf(file))) continue;
    const isService = SERVICE_FILE.test(pathOf(file));
    if (isService) for (const rename of qualified) renameServiceFile(file, rename, settings);
    if (!file.mentions(words)) continue;
    if (file.isText) for (const rename of qualified) renameInText(file, rename, settings);
    else if (isResource(file))
      file.report('this file may name what is renamed, and cannot be read as text', { certain: false });
  }
}
