import { inheritsFrom } from '../../project/model/hierarchy.js';
import type { FieldInfo, MethodInfo } from '../../project/model/model.js';
import { memberNameNodeOf, operatorOf, receiverOf } from '../../syntax/accesses.js';
import type { SyntaxNode } from '../../syntax/node.js';
import { fieldNamed } from '../../types/algebra/members.js';
import { isDeclaration } from '../../types/scopes/variables.js';
import type { Analysis, FieldName, Reference, Variable } from '../contracts.js';
import { resolved } from '../symbols.js';
import { classNameOf } from '../type-facts.js';
import { possibleCalls, propertyAccesses } from './calls.js';
import { classTest } from './classes.js';
import { lastNameOf, staticImportsIn } from './imports.js';
import { memberLinksIn } from './javadoc.js';
import { propertyArgumentsIn, unlessMapEntry } from './named-arguments.js';
import { accessAt, type Judgement, referenceAt, stringsSpelling } from './reference.js';
import { generatedAccessorNames } from './targets.js';

/** One file, and the field that is looked for in it. */
interface Search<N extends SyntaxNode> extends FieldName {
  readonly file: Analysis<N>;
  /** Undefined if its class is missing, or cannot be found by the name given. */
  readonly field: FieldInfo | undefined;
  isOwner(className: string): boolean;
}

function isField<N extends SyntaxNode>({ name, isOwner }: Search<N>, variable: Variable<N> | undefined): 'yes' | 'no' {
  return variable?.kind === 'field' && variable.name === name && isOwner(variable.owner.name) ? 'yes' : 'no';
}

/** Whether a use that was not resolved may be of a member of the field's class, going by its receiver. */
function mayReachOwner<N extends SyntaxNode>({ file: { types }, owner, field }: Search<N>, use: N): boolean {
  const receiver = receiverOf(use);
  const isJava = use.language === 'java';
  // A class that is missing comes from a library, and so has none of the project's members.
  const isInProject = field?.owner.origin === 'source';
  if (!receiver) return !isJava || !isInProject;
  const type = types.typeOf(receiver);
  if (type.kind === 'unknown' || operatorOf(use)?.startsWith('*')) return true;
  const verdict = types.isSubtypeOf(type, owner);
  if (isJava) return verdict === 'yes' || (verdict === 'unknown' && !isInProject);
  // Groovy reads a property of a list from each of its elements.
  if (use.type === 'field_access' && (type.kind === 'array' || types.isSubtypeOf(type, 'java.lang.Iterable') === 'yes'))
    return true;
  // It also finds a subclass's member on a value of any supertype.
  return verdict !== 'no' || (field !== undefined && inheritsFrom(field.owner, classNameOf(type) ?? ''));
}

function declarations<N extends SyntaxNode>(search: Search<N>): Reference<N>[] {
  const { root, types } = search.file;
  return root
    .occurrences(search.name)
    .filter(isDeclaration)
    .flatMap((name) =>
      referenceAt('declaration', name.parent ?? name, name, isField(search, resolved(types.variableOf(name)))),
    );
}

function judgeAccess<N extends SyntaxNode>(search: Search<N>, access: N): Judgement {
  const { file, field } = search;
  const meant = file.types.variableOf(access);
  if (meant.kind === 'resolved') {
    const { target } = meant;
    // The parameter of a record's compact constructor is declared by the component, and stands for the field.
    return isField(search, target.kind === 'local' ? resolved(file.types.variableOf(target.declaration)) : target);
  }
  if (meant.candidates.length > 0)
    return meant.candidates.some((each) => isField(search, each) === 'yes') ? meant : 'no';
  if (access.language === 'groovy' && file.types.targetOf(access).kind === 'resolved') return 'no';
  if (access.type === 'identifier' && file.types.resolveTypeName(access.text, access)?.kind === 'class') return 'no';
  const isAccessible = !field || file.isAccessible(field, access) !== 'no';
  return isAccessible && mayReachOwner(search, access) ? meant : 'no';
}

function accesses<N extends SyntaxNode>(search: Search<N>): Reference<N>[] {
  const aliases = imports(search).flatMap(({ node }) => node.field('alias')?.text ?? []);
  return [...new Set([search.name, ...aliases])]
    .flatMap((name) => propertyAccesses(search.file.root, name))
    .flatMap((access) => accessAt(access, judgeAccess(search, access)));
}

/** The calls of an accessor that Groovy, Lombok or a record makes from the field, and that so has no code to look at. */
function accessorCalls<N extends SyntaxNode>(search: Search<N>): Reference<N>[] {
  const { file, field, name, isOwner } = search;
  const isAccessor = ({ owner, generatedBy, returnsField }: MethodInfo): boolean =>
    isOwner(owner.name) &&
    generatedBy !== undefined &&
    generatedBy !== 'default-arguments' &&
    (returnsField ?? name) === name;
  const exists = (accessor: string): boolean =>
    field?.owner.methods.some((method) => method.name === accessor && isAccessor(method)) ?? true;
  return generatedAccessorNames(name)
    .filter(exists)
    .flatMap((exactName) =>
      possibleCalls({ isConstructor: false, exactName }, file.root).flatMap((call) => {
        const callee = call.type === 'field_access' ? null : memberNameNodeOf(call);
        if (callee?.text !== exactName) return [];
        const target = file.types.targetOf(call);
        const kind = call.type === 'method_reference' ? 'method-reference' : 'call';
        if (target.kind === 'resolved')
          return referenceAt(kind, call, callee, isAccessor(target.target) ? 'yes' : 'no');
        const mayBeAccessor = target.candidates.some(isAccessor) || (field && mayReachOwner(search, call));
        return referenceAt(kind, call, callee, mayBeAccessor ? target : 'no');
      }),
    );
}

function namedArguments<N extends SyntaxNode>(search: Search<N>): Reference<N>[] {
  return propertyArgumentsIn(search.file, search.name).flatMap((argument) => {
    const { node, key, owner } = argument;
    const judgement = isField(search, owner && fieldNamed(owner, search.name));
    return referenceAt('named-argument', node, key, unlessMapEntry(argument, judgement));
  });
}

function imports<N extends SyntaxNode>(search: Search<N>): Reference<N>[] {
  const { file, name, isOwner } = search;
  return staticImportsIn(file)
    .filter(({ member }) => member === name)
    .flatMap(({ node, owner, className }) => {
      const byName = isOwner(className) ? 'yes' : 'no';
      return referenceAt('import', node, lastNameOf(node), owner ? isField(search, fieldNamed(owner, name)) : byName);
    });
}

function links<N extends SyntaxNode>(search: Search<N>): Reference<N>[] {
  return memberLinksIn(search.file, search.name).flatMap(({ scope, name, field }) =>
    referenceAt('javadoc', scope, name, isField(search, field)),
  );
}

export function referencesToField<N extends SyntaxNode>(file: Analysis<N>, wanted: FieldName): Reference<N>[] {
  const named = file.types.classNamed(wanted.owner);
  const field = named && fieldNamed(named, wanted.name);
  // The class that is named may only inherit the field.
  const owner = field?.owner.name ?? wanted.owner;
  const search = { ...wanted, owner, file, field, isOwner: classTest(owner) };
  const finders = [declarations, accesses, accessorCalls, namedArguments, imports, links];
  return [...finders.flatMap((find) => find(search)), ...stringsSpelling(file.root, wanted.name, 'field')];
}
