import type { MethodSet, ProjectAnalysis } from '../analysis/contracts.js';
import type { ProjectIndex } from '../project/contracts.js';
import type { Language } from '../syntax/language.js';
import type { Types } from '../types/contracts.js';
import type { Analysis } from './analysis.js';
import type { Collection, Item } from './collection.js';
import type { Node } from './node.js';
import type { Options, OptionSpecs, OptionValues } from './options.js';
import type { Project } from './project.js';
import type { Root } from './structure/root.js';

export interface FileInfo {
  /** Relative to the working directory, with `/`. */
  readonly path: string;
  readonly absolutePath: string;
  readonly source: string;
  readonly language: Language;
}

export interface CollectionMaker {
  /** Parses a text in the file's language. `j(file.source)` costs nothing: that tree is there already. */
  (source: string): Root;
  /** A collection of just this node or view, to search below it. */
  <T extends Item>(item: T): Collection<T>;
}

export interface Api<Plan = unknown> {
  readonly j: CollectionMaker;
  /** The same as `j`, under jscodeshift's other name for it. */
  readonly jscodeshift: CollectionMaker;
  /** The types of the nodes of `j(file.source)`. */
  readonly types: Types<Node>;
  /** References, hierarchy, flow and effects, in that same tree and across the project. */
  readonly analysis: Analysis;
  readonly project: ProjectIndex;
  /** What `plan` returned. In the first scan it is undefined, and in a repeated one the question that was asked. */
  readonly plan: Plan;
  /** A finding about the file as a whole. */
  readonly report: (message: string) => void;
  /** Adds to a counter that the summary shows. */
  readonly stats: (name: string, quantity?: number) => void;
  /** Says what the run leaves undone, in a line after the summary. Equal messages are shown once. */
  readonly caveat: (message: string) => void;
  /** Hands plain data to the caller of `run`, in its result's `outputs`. */
  readonly emit: (value: unknown) => void;
}

/** What a file must contain to be worth parsing: any one of the entries, and of an array all its words. */
export type Mentions = readonly (string | readonly string[])[];

/** Where in a Java text a transform may find something. */
export interface Focus {
  /** Offsets, and words wherever they stand. An array is its first entry, but only in a method that has all its words. */
  readonly places: readonly (number | string | readonly [place: number | string, ...words: string[]])[];
  /** What it reports, emits or scans there is the same whatever the other methods hold, as a type is. */
  readonly isSelfContained?: boolean | undefined;
}

export interface ScannedFile {
  readonly path: string;
  /** Whether the run may change this file. The scan also covers the rest of the project. */
  readonly selected: boolean;
}

export interface Rejection {
  readonly path: string;
  /** What would break, as a clause. */
  readonly reason: string;
}

/** What `scan` found in the whole project, in path order. */
export interface Survey<Fact, Question = unknown> {
  readonly facts: readonly (ScannedFile & { readonly fact: Fact })[];
  /** Files that might have held facts and could not be read, parsed or scanned. `error` names the file. */
  readonly unreadable: readonly (ScannedFile & { readonly error: string })[];
  /** For the questions that need no scan. They are answered on one thread. */
  readonly analysis: ProjectAnalysis;
  /** For a transform that `replans`: the files whose changes did not pass verification in an earlier attempt. */
  readonly rejected: readonly Rejection[];
  /** All files of the project, to read or to try changes on. Its changes, findings and warnings are thrown away. */
  draft(): Promise<Project<undefined>>;
  /** Tells the user something that concerns no one file. It is no finding. */
  warn(message: string): void;
  /** Scans once more, for what only the first round could tell you to look for. `scan` gets `question` as `api.plan`. */
  again(question: Question, mentions?: Mentions, skippedPaths?: readonly string[]): Promise<Survey<Fact, Question>>;
}

/** The new text; null or undefined for no change. */
export type TransformResult = string | null | undefined;

// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- a transform that only reports returns nothing
type Returned = TransformResult | void;

export type TransformFunction<Values = Options, Plan = unknown> = (
  file: FileInfo,
  api: Api<Plan>,
  options: Values,
) => Returned | Promise<Returned>;

/**
 * A name that a transform changes on purpose. A class has qualified names, `{ from: 'a.Cart', to: 'b.Basket' }`; a
 * method or field is `{ from: 'a.Cart#add', to: 'put' }`, or has an override family as its `from`.
 */
export interface Rename {
  readonly from: string | MethodSet;
  readonly to: string;
}

export interface Transform<
  Specs extends OptionSpecs = OptionSpecs,
  Fact = unknown,
  Plan = unknown,
  Question = unknown,
