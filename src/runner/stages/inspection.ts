import type { Range } from '../../source/lines.js';
import { languageOf } from '../../syntax/language.js';
import { isEmpty, NO_CHANGES, union } from '../../verify/changed-declarations.js';
import { filesDependingOn } from '../../verify/compare/dependents.js';
import type { FileTask, FileVerdict, History, Problem } from '../../verify/contracts.js';
import { partsToParse } from '../../verify/parts.js';
import { relativePath } from '../files/paths.js';
import type { Target } from '../files/select.js';
import { type JobSettings, MOST_FILES_ON_OLD_INDEX, type Verification } from '../pipeline/job.js';
import { versionsOf } from '../pipeline/verifier.js';
import type { FileChange } from '../results/changed-files.js';
import type { RunResults } from '../results/run-results.js';
import { schedule } from '../threads/schedule.js';
import type { Work } from './stages.js';

/** What is wrong with the results of a run. */
export interface Inspection {
  readonly problems: readonly Problem[];
  /** Of the files that are changed in the end, by absolute path. */
  readonly histories: ReadonlyMap<string, History>;
  /** The files in which a declaration that others can see has changed. */
  readonly exporters: readonly string[];
  /** The ids of the changes that could not be verified. */
  readonly unverified: ReadonlySet<string>;
  readonly warnings: readonly string[];
}

/** A verdict, or why there is none. */
type Answer = FileVerdict | string;

/** Checks the changed files, then those that may depend on them. It remembers what holds when a run is repeated. */
export class Inspector {
  readonly #selected: ReadonlyMap<string, Target>;
  /** For the edits of files that changed no declaration, as long as no other file's declarations change either. */
  readonly #known = new Map<string, { readonly after: Buffer; readonly context: string; readonly answer: Answer }>();
  readonly #texts = new Map<string, Buffer[]>();

  constructor(private readonly work: Work) {
    this.#selected = new Map(work.selected.map((target) => [target.absolutePath, target]));
  }

