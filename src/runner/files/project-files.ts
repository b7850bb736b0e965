import { existsSync } from 'node:fs';
import { BuildModules } from '../../project/build/modules.js';
import type { ProjectIndex, ProjectSettings } from '../../project/contracts.js';
import type { CachedPart, SummaryPart } from '../../project/summary/file-summary.js';
import { digestOf } from '../../source/digest.js';
import { decode, isAsciiCompatible, type RequestedEncoding } from '../../source/encoding.js';
import { SourceError } from '../../source/errors.js';
import { lastAtMost } from '../../source/lines.js';
import { once } from '../../source/once.js';
import type { SourceSet } from '../../source/source-set.js';
import { unescapeNamesInBytes } from '../../source/unicode-escapes.js';
import { languageOf } from '../../syntax/language.js';
import { checkSize } from '../../syntax/limits.js';
import { WorkingTreeEncodings } from './encodings.js';
import { isFixtureUnder, isWithin } from './paths.js';
import { keepingLastRead, orUndefined, readBriefly } from './read.js';
import { Reads } from './reads.js';
import { hiddenFilesAround } from './sparse.js';
import { search, type TextSearches } from './text-search.js';
import { Walker } from './walk.js';

/** File contents that replace those on the disk, by absolute path. */
export type Overlay = ReadonlyMap<string, Uint8Array>;

export interface ProjectView {
  readonly root: string;
  readonly overlay: Overlay;
  /** The files that earlier steps have deleted or moved away. */
  readonly removed?: ReadonlySet<string>;
  /** The path that each moved file had before the run, by its present one. */
  readonly origins?: ReadonlyMap<string, string>;
  /**
   * Where files that are not in the overlay are read from. `piped` is the file whose content came from stdin, and
   * `top` is the repository's root.
   */
  readonly base:
    | { readonly kind: 'nothing' }
    | { readonly kind: 'disk'; readonly piped?: string | undefined }
    | { readonly kind: 'index'; readonly top: string };
  readonly encoding: string | undefined;
  /** The run is about every file under the root, which therefore need not be walked again. */
  readonly isAllSelected?: boolean;
  /** Where the cache is, if there is one. */
  readonly cacheFolder?: string | undefined;
  readonly searches?: TextSearches;
  /** What this thread keeps from run to run. A run that has it must use no other thread. */
  readonly kept?: KeptProject;
}

export interface KeptProject {
  /** The source files, sorted, so that no run walks the folders. */
  readonly paths: readonly string[];
  readonly encodingOf: EncodingOf;
  /** An index of a view that reads again only what has changed. */
  indexOf(view: ProjectView, settings: ProjectSettings): ProjectIndex;
}

/** The files as git's index holds them, by absolute path. */
export interface StagedFiles {
  tracked(): string[];
  has(path: string): boolean;
  /** Valid until the next file is read. */
  bytesAt(path: string): Buffer | undefined;
  summaries(part: SummaryPart, files: ProjectFiles): CachedPart | undefined;
}

/** The encoding of a file without a byte-order mark; undefined where it is to be guessed. */
export type EncodingOf = (absolutePath: string) => RequestedEncoding;

/** A file that has a `working-tree-encoding` is in that on the disk, and in UTF-8 in git's index. */
function namedEncodings({ root, base, encoding, origins }: ProjectView): EncodingOf {
  if (base.kind === 'nothing') return () => encoding;
  const attributes = new WorkingTreeEncodings(root);
  const attributeOf = (path: string): string | undefined => attributes.of(origins?.get(path) ?? path);
  if (base.kind === 'index') return (path) => (attributeOf(path) === undefined ? encoding : 'utf-8');
  return (path) => (path === base.piped ? encoding : (attributeOf(path) ?? encoding));
}

