import {
  fieldNamed,
  Import,
  type MethodInfo,
  type Node,
  qualifierOf,
  receiverOf,
  type Reference,
  unsure,
} from 'jvmshift';
import { whyCallStays } from './calls-only.js';
import { type Context, isRenamed, type Use } from './renaming.js';

/** Whether the class has other members that an import of the old name brings in. One that is not at hand may have. */
function keepsOldName(context: Context, className: string, declaration: Node): boolean {
  const { analysis, name } = context;
  const owner = analysis.types.classNamed(className);
  if (!owner) return true;
  const getsNewName = (method: MethodInfo): boolean =>
    isRenamed(context, method) ||
    (method.owner.origin !== 'source' && analysis.types.matchesMethod(method, context.method) === 'yes');
  const methods = analysis.allMethodsNamed(owner, name).filter((method) => !getsNewName(method));
  return [...methods, fieldNamed(owner, name) ?? []]
    .flat()
    .some((member) => member.modifiers.has('static') && analysis.isAccessible(member, declaration) === 'yes');
}

/** `references` are all those of the file. */
export function staticImport(context: Context, reference: Reference, references: readonly Reference[]): Use[] {
  const { root, name, to } = context;
  const declaration = new Import(reference.node);
  const className = qualifierOf(declaration.name);
  const isLeft = (use: Reference): boolean =>
    use.kind === 'call' && !receiverOf(use.node) && (use.isIgnored || whyCallStays(context, use) !== undefined);
  if (!keepsOldName(context, className, reference.node) && !(context.callsOnly && references.some(isLeft))) {
    return [{ reference, rename: (message) => declaration.rename(`${className}.${to}`, message) }];
  }
  if (declaration.alias) {
    const doubt = `${declaration.alias} may also stand for what keeps the name ${name}, and was left`;
    return [{ reference, obstacle: unsure(doubt) }];
  }
  const addBeside = (): void =>
    void root.addImport(`static ${className}.${to}`).removeImport(`static ${declaration.name}`);
  const isCalled = references.some(
    ({ kind, node, verdict }) => kind === 'call' && verdict === 'yes' && !receiverOf(node),
  );
  return isCalled ? [{ reference, rename: (message) => reference.node.change(message, addBeside) }] : [];
}
