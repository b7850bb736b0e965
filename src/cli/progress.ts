import type { Ora } from 'ora';
import { CATALOG } from '../catalog.js';
import { counted } from '../report/terminal.js';
import { execute, type Request } from '../runner/execute.js';
import type { RunResults } from '../runner/results/run-results.js';
import type { Progress } from '../runner/threads/schedule.js';
import { v8Tuner } from './v8-flags.js';

const USUAL_COLUMNS = 80;

async function spinnerFor(request: Request, isSilent: boolean | undefined): Promise<Ora | undefined> {
  const isAnimated = process.stderr.isTTY && process.env.TERM !== 'dumb' && !('CI' in process.env);
  if (isSilent || request.review || !isAnimated) return undefined;
  // From version 9 on, ora has syntax that Node 20.0 to 20.9 cannot parse.
  const { default: ora } = await import('ora');
  // A pseudo-terminal that was given no size has 0 columns, and ora would erase an infinity of wrapped lines.
  process.stderr.columns ||= USUAL_COLUMNS;
  // Left alone, ora would take over stdin and with it Ctrl-C.
  return ora({ stream: process.stderr, discardStdin: false, hideCursor: false });
}

/** Runs the request, with a spinner if stderr is a terminal. */
export async function executeWithSpinner(request: Request, isSilent: boolean | undefined): Promise<RunResults> {
  const spinner = await spinnerFor(request, isSilent);
  const tune = v8Tuner();
  const onProgress = ({ phase, done, total }: Progress): void => {
    tune(total);
    if (!spinner) return;
    spinner.text = `${phase === 'scan' ? 'Scanning' : 'Processing'} ${counted(total, 'file')}: ${done} done`;
    if (!spinner.isSpinning) spinner.start();
  };
  try {
    return await execute({ ...request, onProgress }, CATALOG);
  } finally {
    spinner?.stop();
  }
}