/** Where nothing else names the encoding of a file that is compiled, its build's is the default. */
export function encodingsOf(view: ProjectView): EncodingOf {
  if (view.kept && !view.origins?.size) return view.kept.encodingOf;
  const named = namedEncodings(view);
  // The index warns of a build file that cannot be read.
  const builds = once(
    () => new BuildModules({ sources: new ProjectFiles(view, [], undefined, named), warn: () => undefined }),
  );
  // This is asked while the file's bytes are being decoded.
  const declared = (path: string): string | undefined => keepingLastRead(() => builds().encodingOf(path)?.value);
  return (path) => named(path) ?? (/\.(?:java|groovy)$/.test(path) ? () => declared(path) : undefined);
}

export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

function isAmong(sorted: readonly string[], path: string): boolean {
  return sorted[lastAtMost(sorted, path, (other) => other)] === path;
}

function isSource(path: string): boolean {
  return languageOf(path) !== undefined;
}

/** Whether a file that is not ignored is one of the sources of the project at `root`. */
export function isSourceUnder(root: string, path: string): boolean {
  return isSource(path) && isWithin(root, path) && !isFixtureUnder(root, path);
}

/** The real paths of the sources that the project at `root` has on the disk. */
export function sourcesUnder(root: string, onFolder?: (folder: string) => void): string[] {
  const found = new Walker({ accepts: isSource, entersSubmodules: true, onFolder }).filesUnder(root);
  return found.map((file) => file.realPath).filter((path) => !isFixtureUnder(root, path));
}

/** The project's sources that a sparse checkout leaves out. */
export function hiddenSourcesOf({ root, overlay, base }: ProjectView): string[] {
  if (base.kind === 'nothing') return [];
  return hiddenFilesAround(root).filter((path) => isSourceUnder(root, path) && !overlay.has(path));
}

const notedReads = new WeakMap<ProjectView, Reads>();

/** From now on, what this thread reads through the view for an index is added to the result. */
export function noteReadsThrough(view: ProjectView): Reads {
  const reads = new Reads();
  notedReads.set(view, reads);
  return reads;
}

/** The project's files as a step of a run sees them: the disk or git's index, with the changes of earlier steps. */
export class ProjectFiles implements SourceSet {
  readonly root: string;
  readonly isSparse = once(() => hiddenSourcesOf(this.view).length > 0);
  #paths: readonly string[] | undefined;

  /** `selected` are the files that the run is about; they belong to the project even if git ignores them. */
  constructor(
    readonly view: ProjectView,
    private readonly selected: Iterable<{ readonly absolutePath: string }>,
    private readonly staged?: StagedFiles,
    readonly encodingOf: EncodingOf = encodingsOf(view),
  ) {
    this.root = view.root;
  }

  get overlay(): Overlay {
    return this.view.overlay;
  }

  belongs(path: string): boolean {
    return isSourceUnder(this.root, path);
  }

  /** Summaries that an earlier run has left, brought up to date. Only git's index tells cheaply what has changed. */
  cachedSummaries(part: SummaryPart): CachedPart | undefined {
    return this.view.removed?.size ? undefined : this.staged?.summaries(part, this);
  }

  paths(): readonly string[] {
    notedReads.get(this.view)?.add(['listing']);
    return this.#listed();
  }

