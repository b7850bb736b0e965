import { createInterface } from 'node:readline';
import { textDiff } from '../report/diff.js';
import { printable } from '../report/terminal.js';
import { colouredDiff, type DiffStyle } from '../report/terminal-diff.js';
import type { Proposal, Review } from '../runner/pipeline/job.js';
import { diffStyleFor, printStderr } from './streams.js';

const ANSWERS = ['yes', 'no', 'all', 'quit'] as const;
type Answer = (typeof ANSWERS)[number];

function shown({ transform, message, files }: Proposal, style: DiffStyle): string[] {
  const diffs = files.map((file) => colouredDiff(textDiff(file), style));
  return ['', diffs.join('') + style.palette.bold(printable(message ? `${transform}: ${message}` : transform))];
}

/** Asks about each change. After "quit", or when the input ends, what was accepted until then is still written. */
export function askAboutEach(colourFlag: boolean | undefined): Review {
  const style = diffStyleFor(process.stderr, colourFlag);
  let input: AsyncIterator<string> | undefined;
  let standing: Answer | undefined;

  async function ask(): Promise<Answer> {
    input ??= createInterface({ input: process.stdin, terminal: false })[Symbol.asyncIterator]();
    for (;;) {
      process.stderr.write(style.palette.cyan('Make this change? [y]es, [n]o, [a]ll the rest, [q]uit: '));
      const line = await input.next();
      if (line.done || !process.stdin.isTTY) printStderr(['']);
      const typed = line.done ? 'quit' : line.value.trim().toLowerCase();
      const answer = ANSWERS.find((word) => typed !== '' && word.startsWith(typed));
      if (answer) return answer;
    }
  }

  return async (proposal) => {
    if (!standing) printStderr(shown(proposal, style));
    const answer = standing ?? (await ask());
    if (answer === 'all' || answer === 'quit') standing = answer;
    return answer === 'yes' || answer === 'all';
  };
}
