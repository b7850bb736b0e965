/** The declaration that a name stands for, in one version of a file. */

import type { ClassInfo, FieldInfo, MethodInfo, Type } from '../../project/model/model.js';
import type { SyntaxNode } from '../../syntax/node.js';
import { selectionOf } from '../../types/calls/invocations.js';
import { contextOf } from '../../types/file-types.js';
import { settleLambdasAround } from '../../types/java/lambdas.js';
import { enclosingClasses } from '../../types/scopes/environment.js';
import { meaningOf } from '../../types/scopes/names.js';
import { expressionNamedBy } from '../../types/scopes/variables.js';
import { className, memberName } from '../errors/wording.js';
import type { FilePair, OpenVersion, Origin } from './versions.js';

export type Referent =
  | { readonly kind: 'local'; readonly declaration: SyntaxNode }
  | { readonly kind: 'field'; readonly symbol: FieldInfo }
  /** `site` is the type in which it was looked up. */
  | { readonly kind: 'method'; readonly symbol: MethodInfo; readonly site: Type | undefined }
  | { readonly kind: 'class'; readonly name: string; readonly symbol: ClassInfo | undefined }
  | { readonly kind: 'unknown'; readonly candidates: readonly MethodInfo[] };

export type Known = Exclude<Referent, { kind: 'unknown' }>;

/** A name that refers to something. */
export interface Use {
  readonly name: SyntaxNode;
  readonly role: 'call' | 'value' | 'type' | 'this';
  /** The call, access or qualified type that the name ends; else the name itself. */
  readonly whole: SyntaxNode;
  readonly qualifier: SyntaxNode | null;
}

export const NAME_TYPES: readonly string[] = ['identifier', 'type_identifier', 'new', 'this', 'super'];

const UNKNOWN: Referent = { kind: 'unknown', candidates: [] };

/** Undefined for a declaration, a label and the like. A constructor is named by `new`, `this` or `super`. */
export function useOf(name: SyntaxNode): Use | undefined {
  const { parent } = name;
  if (!parent) return undefined;
  const use = (role: Use['role'], whole: SyntaxNode, qualifier: SyntaxNode | null = null): Use => ({
    name,
    role,
    whole,
    qualifier: qualifier === name ? null : qualifier,
  });
  if (parent.type === 'method_reference' && parent.children.at(-1) === name)
    return use('call', parent, parent.namedChildren[0]);
  if (name.type === 'new')
    return parent.type === 'object_creation_expression' ? use('call', parent, parent.field('type')) : undefined;
  if (name.is(['this', 'super'])) {
    if (parent.type === 'explicit_constructor_invocation') return use('call', parent);
    return name.type === 'this' && parent.field('field') !== name ? use('this', name) : undefined;
  }
  if (name.type === 'type_identifier') {
    const isLast = parent.type === 'scoped_type_identifier' && parent.namedChildren[0] !== name;
    if (parent.type === 'type_parameter') return undefined;
    return isLast ? use('type', parent, parent.namedChildren[0]) : use('type', name);
  }
  if (name.type !== 'identifier') return undefined;
  if (parent.type === 'method_invocation' && parent.field('name') === name)
    return use('call', parent, parent.field('object'));
  if (parent.is(['annotation', 'marker_annotation'])) return use('type', name);
  const whole = expressionNamedBy(name);
  return whole ? use('value', whole, whole === name ? null : whole.field('object')) : undefined;
}

function ofType(type: Type | undefined): Referent {
  return type?.kind === 'class' ? { kind: 'class', name: type.name, symbol: type.info } : UNKNOWN;
}

function ofClass(info: ClassInfo | undefined): Referent {
  return info ? { kind: 'class', name: info.name, symbol: info } : UNKNOWN;
}

export function referentOf({ types }: OpenVersion, { role, whole }: Use): Referent {
  if (role === 'type') return ofType(types.resolveTypeName(whole.text.replace(/\s+/g, ''), whole));
  const context = contextOf(types);
  if (role === 'this') return ofClass(enclosingClasses(context, whole)[0]);
  settleLambdasAround(context, whole);
  const meaning = role === 'value' ? meaningOf(context, whole) : undefined;
  if (meaning?.kind === 'local') return meaning;
  if (meaning?.kind === 'type') return ofType(meaning.type);
  if (meaning?.kind === 'unknown') return UNKNOWN;
  if (meaning && !meaning.accessor)
    return meaning.kind === 'field' ? { kind: 'field', symbol: meaning.field } : UNKNOWN;
  const [accessor, ...others] = meaning?.accessor?.methods ?? [];
  if (accessor && others.length === 0) return { kind: 'method', symbol: accessor, site: meaning?.accessor?.site };
  const selection = selectionOf(context, whole);
  if (selection.kind === 'resolved') return { kind: 'method', symbol: selection.callable.method, site: selection.site };
  return { kind: 'unknown', candidates: selection.candidates.map(({ method }) => method) };
}

/** Where the declaration's name stands in the original sources; undefined for a library's. */
export function declarationOf(pair: FilePair, { side }: OpenVersion, referent: Referent): Origin | undefined {
  if (referent.kind === 'unknown') return undefined;
  if (referent.kind !== 'local')
    return referent.symbol?.place && pair.versions.originOfPlace(side, pair.path, referent.symbol.place);
  const { start, end, type } = referent.declaration;
  return pair.versions.originAt(side, pair.path, start, type === 'closure' ? 1 : end - start);
}

export function describe(pair: FilePair, version: OpenVersion, referent: Referent): string {
  switch (referent.kind) {
    case 'unknown':
      return 'nothing that is declared';
    case 'class':
      return referent.symbol?.simpleName === ''
        ? 'an anonymous class'
        : `the class ${referent.name.replace(/@\d+:\d+/g, '')}`;
    case 'field':
      return `the field of ${className(referent.symbol.owner)}`;
    case 'method':
      return memberName(referent.symbol);
    case 'local': {
      const what = referent.declaration.type === 'closure' ? 'parameter of the closure' : 'variable';
      const { offset = 0, isNew = false } = declarationOf(pair, version, referent) ?? {};
      const line = pair.versions.linesOf('before', pair.path).lineAt(offset);
      return isNew ? `the ${what} that the new code declares` : `the ${what} on line ${line}`;
    }
  }
}
