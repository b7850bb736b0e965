import { buildsOf, defineTransform, type Project, UsageError } from 'jvmshift';
import { attributeOf, namespaceOf, rootTagOf } from '../files/root-tag.js';
import { checkOptions, OPTIONS } from '../options.js';
import { usesIn as usesInCode } from '../sources/uses.js';
import { addArtifacts } from './additions.js';
import type { Edition } from '../artifacts.js';
import { frameworksIn } from './declarations.js';
import { defaultEdition, LOWEST_RELEASE } from './edition.js';
import type { Migration } from './migration.js';
import { replaceArtifacts } from './replacements.js';
import { type ApiUse, type Plan, usesIn } from './usage.js';

/** One in a namespace of Java EE gets its mode written out by a later step. */
function takesDefaultMode(beansXml: string): boolean {
  const tag = rootTagOf(beansXml);
  if (!tag) return beansXml.trim() === '';
  return tag.name === 'beans' && !namespaceOf(tag) && !attributeOf(tag, 'bean-discovery-mode');
}

function warnOfUnselectedBuilds({ project, builds, uses }: Migration): void {
  const moving = new Set(uses.flatMap(({ moves, file }) => (moves && file.selected ? file : [])));
  const files = new Set([...moving].flatMap((file) => builds.modulesOf(file)).map(({ file }) => file));
  for (const { path } of [...files].filter(({ selected }) => !selected))
    project.warn(`${path} is not among the files to change, so the dependencies that the code now needs were left out`);
}

/** EE 10 takes an empty beans.xml to mean that only annotated classes are beans. */
function reportEmptyBeansXml(project: Project): void {
  for (const file of project.files('beans.xml')) {
    if (!file.selected || !file.isText || !takesDefaultMode(file.text)) continue;
    const advice = 'to keep all classes as beans, write <beans> with bean-discovery-mode="all"';
    file.report(`with Jakarta EE 10 an empty beans.xml finds only annotated classes; ${advice}`, { certain: false });
  }
}

export default defineTransform<typeof OPTIONS, ApiUse[], Plan>({
  name: 'dependencies',
  description: 'Replace the API dependencies, and add those that came from the JDK or with a library.',
  options: OPTIONS,
  validate: checkOptions,
  verify: false,
  mentions: ['javax'],

  scan(file, { j, analysis, project }, { except }) {
    const uses = usesInCode(j(file.source), analysis, project, except);
    return uses.map(({ api, name, hold }) => ({ api, name, moves: !hold }));
  },

  plan: ({ facts, unreadable }) => ({ facts, unreadable }),

  transformProject(project, options) {
    const builds = buildsOf(project);
    const uses = usesIn(project, options.except);
    const frameworks = frameworksIn(builds);
    const moving = uses.filter(({ moves }) => moves).map(({ file }) => file);
    const files = moving.length > 0 ? moving : builds.modules().map(({ file }) => file);
    const releases = new Set(files.map(({ absolutePath }) => project.analysis.index.releaseOf(absolutePath)));
    const release = Math.min(...releases);
    const edition = (options.ee as Edition | undefined) ?? defaultEdition(frameworks, release);
    if (edition === '10' && release < LOWEST_RELEASE[10])
      throw new UsageError(
        `Jakarta EE 10 needs Java 11, and this project is built for ${release}; raise that, or use --ee 9`,
      );

    const migration: Migration = { project, builds, options, edition, uses, frameworks };
    replaceArtifacts(migration);
    addArtifacts(migration);
    warnOfUnselectedBuilds(migration);
    if (moving.length === 0 && options.ee === undefined) return;
    if (release < LOWEST_RELEASE[9])
      project.warn(`Jakarta EE needs Java 8, and this project is built for ${release}; raise that`);
    if (edition === '10') reportEmptyBeansXml(project);
    project.caveat(
      edition === '9'
        ? 'the API versions are those of Jakarta EE 9; with Spring 6, Spring Boot 3, Hibernate 6.2 or Jersey 3.1, run again with --ee 10'
        : 'the API versions are those of Jakarta EE 10, which lacks methods that were deprecated; the compiler will name them',
    );
  },
});