> {
  readonly name: string;
  readonly description?: string;
  readonly options?: Specs;
  /** Files in another language are passed over. */
  readonly languages?: readonly Language[];
  /**
   * Files from `jvmshift extract-api`, which stand in for the jars that a project lacks. A path starts from this
   * transform's folder.
   */
  readonly libraries?: readonly (string | URL)[] | undefined;
  /** Run again on its own output until that stays the same, for when one rewrite makes the next possible. */
  readonly repeats?: boolean;
  /** False writes its changes without checking that the code still compiles and means the same. */
  readonly verify?: boolean;
  /** What it renames, so that verification follows those names and does not take them for changes of meaning. */
  renames?(options: OptionValues<Specs>, plan: Plan): readonly Rename[];
  /** The classes, method patterns and fields that its options name. One that nothing declares or uses gets a warning. */
  looksFor?(options: OptionValues<Specs>): readonly string[];
  /** Runs once before any file is read. Throw a `UsageError` for options that do not go together. */
  validate?(options: OptionValues<Specs>): void;
  /** Files without these words are not parsed. `plan` is undefined during the scan. */
  readonly mentions?:
    | Mentions
    | { of(options: OptionValues<Specs>, plan: Plan | undefined, language: Language): Mentions | undefined }['of'];
  /**
   * Words that make a file worth a look, though it seldom concerns the transform. Where only these bring a file in and it
   * cannot be read as code, that is a warning and no error.
   */
  readonly weakMentions?: Readonly<Partial<Record<Language, Mentions>>>;
  /** A finer filter than `mentions`, before the file is parsed. It may say false only if `transform` would do nothing. */
  mayApply?(file: FileInfo, api: Pick<Api<Plan>, 'project' | 'plan'>, options: OptionValues<Specs>): boolean;
  /**
   * Spares parsing: `transform` and `scan` are first given a tree in which only the methods around these places have a
   * body, and are not called if there is no place. If they edit it, or find anything and are not self-contained, they are called again with the whole tree.
   */
  focus?(
    file: FileInfo,
    api: { readonly project: ProjectIndex; readonly plan: Plan | Question | undefined },
    options: OptionValues<Specs>,
  ): Focus | undefined;
  /**
   * For a search that runs alone, edits nothing and asks for no type: a word without which a Java statement or member
   * is of no interest, so that the tree may lack it.
   * @internal
   */
  partialParseWord?(options: OptionValues<Specs>): string | undefined;
  /**
   * Gathers plain data from each file of the project before anything is edited; undefined means nothing was found.
   * The changes of a transform that scans are written to all of its files or to none.
   */
  scan?(
    file: FileInfo,
    api: Api<Question | undefined>,
    options: OptionValues<Specs>,
  ): Fact | undefined | Promise<Fact | undefined>;
  /** Where verification finds a problem, `plan` is called again with `survey.rejected`, and the run is not refused. */
  readonly replans?: boolean;
  /** Whether these options need the scan; without this, it always runs. */
  needsScan?(options: OptionValues<Specs>): boolean;
  /** Turns the facts into plain data for `api.plan`, which otherwise gets the facts. A `UsageError` stops the run. */
  plan?(survey: Survey<Fact, Question>, options: OptionValues<Specs>): Plan | Promise<Plan>;
  transform(file: FileInfo, api: Api<Plan>, options: OptionValues<Specs>): Returned | Promise<Returned>;
  /**
   * Runs once, after `transform` has been through all source files. It reads, edits, moves, creates and deletes any
   * files of the project. Its changes are written to all of them or to none.
   */
  transformProject?(project: Project<Plan>, options: OptionValues<Specs>): void | Promise<void>;
}

/** A transform that needs no `transform`, as it has `transformProject`. */
export type ProjectTransform<
  Specs extends OptionSpecs = OptionSpecs,
  Fact = unknown,
  Plan = unknown,
  Question = unknown,
> = Omit<Transform<Specs, Fact, Plan, Question>, 'transform'> &
  Required<Pick<Transform<Specs, Fact, Plan, Question>, 'transformProject'>>;

/** Gives a transform's options, facts, plan and the questions of its scans their types. */
export function defineTransform<
  const Specs extends OptionSpecs = OptionSpecs,
  Fact = unknown,
  Plan = Survey<Fact>['facts'],
  Question = unknown,
>(
  transform: Transform<Specs, Fact, Plan, Question> | ProjectTransform<Specs, Fact, Plan, Question>,
): Transform<Specs, Fact, Plan, Question> {
  if ('transform' in transform || !transform.transformProject)
    return transform as Transform<Specs, Fact, Plan, Question>;
  // With no language, no source file is read for it.
  return { ...transform, ...(!transform.scan && { languages: [] }), transform: () => null };
}
