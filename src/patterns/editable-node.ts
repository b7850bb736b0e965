import type { NewCode } from '../edit/code.js';
import type { Editor } from '../edit/editor.js';
import type { Type } from '../project/model/model.js';
import type { SyntaxNode } from '../syntax/node.js';
import type { Types } from '../types/contracts.js';

/** What patterns need of a node in the file that is searched: its types, and ways to edit it. The API's `Node` is one. */
export interface EditableNode extends SyntaxNode {
  readonly document: { readonly types: Types };
  readonly editor: Editor;
  readonly staticType: Type;
  readonly isIgnored: boolean;
  insertBefore(newCode: NewCode): void;
  insertAfter(newCode: NewCode): void;
  remove(): void;
  addModifier(modifier: string): void;
  addAnnotation(annotation: string): void;
  report(message: string, options?: { readonly certain?: boolean }): void;
}
