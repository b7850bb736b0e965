import type { Verdict } from '../../project/model/model.js';
import type { Range } from '../../source/lines.js';
import type { ProjectFile } from '../project.js';

/** A class, by its canonical name, or a package that gets another name. */
export interface QualifiedRename {
  readonly from: string;
  readonly to: string;
  /**
   * Makes it a package's: says whether a dotted name that starts with `from` changes with it. The name of a resource is
   * its path with dots, as in `shop.cart.labels.properties`.
   */
  readonly covers?: ((name: string) => Verdict) | undefined;
  /**
   * Whether a name within the package is a key that the library itself reads, such as `javax.persistence.jdbc.url`.
   * Such a key changes wherever it stands: also in a placeholder, after `-D`, and after a prefix such as `jpa.properties.`.
   */
  readonly ownsKey?: ((name: string) => boolean) | undefined;
}

/** The part of a name in a text that a rename would replace. */
export interface Mention extends Range {
  readonly replacement: string;
  /** False where the text may mean something else, such as a key or a queue that is named like a package. */
  readonly isCertain: boolean;
}

export interface RenameSettings {
  /** What is updated; all else is reported. `all` is every text, with the strings of Java and Groovy files. */
  readonly update: 'nothing' | 'resources' | 'all';
  /** The files to search, instead of all. */
  readonly files?: readonly ProjectFile[];
  /** Whether files that are not selected are searched too. */
  readonly everywhere?: boolean;
}
