import {
  type Api,
  defineTransform,
  isIdentifier,
  type Mentions,
  parseMethodPattern,
  type Survey,
  UsageError,
} from 'jvmshift';
import { captures } from './captures.js';
import { type Family, familyOf, holdersOf, obstaclesAmong, relativesIn } from './family.js';
import { type ClassFact, classFacts, type Renaming } from './hierarchy.js';
import { properties, propertyOf } from './properties.js';
import {
  annotationElements,
  calls,
  declarations,
  docLinks,
  reflection,
  Scene,
  staticImports,
  type Use,
} from './uses.js';

interface Options {
  readonly method: string;
  readonly to: string;
}

/** The first rounds of the scan find classes. The last is asked about a family, and finds what stands in its way. */
interface Fact {
  readonly classes?: readonly ClassFact[];
  readonly needsChange?: boolean;
  readonly obstacles?: readonly string[];
}

const MOST_OBSTACLES = 10;

function renamingOf({ method, to }: Options): Renaming {
  const pattern = parseMethodPattern(method);
  const name = pattern.exactName;
  if (name === undefined) throw new UsageError(`--method must name one method, not ${pattern.name}`);
  if (!isIdentifier(to, 'java')) throw new UsageError(`--to ${JSON.stringify(to)} is not a valid name for a method`);
  if (to === name) throw new UsageError(`--to is the name that the method has already`);
  return { pattern, name, to };
}

function spellingsOf(name: string): string[] {
  return [name, propertyOf(name)?.name ?? []].flat();
}

function usesIn(scene: Scene, { project }: Pick<Api, 'project'>): Use[] {
  const hasGroovy = (): boolean =>
    project.sources.paths().some((path) => !path.endsWith('.java') && !path.endsWith('.gradle'));
  return [
    ...declarations(scene, hasGroovy),
    ...calls(scene),
    ...annotationElements(scene),
    ...docLinks(scene),
    ...staticImports(
      scene,
      scene.root.node.language === 'groovy' ? spellingsOf(scene.renaming.name) : [scene.renaming.name],
    ),
    ...reflection(scene),
    ...properties(scene),
  ];
}

function refuse({ method, to }: Options, obstacles: readonly string[]): void {
  const distinct = [...new Set(obstacles)];
  if (distinct.length === 0) return;
  const more = distinct.length > MOST_OBSTACLES ? [`and ${distinct.length - MOST_OBSTACLES} more`] : [];
  const list = [...distinct.slice(0, MOST_OBSTACLES), ...more].join('\n  ');
  throw new UsageError(`${method} cannot be renamed to ${to}, so nothing was changed:\n  ${list}`);
}

/** Follows the hierarchy down, through files that name a class which has the method. */
async function allClasses(survey: Survey<Fact>, options: Options): Promise<ClassFact[]> {
  const classesByPath = new Map<string, readonly ClassFact[]>();
  const asked = new Set<string>();
  for (let round = survey; ;) {
    refuse(
      options,
      round.unreadable.map(({ error }) => error),
    );
    for (const { path, fact } of round.facts) classesByPath.set(path, fact.classes ?? []);
    const classes = [...classesByPath.values()].flat();
    const names = holdersOf(relativesIn(classes), classes).filter((name) => !asked.has(name));
    if (names.length === 0) return classes;
    for (const name of names) asked.add(name);
    round = await survey.again(
      undefined,
      names.flatMap((name): Mentions => [
        [name, 'extends'],
        [name, 'implements'],
      ]),
    );
  }
}

function whyNothingMatches({ method }: Options, owners: readonly ClassFact[]): UsageError {
  const signatures = new Set(owners.flatMap(({ groups }) => groups.flat().map(({ signature }) => signature)));
  const hint = signatures.size > 0 ? `; there is ${[...signatures].map((text) => `'${text}'`).join(', ')}` : '';
  return new UsageError(`no method matches '${method}'${hint}`);
}

export default defineTransform({
  name: 'rename-method',
  description: 'Rename a method with its overrides, calls, references, static imports and Javadoc links.',
  options: {
    method: {
      type: 'string',
      required: true,
      placeholder: 'PATTERN',
      description: "the method, as in 'com.acme.Cart add(String, int)'",
    },
    to: { type: 'string', required: true, placeholder: 'NAME', description: 'its new name' },
  },
  validate: (options) => void renamingOf(options),

  mentions(options, family: Family | undefined, language) {
    const { name, to, pattern } = renamingOf(options);
    if (family) return language === 'groovy' ? spellingsOf(name) : [name];
    const owner = pattern.owner.replace(/.*[.$]/, '');
    return [name, to, ...(owner.includes('*') ? [] : [owner])];
  },

  scan(file, api, options): Fact | undefined {
    const [root, renaming] = [api.j(file.source), renamingOf(options)];
    if (!api.plan) return { classes: classFacts(root, renaming, api.types) };
    const scene = new Scene(root, api.types, renaming, api.plan as Family);
    const renames = usesIn(scene, api).filter((use) => 'rename' in use);
    const ignored = declarations(scene, () => false).filter((use) => 'rename' in use && use.place.isIgnored);
    const obstacles = [
      ...captures(scene),
      ...ignored.map(({ place }) => ({ line: place.line, cause: 'this declaration is under jvmshift-ignore' })),
    ];
    return {
      needsChange: renames.length > 0,
      obstacles: obstacles.map(({ line, cause }) => `${file.path}:${line}: ${cause}`),
    };
  },

  async plan(survey, options): Promise<Family> {
    const { pattern, name, to } = renamingOf(options);
    const classes = await allClasses(survey, options);
    const [relatives, owners] = [relativesIn(classes), classes.filter(({ isOwner }) => isOwner)];
    if (owners.length > 0 && relatives.length === 0 && !owners.some(({ isRenamed }) => isRenamed))
      throw whyNothingMatches(options, owners);
    refuse(options, obstaclesAmong(relatives, owners.length > 0));
    const family = familyOf(relatives, pattern);
    const { facts, unreadable } = await survey.again(family, [name, to]);
    const changesDeclarations = relatives.some(({ origin }) => origin === 'source') && owners.length > 0;
    const outside = facts.filter(({ selected, fact }) => changesDeclarations && fact.needsChange && !selected);
    refuse(options, [
      ...unreadable.map(({ error }) => error),
      ...facts.flatMap(({ fact }) => fact.obstacles ?? []),
      ...outside.map(({ path }) => `${path} uses it, and is not among the files to change`),
    ]);
    return family;
  },

  transform(file, api, options) {
    const [root, renaming] = [api.j(file.source), renamingOf(options)];
    for (const use of usesIn(new Scene(root, api.types, renaming, api.plan), api)) {
      if ('rename' in use) use.rename(`rename ${renaming.name} to ${renaming.to}`);
      else use.place.report(use.doubt, { certain: use.certain ?? false });
    }
    return root.toSource();
  },
});
