import { readdirSync, readFileSync } from 'node:fs';

/**
 * A case starts with `=== title`, may name a `release:`, and has files that start with `--- path`. It compiles as long
 * as the lines that start with `!code` are left out. Each of those, put in on its own, is an error of that code.
 */
export interface Case {
  readonly title: string;
  readonly release: number;
  readonly isGroovy: boolean;
  readonly variants: readonly Variant[];
}

export interface Variant {
  readonly files: Record<string, string>;
  /** Missing from the variant that compiles. */
  readonly error?: { readonly path: string; readonly line: number; readonly code: string; readonly text: string };
}

const FOLDER = new URL('cases/', import.meta.url);
const MARK = /^!([\w-]+) +/;

function parseCase(text: string): Case {
  const [head = '', ...parts] = text.split(/^--- /m);
  const files = parts.map((part) => part.trimEnd().split('\n')).map(([path, ...lines]) => ({ path: path!, lines }));
  const filesWith = (kept?: { path: string; line: number }) =>
    Object.fromEntries(
      files.map(({ path, lines }) => {
        const isKept = (line: string, index: number) =>
          !MARK.test(line) || (kept?.path === path && kept.line === index + 1);
        return [path, lines.map((line, index) => (isKept(line, index) ? line.replace(MARK, '') : '')).join('\n')];
      }),
    );
  const errors = files.flatMap(({ path, lines }) =>
    lines.flatMap((line, index) => {
      const code = MARK.exec(line)?.[1];
      return code ? [{ path, line: index + 1, code, text: line.replace(MARK, '') }] : [];
    }),
  );
  return {
    title: head.split('\n')[0]!,
    release: Number(/^release: (\d+)/m.exec(head)?.[1] ?? 17),
    isGroovy: files.some(({ path }) => path.endsWith('.groovy')),
    variants: [{ files: filesWith() }, ...errors.map((error) => ({ files: filesWith(error), error }))],
  };
}

export const CASES: readonly Case[] = readdirSync(FOLDER).flatMap((name) =>
  readFileSync(new URL(name, FOLDER), 'utf8').split(/^=== /m).slice(1).map(parseCase),
);
