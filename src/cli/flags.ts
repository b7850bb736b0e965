import type { FlagSpecs, FlagValues } from './arguments.js';

export const HELP_FLAG = {
  help: { type: 'boolean', short: 'h', description: 'show this help' },
} as const satisfies FlagSpecs;

/** For every command that reads source files. */
export const READING_FLAGS = {
  extensions: { type: 'strings', placeholder: 'LIST', description: 'take only these, as in java,gradle,jenkinsfile' },
  ignorePattern: { type: 'strings', placeholder: 'GLOB', description: 'leave out what matches, as .gitignore would' },
  ignoreConfig: { type: 'strings', placeholder: 'FILE', description: 'leave out what the patterns in this file match' },
  stdin: { type: 'boolean', description: 'read the paths from stdin, one a line' },
  stdinFilename: { type: 'string', placeholder: 'NAME', description: 'read the source of this file from stdin' },
  staged: { type: 'boolean', description: "take the staged files, as they are in git's index" },
  since: { type: 'string', placeholder: 'REF', description: 'take the files changed since the merge base with REF' },
  shard: { type: 'string', placeholder: 'I/N', description: 'take the I-th of N parts of the files' },
  encoding: { type: 'string', placeholder: 'NAME', description: 'of files without a byte-order mark' },
  root: { type: 'string', placeholder: 'DIR', description: 'the project that gives the types (default: the git root)' },
  release: {
    type: 'string',
    placeholder: 'N',
    description: 'the Java release (default: from the build file, else 17)',
  },
  classpath: { type: 'strings', placeholder: 'PATHS', description: 'jars and class folders, as for javac' },
  config: {
    type: 'string',
    placeholder: 'FILE',
    description: 'use this config, not the nearest; --no-config for none',
  },
  noConfig: { type: 'boolean' },
  cpus: { type: 'integer', short: 'c', placeholder: 'N', description: 'use at most N threads' },
  runInBand: { type: 'boolean', description: 'use one thread' },
  timeout: { type: 'string', placeholder: 'SECONDS', description: 'fail a file that takes longer (default: 60)' },
  prefilter: { type: 'boolean', default: true, description: 'parse even the files that the text filter rules out' },
  cache: { type: 'boolean', default: true, description: "neither read nor write the cache in git's folder" },
  failOnError: { type: 'boolean', default: true, description: 'do not exit with 2 when a file fails' },
  silent: { type: 'boolean', short: 's', description: 'print nothing on stderr but errors' },
  verbose: { type: 'boolean', short: 'v', description: 'also list each rewrite, and why types were unresolved' },
  color: { type: 'boolean', description: 'colour even without a terminal; --no-color never does' },
  ...HELP_FLAG,
} as const satisfies FlagSpecs;

/** For the commands that change files and report findings. */
export const TRANSFORMING_FLAGS = {
  dry: { type: 'boolean', short: 'd', description: 'write nothing; print a unified diff' },
  stat: { type: 'boolean', description: "write nothing; print each file's added and removed lines as counts" },
  check: { type: 'boolean', description: 'write nothing; exit with 1 on a change or a finding' },
  strict: { type: 'boolean', description: 'let uncertain findings fail --check too' },
  verify: {
    type: 'string',
    choices: ['on', 'strict'],
    placeholder: 'MODE',
    description: 'strict withholds new names that nothing declares; --no-verify checks nothing',
  },
  noVerify: { type: 'boolean' },
  print: { type: 'boolean', short: 'p', description: 'print the new text of each changed file' },
  interactive: { type: 'boolean', short: 'i', description: 'ask before each change' },
  format: {
    type: 'string',
    choices: ['text', 'json', 'sarif', 'github', 'gitlab', 'html'],
    description: 'of the report',
  },
  baseline: { type: 'string', placeholder: 'FILE', description: 'hide the findings that this file holds' },
  updateBaseline: { type: 'boolean', description: "write no source; record today's findings as the baseline" },
} as const satisfies FlagSpecs;

export const TRANSFORM_FLAG = {
  transform: {
    type: 'strings',
    short: 't',
    placeholder: 'NAME',
    description: 'a built-in, a file or a package; may repeat',
  },
} as const satisfies FlagSpecs;

export type ReadingFlags = FlagValues<typeof READING_FLAGS>;
export type TransformingFlags = ReadingFlags & FlagValues<typeof TRANSFORMING_FLAGS>;
