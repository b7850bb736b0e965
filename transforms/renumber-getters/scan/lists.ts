import { annotationNamesOf, kinds, type Node, type Variable, writerOf } from 'jvmshift';
import type { ListFacts, Lookalike, Remark, Routine } from '../facts.js';
import { gettersOfField } from './accessors.js';
import { isExtBlock } from './conditions.js';
import { type Context, locationOf, scopeOf } from './context.js';
import { lookalikesIn } from './lookalikes.js';
import { localRoutine, routinesOf } from './routines.js';
import { unknownSupertypeOf } from './subclasses.js';
import { Usage } from './usage.js';
import { classChainAt, type Occurrence, referencesIn } from './variables.js';

const NO_LISTS = ['java.util.Set', 'java.util.Map', 'java.lang.CharSequence', 'java.lang.Number'];

function mayBeList({ types }: Context, variable: Variable<Node> | undefined): boolean {
  if (!variable) return true;
  return (
    variable.type.kind !== 'primitive' && NO_LISTS.every((name) => types.isSubtypeOf(variable.type, name) !== 'yes')
  );
}

/** `ext.tags` and `project.tags`, and in the root's build file `rootProject.tags`. */
function isProjectProperty({ file }: Context, node: Node): boolean {
  const qualifier = node.type === 'field_access' ? (node.field('object')?.text ?? '') : '';
  const isOwn = /^(?:ext|project(?:\.ext)?)$/.test(qualifier);
  return isOwn || (!file.path.includes('/') && /^rootProject(?:\.ext)?$/.test(qualifier));
}

/** `binding.tags`, `this.tags`, `binding['tags']` and `binding.getVariable('tags')`. */
function isBindingVariable(node: Node): boolean {
  const qualifier = node.field('object') ?? node.field('array');
  return ['this', 'binding', 'this.binding', 'binding.variables'].includes(qualifier?.text ?? '');
}

/** A Groovy script may assign to a name that it never declares: it lives in the script's binding, or Gradle's project. */
function isInBinding(context: Context, { node, variable }: Occurrence): boolean {
  if (variable || node.language !== 'groovy' || node.closest(kinds.TYPE_DECLARATIONS)) return false;
  return node.type === 'identifier' || isProjectProperty(context, node) || isBindingVariable(node);
}

function idOf(context: Context, reference: Occurrence): string {
  const { file } = context;
  const { variable } = reference;
  if (variable?.kind === 'field') return `${variable.place?.path ?? ''}:${variable.owner.name}`;
  if (variable) return `${file.path}:${variable.declaration.start}`;
  return `${file.path}:${isInBinding(context, reference) ? 'binding' : 'unresolved'}`;
}

function kindOf(context: Context, { variable }: Occurrence, declaration: Node | undefined): ListFacts['kind'] {
  if (variable?.kind === 'field') {
    const isHidden = [variable, ...gettersOfField(context, variable)].every(({ modifiers }) =>
      modifiers.has('private'),
    );
    return isHidden && !variable.isProperty ? 'private' : 'shared';
  }
  if (variable || !declaration) return variable ? 'local' : 'unresolved';
  // Other build scripts can read a property of the project.
  return declaration.type === 'field_access' || isExtBlock(declaration.closest('closure')) ? 'shared' : 'local';
}

/** Members that Groovy, Lombok or a record generates have no code at which to report them. */
function generatedHazards(context: Context, { variable }: Occurrence, declaration: Node | undefined): Remark[] {
  if (variable?.kind !== 'field' || !declaration) return [];
  const texts = gettersOfField(context, variable)
    .filter((getter) => getter.generatedBy && context.types.overriddenBy(getter).length > 0)
    .map(({ name }) => `is handed on by ${name}(), and indexes used on it through a supertype are not renumbered`);
  if (annotationNamesOf(declaration.closest(kinds.FIELD_DECLARATIONS) ?? declaration).includes('Delegate'))
    texts.push(`is a @Delegate, and indexes used on ${variable.owner.simpleName} itself are not renumbered`);
  const isParameter = variable.owner.constructors.some(
    ({ generatedBy, parameters }) =>
      generatedBy === 'annotation' && parameters.some(({ name }) => name === variable.name),
  );
  if (isParameter)
    texts.push('may get other items from a generated constructor or builder; check that they still fit its indexes');
  return texts.map((text) => ({ location: locationOf(context, declaration), text }));
}