  async inspect(results: RunResults, withheld: JobSettings['withheld'] = new Map()): Promise<Inspection> {
    const { changes, renamings } = results;
    const histories = new Map(
      changes.flatMap(({ absolutePath }) => {
        const history = results.histories.get(absolutePath);
        return history ? [[absolutePath, history] as const] : [];
      }),
    );
    const settings = { ...this.work.settings, histories, withheld, timeout: undefined };
    const isInMethods = (file: FileChange): boolean =>
      file.language === 'java' &&
      !file.movedTo &&
      !!partsToParse(
        results.textOf(file.before, file),
        results.textOf(file.after, file),
        histories.get(file.absolutePath)?.map ?? [],
      );
    const changed = new Map(changes.map(({ absolutePath, after }) => [absolutePath, after]));
    const state = {
      changed,
      originals: new Map(changes.map(({ absolutePath, before }) => [absolutePath, before])),
      moves: new Map(
        changes.flatMap(({ absolutePath, movedTo }) => (movedTo ? [[absolutePath, movedTo.absolutePath]] : [])),
      ),
      renamings,
      keepsDeclarations: changes.length <= MOST_FILES_ON_OLD_INDEX && changes.every(isInMethods),
    };
    const isVerified = ({ absolutePath }: FileChange): boolean =>
      histories.get(absolutePath)?.changes.some(({ step }) => this.work.steps[step]?.transform.verify !== false) ??
      false;
    for (const { absolutePath, after } of changes) {
      const answer = results.verdicts.get(absolutePath);
      if (answer && !this.#known.get(absolutePath)?.after.equals(after))
        this.#known.set(absolutePath, { after, context: '', answer });
    }
    const ofEdits = await this.#checkEdits(changes.filter(isVerified), settings, state);
    const answers = [...ofEdits, ...(await this.#checkUses(ofEdits, settings, state))];
    const unverifiedIn = ([path, answer]: [string, Answer]): readonly string[] =>
      typeof answer === 'string' ? (histories.get(path)?.changes.map(({ id }) => id) ?? []) : answer.unverified;
    return {
      problems: answers.flatMap(([, answer]) => (typeof answer === 'string' ? [] : answer.problems)),
      histories,
      exporters: exportersOf(ofEdits),
      unverified: new Set(answers.flatMap(unverifiedIn)),
      warnings: answers.flatMap(([, answer]) => (typeof answer === 'string' ? answer : [])),
    };
  }

  async #checkEdits(
    changes: readonly FileChange[],
    settings: JobSettings,
    state: Omit<Verification, 'tasks'>,
  ): Promise<Map<string, Answer>> {
    const answers = new Map<string, Answer>();
    const check = async (some: readonly FileChange[]): Promise<void> => {
      const tasks = new Map<string, FileTask>(some.map(({ absolutePath }) => [absolutePath, { kind: 'edits' }]));
      for (const [path, answer] of await this.#run(tasks, settings, state)) answers.set(path, answer);
    };
    const isNew = ({ absolutePath, after }: FileChange): boolean => !this.#known.get(absolutePath)?.after.equals(after);
    const old = changes.filter((change) => !isNew(change));
    for (const { absolutePath } of old) answers.set(absolutePath, this.#known.get(absolutePath)?.answer ?? '');
    await check(changes.filter(isNew));
    const context = exportersOf(answers)
      .map((path) => `${path} ${this.#numberOf(path, state.changed.get(path))}`)
      .join('\n');
    await check(old.filter(({ absolutePath }) => this.#known.get(absolutePath)?.context !== context));
    for (const { absolutePath, after } of changes)
      this.#known.set(absolutePath, { after, context, answer: answers.get(absolutePath) ?? '' });
    return new Map(changes.map(({ absolutePath }) => [absolutePath, answers.get(absolutePath) ?? '']));
  }

  /** The same number for the same text of a file. */
  #numberOf(path: string, bytes: Uint8Array = new Uint8Array()): number {
    const texts = this.#texts.get(path) ?? [];
    this.#texts.set(path, texts);
    const index = texts.findIndex((text) => text.equals(bytes));
    return index >= 0 ? index : texts.push(Buffer.from(bytes)) - 1;
  }

  /** The first round takes the files that use a changed name or extend a changed class; later ones follow what those pass on. */
  async #checkUses(
    ofEdits: ReadonlyMap<string, Answer>,
    settings: JobSettings,
    state: Omit<Verification, 'tasks'>,
  ): Promise<[string, Answer][]> {
    if (exportersOf(ofEdits).length === 0) return [];
    const { before: index } = versionsOf({ settings, selected: this.work.selected }, state);
    const all: [string, Answer][] = [];
    const checked = new Map<string, readonly Range[]>();
    let followed = NO_CHANGES;
    for (let latest = ofEdits; latest.size > 0;) {
      const verdicts = [...latest].flatMap(([path, answer]) => (typeof answer === 'string' ? [] : { path, ...answer }));
      for (const verdict of verdicts)
        checked.set(verdict.path, [...(checked.get(verdict.path) ?? []), ...verdict.checked]);
      const changes = union(
        verdicts.map(({ passedOn }) => passedOn),
        followed,
      );
      if (isEmpty(changes)) break;
      followed = union([followed, changes]);
      // The index is that of the old texts, and a changed file may hold the names only now.
      const paths = new Set([...filesDependingOn(index, changes), ...(settings.histories?.keys() ?? [])]);
      const taskFor = (path: string): FileTask => ({ kind: 'uses', changes, checked: checked.get(path) ?? [] });
      latest = await this.#run(new Map([...paths].sort().map((path) => [path, taskFor(path)])), settings, state);
      all.push(...latest);
    }
    return all;
  }

  async #run(
    tasks: Verification['tasks'],
    settings: JobSettings,
    state: Omit<Verification, 'tasks'>,
  ): Promise<Map<string, Answer>> {
    if (tasks.size === 0) return new Map();
    const targets = [...tasks.keys()].map(
      (absolutePath): Target =>
        this.#selected.get(absolutePath) ?? {
          path: relativePath(settings.cwd, absolutePath),
          absolutePath,
          language: languageOf(absolutePath) ?? 'groovy',
        },
    );
    const job = { settings, steps: [], verification: { ...state, tasks }, targets, selected: this.work.selected };
    const outcomes = await schedule(job, { ...this.work.scheduling, review: undefined, onProgress: undefined });
    return new Map(
      [...outcomes].map(([index, { verdict, error = '' }]) => [targets[index]?.absolutePath ?? '', verdict ?? error]),
    );
  }
}

function exportersOf(answers: ReadonlyMap<string, Answer>): string[] {
  const exports = ([, answer]: [string, Answer]): boolean => typeof answer !== 'string' && !isEmpty(answer.passedOn);
  return [...answers]
    .filter(exports)
    .map(([path]) => path)
    .sort();
}
