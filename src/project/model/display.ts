import type { MethodInfo, Type } from './model.js';
import { declaredSignature, erasure } from './forms.js';

/** A type as source code would have it, with canonical names: `java.util.List<? extends T>`. Unknown is `unknown`. */
export function typeName(type: Type): string {
  return nameWithin(type, []);
}

function nameWithin(type: Type, captures: readonly Type[]): string {
  const name = (part: Type): string => nameWithin(part, captures);
  switch (type.kind) {
    case 'class':
      return type.arguments.length > 0 ? `${type.name}<${type.arguments.map(name).join(', ')}>` : type.name;
    case 'array':
      return `${name(type.element)}[]`;
    case 'variable':
      if (!type.captured) return type.name;
      return captures.includes(type) ? '?' : nameWithin(type.captured, [...captures, type]);
    case 'wildcard':
      if (type.lower) return `? super ${name(type.lower)}`;
      return type.upper ? `? extends ${name(type.upper)}` : '?';
    case 'intersection':
      return type.types.map(name).join(' & ');
    case 'primitive':
      return type.name;
    default:
      return type.kind;
  }
}

/** The method pattern that names exactly this method: `java.util.List add(int, java.lang.Object)`. */
export function signatureOf(method: MethodInfo): string {
  const parameters = declaredSignature(method)
    .map((type) => typeName(erasure(type)))
    .join(', ');
  const name = method.kind === 'constructor' ? '<init>' : method.name;
  return `${method.owner.name} ${name}(${method.isVarargs ? parameters.replace(/\[\]$/, '...') : parameters})`;
}
