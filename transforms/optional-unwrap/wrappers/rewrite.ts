import { type Node, simpleNameOf } from 'jvmshift';
import type { Context } from '../context.js';
import { report } from '../obstacles.js';
import { inline, inliningOf } from './inlining.js';
import type { Plan } from './plan.js';
import { usesOf } from './references.js';
import type { Wrapper, WrapperCall } from './wrapper.js';

function deleteWrapper({ root }: Context, declaration: Node, { name }: Wrapper): void {
  declaration.change(`${name} is deleted, as all its calls are inlined`, () => {
    declaration.remove();
    for (const imported of root.imports()) {
      const simpleName = simpleNameOf(imported.name);
      if (declaration.occurrences(simpleName).length > 0) root.removeImport(imported.name);
    }
  });
}

function settleDeclaration(context: Context, wrapper: Wrapper): void {
  const isHere = context.file.absolutePath === wrapper.path;
  const declaration =
    isHere && context.analysis.referencesTo(wrapper.methods).find(({ kind }) => kind === 'declaration')?.node;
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
  const { source, mayEscapeNames } = context.root.node.tree;
  for (const wrapper of plan.filter(({ name }) => mayEscapeNames || source.includes(name))) {
    settleDeclaration(context, wrapper);
    for (const use of wrapper.whyNotInlined ? [] : usesOf(context, wrapper)) {
      if (use.kind === 'call') calls.push(use.call);
      if (use.kind === 'import') settleImport(context, use.node, wrapper);
    }
  }
  // A call among the arguments of another, or in its receiver, ends first.
  for (const call of calls.sort((a, b) => a.node.end - b.node.end || b.node.start - a.node.start)) {
    const inlining = inliningOf(context, call);
    if ('reason' in inlining) report(call.node, `this call of ${call.wrapper.name} is not inlined`, inlining);
    else inline(context, call, inlining);
  }
}
