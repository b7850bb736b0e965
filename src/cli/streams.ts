import { Writable } from 'node:stream';
import { type Palette, paletteOf } from '../report/terminal.js';
import type { DiffStyle } from '../report/terminal-diff.js';
import { codeOf, messageOf } from '../source/errors.js';

type Write = (chunk: string | Uint8Array, done: (error?: Error | null) => void) => boolean;

const writeOut: Write = process.stdout.write.bind(process.stdout);
const pending: Promise<void>[] = [];
let failure: Error | undefined;

/** Stdout is for diffs and reports alone, so what a transform prints there goes to stderr. */
export function reserveStdout(): void {
  process.stdout.write = (...args: unknown[]): boolean => process.stderr.write(...(args as Parameters<Write>));
  // Failures reach the callbacks of `send`.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);
}

function send(write: Write, chunk: string | Uint8Array): void {
  const sent = new Promise<void>((resolve) =>
    write(chunk, (error) => {
      // A reader that has seen enough, such as `head`, is no failure.
      if (error && codeOf(error) !== 'EPIPE') failure ??= error;
      resolve();
    }),
  );
  pending.push(sent);
}

export function print(chunk: string | Uint8Array): void {
  if (chunk.length > 0) send(writeOut, chunk);
}

/** The real stdout, for a command that writes to it for as long as it runs. */
export function stdoutStream(): Writable {
  return new Writable({ write: (chunk: Buffer, _, done) => void writeOut(chunk, done) });
}

export function printJson(value: unknown): void {
  print(`${JSON.stringify(value, null, 2)}\n`);
}

/** Writes lines to stderr. */
export function printStderr(lines: readonly string[]): void {
  if (lines.length > 0) send(process.stderr.write.bind(process.stderr), `${lines.join('\n')}\n`);
}

/** Waits until all is written. False if something could not be, as on a full disk. */
export async function flush(): Promise<boolean> {
  await Promise.all(pending.splice(0));
  if (failure) printStderr([`jvmshift: the output could not be written: ${messageOf(failure)}`]);
  await Promise.all(pending);
  return failure === undefined;
}

/** `--color` decides; else NO_COLOR and FORCE_COLOR; else whether a terminal is there. */
export function usesColour(stream: NodeJS.WriteStream, flag: boolean | undefined): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (flag !== undefined) return flag;
  if (NO_COLOR || FORCE_COLOR === '0' || FORCE_COLOR === 'false') return false;
  // FORCE_COLOR is often set for a whole CI job, and must not spoil a patch that is piped.
  return stream.isTTY ? TERM !== 'dumb' : Boolean(FORCE_COLOR) && stream === process.stderr;
}

export function paletteFor(stream: NodeJS.WriteStream, flag: boolean | undefined): Palette {
  return paletteOf(usesColour(stream, flag));
}

/** Words are marked only on a terminal. A program that reads a coloured diff expects one colour for a line. */
export function diffStyleFor(stream: NodeJS.WriteStream, flag: boolean | undefined): DiffStyle {
  return { palette: paletteFor(stream, flag), marksWords: Boolean(stream.isTTY) && usesColour(stream, flag) };
}

export async function readStdin(): Promise<Buffer> {
  const chunks: Buffer[] = [];
  for await (const chunk of process.stdin) chunks.push(chunk as Buffer);
  return Buffer.concat(chunks);
}