  #listed(): readonly string[] {
    if (this.view.isAllSelected && this.overlay.size === 0)
      this.#paths ??= Array.from(this.selected, ({ absolutePath }) => absolutePath).sort();
    if (this.#paths) return this.#paths;
    const listed = this.view.kept?.paths ?? (this.view.isAllSelected ? [] : this.#underlyingPaths().sort());
    const further = new Set([
      ...Array.from(this.selected, ({ absolutePath }) => absolutePath),
      ...[...this.view.overlay.keys()].filter(isSource),
    ]);
    const missing = [...further].filter((path) => !isAmong(listed, path));
    if (this.view.kept && missing.length === 0 && !this.view.removed?.size) return (this.#paths = listed);
    const all = missing.length > 0 ? [...listed, ...missing].sort() : listed;
    // A file that is also reached through a link is listed twice.
    return (this.#paths = all.filter((path, index) => path !== all[index - 1] && !this.view.removed?.has(path)));
  }

  #underlyingPaths(): string[] {
    if (this.staged) return this.staged.tracked().filter((path) => this.belongs(path));
    return this.view.base.kind === 'nothing' ? [] : sourcesUnder(this.root);
  }

  /** The file's bytes as they are, valid until the next file is read. Throws if it cannot be read. */
  peek(path: string): Buffer {
    if (this.view.removed?.has(path)) throw new SourceError('does not exist');
    const bytes = this.view.overlay.get(path) ?? this.staged?.bytesAt(path);
    if (!bytes && this.view.base.kind !== 'nothing') return readBriefly(path);
    if (!bytes) throw new SourceError('does not exist');
    checkSize(bytes.length);
    return asBuffer(bytes);
  }

  text(path: string): string | undefined {
    this.#note('text', path);
    return this.#textAt(path);
  }

  bytes(path: string): Buffer | undefined {
    this.#note('text', path);
    const bytes = this.#searchableAt(path);
    return bytes && Buffer.from(bytes);
  }

  /** Empty for a file that is absent. */
  digestAt(path: string): string {
    return this.#ifReadable(path, (bytes) => digestOf('sha1', bytes)) ?? '';
  }

  /** For the reader of declarations. Its `bytes` are for summaries, and valid only until the next file is read. */
  forCatalog(): SourceSet {
    return {
      root: this.root,
      paths: () => this.paths(),
      text: (path) => {
        this.#note('declarations', path);
        return this.#textAt(path);
      },
      bytes: (path) => this.#searchableAt(path),
    };
  }

  pathsThatMayHold(texts: readonly string[]): readonly string[] {
    const { searches, overlay, removed = [] } = this.view;
    if (!searches) return this.paths();
    // The result must also hold for the other views of the run, which have the changed files in another state.
    search(searches, texts, [...this.paths(), ...removed], (path) => {
      this.#note('text', path);
      return overlay.has(path) ? undefined : this.#searchableAt(path);
    });
    return this.paths().filter((path) => texts.some((text) => this.mayHold(path, text)));
  }

  /** False only if the run has searched for the text, and not found it in this file. */
  mayHold(path: string, text: string): boolean {
    const holders = this.view.searches?.get(text);
    return !holders || holders.has(path) || this.overlay.has(path);
  }

  #note(kind: 'text' | 'declarations', path: string): void {
    const reads = notedReads.get(this.view);
    // Build scripts and ignored sources are read although they may not be listed.
    const isListed = (): boolean => isAmong(this.#listed(), path);
    reads?.add(isSource(path) && isListed() ? [kind, path] : ['other file', path, this.digestAt(path)]);
  }

  #textAt(path: string): string | undefined {
    return this.#ifReadable(path, (bytes) => decode(bytes, this.encodingOf(path)).text);
  }

  #searchableAt(path: string): Buffer | undefined {
    return this.#ifReadable(path, (bytes) => this.searchable(path, bytes));
  }

  #ifReadable<Value>(path: string, use: (bytes: Buffer) => Value): Value | undefined {
    // Build files are looked for in every folder and are mostly absent; checking is much quicker than a failed read.
    const mayExist = path.endsWith('.java') || this.overlay.has(path) || existsSync(path) || this.staged?.has(path);
    return mayExist ? orUndefined(() => use(this.peek(path))) : undefined;
  }

  /** Bytes in which each ASCII word of the text can be found. */
  searchable(path: string, bytes: Buffer): Buffer {
    const encoding = this.encodingOf(path);
    return unescapeNamesInBytes(isAsciiCompatible(bytes, encoding) ? bytes : Buffer.from(decode(bytes, encoding).text));
  }
}
