/** What a search for references looks for, in the forms that are plain data. */

import { signatureOf } from '../../project/model/display.js';
import type { FieldInfo, MethodInfo } from '../../project/model/model.js';
import { UsageError } from '../../source/errors.js';
import type { Language } from '../../syntax/language.js';
import { isIdentifier } from '../../syntax/literals.js';
import { capitalized, simpleNameOf } from '../../syntax/names.js';
import { accessorNames, spellingsOf } from '../../syntax/properties.js';
import { formsOf } from '../../types/algebra/members.js';
import { type MethodPattern, parseMethodPattern, simpleOwnerOf } from '../../types/method-pattern.js';
import type { FieldName, MethodSet, ReferenceTarget } from '../contracts.js';
import { keyOf } from '../symbols.js';

export interface ClassName {
  readonly kind: 'class-name';
  readonly name: string;
}

export interface MethodsByPattern {
  readonly kind: 'pattern';
  readonly text: string;
}

export type PlainTarget = ClassName | FieldName | MethodSet | MethodsByPattern;

/** A method pattern for a method. That of a local class names no class, and so matches only calls of unknown target. */
export function patternOf(method: MethodInfo): string {
  const signature = signatureOf(method).slice(method.owner.name.length);
  const [, name = '', parameters = ''] = /^ (.*)\(([^()]*)\)$/s.exec(signature) ?? [];
  const asWord = (text: string): string => text.replace(/[^\p{L}\p{N}_$.[\]]/gu, '_');
  // Groovy allows any text as a method's name.
  const word = name === '<init>' ? name : name.replace(/[^\p{L}\p{N}_$]+/gu, '*');
  return `${asWord(method.owner.name).replace(/^\.|\.$/g, '_')} ${word}(${parameters.split(', ').map(asWord).join(', ')})`;
}

/** A method as plain data. */
export function methodSetOf(method: MethodInfo): MethodSet {
  return {
    kind: 'methods',
    name: method.kind === 'constructor' ? '<init>' : method.name,
    keys: [keyOf(method)],
    patterns: (method.kind === 'constructor' ? [method] : formsOf(method)).map(patternOf),
    isInProject: method.owner.origin === 'source',
  };
}

export function fieldNameOf({ owner, name }: FieldInfo): FieldName {
  return { kind: 'field-name', owner: owner.name, name };
}

function parseTarget(text: string): PlainTarget {
  if (/[()]/.test(text)) {
    parseMethodPattern(text);
    return { kind: 'pattern', text };
  }
  const [owner = '', name, ...rest] = text.trim().split(/\s*#\s*|\s+/);
  const words = [...owner.replace(/^\*\.\./, '').split('.'), ...(name === undefined ? [] : [name])];
  if (rest.length === 0 && words.every((word) => isIdentifier(word, 'java'))) {
    return name === undefined ? { kind: 'class-name', name: owner } : { kind: 'field-name', owner, name };
  }
  const examples = "'com.acme.Cart', 'com.acme.Cart add(String, int)' or 'com.acme.Cart#items'";
  throw new UsageError(`"${text}" is no class, method or field; write it like ${examples}`);
}

export function plainTargetOf(target: ReferenceTarget): PlainTarget {
  if (typeof target === 'string') return parseTarget(target);
  if (target.kind === 'methods' || target.kind === 'field-name') return target;
  if (!('owner' in target)) return { kind: 'class-name', name: target.name };
  return target.kind === 'field' ? fieldNameOf(target) : methodSetOf(target);
}

/** The names that Groovy, Lombok and records give the accessors of a field. */
export function generatedAccessorNames(field: string): string[] {
  // Lombok's accessors of `boolean isOpen` are `isOpen` and `setOpen`.
  const stem = capitalized(field.replace(/^is(?=\P{Ll})/u, ''));
  return [...new Set([field, ...accessorNames(field), `set${capitalized(field)}`, `set${stem}`])];
}

function wordsOfMethod(pattern: MethodPattern, language: Language): string[] | undefined {
  if (!pattern.isConstructor) return pattern.exactName ? spellingsOf(pattern.exactName, language) : undefined;
  const owner = simpleOwnerOf(pattern);
  return owner === undefined ? undefined : [owner];
}

/** A file that refers to the target holds one of these words; undefined if wildcards leave that open. */
export function mentionsOf(target: ReferenceTarget, language: Language = 'groovy'): string[] | undefined {
  const plain = plainTargetOf(target);
  switch (plain.kind) {
    case 'class-name':
      return [simpleNameOf(plain.name).replace(/@.*/, '')];
    case 'field-name':
      return generatedAccessorNames(plain.name);
    case 'pattern':
      return wordsOfMethod(parseMethodPattern(plain.text), language);
    case 'methods':
      return plain.name === '<init>'
        ? wordsOfMethod(parseMethodPattern(plain.patterns[0] ?? ''), language)
        : spellingsOf(plain.name, language);
  }
}
