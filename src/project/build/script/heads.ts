/** The start of a declaration: its annotations, modifiers, type, name and parameters. */

import type { Cursor } from './cursor.js';

export interface Head {
  readonly kind: 'variable' | 'function' | 'class';
  readonly name: string;
  readonly parameters: readonly string[];
}

const MODIFIERS = new Set(
  'def public private protected internal static final abstract open override const inline lateinit'.split(' '),
);
const CLASS_KEYWORDS = new Set(['class', 'object', 'interface', 'enum']);
const PRIMITIVES = new Set(['void', 'boolean', 'int', 'long', 'double']);

/** Kotlin writes a parameter's name before its type, Groovy and Java after it. */
export function parameterNames(at: Cursor): string[] {
  const names: string[] = [];
  while (!at.is('')) {
    let name = '';
    for (let isNamed = false; !at.is('') && !at.accept(',');) {
      isNamed ||= at.is(':') || at.is('=');
      if (at.isWord && !isNamed) name = at.token;
      if (at.is('<')) at.enter();
      else at.next();
    }
    names.push(name);
  }
  return names;
}

/** Returns the last part of a dotted name. */
function skipType(at: Cursor): string {
  let name: string;
  do {
    name = at.next();
    if (at.is('<')) at.enter();
  } while (at.accept('.'));
  if (at.is('[')) at.skip();
  at.accept('?');
  return name;
}

function skipAnnotations(at: Cursor): void {
  while (at.accept('@')) {
    do skipType(at);
    while (at.accept(':'));
    if (at.is('(') && !at.startsLine) at.skip();
  }
}

function skipToBody(at: Cursor): void {
  while (!at.is('{') && !at.is('=') && !at.endsStatement) at.skip();
}

/** The cursor is after the name. */
function memberHead(at: Cursor, name: string): Head {
  if (!at.is('(') || at.startsLine) {
    if (at.accept(':')) skipType(at);
    return { kind: 'variable', name, parameters: [] };
  }
  const parameters = parameterNames(at.enter());
  skipToBody(at);
  return { kind: 'function', name, parameters };
}

/** Leaves the cursor before the value or the body. If no declaration starts here, only annotations are passed. */
export function declaredHead(at: Cursor): Head | undefined {
  skipAnnotations(at);
  const from = at.previousEnd;
  let hasModifier = false;
  for (; MODIFIERS.has(at.token); at.next()) hasModifier = true;
  const head = at.isWord ? headAfterModifiers(at, hasModifier) : undefined;
  if (!head && at.previousEnd !== from) at.moveTo(from);
  return head;
}

function headAfterModifiers(at: Cursor, hasModifier: boolean): Head | undefined {
  if (CLASS_KEYWORDS.has(at.token)) {
    at.next();
    const name = at.next();
    skipToBody(at);
    return { kind: 'class', name, parameters: [] };
  }
  if (at.accept('val') || at.accept('var') || at.accept('fun')) {
    if (at.is('<')) at.enter();
    return at.isWord ? memberHead(at, skipType(at)) : undefined;
  }
  const mayBeType = hasModifier || PRIMITIVES.has(at.token) || /^[A-Z]/.test(at.token);
  if (!mayBeType || at.script.isKotlin) return undefined;
  const last = skipType(at);
  const isType = PRIMITIVES.has(last) || /^[A-Z]/.test(last);
  if (isType && at.isWord && !at.startsLine) return memberHead(at, at.next());
  return hasModifier ? memberHead(at, last) : undefined;
}
