/** The JavaBeans rule that ties a property to its accessors, as Groovy applies it. */

import type { Language } from './language.js';
import { capitalized } from './names.js';

export type AccessorPrefix = 'get' | 'is' | 'set';

export interface BeanProperty {
  readonly prefix: AccessorPrefix;
  readonly name: string;
}

const ACCESSOR = /^(get|is|set)(\p{Lu}.*|\p{Ll}\p{Lu}.*)$/u;

/** The property of a method of this name: `name` for `getName`, `URL` for `getURL`, `xAxis` for `getxAxis`. */
export function propertyOf(methodName: string): BeanProperty | undefined {
  const [, prefix, rest] = ACCESSOR.exec(methodName) ?? [];
  if (!rest) return undefined;
  const name = /^.\p{Lu}/u.test(rest) ? rest : rest.charAt(0).toLowerCase() + rest.slice(1);
  return { prefix: prefix as AccessorPrefix, name };
}

/** JavaBeans 8.8: the getter of `name` is `getName`, and that of `xAxis` is `getxAxis`. */
export function accessorName(prefix: AccessorPrefix, property: string): string {
  return prefix + (/^.\p{Lu}/u.test(property) ? property : capitalized(property));
}

/** The methods through which Groovy may read a property, in the order it tries them. It also takes `getXAxis`. */
export function getterNames(property: string): string[] {
  const usual = (['is', 'get'] as const).map((prefix) => accessorName(prefix, property));
  return [...new Set([...usual, ...['is', 'get'].map((prefix) => prefix + capitalized(property))])];
}

export function accessorNames(property: string): string[] {
  return [...getterNames(property), accessorName('set', property)];
}

/** The words by which code may call a method: its name, and in Groovy that of its property. */
export function spellingsOf(methodName: string, language: Language): string[] {
  const name = language === 'groovy' ? propertyOf(methodName)?.name : undefined;
  if (name === undefined) return [methodName];
  return [...new Set([methodName, name, name.charAt(0).toLowerCase() + name.slice(1)])];
}
