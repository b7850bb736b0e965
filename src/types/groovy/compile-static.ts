import { simpleNameOf } from '../../syntax/names.js';
import { annotationName, annotationsOf } from '../../syntax/declarations.js';
import { CONSTRUCTOR_DECLARATIONS, TYPE_DECLARATIONS } from '../../syntax/kinds.js';
import type { SyntaxNode } from '../../syntax/node.js';

const ANNOTATED = ['method_declaration', ...CONSTRUCTOR_DECLARATIONS, ...TYPE_DECLARATIONS];

/** The nearest annotation decides. An argument of `@CompileStatic` may switch it off, or let an extension bind names. */
export function isCompiledStatically(node: SyntaxNode): boolean {
  for (let declaration = node.closest(ANNOTATED); declaration; declaration = declaration.closest(ANNOTATED)) {
    for (const annotation of annotationsOf(declaration)) {
      const name = simpleNameOf(annotationName(annotation));
      if (name === 'CompileStatic') return !annotation.field('arguments')?.namedChildren.length;
      if (name === 'CompileDynamic' || name === 'TypeChecked') return false;
    }
  }
  return false;
}
