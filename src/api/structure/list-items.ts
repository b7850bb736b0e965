import type { NewCode } from '../../edit/code.js';
import { insertAtEdge } from '../../edit/structure/placement.js';
import type { Sequence } from '../../edit/structure/sequence.js';
import { FRAMES } from '../../edit/structure/snippet.js';
import { rawTypeName } from '../../syntax/calls.js';
import type { Node } from '../node.js';
import { checkParses, refuse } from './new-code.js';

/** Makes the new item the one at `index`, among items of which there is at least one. */
export function insertAt(holder: Node, items: readonly Node[], newCode: NewCode, index: number): void {
  const [next, last] = [items[index], items.at(-1)];
  if (next) next.insertBefore(newCode);
  else if (last && index === items.length) last.insertAfter(newCode);
  else refuse(holder, `there is no position ${index} among ${items.length} items`);
}

/** Whether a type or an annotation has this simple or qualified name. */
export function isNamed(written: Node, name: string): boolean {
  const text = rawTypeName(written);
  if (text === name || text.endsWith(`.${name}`)) return true;
  const type = written.document.types.resolveTypeName(text, written);
  if (type?.kind === 'class') return type.name === name;
  return written.document.root.children.some(
    ({ text: imported }) => imported.replace(/^import\s+|\*;?$/g, '') + text === name,
  );
}

/** A type or annotation whose leading qualified name is imported, if that looks like a package and a class. */
export function withImport(place: Node, text: string): string {
  return text.replace(/(?<=^@?)(?:\p{Ll}[\w$]*\.)+\p{Lu}[\w$.]*/u, (name) => place.importType(name));
}

export function typesIn(clause: Node | null): readonly Node[] {
  return (clause?.child('type_list') ?? clause)?.namedChildren ?? [];
}

/** Adds a type to a clause such as `throws`, unless it is there. `missing` writes the clause if there is none. */
export function addToClause(declaration: Node, clause: Node | null, missing: () => Sequence, type: string): void {
  checkParses(declaration, type, 'a type', FRAMES.type);
  if (typesIn(clause).some((written) => isNamed(written, type.replace(/<[^]*/, '').trim()))) return;
  declaration.change(undefined, () => {
    const text = withImport(declaration.field('name') ?? declaration, type.trim());
    const last = typesIn(clause).at(-1);
    if (last) last.insertAfter(text);
    else insertAtEdge(declaration.editor, declaration, { sequence: missing() }, text, 'after');
  });
}

export function removeFromClause(declaration: Node, clause: Node | null, name: string): void {
  declaration.change(undefined, () => {
    for (const written of typesIn(clause)) if (isNamed(written, name)) written.remove();
  });
}
