import { ANNOTATIONS, FIELD_DECLARATIONS, MEMBER_LISTS, TYPE_DECLARATIONS } from '../../syntax/kinds.js';
import type { SyntaxNode } from '../../syntax/node.js';
import { endOfCode } from './comments.js';
import { type Frame, FRAMES, memberFrame, partsOf } from './snippet.js';

/**
 * The kind of an item, which decides the blank lines around it. A `prefix` is a comment or annotation on the next item.
 */
export type Role = 'statement' | 'import' | 'field' | 'block' | 'prefix';

const TOP_LEVEL_BLOCKS = [...TYPE_DECLARATIONS, 'method_declaration', 'package_declaration', 'module_declaration'];

export function frameOf(container: SyntaxNode): Frame {
  if (container.is(MEMBER_LISTS)) return memberFrame(container);
  return container.parent ? FRAMES.statement : FRAMES.file;
}

export function roleIn(container: SyntaxNode, type: string | undefined): Role {
  if (container.is(MEMBER_LISTS)) return FIELD_DECLARATIONS.includes(type ?? '') ? 'field' : 'block';
  if (container.type === 'switch_block') return 'field';
  if (type === 'import_declaration') return 'import';
  return !container.parent && TOP_LEVEL_BLOCKS.includes(type ?? '') ? 'block' : 'statement';
}

export function roleOfText(container: SyntaxNode, text: string): Role {
  const { language } = container;
  if (endOfCode(text, language) === 0) return 'prefix';
  const modifiers = text.startsWith('@') ? partsOf(text, FRAMES.annotation, language) : [];
  if (modifiers.length > 0 && modifiers.every(({ type }) => ANNOTATIONS.includes(type))) return 'prefix';
  const mayDeclare = container.is(MEMBER_LISTS) || !container.parent;
  return roleIn(container, mayDeclare ? partsOf(text, frameOf(container), language)[0]?.type : undefined);
}
