import { Collection } from '../collection.js';
import type { Node } from '../node.js';

/** What `j(source)` gives: a collection of the file's root node, with the edits that concern the file as a whole. */
export class Root extends Collection<Node> {
  constructor(readonly node: Node) {
    super([node], node.document);
  }
}
