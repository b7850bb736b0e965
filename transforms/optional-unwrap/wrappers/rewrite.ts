import type { Node } from 'jvmshift';
import type { Context } from '../context.js';
import { report } from '../obstacle.js';
import { inline, inliningOf } from './inlining.js';
import type { Plan } from './plan.js';
import { namedUses } from './references.js';
import { idOf, type Wrapper, type WrapperCall } from './wrapper.js';

function declarationOf({ root, types }: Context, { id, name }: Wrapper): Node | undefined {
  const named = root.node.occurrences(name).flatMap(({ parent }) => (parent?.is('method_declaration') ? [parent] : []));
  return named.find((declaration) => {
    const method = types.methodOf(declaration);
    return method && idOf(method) === id;
  });
}

function deleteWrapper({ root }: Context, declaration: Node, { name }: Wrapper): void {
  declaration.change(`${name} is deleted, as all its calls are inlined`, () => {
    declaration.remove();
    for (const imported of root.imports()) {
      const simpleName = imported.name.replace(/.*\./, '');
      if (declaration.occurrences(simpleName).length > 0) root.removeImport(imported.name);
    }
  });
}

function settleDeclaration(context: Context, wrapper: Wrapper): void {
  const declaration = declarationOf(context, wrapper);
  if (!declaration) return;
  const { name, whyNotInlined, whyNotDeleted } = wrapper;
  const place = declaration.field('name') ?? declaration;
  if (whyNotInlined) report(place, `the wrapper ${name} is not inlined`, whyNotInlined);
  else if (whyNotDeleted) report(place, `the wrapper ${name} is not deleted`, whyNotDeleted);
  else deleteWrapper(context, declaration, wrapper);
}

function settleImport({ root }: Context, declaration: Node, wrapper: Wrapper): void {
  const name = declaration.child('scoped_identifier')?.text ?? '';
  declaration.change(`${wrapper.name} needs no import any more`, () => {
    if (wrapper.whyNotDeleted ?? wrapper.hasNamesake) root.removeImport(`static ${name}`);
    else declaration.remove();
  });
}

export function inlineWrappers(context: Context, plan: Plan): void {
  const calls: WrapperCall[] = [];
  for (const wrapper of plan.filter(({ name }) => context.file.source.includes(name))) {
    settleDeclaration(context, wrapper);
    for (const reference of wrapper.whyNotInlined ? [] : namedUses(context, wrapper)) {
      if (reference.kind === 'call') calls.push(reference.call);
      if (reference.kind === 'import') settleImport(context, reference.node, wrapper);
    }
  }
  // A call among the arguments of another, or in its receiver, ends first.
  for (const call of calls.sort((a, b) => a.node.end - b.node.end || b.node.start - a.node.start)) {
    const inlining = inliningOf(context, call);
    if ('reason' in inlining) report(call.node, `this call of ${call.wrapper.name} is not inlined`, inlining);
    else inline(context, call, inlining);
  }
}
