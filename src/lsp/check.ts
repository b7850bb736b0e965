import {
  type Failure,
  type Found,
  isFailure,
  NOTHING_FOUND,
  type RunReply,
  type RunRequest,
} from './checker/messages.js';
import type { CheckerProcess } from './checker-process.js';

const NEEDS_COMMAND = ' (other files change with it, so run jvmshift)';

/** What some of the config's entries say about one text of a document. */
export interface Check extends RunReply {
  readonly text: string;
  readonly failures: readonly Failure[];
}

/** Runs the entries, and again without each one that fails, so that it takes no others with it. */
export async function runEntries(checker: CheckerProcess, request: RunRequest): Promise<Check> {
  const failures: Failure[] = [];
  for (let { entries } = request; entries.length > 0;) {
    const reply = await checker.run({ ...request, entries });
    if (!isFailure(reply)) return { ...reply, text: request.text, failures };
    failures.push(reply);
    const others = entries.filter((entry) => entry !== reply.entry);
    entries = others.length < entries.length ? others : [];
  }
  return { ...NOTHING_FOUND, text: request.text, failures };
}

/**
 * For entries that may span files. A rename refuses to change one file without the others that use the name, and then
 * says what it would do to this one in a run on the whole project.
 */
export async function runAcrossFiles(checker: CheckerProcess, request: RunRequest): Promise<Check> {
  const alone = await runEntries(checker, request);
  const refused = alone.failures.filter(({ cause }) => cause === 'refusal');
  if (refused.length === 0) return alone;
  const entries = refused.flatMap(({ entry }) => entry ?? []);
  const wide = await runEntries(checker, { ...request, entries, isProjectWide: true });
  const withoutFix = (found: Found): Found =>
    found.kind === 'rewrite' ? { ...found, kind: 'certain', message: found.message + NEEDS_COMMAND } : found;
  return {
    ...alone,
    found: [...alone.found, ...wide.found.map(withoutFix)],
    failures: [...alone.failures.filter((failure) => !refused.includes(failure)), ...wide.failures],
  };
}
