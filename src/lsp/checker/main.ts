import { messageOf } from '../../source/errors.js';
import { Checker } from './checker.js';
import { ignoreEdits } from './ignore-comment.js';
import type { CheckerMessage, Failure, Reply, Request } from './messages.js';

/** The entry point of a checker process. The server sends one request at a time, and `load` first. */
export function serveChecks(): void {
  const send = (message: CheckerMessage): void => void process.send?.(message);
  let checker: Checker | undefined;

  async function answer(message: Request): Promise<Reply> {
    if (message.method === 'load') {
      checker = await Checker.load(message.setup, send);
      return checker.rules;
    }
    if (!checker) throw new Error('the transforms are not loaded');
    checker.update(message.update);
    return message.method === 'run' ? checker.run(message.request) : { edits: ignoreEdits(message.request) };
  }

  process.on('message', (request: Request) => {
    void answer(request)
      .catch((error: unknown): Failure => ({ kind: 'failure', cause: 'error', message: messageOf(error) }))
      .then((reply) => send({ kind: 'reply', reply }));
  });
  // A callback that a transform has left behind may throw at any time.
  process.on('uncaughtException', (error) => send({ kind: 'warning', message: messageOf(error) }));
  // A timer that a transform has left running must not keep the process alive.
  const exit = process.exit.bind(process);
  process.on('disconnect', () => exit());
}
