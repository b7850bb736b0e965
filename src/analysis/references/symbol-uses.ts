/** All that a file's code uses, whichever class or member it is. */

import { notFound, resolved as resolvedTo, unresolved } from '../../project/model/forms.js';
import type { ClassInfo, FieldInfo, MethodInfo, Resolution } from '../../project/model/model.js';
import { memberNameNodeOf, memberNameOf, writerOf } from '../../syntax/accesses.js';
import { nameText } from '../../syntax/calls.js';
import { annotationName, importParts, importsOf } from '../../syntax/declarations.js';
import { ANNOTATIONS } from '../../syntax/kinds.js';
import type { SyntaxNode } from '../../syntax/node.js';
import { accessorName, getterNames } from '../../syntax/properties.js';
import { fieldNamed, methodsNamed } from '../../types/algebra/members.js';
import { expressionNamedBy } from '../../types/scopes/variables.js';
import type { Analysis, SymbolUse } from '../contracts.js';
import { possibleTargets } from '../symbols.js';
import { classOf } from '../type-facts.js';
import { importedNameOf } from './imports.js';
import { propertyArgumentsIn } from './named-arguments.js';
import { typeNamesInCode } from './type-names.js';

type NameTest = (name: string) => boolean;

function meaningOfClass(name: string, info: ClassInfo | undefined): Pick<SymbolUse, 'symbol' | 'missingClass'> {
  return info ? { symbol: resolvedTo(info) } : { symbol: unresolved(notFound(name).reason), missingClass: name };
}

/** `import a.Outer.Inner` uses both classes, and a static import the class of its member. All imports are resolved. */
function importUses<N extends SyntaxNode>({ root, types }: Analysis<N>): SymbolUse<N>[] {
  return importsOf(root).flatMap((node) => {
    const parts = importParts(node).name.split('.');
    const names = parts.flatMap((part, index) => (/^\p{Lu}/u.test(part) ? parts.slice(0, index + 1).join('.') : []));
    return names.flatMap((name, index): SymbolUse<N>[] => {
      const info = types.classNamed(name);
      return info || index === 0
        ? [{ kind: 'import', node, name: importedNameOf(node), ...meaningOfClass(name, info) }]
        : [];
    });
  });
}

function classUses<N extends SyntaxNode>(file: Analysis<N>, isWanted: NameTest): SymbolUse<N>[] {
  return typeNamesInCode(file, isWanted).flatMap(({ node, type }): SymbolUse<N>[] => {
    if (type?.kind !== 'class') return [];
    return [{ kind: 'type', node, name: node.namedChildren.at(-1) ?? node, ...meaningOfClass(type.name, type.info) }];
  });
}

function methodUses<N extends SyntaxNode>({ root, types }: Analysis<N>, isWanted: NameTest): SymbolUse<N>[] {
  return root.descendants(['method_invocation', 'method_reference']).flatMap((node): SymbolUse<N>[] => {
    const name = memberNameNodeOf(node);
    if (!name || name.text === 'new' || !isWanted(memberNameOf(node))) return [];
    const kind = node.type === 'method_invocation' ? 'call' : 'method-reference';
    return [{ kind, node, name, symbol: types.targetOf(node) }];
  });
}

function fieldAt<N extends SyntaxNode>({ types }: Analysis<N>, node: N): Resolution<FieldInfo> {
  const variable = types.variableOf(node);
  const [field] = possibleTargets(variable).filter((target) => target.kind === 'field');
  if (variable.kind === 'unknown') return unresolved(variable.reason, field ? [field] : []);
  return field ? resolvedTo(field) : unresolved('it is a local variable');
}

/** In Groovy a name means the accessor where there is one, and else the field. */
function variableUses<N extends SyntaxNode>(file: Analysis<N>, isWanted: NameTest): SymbolUse<N>[] {
  return file.root.descendants('identifier').flatMap((name): SymbolUse<N>[] => {
    const accessors = name.language === 'groovy' ? [...getterNames(name.text), accessorName('set', name.text)] : [];
    const node = [name.text, ...accessors].some(isWanted) ? (expressionNamedBy(name) as N | null) : null;
    if (!node) return [];
    const accessor = accessors.length > 0 ? file.types.targetOf(node) : undefined;
    if (accessor && possibleTargets(accessor).length > 0) return [{ kind: 'property', node, name, symbol: accessor }];
    return [{ kind: writerOf(node) ? 'write' : 'read', node, name, symbol: fieldAt(file, node) }];
  });
}

function elementUses<N extends SyntaxNode>({ root, types }: Analysis<N>, isWanted: NameTest): SymbolUse<N>[] {
  return root.descendants(ANNOTATIONS).flatMap((annotation) =>
    (annotation.field('arguments')?.namedChildren ?? []).flatMap((node): SymbolUse<N>[] => {
      const key = node.type === 'element_value_pair' ? node.field('key') : null;
      const name = key?.text ?? 'value';
      const type = isWanted(name) ? types.resolveTypeName(annotationName(annotation), annotation) : undefined;
      const element = type && classOf(type)?.methods.find((method) => method.name === name);
      return element ? [{ kind: 'annotation-element', node, name: key ?? node, symbol: resolvedTo(element) }] : [];
    }),
  );
}

function namedArgumentUses<N extends SyntaxNode>(file: Analysis<N>, isWanted: NameTest): SymbolUse<N>[] {
  const keys = new Set(file.root.descendants('map_item').flatMap((item) => nameText(item.field('key')) ?? []));
  return [...keys].flatMap((key) => {
    const setter = accessorName('set', key);
    if (!isWanted(key) && !isWanted(setter)) return [];
    return propertyArgumentsIn(file, key).flatMap(({ node, key: name, owner, callsSetter }): SymbolUse<N>[] => {
      if (!owner) return [];
      const setters = callsSetter ? methodsNamed(owner, setter).filter((each) => each.parameters.length === 1) : [];
      const only: MethodInfo | FieldInfo | undefined =
        setters.length > 1 ? undefined : (setters[0] ?? fieldNamed(owner, key));
      const symbol = only ? resolvedTo(only) : unresolved('Groovy chooses the setter when it runs', setters);
      return [{ kind: 'named-argument', node, name, symbol }];
    });
  });
}

export function symbolUses<N extends SyntaxNode>(file: Analysis<N>, isWanted: NameTest): SymbolUse<N>[] {
  const aliases = importsOf(file.root).map((node) => importParts(node).alias);
  const mayBeWanted = (name: string): boolean => isWanted(name) || aliases.includes(name);
  const finders = [importUses, classUses, methodUses, variableUses, elementUses, namedArgumentUses];
  return file.types
    .uncounted(() => finders.flatMap((find) => find(file, mayBeWanted)))
    .filter(({ symbol, missingClass }) => missingClass !== undefined || possibleTargets(symbol).length > 0)
    .sort((first, second) => first.name.start - second.name.start);
}
