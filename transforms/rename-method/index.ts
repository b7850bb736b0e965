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
import { methodsIn } from './members.js';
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
  /** What the file's types say of the pattern's class. */
  readonly owner?: 'named' | 'jdk without the new name' | undefined;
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

function simpleOwnerOf({ owner }: Renaming['pattern']): string {
  return owner.replace(/.*[.$]/, '');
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

function checkMatches({ method, to }: Options, { facts }: Survey<Fact>, classes: readonly ClassFact[]): void {
  const { owner } = parseMethodPattern(method);
  const owners = classes.filter(({ isOwner }) => isOwner);
  if (facts.some(({ fact }) => fact.owner === 'jdk without the new name'))
    throw new UsageError(`${owner} has no method ${to}, and the JDK cannot be changed`);
  if (relativesIn(classes).length > 0 || owners.some(({ isRenamed }) => isRenamed)) return;
  if (owners.length === 0 && (owner.includes('*') || facts.some(({ fact }) => fact.owner))) return;
  const known = (owners.length > 0 ? owners : classes).flatMap(({ groups }) => groups.flat());
  const signatures = [...new Set(known.map(({ signature }) => `'${signature}'`))].slice(0, MOST_OBSTACLES);
  const cause = owners.length > 0 ? `no method matches '${method}'` : `the project has and uses no class ${owner}`;
  throw new UsageError(signatures.length > 0 ? `${cause}; there is ${signatures.join(', ')}` : cause);
}

function ownerIn(source: string, types: Api['types'], { pattern, to }: Renaming): Fact['owner'] {
  const info = types.classNamed(pattern.owner) ?? types.classNamed(`java.lang.${pattern.owner}`);
  if (info?.origin === 'jdk' && methodsIn(info, to, types).length === 0) return 'jdk without the new name';
  return info || source.includes(simpleOwnerOf(pattern)) ? 'named' : undefined;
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
    const owner = simpleOwnerOf(pattern);
    return [name, to, ...(owner.includes('*') ? [] : [owner])];
  },

  scan(file, api, options): Fact | undefined {
    const [root, renaming] = [api.j(file.source), renamingOf(options)];
    if (!api.plan)
      return { classes: classFacts(root, renaming, api.types), owner: ownerIn(file.source, api.types, renaming) };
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
    checkMatches(options, survey, classes);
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
