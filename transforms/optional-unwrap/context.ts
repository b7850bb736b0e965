import type { Analysis, Api, FileInfo, Node, Root, Types } from 'jvmshift';

/** One round over one file. */
export interface Context {
  readonly file: FileInfo;
  readonly api: Pick<Api, 'j'>;
  readonly root: Root;
  readonly types: Types<Node>;
  readonly analysis: Analysis;
  readonly assumePure: boolean;
}

/** An edit in this round has outdated what the tree says of these nodes, so they wait for the next round. */
export function anyEdited(nodes: readonly Node[]): boolean {
  return nodes.some((node) => String(node) !== node.text);
}
