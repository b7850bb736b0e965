import { append } from '../../../source/groups.js';
import type { ProjectFile } from '../../project.js';
import { BuildObstacle, type FileEdit, isSameSite, type Site } from '../declaration.js';

/** Collects edits that were planned on the same texts. Those of one change are made in all of their files or in none. */
export class Batch {
  readonly #edits = new Map<ProjectFile, FileEdit[]>();

  constructor(private readonly message: string) {}

  /** Says whether the change was taken. If not, a finding at `site` says why, unless an ignore comment is the reason. */
  add(site: Site, plan: () => readonly FileEdit[]): boolean {
    const start = { start: site.start, end: site.start };
    if (site.file.isIgnored(start)) return false;
    try {
      const edits = plan().filter((edit) => edit.text !== edit.file.text.slice(edit.start, edit.end));
      if (edits.some((edit) => edit.file.isIgnored(edit))) return false;
      const outside = edits.find(({ file }) => !file.selected);
      if (outside) throw new BuildObstacle(`${outside.file.path} is not among the files to change`);
      for (const edit of edits) {
        const isKnown = this.#edits
          .get(edit.file)
          ?.some((other) => isSameSite(other, edit) && other.text === edit.text);
        if (!isKnown) append(this.#edits, edit.file, edit);
      }
      return edits.length > 0;
    } catch (error) {
      if (!(error instanceof BuildObstacle)) throw error;
      this.leave(site, error.message);
      return false;
    }
  }

  leave(site: Site, reason: string): void {
    site.file.report(`left to do: ${this.message}, because ${reason}`, { at: site });
  }

  apply(): void {
    for (const [file, edits] of this.#edits) file.edit(edits, this.message);
    this.#edits.clear();
  }
}
