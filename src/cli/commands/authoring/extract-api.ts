import { dirname } from 'node:path';
import { extractLibraryApi, LIBRARY_API_EXTENSION } from '../../../project/binary/library-api.js';
import { counted } from '../../../report/terminal.js';
import { writeAtomically } from '../../../runner/files/operations.js';
import { isFile, isFolder } from '../../../runner/files/paths.js';
import { pathSuggestion } from '../../../runner/files/select.js';
import { messageOf, UsageError } from '../../../source/errors.js';
import { parseArguments } from '../../arguments.js';
import { HELP_FLAG } from '../../flags.js';
import { commandHelp, type Syntax } from '../../help.js';
import { EXIT } from '../../present.js';
import { print } from '../../streams.js';

const FLAGS = {
  output: { type: 'string', short: 'o', placeholder: 'FILE', description: 'where to write; it must end in .api' },
  ...HELP_FLAG,
} as const;
const EXAMPLE = 'jvmshift extract-api junit-4.13.2.jar hamcrest-core-1.3.jar -o junit4.api';
const SUMMARY = `Writes the public API of jars as compact data, for a transform's or recipe's "libraries".\n  ${EXAMPLE}`;

export const SYNTAX: Syntax = {
  usage: 'extract-api JAR… -o FILE',
  summary: SUMMARY,
  flags: [FLAGS],
  operands: 'paths',
};

function extracted(jars: readonly string[]): ReturnType<typeof extractLibraryApi> {
  const missing = jars.find((jar) => !isFile(jar));
  if (missing !== undefined)
    throw new UsageError(`there is no jar "${missing}"${pathSuggestion(missing, process.cwd())}`);
  try {
    return extractLibraryApi(jars);
  } catch (error) {
    throw new UsageError(messageOf(error));
  }
}

export default function extractApi(args: readonly string[]): number {
  const { flags, operands: jars } = parseArguments(args, FLAGS);
  const { output, help } = flags;
  if (help) {
    print(commandHelp(SYNTAX));
    return EXIT.done;
  }
  if (jars.length === 0 || !output?.endsWith(LIBRARY_API_EXTENSION)) {
    throw new UsageError(`extract-api takes jars, and -o with a file that ends in .api, as in: ${EXAMPLE}`);
  }
  if (!isFolder(dirname(output))) throw new UsageError(`${output}: its folder does not exist`);
  const { bytes, classCount } = extracted(jars);
  if (classCount === 0) throw new UsageError(`there is no public class in ${jars.join(' or ')}`);
  writeAtomically(output, bytes);
  print(`Wrote ${output}: ${counted(classCount, 'type')}, ${counted(bytes.length, 'byte')}\n`);
  return EXIT.done;
}
