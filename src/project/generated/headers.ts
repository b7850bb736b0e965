import type { Language } from '../../syntax/language.js';
import type { ClassInfo } from '../model/model.js';
import { binaryRef, type ClassHeader, type Heading, type TypeRef, writtenRef } from '../declared.js';

const ACCESS_MODIFIERS = ['public', 'protected', 'private'];

export function isInterfaceKind(kind: ClassInfo['kind'] | undefined): boolean {
  return kind === 'interface' || kind === 'annotation' || kind === 'trait';
}

export function accessOf({ modifiers }: Heading): string[] {
  return modifiers.filter((modifier) => ACCESS_MODIFIERS.includes(modifier));
}

/** In Groovy, what has no access modifier is public or a property, unless it has `@PackageScope`. */
export function hasDefaultAccess(heading: Heading): boolean {
  return accessOf(heading).length === 0 && !heading.annotations.some(({ name }) => name.endsWith('PackageScope'));
}

export function withModifiers<Data extends Heading>(data: Data, ...added: (string | false)[]): Data {
  const missing = added.filter((modifier): modifier is string => !!modifier && !data.modifiers.includes(modifier));
  return missing.length === 0 ? data : { ...data, modifiers: [...data.modifiers, ...missing] };
}

function impliedSuperclass({ kind, name }: ClassHeader): TypeRef | undefined {
  if (kind === 'enum') return binaryRef('java/lang/Enum', writtenRef(name));
  if (kind === 'record') return binaryRef('java/lang/Record');
  return isInterfaceKind(kind) ? undefined : binaryRef('java/lang/Object');
}

function isMarkedAsTrait({ kind, annotations }: ClassHeader): boolean {
  return kind === 'class' && annotations.some(({ name }) => /^(groovy\.transform\.)?Trait$/.test(name));
}

function asTrait(header: ClassHeader): ClassHeader {
  const { superclass, interfaces } = header;
  return {
    ...header,
    kind: 'trait',
    superclass: undefined,
    interfaces: superclass ? [superclass, ...interfaces] : interfaces,
  };
}

/** A source class's header with its implicit modifiers and supertypes (JLS 8.1, 8.9, 8.10, 9.1, 9.5). */
export function impliedHeader(
  written: ClassHeader,
  language: Language,
  packageName: string,
  outerKind: ClassInfo['kind'] | 'method' | undefined,
): ClassHeader {
  const header = language === 'groovy' && isMarkedAsTrait(written) ? asTrait(written) : written;
  const { kind, name, interfaces } = header;
  const isInInterface = outerKind !== 'method' && isInterfaceKind(outerKind);
  const isObject = name === 'Object' && packageName === 'java.lang' && !outerKind;
  return withModifiers(
    {
      ...header,
      superclass: header.superclass ?? (isObject ? undefined : impliedSuperclass(header)),
      interfaces: kind === 'annotation' ? [binaryRef('java/lang/annotation/Annotation')] : interfaces,
    },
    (isInInterface || (language === 'groovy' && outerKind !== 'method' && hasDefaultAccess(header))) && 'public',
    isInterfaceKind(kind) && 'abstract',
    (isInInterface || (outerKind !== undefined && kind !== 'class')) && 'static',
    kind === 'record' && 'final',
  );
}
