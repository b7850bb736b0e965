import { MODIFIER_ORDER, modifierListOf } from '../../edit/structure/modifier-list.js';
import { insertAtEdge } from '../../edit/structure/placement.js';
import { FRAMES } from '../../edit/structure/snippet.js';
import { didYouMean } from '../../source/errors.js';
import { annotationsOf } from '../../syntax/declarations.js';
import {
  ANNOTATIONS,
  CONSTRUCTOR_DECLARATIONS,
  FIELD_DECLARATIONS,
  METHOD_DECLARATIONS,
  TYPE_DECLARATIONS,
} from '../../syntax/kinds.js';
import type { Node } from '../node.js';
import { isNamed, withImport } from './list-items.js';
import { checkParses, refuse } from './new-code.js';

const MODIFIABLE = [
  ...TYPE_DECLARATIONS,
  ...METHOD_DECLARATIONS,
  ...CONSTRUCTOR_DECLARATIONS,
  ...FIELD_DECLARATIONS,
  'local_variable_declaration',
  'formal_parameter',
  'spread_parameter',
  'catch_formal_parameter',
  'enhanced_for_statement',
  'resource',
  'enum_constant',
  'package_declaration',
];
const EXCLUSIVE = [
  ['public', 'protected', 'private'],
  ['final', 'sealed', 'non-sealed'],
];

function checkModifiable(declaration: Node): void {
  if (!declaration.is(MODIFIABLE)) refuse(declaration, `a ${declaration.type} has no modifiers or annotations`);
}

function checkModifier(declaration: Node, modifier: string): void {
  checkModifiable(declaration);
  if (MODIFIER_ORDER.includes(modifier) && (modifier !== 'def' || declaration.language === 'groovy')) return;
  refuse(declaration, `${JSON.stringify(modifier)} is not a modifier${didYouMean(String(modifier), MODIFIER_ORDER)}`);
}

function keywordsOf(declaration: Node): Node[] {
  return declaration.child('modifiers')?.children.filter((part) => !part.isComment && !part.is(ANNOTATIONS)) ?? [];
}

function appendModifier(declaration: Node, text: string): void {
  insertAtEdge(declaration.editor, declaration, { sequence: modifierListOf(declaration) }, text, 'after');
}

export function addModifier(declaration: Node, modifier: string): void {
  checkModifier(declaration, modifier);
  const keywords = keywordsOf(declaration);
  if (keywords.some(({ text }) => text === modifier)) return;
  const rivals = EXCLUSIVE.find((group) => group.includes(modifier)) ?? [];
  for (const keyword of keywords) if (rivals.includes(keyword.text)) keyword.remove();
  const later = keywords.find(({ text }) => MODIFIER_ORDER.indexOf(text) > MODIFIER_ORDER.indexOf(modifier));
  if (later) later.insertBefore(modifier);
  else if (keywords.length > 0) keywords.at(-1)?.insertAfter(modifier);
  else appendModifier(declaration, modifier);
}

export function removeModifier(declaration: Node, modifier: string): void {
  checkModifier(declaration, modifier);
  for (const keyword of keywordsOf(declaration)) if (keyword.text === modifier) keyword.remove();
}

export function annotationsNamed(declaration: Node, name: string): Node[] {
  return annotationsOf(declaration).filter((annotation) =>
    isNamed(annotation.field('name') ?? annotation, name.replace(/^@/, '')),
  );
}

export function addAnnotation(declaration: Node, annotation: string): void {
  checkModifiable(declaration);
  const written = String(annotation).trim().replace(/^@?/, '@');
  checkParses(declaration, written, 'an annotation', FRAMES.annotation, ANNOTATIONS);
  const [name = '', values = ''] = written.replace(/\s+/g, '').split(/(?=\()(.*)/);
  const hasValues = (other: Node): boolean => (other.field('arguments')?.text.replace(/\s+/g, '') ?? '') === values;
  if (annotationsNamed(declaration, name).some(hasValues)) return;
  const text = withImport(declaration, written);
  const [keyword] = keywordsOf(declaration);
  if (keyword) keyword.insertBefore(text);
  else appendModifier(declaration, text);
}

export function removeAnnotation(declaration: Node, name: string): void {
  for (const annotation of annotationsNamed(declaration, name)) annotation.remove();
}
