/** The names outside code: in strings, Javadoc, resources, pages and the sources of other languages. */

import { defineTransform, type Project, type ProjectFile, type QualifiedRename, renameInFiles } from 'jvmshift';
import { basename, dirname, join } from 'node:path';
import { isBuildScript, whyHosted } from '../hosts.js';
import { checkOptions, OPTIONS } from '../options.js';
import { type Api, API_PACKAGES, apiOf, isExcepted, isWithin, moves, namesInText, newNameOf } from '../packages.js';
import { MODULES } from '../sources/module-names.js';

/** The files in which a name is there for a program to read. */
const PROGRAM_TEXT =
  /\.(?:xml|xjb|xsd|wsdl|tld|fxml|jrxml|properties|ya?ml|json|conf|config|ini|bnd|mf|pro|policy|jsp[xf]?|tag[xf]?|gsp|xhtml|js|vm|ftlh?|mustache|kts?|scala|aj|drl|sh|bat|cmd|env)$|(?:^|\/)(?:Dockerfile|Procfile)$|(?:^|\/)META-INF[/.]|\/webapp\/.*\.html?$/i;
const DOCUMENT = /(?:^|\/)(?:docs?|javadocs?|apidocs|src\/(?:site|changes|docbkx))\//;
/** These name artifacts, and tools write them. */
const TOOL_FILE = /(?:^|\/)(?:\.idea|\.settings)\/|\.(?:iml|classpath|lockfile|toml)$|verification-metadata\.xml$/;
/** A part of a name that marks it as an artifact, or as the property that holds an artifact's version. */
const OF_ARTIFACT = /[._-](?:api|impl|jar|ver|version)(?:[._-]|$)|[a-z]Version$|-\d/;
/** What has such a part all the same: a class, the packages of Batch, and JPA's keys for the database's version. */
const NO_ARTIFACT = /\.[A-Z]|^javax\.batch\.api(?![._-]version)|^javax\.persistence\.database-/;
/** The classes and properties of JAXB's implementation. In quotes or tags by itself, the name is that of a group. */
const OF_JAXB_RUNTIME = /\bcom\.sun\.xml\.(?:internal\.)?bind\.(?!external|mvn)\w[\w.]*/;
const MODULE_FLAG = /--add-(?:modules|opens|exports|reads)(?:[=\s"',]|<\/?\w+>)+([\w.,=/-]+)/g;
/** OSGi gives a package's versions right after it. */
const VERSIONED_PACKAGE = /\bjavax(?:\.\w+)+(?=(?:\.?\*)?\s*;\s*version=)/g;

function isOfArtifact(name: string): boolean {
  return OF_ARTIFACT.test(name) && !NO_ARTIFACT.test(name);
}

/** A name within an API, such as `javax.persistence.jdbc.url`. An API's own package also names groups and artifacts. */
function isKey(name: string): boolean {
  const api = apiOf(name);
  return api !== undefined && name.startsWith(`javax.${api}.`) && !isOfArtifact(name);
}

function renamesFor(except: readonly string[]): QualifiedRename[] {
  const outermost = API_PACKAGES.filter((api) => !API_PACKAGES.some((other) => other !== api && isWithin(api, other)));
  return outermost.map((api) => ({
    from: `javax.${api}`,
    to: `jakarta.${api}`,
    covers: (name) => (isOfArtifact(name) ? 'no' : moves(name, except)),
    ownsKey: (name) => isKey(name) && moves(name, except) === 'yes',
  }));
}

/** Whether it serves both namespaces, so that its old names are meant. */
function hasTwins(file: ProjectFile, project: Project): boolean {
  const name = basename(file.path);
  if (name.startsWith('javax.') && project.file(join(dirname(file.path), newNameOf(name)))) return true;
  const arrived = new Set(namesInText(file.text, 'jakarta'));
  const isTwin = (each: string): boolean => isKey(each) && arrived.has(newNameOf(each));
  return namesInText(file.text, 'javax').some(isTwin);
}

function reportVersionedPackages(file: ProjectFile, except: readonly string[]): void {
  for (const { 0: name, index: start } of file.text.matchAll(VERSIONED_PACKAGE)) {
    if (moves(name, except) === 'no') continue;
    const at = { start, end: start + name.length };
    file.report(`give the versions of ${newNameOf(name)} here, which are higher`, { at, certain: false });
  }
}

/** Code that tells the platform's classes from its own by their prefix has one more prefix to know. */
function reportPrefixTest(file: ProjectFile): void {
  const found = /(?<=startsWith\(\s*["'])javax[./]?(?=["'])/.exec(file.text);
  if (!found || /["']jakarta[./]?["']/.test(file.text)) return;
  const at = { start: found.index, end: found.index + found[0].length };
  file.report('this test no longer holds for the classes that are now in jakarta', { at, certain: false });
}

function reportJaxbRuntime(file: ProjectFile): void {
  const found = OF_JAXB_RUNTIME.exec(file.text);
  if (!found) return;
  const { 0: name, index: start } = found;
  const advice =
    'from version 3 on, its properties start with org.glassfish.jaxb, and its classes with that and .runtime or .core';
  file.report(`${name} belongs to the old implementation of JAXB: ${advice}`, {
    at: { start, end: start + name.length },
  });
}

/** The JVM does not start with `--add-modules` of a module that it lacks. */
function reportModuleFlags(file: ProjectFile, except: readonly string[]): void {
  for (const { 0: flag, 1: value = '', index: start } of file.text.matchAll(MODULE_FLAG)) {
    const names = value.split(/[,=/]/);
    const [api, name] = MODULES.find(([, , ...oldNames]) => oldNames.some((old) => names.includes(old))) ?? [];
    if (!api || isExcepted(api, except)) continue;
    const at = { start, end: start + flag.length };
    file.report(`the module of jakarta.${api} is ${name}; on the classpath it needs no flag`, { at, certain: false });
  }
}

function reportDocument(file: ProjectFile, except: readonly string[]): void {
  const name = namesInText(file.text, 'javax').find((each) => isKey(each) && moves(each, except) === 'yes');
  if (name === undefined) return;
  const start = file.text.indexOf(name);
  const at = { start, end: start + name.length };
  file.report(`this file names ${name}, and was left, as it may be a document or data`, { at, certain: false });
}

function renameIn(file: ProjectFile, project: Project, wanted: readonly string[]): void {
  const { absolutePath, isText } = file;
  // A build script's strings configure the project, although its code runs in the tool.
  const isHosted = (api: Api): boolean =>
    !isBuildScript(absolutePath) && !!whyHosted(absolutePath, api, project.analysis.index);
  const except = [...wanted, ...API_PACKAGES.filter(isHosted).map((api) => `javax.${api}`)];
  if (isText) reportVersionedPackages(file, except);
  if (isText && file.language) reportPrefixTest(file);
  const update = isText && hasTwins(file, project) ? 'nothing' : 'all';
  renameInFiles(project, renamesFor(except), { update, files: [file] });
}

export default defineTransform({
  name: 'texts',
  description: 'Change the names in strings, Javadoc, resources and pages, and rename service files.',
  options: OPTIONS,
  validate: checkOptions,
  verify: false,

  transformProject(project, { except }) {
    for (const file of project.files()) {
      if (!file.selected || TOOL_FILE.test(file.path)) continue;
      const isProgram = file.language !== undefined || (PROGRAM_TEXT.test(file.path) && !DOCUMENT.test(file.path));
      const hasNames = basename(file.path).startsWith('javax.') || file.mentions(['javax']);
      if (hasNames && isProgram) renameIn(file, project, except);
      if (hasNames && !isProgram && file.isText) reportDocument(file, except);
      if (isProgram && file.mentions(['--add-']) && file.isText) reportModuleFlags(file, except);
      const usesJaxb = isProgram && !isExcepted('xml.bind', except) && file.mentions([['com.sun.xml', 'bind']]);
      if (usesJaxb && file.isText) reportJaxbRuntime(file);
    }
  },
});
