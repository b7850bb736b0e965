import { type Declared, lowest, MAIN, type SourceRoots } from '../module-build.js';
import { certainText, flattened, isComplete, textOf } from '../script/values.js';
import { encodingInArguments, parseRelease, releaseInArguments } from '../versions.js';
import type { GradleProject } from './project.js';
import type { Step } from './step.js';

const COMPILE_TASK = /^compile(\w*?)(Java|Groovy)$/;
const COMPILE_TYPE = /^(?:Java|Groovy|Abstract)Compile$/;
const OTHER_TOOLS = /doc|eclipse|idea|kotlin|scala/i;
const TASK_CREATIONS = new Set(['register', 'create', 'task', 'registering', 'creating']);
/** The words on the way to a setting of the whole project. */
const PROJECT_WORDS = new Set([
  ...['java', 'kotlin', 'toolchain', 'jvmToolchain', 'android', 'compileOptions', 'options'],
  ...['extensions', 'configure', 'the', 'getByType', 'findByType', 'getByName', 'convention', 'getPlugin'],
  ...['JavaPluginExtension', 'JavaPluginConvention'],
]);
/** The words by which a script reaches a source set. */
const LOOKUPS = new Set(['named', 'getByName', 'maybeCreate', 'getting', 'existing', ...TASK_CREATIONS]);

/** A setting, as it bears on one source set. */
interface Candidate {
  readonly step: Step;
  readonly isOfTask: boolean;
  /** It may not have run, or may be meant for other sources. */
  readonly isDoubtful: boolean;
}

type Kind = (candidate: Candidate) => boolean;

const ofTask =
  (name: string): Kind =>
  (candidate) =>
    candidate.step.name === name && candidate.isOfTask;
const ofProject =
  (name: string): Kind =>
  (candidate) =>
    candidate.step.name === name && !candidate.isOfTask;

/** In the order in which they decide which API the code may use. */
const RELEASE_KINDS: readonly Kind[] = [
  ({ step }) => step.name === 'release' && step.isUnder('options'),
  ({ step }) => isCompilerArgument(step),
  ofTask('sourceCompatibility'),
  ofProject('sourceCompatibility'),
  ofTask('targetCompatibility'),
  ofProject('targetCompatibility'),
  ofTask('languageVersion'),
  ({ step, isOfTask }) => !isOfTask && (step.name === 'languageVersion' || step.name === 'jvmToolchain'),
];
const SETTINGS = new Set(
  'release sourceCompatibility targetCompatibility languageVersion jvmToolchain encoding'.split(' '),
);

function isCompilerArgument(step: Step): boolean {
  return step.name === 'compilerArgs' || step.isUnder('compilerArgs');
}

/** `IntegrationTest` in a task's name stands for `integrationTest` and for `integration-test`, and nothing for `main`. */
function isTaskOf(name: string, sourceSet: string): boolean {
  const plain = (text: string): string => text.replace(/[-_]/g, '').toLowerCase();
  return plain(name || MAIN) === plain(sourceSet);
}

/** Undefined if the step does not bear on compiling the source set. */
function candidateFor(step: Step, sourceSet: string): Candidate | undefined {
  const words = step.parent?.words ?? [];
  const isDoubtful = step.site?.isDoubtful === true;
  if (words.every((word) => PROJECT_WORDS.has(word))) return { step, isOfTask: false, isDoubtful };
  if (words.includes('launcherFor') || words.includes('javadocToolFor')) return undefined;
  // Where Java and Groovy are compiled for different releases, the lower one holds for both.
  const ofTasks = (areCertain: boolean): Candidate => ({ step, isOfTask: true, isDoubtful: isDoubtful || !areCertain });
  const [, name, language] = words.map((word) => COMPILE_TASK.exec(word)).findLast(Boolean) ?? [];
  if (name !== undefined) return isTaskOf(name, sourceSet) ? ofTasks(language === 'Java') : undefined;
  const type = words.find((word) => COMPILE_TYPE.test(word));
  if (words.some((word) => TASK_CREATIONS.has(word))) {
    const isStandard = sourceSet === MAIN || sourceSet === 'test';
    return type && !isStandard ? ofTasks(false) : undefined;
  }
  const isSelected = words.some((word) => LOOKUPS.has(word) || word === 'matching');
  if (type) return ofTasks(type !== 'GroovyCompile' && !isSelected);
  const isOnlyForCompiling = step.name.endsWith('Compatibility') || step.name === 'release' || isCompilerArgument(step);
  return isOnlyForCompiling && !words.some((word) => OTHER_TOOLS.test(word)) ? ofTasks(false) : undefined;
}

