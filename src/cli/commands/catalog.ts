import type { Syntax } from '../help.js';

/** Takes the arguments after the command's name, and returns the exit code. */
export type Command = (args: readonly string[]) => number | Promise<number>;

interface Entry {
  readonly summary: string;
  readonly load: () => Promise<{ readonly default: Command; readonly SYNTAX: Syntax }>;
}

export const COMMANDS: Readonly<Record<string, Entry>> = {
  list: { summary: 'describe the built-in transforms', load: () => import('./list.js') },
  init: { summary: 'write a starter config', load: () => import('./init.js') },
  doctor: { summary: 'show the release, encoding and jars of each module', load: () => import('./doctor.js') },
  hook: { summary: 'install or uninstall the pre-commit hook', load: () => import('./hook.js') },
  lsp: { summary: 'run the language server for an editor', load: () => import('./lsp.js') },
  find: {
    summary: 'search for a code pattern, or for the calls of a method',
    load: () => import('./authoring/find.js'),
  },
  references: {
    summary: 'list the uses of a class, a method or a field',
    load: () => import('./questions/references.js'),
  },
  rewrite: { summary: 'replace a code pattern', load: () => import('./authoring/rewrite.js') },
  outline: { summary: 'list classes and their members', load: () => import('./questions/outline.js') },
  specs: { summary: 'print Spock specifications as prose', load: () => import('./questions/specs.js') },
  parse: { summary: 'print syntax trees, or name the files that do not parse', load: () => import('./parse.js') },
  new: { summary: 'start a transform of your own, with a fixture', load: () => import('./authoring/new.js') },
  'extract-api': {
    summary: "save a library's API, for a transform to carry",
    load: () => import('./authoring/extract-api.js'),
  },
  test: { summary: 'run your transforms against their fixtures', load: () => import('./authoring/test.js') },
  completion: { summary: 'print the completion script for bash, zsh or fish', load: () => import('./completion.js') },
};
