import { existsSync, mkdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { CATALOG } from '../../../catalog.js';
import { FIXTURES } from '../../../runner/files/paths.js';
import { writeAtomically } from '../../../runner/files/operations.js';
import { isYamlFile } from '../../../runner/loading/load-transform.js';
import { UsageError } from '../../../source/errors.js';
import { shellWord } from '../../../source/shell.js';
import { parseArguments } from '../../arguments.js';
import { HELP_FLAG } from '../../flags.js';
import { commandHelp, type Syntax } from '../../help.js';
import { EXIT } from '../../present.js';
import { print } from '../../streams.js';
import { starterFixture, starterRule, starterScript } from './starters.js';

const EXTENSION = /\.(m?[jt]s|ya?ml)$/i;
const SUMMARY = `Writes a working transform, NAME.ts, and a fixture for \`jvmshift test\`. NAME may start with a folder.
End it in .js for JavaScript, or in .yaml for a rule.`;

export const SYNTAX: Syntax = {
  usage: 'new NAME',
  summary: SUMMARY,
  flags: [],
  operands: 'paths',
};

function filesFor(path: string, name: string): [path: string, text: string][] {
  if (isYamlFile(path)) return [[path, starterRule(name)]];
  const fixture = (part: string): string => join(dirname(path), FIXTURES, name, `basic.${part}.java`);
  return [
    [path, starterScript(name)],
    [fixture('input'), starterFixture('items.size() == 0')],
    [fixture('output'), starterFixture('items.isEmpty()')],
  ];
}

export default function create(args: readonly string[]): number {
  const { flags, operands } = parseArguments(args, HELP_FLAG);
  if (flags.help) {
    print(commandHelp(SYNTAX));
    return EXIT.done;
  }
  const [given] = operands;
  if (given === undefined || operands.length > 1)
    throw new UsageError('new takes one name, as in: jvmshift new use-logger');
  const name = basename(given).replace(EXTENSION, '');
  if (!/^\w[\w-]*$/.test(name)) {
    throw new UsageError(
      `"${name}" is no name for a transform; use letters, digits and dashes, and end it in .ts, .js or .yaml if at all`,
    );
  }
  if (CATALOG.has(name) || name === 'index') throw new UsageError(`the name ${name} is taken; choose another`);
  const path = join(dirname(given), name + (EXTENSION.exec(given)?.[0] ?? '.ts'));
  const files = filesFor(path, name);
  const [existing] = files.find(([file]) => existsSync(file)) ?? [];
  if (existing) throw new UsageError(`${existing} exists already; choose another name, or delete it to start anew`);
  for (const [file, text] of files) {
    mkdirSync(dirname(file), { recursive: true });
    writeAtomically(file, text);
  }
  const written = files.map(([file]) => `Wrote ${file}\n`).join('');
  print(`${written}Test it: jvmshift test ${shellWord(path)}\nTry it:  jvmshift -t ${shellWord(path)} --dry\n`);
  return EXIT.done;
}
