import type { ProjectIndex, ProjectSettings } from '../project/contracts.js';
import { createProjectIndex } from '../project/project-index.js';
import { WarmIndex } from '../project/warm-index.js';
import { languageOf } from '../syntax/language.js';
import {
  type EncodingOf,
  type KeptProject,
  type Overlay,
  ProjectFiles,
  type ProjectView,
} from './files/project-files.js';

/** Each run reads the changed files again. With more than these, as after a checkout, starting anew is quicker. */
const MOST_CHANGED_FILES = 100;

export interface WarmSettings extends Omit<ProjectSettings, 'sources' | 'summaryCache' | 'shared'> {
  readonly root: string;
  readonly encoding: string | undefined;
}

/** The project as it was when the index began to be filled. */
interface Snapshot {
  readonly overlay: Overlay;
  readonly index: WarmIndex;
  readonly encodingOf: EncodingOf;
  readonly changedOnDisk: Set<string>;
}

/** A project on the disk that many runs of one thread work on, each with the index that the earlier ones have filled. */
export class WarmProject {
  #paths: readonly string[] = [];
  #snapshot: Snapshot | undefined;

  constructor(private readonly settings: WarmSettings) {}

  /** The files whose content decides the release, the jars and the like, as far as the runs have asked. */
  get buildFiles(): ReadonlySet<string> {
    return this.#snapshot?.index.buildFiles ?? new Set();
  }

  /** Sets the source files, which have to be sorted. */
  setPaths(paths: readonly string[]): void {
    const [old, present] = [new Set(this.#paths), new Set(paths)];
    this.noteChanges([...this.#paths.filter((path) => !present.has(path)), ...paths.filter((path) => !old.has(path))]);
    this.#paths = paths;
  }

  /** Has to be told of every file that changes on the disk. */
  noteChanges(paths: readonly string[]): void {
    for (const path of paths) {
      if (languageOf(path) ?? this.buildFiles.has(path)) this.#snapshot?.changedOnDisk.add(path);
    }
  }

  /** The view for a run. An entry of the overlay counts as unchanged as long as it is the same object. */
  viewWith(overlay: Overlay): ProjectView {
    const { root, encoding } = this.settings;
    const view: ProjectView = { root, encoding, overlay, base: { kind: 'disk' } };
    const known = this.#snapshot;
    const changed = known ? changesSince(known, view) : new Set<string>();
    const isOutdated = !known || changed.size > MOST_CHANGED_FILES || changesBuild(known, changed);
    const snapshot = (this.#snapshot = isOutdated ? this.#snapshotOf(view) : known);
    return { ...view, kept: this.#keptIn(snapshot) };
  }

  #snapshotOf(view: ProjectView): Snapshot {
    const files = this.#paths.map((absolutePath) => ({ absolutePath }));
    const sources = new ProjectFiles({ ...view, isAllSelected: true }, files);
    const index = new WarmIndex({ ...this.settings, sources });
    return { overlay: view.overlay, index, encodingOf: sources.encodingOf, changedOnDisk: new Set() };
  }

  #keptIn(snapshot: Snapshot): KeptProject {
    const indexOf = (view: ProjectView, settings: ProjectSettings): ProjectIndex => {
      const changed = changesSince(snapshot, view);
      return changesBuild(snapshot, changed) ? createProjectIndex(settings) : snapshot.index.indexOf(settings, changed);
    };
    return { paths: this.#paths, encodingOf: snapshot.encodingOf, indexOf };
  }
}

function changesSince(snapshot: Snapshot, { overlay, removed = new Set() }: ProjectView): Set<string> {
  const overlaid = [...snapshot.overlay.keys(), ...overlay.keys()];
  const edited = overlaid.filter((path) => snapshot.overlay.get(path) !== overlay.get(path));
  return new Set([...snapshot.changedOnDisk, ...edited, ...removed]);
}

/** The index reads a build file only when a question needs it, and would then take the snapshot's text. */
function changesBuild({ index }: Snapshot, changed: ReadonlySet<string>): boolean {
  return [...changed].some((path) => index.buildFiles.has(path) || !languageOf(path) || path.endsWith('.gradle'));
}
