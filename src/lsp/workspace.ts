import { basename, dirname } from 'node:path';
import type { Diagnostic } from 'vscode-languageserver';
import { type Config, CONFIG_NAMES, configFoldersOf, findConfig, loadConfig } from '../config/config.js';
import { isWithin } from '../runner/files/paths.js';
import { messageOf } from '../source/errors.js';
import { languageOf } from '../syntax/language.js';
import { CheckedDocument, type Snapshot } from './checked-document.js';
import { diagnosticsOf, failureDiagnostic } from './diagnostics.js';
import { FolderWatcher } from './folder-watcher.js';
import { Project, rootFor } from './project.js';
import { Scheduler } from './scheduler.js';

/** Saving a file takes several steps on the disk, and the config is read only after the last. */
const RELOAD_DELAY_MS = 50;

export interface WorkspaceSettings {
  /** The config for all documents, if it is not the nearest one of each. */
  readonly configPath: string | undefined;
  /** Seconds that a user's transform may take for a file. */
  readonly timeout: number;
}

export interface Editor {
  publish(snapshot: Snapshot, diagnostics: Diagnostic[]): void;
  warn(message: string): void;
}

interface OpenProject {
  readonly project: Project;
  readonly scheduler: Scheduler;
}

/** The open documents, each with the project of its nearest config. */
export class Workspace {
  /** By URI. Those that are not checked, such as a pom.xml, still count as part of the projects around them. */
  readonly #open = new Map<string, Snapshot>();
  readonly #projects = new Set<OpenProject>();
  /** On the folders in which a config may appear. */
  readonly #watcher: FolderWatcher;
  #reload: NodeJS.Timeout | undefined;

  constructor(
    private readonly settings: WorkspaceSettings,
    private readonly editor: Editor,
  ) {
    this.#watcher = new FolderWatcher((path) => this.#noteConfigChange(path), editor.warn);
  }

  documentAt(uri: string): CheckedDocument | undefined {
    // A request must not be answered with a config that is about to be replaced.
    if (this.#reload) this.#attachAll();
    return this.#ownerOf(uri)?.scheduler.documents.get(uri);
  }

  /** A document was opened or edited. */
  update(snapshot: Snapshot): void {
    const isNew = !this.#open.has(snapshot.uri);
    this.#open.set(snapshot.uri, snapshot);
    const known = this.#ownerOf(snapshot.uri)?.scheduler.documents.get(snapshot.uri);
    if (known) known.snapshot = snapshot;
    this.#invalidateAround(snapshot.path, known ?? this.#attach(snapshot));
    if (isNew) this.#closeUnusedProjects();
  }

  close(uri: string): void {
    const snapshot = this.#open.get(uri);
    if (!snapshot) return;
    this.#open.delete(uri);
    this.#ownerOf(uri)?.scheduler.remove(uri);
    this.editor.publish(snapshot, []);
    this.#invalidateAround(snapshot.path);
  }

  /** For a change that the editor reports. */
  noteChange(path: string): void {
    this.#noteConfigChange(path);
    for (const { project } of this.#projects) project.noteChange(path);
  }

  #ownerOf(uri: string): OpenProject | undefined {
    return [...this.#projects].find(({ scheduler }) => scheduler.documents.has(uri));
  }

  #invalidateAround(path: string, edited?: CheckedDocument): void {
    for (const { project, scheduler } of this.#projects) {
      if (edited?.project === project) scheduler.invalidate(edited);
      else if (isWithin(project.root, path)) scheduler.invalidate();
    }
  }

  #noteConfigChange(path: string): void {
    const isConfig = CONFIG_NAMES.some((name) => name === basename(path)) || path === this.settings.configPath;
    if (!isConfig) return;
    // A new config may be the nearer one for documents that have a project already.
    for (const open of this.#projects) if (isWithin(dirname(open.project.configPath), path)) this.#closeProject(open);
    this.#reloadSoon();
  }

  #reloadSoon(): void {
    clearTimeout(this.#reload);
    this.#reload = setTimeout(() => this.#attachAll(), RELOAD_DELAY_MS);
  }

  #attachAll(): void {
    clearTimeout(this.#reload);
    this.#reload = undefined;
    for (const snapshot of this.#open.values()) {
      const document = this.#ownerOf(snapshot.uri) ? undefined : this.#attach(snapshot);
      if (document) this.#ownerOf(snapshot.uri)?.scheduler.invalidate(document);
    }
  }

  /** Puts a document into its project. If it has none, that is all there is to say about it. */
  #attach(snapshot: Snapshot): CheckedDocument | undefined {
    if (!languageOf(snapshot.path)) return undefined;
    let owner: OpenProject | undefined;
    try {
      owner = this.#projectFor(snapshot.path);
      if (!owner) this.editor.publish(snapshot, []);
    } catch (error) {
      const diagnostic = failureDiagnostic({ kind: 'failure', cause: 'error', message: messageOf(error) }, snapshot);
      this.editor.publish(snapshot, [diagnostic]);
    }
    if (!owner) return undefined;
    const document: CheckedDocument = new CheckedDocument(owner.project, snapshot, () => this.#publish(document));
    owner.scheduler.documents.set(snapshot.uri, document);
    return document;
  }

  #publish(document: CheckedDocument): void {
    const { snapshot, results } = document;
    const isOpen = this.#ownerOf(snapshot.uri)?.scheduler.documents.get(snapshot.uri) === document;
    if (isOpen && results.quick?.latest.text === snapshot.text) this.editor.publish(snapshot, diagnosticsOf(document));
  }

  #projectFor(path: string): OpenProject | undefined {
    const { configPath: named } = this.settings;
    for (const folder of named ? [dirname(named)] : configFoldersOf(dirname(path))) this.#watcher.add(folder);
    const configPath = named ?? findConfig(dirname(path));
    if (configPath === undefined) {
      this.editor.warn(`${path} is not checked, as there is no config for it; \`jvmshift init\` writes one`);
      return undefined;
    }
    const config = loadConfig({ config: configPath }, dirname(configPath));
    const root = rootFor(config, path);
    const known = [...this.#projects].find(({ project }) => project.configPath === configPath && project.root === root);
    return known ?? this.#openProject(configPath, config, root);
  }

  #openProject(configPath: string, config: Config, root: string): OpenProject {
    const { warn } = this.editor;
    const scheduler = new Scheduler((error) => warn(messageOf(error)));
    const project = new Project(configPath, config, root, {
      timeout: this.settings.timeout,
      documents: () => new Map(Array.from(this.#open.values(), ({ path, text }) => [path, text])),
      onChange: () => scheduler.invalidate(),
      onOutdated: () => {
        this.#closeProject(open);
        this.#reloadSoon();
      },
      warn,
    });
    const open: OpenProject = { project, scheduler };
    this.#projects.add(open);
    return open;
  }

  #closeProject(open: OpenProject): void {
    open.project.close();
    open.scheduler.documents.clear();
    this.#projects.delete(open);
  }

  /** A project stays warm after its last document is closed, until a document of another is opened. */
  #closeUnusedProjects(): void {
    const unused = [...this.#projects].filter(({ scheduler }) => scheduler.documents.size === 0);
    if (unused.length < this.#projects.size) for (const open of unused) this.#closeProject(open);
  }
}
