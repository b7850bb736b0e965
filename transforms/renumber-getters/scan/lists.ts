import { kinds, type Node, type Variable, writerOf } from 'jvmshift';
import type { ListFacts, Routine } from '../facts.js';
import { type Context, locationOf, scopeOf } from './context.js';
import { localRoutine, routinesOf } from './routines.js';
import { Usage } from './usage.js';
import { classChainAt, type Occurrence, referencesIn } from './variables.js';

const NO_LISTS = ['java.util.Set', 'java.util.Map', 'java.lang.CharSequence', 'java.lang.Number'];

function mayBeList({ types }: Context, variable: Variable<Node> | undefined): boolean {
  if (!variable) return true;
  return (
    variable.type.kind !== 'primitive' && NO_LISTS.every((name) => types.isSubtypeOf(variable.type, name) !== 'yes')
  );
}

/** A Groovy script may assign to a name that it never declares: the variable then lives in the script's binding. */
function isInBinding({ node, variable }: Occurrence): boolean {
  return (
    !variable && node.type === 'identifier' && node.language === 'groovy' && !node.closest(kinds.TYPE_DECLARATIONS)
  );
}

function idOf({ file }: Context, reference: Occurrence): string {
  const { variable } = reference;
  if (variable?.kind === 'field') return `${variable.place?.path ?? ''}:${variable.owner.name}`;
  if (variable) return `${file.path}:${variable.declaration.start}`;
  return `${file.path}:${isInBinding(reference) ? 'binding' : 'unresolved'}`;
}

function kindOf({ variable }: Occurrence, declaration: Node | undefined): ListFacts['kind'] {
  if (variable?.kind !== 'field') return variable || declaration ? 'local' : 'unresolved';
  return variable.modifiers.has('private') && !variable.isProperty ? 'private' : 'shared';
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

function declarationAmong(references: readonly Occurrence[]): Node | undefined {
  const declares = (reference: Occurrence): boolean =>
    reference.isDeclaration || (isInBinding(reference) && writerOf(reference.node) !== undefined);
  return references.find(declares)?.node;
}

function describe(context: Context, references: readonly [Occurrence, ...Occurrence[]]): [ListFacts, Usage] {
  const [first] = references;
  const usage = new Usage(context, first.variable);
  for (const reference of references) usage.add(reference, classChainAt(context, reference));
  const declaration = declarationAmong(references);
  const scopesOf = (nodes: readonly Node[]): string[] => [...new Set(nodes.map((node) => scopeOf(context, node)))];
  const facts: ListFacts = {
    id: idOf(context, first),
    kind: kindOf(first, declaration),
    declaration: declaration && { location: locationOf(context, declaration), scope: scopeOf(context, declaration) },
    routines: routinesFor(context, references, usage, declaration),
    reads: usage.reads,
    computed: usage.computed,
    hazards: usage.hazards,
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
  const described = [...byVariable.values()].map((references) => ({ references, list: describe(context, references) }));
  // `List<String> tags = this.tags` is no list of its own.
  const aliases = new Set(described.flatMap(({ list: [, usage] }) => [...usage.aliases]));
  return described
    .filter(({ references: [{ variable }] }) => variable?.kind !== 'local' || !aliases.has(variable.declaration))
    .map(({ list: [facts] }) => facts);
}
