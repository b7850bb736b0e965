import { Collection } from '../collection.js';
import type { Node } from '../node.js';
import { addImport, removeImport } from './imports.js';

/** What `j(source)` gives: a collection of the file's root node, with the edits that concern the file as a whole. */
export class Root extends Collection<Node> {
  constructor(readonly node: Node) {
    super([node], node.document);
  }

  /** Adds `java.util.List`, `static org.junit.Assert.*` or `a.B as C`, unless the file has it in scope. */
  addImport(imported: string): this {
    addImport(this.node, imported);
    return this;
  }

  /** Removes the import once all edits are made, unless the code or its Javadoc may still need it. */
  removeImport(imported: string): this {
    removeImport(this.node, imported);
    return this;
  }
}
