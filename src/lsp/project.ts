import { dirname, resolve } from 'node:path';
import { baselinePathOf } from '../config/baseline-file.js';
import { type Config, settingsOf } from '../config/config.js';
import { foldersUpFrom, isFolder, isWithin } from '../runner/files/paths.js';
import { projectRootOf } from '../runner/files/project-root.js';
import { isScriptFile, isYamlFile } from '../runner/loading/load-transform.js';
import { folderAt } from '../runner/settings.js';
import { CheckerProcess } from './checker-process.js';
import { FolderWatcher } from './folder-watcher.js';
import { SourceTree } from './source-tree.js';

export interface ProjectHost {
  /** Seconds that a user's transform may take for a file. */
  readonly timeout: number;
  /** The text of each open document, by its path. */
  documents(): ReadonlyMap<string, string>;
  /** Something that the results depend on has changed on the disk. */
  onChange(): void;
  /** The config, a transform or a jar has changed, so that this project has to be replaced. */
  onOutdated(): void;
  warn(message: string): void;
}

/** The root that the command would take: run in the config's folder, or for a file outside of that, in the file's. */
export function rootFor(config: Config, path: string): string {
  const { root } = settingsOf(config);
  if (root !== undefined) return folderAt(root, config.folder, 'the config\'s "root"');
  const folder = isWithin(config.folder, path) ? config.folder : (foldersUpFrom(path).find(isFolder) ?? config.folder);
  return projectRootOf([folder], folder);
}

/** The files under one root, and the processes that run a config's transforms on them. */
export class Project {
  readonly isStrict: boolean;
  readonly sources: SourceTree;
  /** For the transforms that answer at once. */
  readonly quick: CheckerProcess;
  /** For those that read the whole project or have timed out, so that they hold up no others. Started on first use. */
  readonly slow: CheckerProcess;
  readonly #watcher: FolderWatcher;
  readonly #baselinePath: string;
  readonly #buildFiles = new Set<string>();
  /** Undefined unless the transforms are loaded. */
  #ruleFiles: readonly string[] | undefined;

  constructor(
    readonly configPath: string,
    config: Config,
    readonly root: string,
    private readonly host: ProjectHost,
  ) {
    this.isStrict = config.strict === true;
    this.#baselinePath = baselinePathOf(config);
    this.#watcher = new FolderWatcher((path) => this.noteChange(path), host.warn);
    this.#watcher.add(config.folder);
    this.#watcher.add(dirname(this.#baselinePath));
    // A transform that fails to load does not say where its file is.
    for (const { use } of config.transforms) this.#watcher.add(dirname(resolve(config.folder, use)));
    this.sources = new SourceTree(this.root, this.#watcher);
    this.quick = this.#checker();
    this.slow = this.#checker();
  }

  /** Takes note that a file or folder was changed, created or deleted on the disk. */
  noteChange(path: string): void {
    if (this.#definesRun(path)) return this.host.onOutdated();
    const isSetting = path === this.#baselinePath || this.#buildFiles.has(path);
    const sources = isWithin(this.root, path) ? this.sources.noteChange(path) : [];
    // A build file may be one that a checker is reading just now, and has not reported yet.
    for (const changed of [path, ...sources]) {
      this.quick.noteChange(changed);
      this.slow.noteChange(changed);
    }
    if (sources.length > 0 && this.#ruleFiles?.some((file) => isWithin(path, file))) this.host.onOutdated();
    else if (isSetting || sources.length > 0) this.host.onChange();
  }

  close(): void {
    this.#watcher.close();
    this.quick.close();
    this.slow.close();
  }

  #definesRun(path: string): boolean {
    const files = this.#ruleFiles;
    if (path === this.configPath || /\.jar$/i.test(path)) return true;
    if (!files) return isScriptFile(path) || isYamlFile(path);
    // Which other modules a script imports is not known.
    return files.includes(path) || (isScriptFile(path) && files.some(isScriptFile));
  }

  #checker(): CheckerProcess {
    const { configPath, root, host } = this;
    return new CheckerProcess(
      { configPath, root, timeout: host.timeout },
      {
        paths: () => this.sources.paths(),
        documents: () => new Map([...host.documents()].filter(([path]) => isWithin(root, path))),
        onRules: ({ files }) => {
          this.#ruleFiles = files;
          for (const file of files) this.#watcher.add(dirname(file));
        },
        onBuildFiles: (paths) => paths.forEach((path) => this.#buildFiles.add(path)),
        warn: host.warn,
      },
    );
  }
}
