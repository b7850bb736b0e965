import { dirname, join, relative, sep } from 'node:path';
import type { Api, FileInfo } from '../api/transform.js';
import type { FileScope } from '../project/contracts.js';
import type { ClassInfo, Type } from '../project/model/model.js';
import { TYPE_DECLARATIONS } from '../syntax/kinds.js';
import type { SyntaxNode } from '../syntax/node.js';
import { type SyntaxTree, withTree } from '../syntax/tree.js';

/** What `outlineOf` and `specsOf` need of a transform's `api`. */
export type QuestionApi = Pick<Api, 'j' | 'project'>;

/** Where something that a class inherits is declared. */
export interface Origin {
  /** The canonical name of the class or trait. */
  readonly class: string;
  /** Null for a jar and the JDK. */
  readonly path: string | null;
}

/** The name of a class, also of one that was not found. */
export function classNameOf(type: Type): string {
  if (type.kind !== 'unknown') return 'name' in type ? type.name : type.kind;
  return /^class (\S+) was not found$/.exec(type.reason)?.[1] ?? type.reason;
}

function declarationIn({ root, lines }: SyntaxTree, { place }: ClassInfo): SyntaxNode | null {
  if (!place) return null;
  const start = lines.startOf(place.line) + place.column - 1;
  return root.nodeAt({ start, end: start + 1 }).closest(TYPE_DECLARATIONS);
}

/** The file that `outline` or `specs` describes, with access to the source of its supertypes. */
export class InspectedFile {
  readonly root: SyntaxNode;
  readonly scope: FileScope;

  constructor(
    readonly file: FileInfo,
    { j, project }: QuestionApi,
  ) {
    this.root = j(file.source).node;
    this.scope = project.open(this.root.tree, file.absolutePath);
  }

  originOf({ name, place }: ClassInfo): Origin {
    if (!place) return { class: name, path: null };
    const { path, absolutePath } = this.file;
    const fromWorkingDirectory = join(dirname(path), relative(dirname(absolutePath), place.path));
    return { class: name, path: fromWorkingDirectory.replaceAll(sep, '/') };
  }

  /** Hands `read` the declaration of a class; undefined if it has no source that parses. No node may outlive the call. */
  readDeclaration<Result>(
    info: ClassInfo,
    read: (declaration: SyntaxNode, scope: FileScope) => Result,
  ): Result | undefined {
    const { place } = info;
    const { project } = this.scope;
    const readFrom = (scope: FileScope): Result | undefined => {
      const declaration = declarationIn(scope.tree, info);
      return declaration ? read(declaration, scope) : undefined;
    };
    if (!place) return undefined;
    if (place.path === this.file.absolutePath) return readFrom(this.scope);
    const text = project.sources.text(place.path);
    if (text === undefined) return undefined;
    return withTree(text, place.language, (tree) =>
      tree.error ? undefined : readFrom(project.open(tree, place.path)),
    );
  }
}
