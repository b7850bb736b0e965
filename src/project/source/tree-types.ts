import { ANNOTATIONS } from '../../syntax/kinds.js';
import { MAX_NESTING } from '../../syntax/limits.js';
import type { SyntaxNode } from '../../syntax/node.js';
import { arrayRef, isPrimitiveName, primitiveRef, unknownRef, writtenRef } from '../declared.js';
import type { TypeParameterData, TypeRef } from '../declared.js';

function partsOf(node: SyntaxNode): SyntaxNode[] {
  return node.namedChildren.filter((part) => !part.is(ANNOTATIONS));
}

/** `type` with the `[]` of a `dimensions` node. */
export function withDimensions(type: TypeRef, dimensions: SyntaxNode | null): TypeRef {
  return arrayRef(type, dimensions?.children.filter((token) => token.type === '[').length ?? 0);
}

function simpleRef(name: string): TypeRef {
  if (isPrimitiveName(name)) return primitiveRef(name);
  return name === 'var' || name === 'def' ? unknownRef(`the type is written as ${name}`) : writtenRef(name);
}

function memberRef(outer: TypeRef, name: string): TypeRef {
  if (outer.kind !== 'written') return outer;
  return outer.arguments.length > 0 ? { ...writtenRef(name), outer } : { ...outer, name: `${outer.name}.${name}` };
}

/** The type that a type node, or a name in an expression, spells. */
export function typeRefOf(node: SyntaxNode, depth = 0): TypeRef {
  if (depth > MAX_NESTING) return unknownRef('the type is nested too deeply');
  const parts = partsOf(node);
  const [first, last] = [parts[0], parts.at(-1)];
  if (!first || !last) return node.type === 'wildcard' ? { kind: 'wildcard' } : simpleRef(node.text);
  const refOf = (part: SyntaxNode): TypeRef => typeRefOf(part, depth + 1);
  switch (node.type) {
    case 'generic_type': {
      const raw = refOf(first);
      return raw.kind === 'written' ? { ...raw, arguments: partsOf(last).map(refOf) } : raw;
    }
    case 'scoped_type_identifier':
    case 'scoped_identifier':
    case 'field_access':
      return memberRef(refOf(first), last.text);
    case 'array_type':
      return withDimensions(refOf(first), last);
    case 'wildcard':
      return node.child('super') ? { kind: 'wildcard', lower: refOf(last) } : { kind: 'wildcard', upper: refOf(last) };
    case 'annotated_type':
    case 'superclass':
    case 'catch_type':
      return first === last ? refOf(first) : unknownRef('it is one of several types');
    default:
      return unknownRef(`a ${node.type} is not a type`);
  }
}

/** The types of a clause such as `implements A, B` or `throws A, B`. */
export function typeRefsIn(clause: SyntaxNode | null): TypeRef[] {
  return clause ? partsOf(clause.child('type_list') ?? clause).map((part) => typeRefOf(part)) : [];
}

export function typeParametersOf(declaration: SyntaxNode): TypeParameterData[] {
  return (declaration.child('type_parameters')?.namedChildren ?? []).map((parameter) => ({
    name: partsOf(parameter)[0]?.text ?? '',
    bounds: typeRefsIn(parameter.child('type_bound')),
  }));
}
