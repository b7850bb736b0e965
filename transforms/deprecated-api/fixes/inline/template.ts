/** The replacement of an `@InlineMe`, parsed and resolved as the body of the method that it stands for. */

import {
  type InlineMe,
  isSelector,
  type MethodInfo,
  nodesIn,
  rawTypeOf,
  type ReadOnlyAnalysis,
  receiverOf,
  resolved,
  simpleNameOf,
  type SymbolUse,
  type SyntaxNode,
  typeName,
  type TypeVariable,
} from 'jvmshift';
import type { Call } from '../call.js';

export const RECEIVER = -1;

/** A place where the receiver or an argument goes. */
export interface Slot {
  /** The parameter's name or `this`; where `this` is left out, the name of its member. */
  readonly node: SyntaxNode;
  /** That of the parameter, or `RECEIVER`. */
  readonly index: number;
  readonly isImplicit?: boolean;
}

/** A simple name that the calling file may have to import. */
export interface FreeName {
  readonly node: SyntaxNode;
  readonly kind: 'class' | 'static-import' | 'static-member';
  readonly qualifiedName: string;
}

export interface Template {
  readonly file: ReadOnlyAnalysis;
  readonly expression: SyntaxNode;
  /** In source order. */
  readonly slots: readonly Slot[];
  readonly freeNames: readonly FreeName[];
  /** The methods and constructors that it calls, by the call. */
  readonly calls: ReadonlyMap<SyntaxNode, MethodInfo>;
  /** The variables that it declares, such as a lambda's parameters. */
  readonly declared: readonly string[];
}

const DELEGATION = /^this\s*(?=\()/;

export function delegatesToConstructor({ replacement }: InlineMe): boolean {
  return DELEGATION.test(replacement.trim());
}

function declare(variables: readonly TypeVariable[]): string {
  const declared = variables.map(({ name, bounds }) =>
    bounds.length > 0 ? `${name} extends ${bounds.map(typeName).join(' & ')}` : name,
  );
  return declared.length > 0 ? `<${declared.join(', ')}>` : '';
}

/** A subclass of the method's class, so that `this` and its members mean what they do there. */
function sourceFor({ owner, kind, typeParameters, parameters, returnType }: MethodInfo, inlineMe: InlineMe): string {
  const self = typeName({ ...rawTypeOf(owner), arguments: owner.typeParameters });
  const expression = inlineMe.replacement.trim().replace(/;$/, '').replace(DELEGATION, `new ${self}`);
  const result = kind === 'constructor' ? self : typeName(returnType);
  const list = parameters.map(({ name, type }) => `${typeName(type)} ${name}`).join(', ');
  return [
    owner.packageName && `package ${owner.packageName};`,
    ...inlineMe.imports.map((name) => `import ${name};`),
    ...inlineMe.staticImports.map((name) => `import static ${name};`),
    `class $Inlined${declare(owner.typeParameters)} ${owner.kind === 'interface' ? 'implements' : 'extends'} ${self} {`,
    `${declare(typeParameters)} ${result} $body(${list}) { ${result === 'void' ? '' : 'return'} ${expression}\n; } }`,
  ].join('\n');
}

function freeNameAt({ node, name, kind, symbol }: SymbolUse, { staticImports }: InlineMe): FreeName[] {
  const target = resolved(symbol);
  if (!target || isSelector(name)) return [];
  if (!('owner' in target))
    return kind === 'type' && node === name ? [{ node, kind: 'class', qualifiedName: target.name }] : [];
  if (!target.modifiers.has('static')) return [];
  const imported = staticImports.find((each) => simpleNameOf(each) === target.name);
  const qualifiedName = imported ?? `${target.owner.name}.${target.name}`;
  return [{ node: name, kind: imported ? 'static-import' : 'static-member', qualifiedName }];
}

function implicitReceiverAt({ node, name, symbol }: SymbolUse): Slot[] {
  const target = resolved(symbol);
  const isImplicit = target && 'owner' in target && !target.modifiers.has('static') && !receiverOf(node);
  return isImplicit ? [{ node: name, index: RECEIVER, isImplicit }] : [];
}

function read(file: ReadOnlyAnalysis, call: Call, inlineMe: InlineMe): Template | string {
  const { root, types } = file;
  const [method, another] = root.descendants('method_declaration');
  const [statement, second] = method?.field('body')?.namedChildren ?? [];
  const expression = statement?.is(['return_statement', 'expression_statement']) && statement.namedChildren[0];
  if (!expression || second || another || nodesIn(expression, ['class_body', 'block', 'super']).length > 0) {
    return 'its replacement is not a plain expression';
  }
  const uses = file.symbolUses().filter(({ node, symbol }) => expression.contains(node) && resolved(symbol));
  const slots: Slot[] = [
    ...nodesIn(expression, 'this').map((node) => ({ node, index: RECEIVER })),
    ...uses.flatMap(implicitReceiverAt),
  ];
  const declared: string[] = [];
  for (const node of nodesIn(expression, ['identifier', 'type_identifier'])) {
    if (uses.some((use) => use.name === node || (use.kind === 'type' && use.node.contains(node)))) continue;
    const local = resolved(types.variableOf(node));
    const isArrayLength = node.text === 'length' && isSelector(node) && node.parent?.type === 'field_access';
    if (local?.kind !== 'local') {
      if (!isArrayLength)
        return `${node.text} in its replacement is not known in Java ${types.release} or the jars at hand`;
    } else if (expression.contains(local.declaration)) declared.push(local.name);
    else slots.push({ node, index: call.target.parameters.findIndex(({ name }) => name === local.name) });
  }
  const calls = new Map<SyntaxNode, MethodInfo>();
  for (const node of nodesIn(expression, ['method_invocation', 'object_creation_expression'])) {
    const target = resolved(types.targetOf(node));
    if (!target) return 'a call in its replacement was not resolved';
    calls.set(node, target);
  }
  const hidden = [...uses.flatMap(({ symbol }) => resolved(symbol) ?? []), ...calls.values()].find(
    (symbol) => call.analysis.isAccessible(symbol, call.node) !== 'yes',
  );
  if (hidden) return `its replacement uses ${hidden.name}, which is not accessible here`;
  const freeNames = uses.flatMap((use) => freeNameAt(use, inlineMe));
  return { file, expression, slots: slots.sort((a, b) => a.node.start - b.node.start), freeNames, calls, declared };
}

/** What `use` makes of the template, or why there is none. Its nodes live only while `use` runs. */
export function withTemplate<Result>(
  call: Call,
  inlineMe: InlineMe,
  use: (template: Template) => Result,
): Result | string {
  const { target, analysis } = call;
  if (target.parameters.some(({ name }) => name === undefined)) {
    return 'its class file lacks the names of the parameters, which its replacement uses';
  }
  const result = analysis.project.inText(sourceFor(target, inlineMe), analysis.absolutePath, (file) => {
    const template = read(file, call, inlineMe);
    return typeof template === 'string' ? template : use(template);
  });
  return result ?? 'its replacement does not parse';
}