function textsOf(step: Step): string[] {
  // In `compilerArgs << '--release' << '8'`, the flag is an argument of the step before.
  const before = isCompilerArgument(step) ? (step.parent?.values ?? []) : [];
  return flattened([...before, ...step.values]).map((value) => textOf(value) ?? '');
}

function releasesOf({ step }: Candidate): Declared<number>[] {
  const isArgument = isCompilerArgument(step);
  const texts = textsOf(step);
  const releases = isArgument ? [releaseInArguments(texts)] : texts.map(parseRelease);
  const setting = isArgument ? '--release' : step.name;
  return releases.flatMap((value) => (value === undefined ? [] : [{ value, setting, origin: step.origin }]));
}

/** How the source sets of a project are compiled. */
export class CompilerSettings {
  readonly #steps: readonly Step[];
  readonly #folders: readonly (readonly [folder: string, sourceSet: string])[];

  constructor(private readonly project: GradleProject) {
    this.#steps = project.steps.filter((step) => SETTINGS.has(step.name) || isCompilerArgument(step));
    this.#folders = project.steps.flatMap((step) => this.#foldersIn(step));
  }

  get sourceRoots(): SourceRoots {
    return { declared: this.#folders };
  }

  /**
   * The last setting of the strongest kind decides. One that is doubtful can only lower the result, and after one whose
   * value is not known, the lowest of all others wins.
   */
  release(sourceSet: string): Declared<number> | undefined {
    const candidates = this.#candidatesFor(sourceSet).reverse();
    const possible: Declared<number>[] = [];
    let isUnknown = false;
    for (const candidate of RELEASE_KINDS.flatMap((kind) => candidates.filter(kind))) {
      const releases = releasesOf(candidate);
      possible.push(...releases);
      isUnknown ||= releases.length === 0 && !isCompilerArgument(candidate.step);
      if (releases.length > 0 && !candidate.isDoubtful && !isUnknown) return lowest(possible);
    }
    const release = lowest(possible);
    return release && { ...release, isDoubtful: true };
  }

  encoding(sourceSet: string): Declared<string> | undefined {
    const all = this.#candidatesFor(sourceSet);
    // javac takes the last `-encoding`, and Gradle passes `compilerArgs` after its own options.
    const candidates = [
      ...all.filter(({ step }) => step.name === 'encoding'),
      ...all.filter(({ step }) => isCompilerArgument(step) && encodingInArguments(textsOf(step))),
    ];
    const step = (candidates.findLast(({ isDoubtful }) => !isDoubtful) ?? candidates.at(-1))?.step;
    if (!step) return undefined;
    const isArgument = isCompilerArgument(step);
    const value = isArgument ? encodingInArguments(textsOf(step)) : textOf(step.values[0]);
    const setting = isArgument ? '-encoding' : 'options.encoding';
    return isComplete(value) ? { value, setting, origin: step.origin } : undefined;
  }

  #candidatesFor(sourceSet: string): Candidate[] {
    return this.#steps.flatMap((step) => candidateFor(step, sourceSet) ?? []);
  }

  #foldersIn(step: Step): [folder: string, sourceSet: string][] {
    if (!/^srcDirs?$/.test(step.name) || !step.isUnder('sourceSets') || step.isUnder('resources')) return [];
    const words = step.words;
    const name = words.slice(words.lastIndexOf('sourceSets') + 1).find((word) => !LOOKUPS.has(word));
    if (!name || /^(?:all|each|forEach|configureEach)$/.test(name)) return [];
    const paths = flattened(step.values).flatMap((value) => certainText(value) ?? []);
    return paths.map((path) => [this.project.directory.child(path).path, name]);
  }
}
