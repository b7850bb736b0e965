import { type ChildProcess, fork } from 'node:child_process';
import { dirname } from 'node:path';
import { DEFAULT_TIMEOUT_SECONDS, timeoutMessage } from '../runner/pipeline/guard.js';
import { shippedFile } from '../source/installation.js';
import {
  type CheckerMessage,
  type Failure,
  type IgnoreReply,
  type IgnoreRequest,
  isFailure,
  type Reply,
  type Request,
  type Rules,
  type RunReply,
  type RunRequest,
  type Setup,
  type Update,
} from './checker/messages.js';

/** Loading a transform may compile TypeScript, however short the timeout is. */
const LEAST_SECONDS_TO_LOAD = 10;
const LONGEST_TIMER_MS = 2 ** 31 - 1;
const STDERR = 2;

/** What a checker process needs of the project around it. */
export interface CheckerHost {
  /** The source files on the disk. It is the same array as long as the list is the same. */
  paths(): readonly string[];
  /** The text of each open document, by its path. */
  documents(): ReadonlyMap<string, string>;
  onRules(rules: Rules): void;
  onBuildFiles(paths: readonly string[]): void;
  warn(message: string): void;
}

/** One process, and what it has been told. */
interface Child {
  readonly subprocess: ChildProcess;
  readonly changedOnDisk: Set<string>;
  paths?: readonly string[];
  documents: ReadonlyMap<string, string>;
  rules?: Rules | Failure;
}

const running = new Set<ChildProcess>();
process.on('exit', () => running.forEach((child) => child.kill('SIGKILL')));

function failure(cause: Failure['cause'], message: string, entry?: string): Failure {
  return { kind: 'failure', cause, entry, message: entry === undefined ? message : `${entry} failed: ${message}` };
}

/**
 * Runs the transforms in a process of their own, which is started again whenever it has ended. Unlike a thread, that
 * cannot write to the protocol's stream, and takes no one with it when it runs out of memory.
 */
export class CheckerProcess {
  #child: Child | undefined;
  #queue: Promise<unknown> = Promise.resolve();
  #isClosed = false;

  constructor(
    private readonly setup: Setup,
    private readonly host: CheckerHost,
  ) {}

  rules(): Promise<Rules | Failure> {
    return this.#inTurn(async (child) => this.#rulesOf(child));
  }

  run(request: RunRequest): Promise<RunReply | Failure> {
    return this.#ask<RunReply>((update) => ({ method: 'run', request, update }));
  }

  ignore(request: IgnoreRequest): Promise<IgnoreReply | Failure> {
    return this.#ask<IgnoreReply>((update) => ({ method: 'ignore', request, update }));
  }

  noteChange(path: string): void {
    this.#child?.changedOnDisk.add(path);
  }

  /** Ends the process for good. What is still asked fails. */
  close(): void {
    this.#isClosed = true;
    this.#child?.subprocess.kill('SIGKILL');
  }

  #ask<Answer extends Reply>(requestWith: (update: Update) => Request): Promise<Answer | Failure> {
    return this.#inTurn(async (child) => {
      const rules = await this.#rulesOf(child);
      if (isFailure(rules)) return rules;
      // The code that is not a user's may have a large index to fill.
      const seconds = Math.max(this.setup.timeout, DEFAULT_TIMEOUT_SECONDS);
      return this.#request<Answer>(child, requestWith(this.#updateFor(child)), seconds);
    });
  }

  #inTurn<Result>(task: (child: Child) => Promise<Result>): Promise<Result | Failure> {
    const result = this.#queue.then<Result | Failure>(() =>
      this.#isClosed ? failure('error', 'the check was cancelled') : task((this.#child ??= this.#start())),
    );
    this.#queue = result.catch(() => undefined);
    return result;
  }

  #start(): Child {
    const subprocess = fork(shippedFile('bin/checker.cjs'), {
      cwd: dirname(this.setup.configPath),
      execArgv: [],
      serialization: 'advanced',
      stdio: ['ignore', STDERR, STDERR, 'ipc'],
    });
    const child: Child = { subprocess, changedOnDisk: new Set(), documents: new Map() };
    const forget = (): void => {
      running.delete(subprocess);
      // Transforms that cannot be loaded are not tried again for each keystroke.
      if (this.#child === child && !(child.rules && isFailure(child.rules))) this.#child = undefined;
    };
    running.add(subprocess);
    subprocess.on('exit', forget).on('error', forget);
    subprocess.on('message', (message: CheckerMessage) => {
      if (message.kind === 'warning') this.host.warn(message.message);
      else if (message.kind === 'buildFiles') this.host.onBuildFiles(message.paths);
    });
    return child;
  }

  async #rulesOf(child: Child): Promise<Rules | Failure> {
    if (child.rules) return child.rules;
    const seconds = Math.max(this.setup.timeout, LEAST_SECONDS_TO_LOAD);
    const reply = await this.#request<Rules>(child, { method: 'load', setup: this.setup }, seconds);
    const rules = isFailure(reply) ? failure('error', `the transforms could not be loaded: ${reply.message}`) : reply;
    this.#child = child;
    if (isFailure(rules)) child.subprocess.kill('SIGKILL');
    else this.host.onRules(rules);
    return (child.rules = rules);
  }

  #updateFor(child: Child): Update {
    const [paths, documents] = [this.host.paths(), this.host.documents()];
    const changed = [...child.documents.keys(), ...documents.keys()].filter(
      (path) => child.documents.get(path) !== documents.get(path),
    );
    const update = {
      paths: paths === child.paths ? undefined : paths,
      changedOnDisk: [...child.changedOnDisk],
      documents: new Map(changed.map((path) => [path, documents.get(path)])),
    };
    child.changedOnDisk.clear();
    Object.assign(child, { paths, documents });
    return update;
  }

  /** Each call of a user's transform may take the timeout, and what comes between two calls may take `seconds`. */
  #request<Answer extends Reply>(child: Child, request: Request, seconds: number): Promise<Answer | Failure> {
    const { subprocess } = child;
    return new Promise((resolve) => {
      let entry: string | undefined;
      let timer: NodeJS.Timeout | undefined;
      let timedOut: Failure | undefined;
      const startTimer = (): void => {
        const limit = entry === undefined ? seconds : this.setup.timeout;
        const expire = (): void => {
          timedOut = failure('timeout', timeoutMessage(limit), entry);
          subprocess.kill('SIGKILL');
        };
        clearTimeout(timer);
        timer = setTimeout(expire, Math.min(limit * 1000, LONGEST_TIMER_MS));
      };
      const finish = (reply: Answer | Failure): void => {
        clearTimeout(timer);
        subprocess.off('message', onMessage).off('exit', onExit).off('error', onError);
        resolve(reply);
      };
      const onMessage = (message: CheckerMessage): void => {
        if (timedOut) return;
        if (message.kind === 'reply') finish(message.reply as Answer | Failure);
        if (message.kind !== 'running') return;
        entry = message.entry;
        startTimer();
      };
      const onExit = (code: number | null, signal: string | null): void =>
        finish(timedOut ?? failure('error', `its process ended with ${signal ?? `code ${code}`}`, entry));
      const onError = (error: Error): void => finish(failure('error', error.message));
      subprocess.on('message', onMessage).on('exit', onExit).on('error', onError);
      startTimer();
      subprocess.send(request);
    });
  }
}
