import { Code, type NewCode } from '../../edit/code.js';
import { terminated } from '../../edit/structure/comments.js';
import { type Frame, readSnippet } from '../../edit/structure/snippet.js';
import { SourceError } from '../../source/errors.js';
import { isIdentifier, stringLiteral } from '../../syntax/literals.js';
import { SyntaxNode } from '../../syntax/node.js';
import type { Node } from '../node.js';

/** Transforms in plain JavaScript get no help from a compiler, and "undefined" must never end up in a file. */
export function checked(newCode: unknown): NewCode {
  if (typeof newCode === 'string' || newCode instanceof Code) return newCode;
  if (typeof newCode === 'number') return String(newCode);
  const node = (newCode as { node?: unknown } | null | undefined)?.node;
  if (node instanceof SyntaxNode) return new Code([node]);
  throw new TypeError(`new code must be a string, a node or a code\`…\` template, not ${String(newCode)}`);
}

export function refuse(place: Node, message: string): never {
  throw new SourceError(message, place.line, place.column);
}

/** Refuses new code that is not `what` it should be, and gives the node types of its parts. */
export function checkParses(
  place: Node,
  newCode: NewCode,
  what: string,
  frame: Frame,
  types?: readonly string[],
): string[] {
  const { language } = place;
  const text = String(checked(newCode)).trim();
  const asWritten = readSnippet(text, frame, language);
  const completed =
    asWritten.error === undefined ? asWritten : readSnippet(terminated(text, language), frame, language);
  const found = completed.error === undefined ? completed.parts.map(({ type }) => type) : [];
  const stray = found.find((type) => types && !types.includes(type));
  if (found.length > 0 && stray === undefined) return found;
  const cause = stray ? `it is a ${stray}` : (asWritten.error ?? 'it is empty');
  const quoted = JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
  return refuse(place, `${quoted} is not ${what} in ${language === 'java' ? 'Java' : 'Groovy'}: ${cause}`);
}

/** Groovy's methods may have any name, in quotes. A name that is quoted stays so. */
export function renameTo(nameNode: Node, name: string, message: string | undefined): void {
  const { language, parent } = nameNode;
  const isPlain = typeof name === 'string' && isIdentifier(name, language);
  const mayBeQuoted =
    language === 'groovy' && parent?.is(['method_declaration', 'method_invocation', 'method_reference']);
  if (!isPlain && !(mayBeQuoted && name)) refuse(nameNode, `${JSON.stringify(name)} is not a valid name`);
  const quote = nameNode.text.startsWith('"') ? '"' : "'";
  nameNode.replaceWith(
    isPlain && nameNode.type !== 'string_literal' ? name : stringLiteral(name, language, quote),
    message,
  );
}
