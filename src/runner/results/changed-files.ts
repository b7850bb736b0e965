import { asBuffer } from '../files/project-files.js';
import { byPath, type Located } from '../files/select.js';
import type { Replacement } from '../files/write.js';
import type { Language } from '../../syntax/language.js';
import { languageOf } from '../../syntax/language.js';
import type { Outcome } from './outcome.js';

/** All that a run does to one file, under the path that it had before. */
export interface FileChange extends Located, Replacement {
  /** Undefined unless it is a source file. */
  readonly language: Language | undefined;
  readonly movedTo?: Located | undefined;
}

export type ChangeStatus = 'changed' | 'moved' | 'created' | 'deleted';

export function statusOf({
  isCreated,
  isDeleted,
  movedTo,
}: Pick<FileChange, 'isCreated' | 'isDeleted'> & { readonly movedTo?: unknown }): ChangeStatus {
  if (isCreated) return 'created';
  if (isDeleted) return 'deleted';
  return movedTo ? 'moved' : 'changed';
}

/** Sums up the changes of a run's steps. A step knows a file by its present path, and the run by its first. */
export class ChangedFiles {
  constructor(
    private readonly changes = new Map<string, FileChange>(),
    /** The first place of each moved file, by its present absolute path. */
    private readonly origins = new Map<string, Located>(),
  ) {}

  copy(): ChangedFiles {
    return new ChangedFiles(new Map(this.changes), new Map(this.origins));
  }

  /** In path order, without the files that ended as they began. */
  list(): FileChange[] {
    const isReal = (change: FileChange): boolean =>
      statusOf(change) !== 'changed' || !change.before.equals(change.after);
    return [...this.changes.values()].filter(isReal).sort(byPath);
  }

  at(firstPath: string): FileChange | undefined {
    return this.changes.get(firstPath);
  }

  originOf(file: Located): Located {
    return this.origins.get(file.absolutePath) ?? file;
  }

  isMovedHere(absolutePath: string): boolean {
    return this.origins.has(absolutePath);
  }

  /** Gives the file's whole change so far, or undefined if it was created and is deleted again. */
  add(file: Located & { readonly language?: Language }, step: NonNullable<Outcome['change']>): FileChange | undefined {
    const origin = this.originOf(file);
    const earlier = this.changes.get(origin.path);
    const isCreated = earlier?.isCreated ?? step.isCreated;
    this.drop(origin.path);
    if (isCreated && step.isDeleted) return undefined;
    const now = step.movedTo ?? file;
    const { path, absolutePath } = isCreated ? now : origin;
    const isMoved = !step.isDeleted && now.absolutePath !== absolutePath;
    const change: FileChange = {
      path,
      absolutePath,
      language: earlier?.language ?? file.language ?? languageOf(absolutePath),
      before: earlier?.before ?? asBuffer(step.before),
      after: asBuffer(step.after),
      isCreated,
      isDeleted: step.isDeleted,
      movedTo: isMoved ? { path: now.path, absolutePath: now.absolutePath } : undefined,
    };
    this.changes.set(path, change);
    if (isMoved) this.origins.set(now.absolutePath, origin);
    return change;
  }

  drop(firstPath: string): void {
    this.origins.delete(this.changes.get(firstPath)?.movedTo?.absolutePath ?? '');
    this.changes.delete(firstPath);
  }
}
