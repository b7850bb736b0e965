/** The project's methods and constructors that may run when a given one does. */

import {
  enclosingMembersOf,
  isOverridable,
  keyOf,
  memberNameOf,
  type MethodInfo,
  possibleTargets,
  type ProjectAnalysis,
  type ReadOnlyAnalysis,
  type SyntaxNode,
} from 'jvmshift';

/** A method with its overrides. Without a key, any method of the name: a call whose target is not known may reach each. */
export interface Callee {
  readonly name: string;
  readonly key?: string;
  /** The one file to look in, where nothing can override it. */
  readonly onlyIn?: string | undefined;
}

const CALLS = [
  'method_invocation',
  'method_reference',
  'object_creation_expression',
  'explicit_constructor_invocation',
];
const INITIALIZERS = ['field_declaration', 'block'];
const PROPERTY_READS = ['field_access', 'identifier'];

export function calleeOf(method: MethodInfo): Callee {
  return { name: method.name, key: keyOf(method), onlyIn: isOverridable(method) ? undefined : method.place?.path };
}

function calleesIn({ types }: ReadOnlyAnalysis, declaration: SyntaxNode): Callee[] {
  const kinds = declaration.language === 'groovy' ? [...CALLS, ...PROPERTY_READS] : CALLS;
  return declaration.descendants(kinds).flatMap((call) => {
    const targets = possibleTargets(types.targetOf(call));
    const isDynamic = targets.length === 0 && call.language === 'groovy' && call.type === 'method_invocation';
    if (isDynamic) return [{ name: memberNameOf(call) }];
    return targets.filter(({ owner }) => owner.origin === 'source').map(calleeOf);
  });
}

function initializersOf(declaration: SyntaxNode): SyntaxNode[] {
  return (declaration.field('body') ?? declaration).namedChildren.filter((member) => member.is(INITIALIZERS));
}

/** The methods of a file that one of the callees may be, with what each calls in turn. */
function methodsAmong(file: ReadOnlyAnalysis, callees: readonly Callee[]): { key: string; callees: Callee[] }[] {
  const isMeant = (method: MethodInfo, { name, key }: Callee): boolean =>
    method.name === name &&
    (key === undefined || [method, ...file.types.overriddenBy(method)].some((each) => keyOf(each) === key));
  return file.declaredClasses().flatMap(({ node, info }) =>
    [...info.methods, ...info.constructors]
      .filter((method) => callees.some((callee) => isMeant(method, callee)))
      .map((method) => {
        const declaration = file.declarationOf(method)?.parent;
        const initializers = method.kind === 'constructor' ? initializersOf(node) : [];
        const code = declaration ? [declaration, ...initializers] : initializers;
        return { key: keyOf(method), callees: code.flatMap((part) => calleesIn(file, part)) };
      }),
  );
}

/** The keys of the methods and constructors that run a node as part of their own code. */
export function methodsRunning({ types }: ReadOnlyAnalysis, node: SyntaxNode): string[] {
  return enclosingMembersOf(node).flatMap((member) => {
    const runners = member.is(INITIALIZERS) ? types.enclosingClassOf(member)?.constructors : types.methodOf(member);
    return [runners ?? []].flat().map(keyOf);
  });
}

/** The keys of these methods and of those that they call, however indirectly. A library's code is not followed. */
export function methodsRunBy(project: ProjectAnalysis, start: readonly Callee[]): string[] {
  const [reached, seen] = [new Set<string>(), new Set<string>()];
  const isNew = ({ name, key = name }: Callee): boolean => !seen.has(key) && Boolean(seen.add(key));
  project.keepingFiles(() => {
    let pending = start.filter(isNew);
    while (pending.length > 0) {
      const callees = pending;
      const paths = callees.flatMap(({ name, onlyIn }) => onlyIn ?? project.index.filesDeclaring(name));
      const { found } = project.inFiles([...new Set(paths)], (file) => methodsAmong(file, callees));
      for (const { key } of found) reached.add(key);
      pending = found.flatMap((method) => method.callees).filter(isNew);
    }
  });
  return [...reached];
}