/** Nothing replays the changes to a name that is not resolved. */
function unresolvedChanges(context: Context, { mutations }: Usage): Remark[] {
  return mutations
    .filter(({ action }) => ['reset', 'shift', 'reorder'].includes(action.kind))
    .map(({ origin }) => ({ location: locationOf(context, origin), text: 'is changed here' }));
}

function missingSupertypeAt(context: Context, { node }: Occurrence): Remark | undefined {
  const isOwn = node.field('object')?.is(['this', 'super']) ?? true;
  const owner = isOwn ? context.types.enclosingClassOf(node) : undefined;
  const text = owner && unknownSupertypeOf(owner);
  return text ? { location: locationOf(context, node), text } : undefined;
}

function routinesFor(context: Context, references: readonly Occurrence[], usage: Usage, beginning?: Node): Routine[] {
  const variable = references[0]?.variable;
  if (variable?.kind === 'field') return routinesOf(context, usage.mutations, variable);
  if (!beginning) return [];
  const block = beginning.closest(kinds.STATEMENT_LISTS);
  const staysInBlock = block?.parent && references.every(({ node }) => block.contains(node));
  return variable || staysInBlock
    ? [localRoutine(context, usage.mutations, beginning)]
    : routinesOf(context, usage.mutations, undefined);
}

function declarationAmong(context: Context, references: readonly Occurrence[]): Node | undefined {
  const declares = (reference: Occurrence): boolean =>
    reference.isDeclaration || (isInBinding(context, reference) && writerOf(reference.node) !== undefined);
  return references.find(declares)?.node;
}

function describe(
  context: Context,
  references: readonly [Occurrence, ...Occurrence[]],
  lookalikes: readonly Lookalike[],
): [ListFacts, Usage] {
  const [first] = references;
  const usage = new Usage(context, first.variable);
  for (const reference of references) usage.add(reference, classChainAt(context, reference));
  const declaration = declarationAmong(context, references);
  const kind = kindOf(context, first, declaration);
  const isResolved = kind !== 'unresolved';
  const scopesOf = (nodes: readonly Node[]): string[] => [...new Set(nodes.map((node) => scopeOf(context, node)))];
  const facts: ListFacts = {
    id: idOf(context, first),
    paths: [context.file.path],
    kind,
    declaration: declaration && { location: locationOf(context, declaration), scope: scopeOf(context, declaration) },
    routines: routinesFor(context, references, usage, declaration),
    reads: usage.reads,
    computed: usage.computed,
    hazards: [
      ...usage.hazards,
      ...(isResolved ? generatedHazards(context, first, declaration) : unresolvedChanges(context, usage)),
    ],
    lookups: usage.lookups,
    lookalikes: isResolved ? lookalikes : [],
    missingSupertype: isResolved ? undefined : missingSupertypeAt(context, first),
    filledIn: scopesOf(usage.mutations.flatMap(({ action, origin }) => ('item' in action ? origin : []))),
    usedIn: scopesOf(references.map(({ node }) => node)),
  };
  return [facts, usage];
}

/** What this file does with each of the variables that have the list's name. */
export function listsIn(context: Context): ListFacts[] {
  const byVariable = new Map<string, [Occurrence, ...Occurrence[]]>();
  for (const reference of referencesIn(context)) {
    const id = idOf(context, reference);
    if (!byVariable.get(id)?.push(reference) && mayBeList(context, reference.variable)) byVariable.set(id, [reference]);
  }
  const lookalikes = byVariable.size > 0 ? lookalikesIn(context) : [];
  const described = [...byVariable.values()].map((references) => ({
    references,
    list: describe(context, references, lookalikes),
  }));
  // `List<String> tags = this.tags` is no list of its own.
  const aliases = new Set(described.flatMap(({ list: [, usage] }) => [...usage.aliases]));
  return described
    .filter(({ references: [{ variable }] }) => variable?.kind !== 'local' || !aliases.has(variable.declaration))
    .map(({ list: [facts] }) => facts);
}
