/** The files of a project, as the current step of a run sees them. Paths are absolute. */
export interface SourceSet {
  readonly root: string;
  /** Every Java and Groovy file under the root that is not ignored, sorted. Listed on first use. */
  paths(): readonly string[];
  /** The decoded text of any file, a build file too; undefined if it is absent or unreadable. Not cached. */
  text(path: string): string | undefined;
  /** The text as bytes in which ASCII words can be searched, much cheaper than `text`. Not cached. */
  bytes(path: string): Buffer | undefined;
  /**
   * Those of `paths` whose `bytes` may hold one of these ASCII texts. What was searched for once is not sought again.
   * @internal
   */
  pathsThatMayHold?(texts: readonly string[]): readonly string[];
  /**
   * Whether a sparse checkout keeps some of the project's sources out of `paths`.
   * @internal
   */
  isSparse?(): boolean;
}

/** A project that exists only in memory, from absolute paths to texts. */
export function memorySourceSet(
  root: string,
  files: ReadonlyMap<string, string>,
  isSource: (path: string) => boolean,
): SourceSet {
  const paths = [...files.keys()].filter(isSource).sort();
  return {
    root,
    paths: () => paths,
    text: (path) => files.get(path),
    bytes(path) {
      const text = files.get(path);
      return text === undefined ? undefined : Buffer.from(text);
    },
  };
}
