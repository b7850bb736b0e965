// A program as a user wrote it against version 0.1.0, with the casts that it needed then. It is compiled and never run.
// If it stops compiling, so do users' programs: change jvmshift, not this file.
import {
  type Api,
  Call,
  type ClassInfo,
  code,
  type Collection,
  defineTransform,
  type FileInfo,
  type Finding,
  kinds,
  membersOf,
  type Node,
  type OptionSpecs,
  type OptionValues,
  outline,
  run,
  type RunOptions,
  SourceError,
  type Survey,
  type Transform,
  transformFiles,
  type TransformFunction,
  transformSource,
  type Type,
  typeName,
  UsageError,
} from 'jvmshift';
import { checkCase, defineInlineTest, defineTest, type TestCase } from 'jvmshift/testing';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
/** `exactly<Expected>()(value, true)` compiles only if the value has just that type, and so not `any`. */
declare function exactly<Expected>(): <Actual>(value: Actual, isSame: Same<Actual, Expected>) => void;

const options = {
  prefix: { type: 'string', default: 'legacy' },
  owner: { type: 'string', required: true },
  keep: { type: 'strings' },
  limit: { type: 'integer' },
  ratio: { type: 'number', default: 1 },
  quiet: { type: 'boolean' },
} as const satisfies OptionSpecs;

type Fact = { declared: string[] } | { called: string[] };
interface Question {
  names: string[];
}
interface Plan {
  unused: string[];
}

function declaredIn({ facts }: Survey<Fact>): string[] {
  return facts.flatMap(({ fact }) => (fact as { declared: string[] }).declared);
}

function methodNames(file: FileInfo, { j }: Api): string[] {
  return j(file.source)
    .methods()
    .map(({ name }) => name)
    .toArray();
}

export const dropUnused = defineTransform({
  name: 'drop-unused',
  options,
  languages: ['java'],
  validate(values) {
    exactly<string>()(values.prefix, true);
    exactly<string>()(values.owner, true);
    exactly<readonly string[]>()(values.keep, true);
    exactly<number | undefined>()(values.limit, true);
    exactly<number>()(values.ratio, true);
    exactly<boolean>()(values.quiet, true);
    // @ts-expect-error -- it is not declared
    void values.missing;
  },
  needsScan: ({ quiet }) => !quiet,
  scan(file, api): Fact | undefined {
    const question = api.plan as Question | undefined;
    if (!question) return { declared: methodNames(file, api) };
    return { called: question.names.filter((name) => api.j(file.source).calls(name).size() > 0) };
  },
  async plan(survey, { prefix }): Promise<Plan> {
    if (survey.unreadable[0]) throw new UsageError(survey.unreadable[0].error);
    const names = declaredIn(survey).filter((name) => name.startsWith(prefix));
    const skipped = survey.facts.filter(({ selected }) => !selected).map(({ path }) => path);
    const second = await survey.again({ names } satisfies Question, names, skipped);
    exactly<Fact>()(second.facts[0]!.fact, true);
    const third: Survey<Fact> = await second.again('anything');
    const called = third.facts.flatMap(({ fact }) => (fact as { called: string[] }).called);
    return { unused: names.filter((name) => !called.includes(name)) };
  },
  mentions: ({ prefix }, plan) => plan?.unused ?? [prefix],
  mayApply: (file, { plan, project }) => plan.unused.length > 0 && project.releaseOf(file.absolutePath) > 8,
  transform(file, { j, plan }) {
    exactly<Plan>()(plan, true);
    return j(file.source)
      .methods()
      .filter(({ name }) => plan.unused.includes(name))
      .remove('is never called')
      .toSource();
  },
});

export const annotated: Transform<typeof options, Fact, Plan> = dropUnused;

export const explicit = defineTransform<typeof options, Fact, Plan>({
  name: 'explicit',
  options,
  plan: async (survey) => ({ unused: declaredIn(await survey.again(undefined)) }),
  transform: (file, api: Api<Plan>, values: OptionValues<typeof options>) => api.report(values.owner + file.path),
});

export const withoutPlan = defineTransform({
  name: 'without-plan',
  scan: (file) => file.source.length,
  transform(file, { plan, emit }) {
    exactly<number>()(plan[0]!.fact, true);
    emit(file.path);
  },
});

function describe(type: Type, info: ClassInfo | undefined): string {
  if (type.kind === 'unknown') return type.reason;
  if (type.kind === 'array') return describe(type.element, info);
  return typeName(type) + (info ? membersOf(info).methods.length : '');
}

export const bare: TransformFunction = (file, { j, types, project, stats }, values) => {
  exactly<unknown>()(values.anything, true);
  const root = j(file.source);
  for (const match of root.match('$LIST.add($$$ITEMS)', { where: { LIST: 'java.util.List' } })) {
    exactly<Node>()(match.LIST, true);
    exactly<readonly Node[]>()(match.ITEMS, true);
    // @ts-expect-error -- the pattern has no such variable
    void match.OTHER;
    match.replaceWith(code`${match.LIST}.addLast(${match.ITEMS})`);
  }
  exactly<Node>()(root.match(file.source).get()!.ANY![0]!, true);
  const receivers: Collection = root.calls().map((call) => call.receiver);
  for (const node of receivers.closest(kinds.FUNCTIONS, { name: /^get/ })) {
    if (kinds.TYPE_DECLARATIONS.includes(node.type)) throw new SourceError('unexpected', node.line, node.column);
    const { target } = new Call(node);
    if (target.kind === 'resolved') stats(describe(types.typeOf(node), target.target.owner));
    node.report(project.open(node.tree, file.absolutePath).packageName, { certain: false });
  }
  return project.sources.text(file.absolutePath) ? root.toSource() : null;
};

// A transform with declared options did not fit the parameters of `run` and the others.
const runnable = dropUnused as unknown as Transform;

export async function main(): Promise<readonly Finding[]> {
  const request: RunOptions = {
    transforms: ['optional-unwrap', bare, withoutPlan, { use: runnable, options: { owner: 'A' }, exclude: ['gen'] }],
    shard: { index: 1, count: 2 },
    dry: true,
    onProgress: ({ phase, done, total }) => console.log(phase, done / total),
  };
  const { summary, files, outputs, rewrites } = await run(request);
  console.log(summary.changed + (summary.stats?.calls ?? 0), files[0]?.diff, outputs[0]?.value as string);
  const { output } = await transformSource('class A {}', runnable, { options: { owner: 'A' }, release: 21 });
  const { findings } = await transformFiles({ 'A.java': output }, [runnable, 'optional-unwrap']);
  console.log((await outline({ paths: ['src'], inherited: true })).files[0]?.classes[0]?.qualifiedName);
  return [...rewrites, ...findings];
}

const testCase: TestCase = { input: { 'A.java': '' }, findings: ['text', /text/, { line: 1, certain: false }] };
defineTest(runnable, new URL('fixtures', import.meta.url), { options: { owner: 'A' }, idempotent: false });
defineInlineTest([bare, 'optional-unwrap'], { name: 'a case', input: '', output: '', language: 'groovy' });
await checkCase('./rule.yaml', testCase);
