import { once } from '../source/once.js';
import type { SourceSet } from '../source/source-set.js';
import { languageOf } from '../syntax/language.js';
import { Catalog } from './catalog.js';
import type { ProjectIndex, ProjectSettings } from './contracts.js';
import { extensionClassesOf } from './extension-modules.js';
import type { Project } from './link/linker.js';
import { buildsFor, Index, type NameSearch } from './project-index.js';
import { Listing } from './source/listing.js';
import { UNSHARED } from './summary/file-summary.js';
import { FolderSearch } from './summary/folder-search.js';
import { NameIndex } from './summary/name-index.js';

function viewOf(sources: SourceSet, own: Partial<SourceSet>): SourceSet {
  return {
    root: sources.root,
    paths: () => sources.paths(),
    text: (path) => sources.text(path),
    bytes: (path) => sources.bytes(path),
    ...own,
  };
}

function nameIndexOf(sources: SourceSet, named: (stem: string) => readonly string[]): NameIndex {
  return new NameIndex(sources, named, () => undefined, UNSHARED.words);
}

/**
 * Keeps what was read of one version of a project, for the indexes of later versions: the build, the jars, and the
 * declarations and summaries of the files that have not changed. Each of those indexes links the classes anew.
 */
export class WarmIndex {
  /** The files, present or absent, that were read for the build's settings. Once one changes, nothing here holds. */
  readonly buildFiles = new Set<string>();
  readonly #project: Project;
  readonly #names: NameSearch;
  readonly #listings = new WeakMap<readonly string[], Listing>();

  constructor(settings: ProjectSettings) {
    const noting = (isBuildFile: (path: string) => boolean): SourceSet =>
      viewOf(settings.sources, {
        text: (path) => {
          if (isBuildFile(path)) this.buildFiles.add(path);
          return settings.sources.text(path);
        },
      });
    const sources = noting((path) => languageOf(path) === undefined);
    const catalog = new Catalog(sources);
    const builds = buildsFor({ ...settings, sources: noting(() => true) });
    this.#project = { ...builds, catalog, extensionClasses: once(() => extensionClassesOf(sources)) };
    this.#names = nameIndexOf(sources, (stem) => catalog.filesNamed(stem));
  }

  /** An index of a later version. `changed` holds every file that was edited, created or deleted since. */
  indexOf(settings: ProjectSettings, changed: ReadonlySet<string>): ProjectIndex {
    const { sources } = settings;
    const earlier = this.#project.catalog;
    const listing = this.#listingOf(sources.paths());
    const present = [...changed].filter((path) => listing.has(path)).sort();
    const ofChanged = new Listing(present);
    const differs = (path: string): boolean => changed.has(path);
    const search = new FolderSearch(sources, ofChanged);
    const catalog = new Catalog(sources, UNSHARED.classes, { catalog: earlier, differs, search, listing });

    const fresh = nameIndexOf(viewOf(sources, { paths: () => present }), (stem) => ofChanged.byStem.get(stem) ?? []);
    const files = (ask: (names: NameSearch) => string[]): string[] =>
      [...ask(this.#names).filter((path) => !differs(path)), ...ask(fresh)].sort();
    const names: NameSearch = {
      filesUsing: (used) => files((index) => index.filesUsing(used)),
      filesExtending: (supertypes) => files((index) => index.filesExtending(supertypes)),
      filesDeclaring: (name) => files((index) => index.filesDeclaring(name)),
    };
    return new Index(settings, { ...this.#project, catalog }, names, true);
  }

  #listingOf(paths: readonly string[]): Listing {
    const listing = this.#listings.get(paths) ?? new Listing(paths);
    this.#listings.set(paths, listing);
    return listing;
  }
}
