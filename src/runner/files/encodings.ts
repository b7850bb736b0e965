import { dirname, join } from 'node:path';
import { exists, textOf } from '../../project/machine.js';
import { isEncodingName } from '../../source/encoding.js';
import { SourceError } from '../../source/errors.js';
import { fieldsOf, runGit } from './git-command.js';
import { commonGitFolderOf, gitRootOf } from './git-location.js';
import { orUndefined } from './read.js';

const ATTRIBUTE = 'working-tree-encoding';
const NO_VALUE = ['unspecified', 'unset', 'set', ''];

function mentionsAttribute(file: string): boolean {
  return exists(file) && (textOf(file)?.includes(ATTRIBUTE) ?? false);
}

/** The attribute's values in one repository, by absolute path. */
function attributesIn(top: string): Map<string, string> {
  const names = runGit(top, ['ls-files', '-z', '--cached', '--others', '--exclude-standard']);
  const fields = fieldsOf(runGit(top, ['check-attr', '-z', '--stdin', ATTRIBUTE], { input: names }));
  const values = new Map<string, string>();
  for (let index = 0; index < fields.length; index += 3) {
    const [name = '', , value = ''] = fields.slice(index, index + 3);
    if (!NO_VALUE.includes(value)) values.set(join(top, name), value);
  }
  return values;
}

/** The encodings that git's attributes give to working copies. Git is asked only if an attributes file names one. */
export class WorkingTreeEncodings {
  readonly #isMentionedAbove = new Map<string, boolean>();
  readonly #byRepository = new Map<string, ReadonlyMap<string, string> | undefined>();
  readonly #byFolder = new Map<string, ReadonlyMap<string, string> | undefined>();
  readonly #isInGitFolder: boolean;

  /** `root` is the project's. */
  constructor(root: string) {
    const top = gitRootOf(root);
    this.#isInGitFolder = top !== undefined && mentionsAttribute(join(commonGitFolderOf(top), 'info/attributes'));
  }

  of(path: string): string | undefined {
    const folder = dirname(path);
    if (!this.#byFolder.has(folder)) this.#byFolder.set(folder, this.#attributesAround(folder));
    // A byte-order mark is recognised whatever the name.
    const name = this.#byFolder.get(folder)?.get(path)?.replace(/-BOM$/i, '');
    if (name === undefined || isEncodingName(name)) return name;
    throw new SourceError(`its ${ATTRIBUTE} is "${name}", which jvmshift cannot read`);
  }

  #attributesAround(folder: string): ReadonlyMap<string, string> | undefined {
    const top = this.#isMentioned(folder) ? gitRootOf(folder) : undefined;
    if (top === undefined) return undefined;
    if (!this.#byRepository.has(top))
      this.#byRepository.set(
        top,
        orUndefined(() => attributesIn(top)),
      );
    return this.#byRepository.get(top);
  }

  #isMentioned(folder: string): boolean {
    let answer = this.#isMentionedAbove.get(folder);
    if (answer === undefined) {
      const isAbove = dirname(folder) === folder ? this.#isInGitFolder : this.#isMentioned(dirname(folder));
      answer = isAbove || mentionsAttribute(join(folder, '.gitattributes'));
      this.#isMentionedAbove.set(folder, answer);
    }
    return answer;
  }
}
