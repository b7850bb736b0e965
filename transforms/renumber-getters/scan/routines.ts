import { argumentsOf, type FieldInfo, kinds, modifiersOf, nameText, type Node, parametersOf } from 'jvmshift';
import { type Action, CONSTRUCTOR, type Routine, type Step } from '../facts.js';
import { calledName, type Context, spotOf } from './context.js';
import { doubtAbout, firstReturnOf, routineAround } from './control-flow.js';
import type { Deed } from './usage.js';
import { lineageOf } from './variables.js';

const RUNNABLE = [...kinds.FIELD_DECLARATIONS, ...kinds.FUNCTIONS, 'block', 'static_initializer'];

/** A deed in a method that only builds the list's value is in doubt through its own surroundings too. */
function doubtOf({ node, origin }: Deed, beginning: Node): string | undefined {
  return doubtAbout(origin, beginning) ?? doubtAbout(node, origin);
}

function stepOf(context: Context, { action, node }: Deed, doubt: string | undefined): Step {
  return { ...action, spot: spotOf(context, node), doubt };
}

/** The life of a local, from the node at which it begins. */
export function localRoutine(context: Context, deeds: readonly Deed[], beginning: Node): Routine {
  const steps = deeds.map((deed) => stepOf(context, deed, doubtOf(deed, beginning)));
  return { kind: 'initializer', name: '', arity: 0, lineage: [], steps };
}

function callsIn(member: Node): Deed[] {
  return member.descendants(['method_invocation', 'explicit_constructor_invocation']).flatMap((node): Deed[] => {
    const isMethod = node.type === 'method_invocation';
    const receiver = node.field(isMethod ? 'object' : 'constructor');
    if ((receiver && !receiver.is(['this', 'super'])) || routineAround(node) !== member) return [];
    const callee = isMethod ? calledName(node) : CONSTRUCTOR;
    const action: Action = {
      kind: 'call',
      callee,
      isSuper: receiver?.type === 'super',
      arity: argumentsOf(node).length,
    };
    return [{ action, node, origin: node }];
  });
}

function kindOf(member: Node): Routine['kind'] {
  if (member.type === 'method_declaration') return 'method';
  if (member.is(kinds.CONSTRUCTOR_DECLARATIONS)) return 'constructor';
  return member.type === 'static_initializer' || modifiersOf(member).includes('static') ? 'static' : 'initializer';
}

function stepsOf(context: Context, member: Node, deeds: readonly Deed[]): Step[] {
  const exit = firstReturnOf(member);
  const afterExit = ({ origin }: Deed): string | undefined =>
    exit && exit.end <= origin.start ? `after the return on line ${exit.line}` : undefined;
  return deeds
    .toSorted((a, b) => a.origin.start - b.origin.start)
    .map((deed) => stepOf(context, deed, doubtOf(deed, member) ?? afterExit(deed)));
}

/** Whether the code acts on the field of the object that it runs in, or on a static field of its own class. */
function actsOnOwnField({ types }: Context, { origin }: Deed, field: FieldInfo | undefined): boolean {
  if (!field) return true;
  const info = types.enclosingClassOf(origin);
  const qualifier = origin.field('object');
  if (!info || lineageOf(info, field)[0] !== info.name) return false;
  return !qualifier || qualifier.is(['this', 'super']) || field.modifiers.has('static');
}

function membersBeside(member: Node): readonly Node[] {
  const body = member.parent ?? member;
  const members = body.namedChildren.filter((node) => node.is(body.parent ? RUNNABLE : 'method_declaration'));
  return body.parent ? members : [body, ...members];
}

/** The members of the classes that change a field, or of the script that changes a variable of its binding. */
export function routinesOf(context: Context, deeds: readonly Deed[], field: FieldInfo | undefined): Routine[] {
  const [own, foreign] = [new Map<Node, Deed[]>(), new Map<Node, Deed[]>()];
  for (const deed of deeds) {
    const byMember = actsOnOwnField(context, deed, field) ? own : foreign;
    const member = routineAround(deed.origin);
    if (!byMember.get(member)?.push(deed)) byMember.set(member, [deed]);
  }
  const ownRoutine = (member: Node): Routine => {
    const info = field && context.types.enclosingClassOf(member.namedChildren[0] ?? member);
    return {
      kind: kindOf(member),
      name: member.is(kinds.CONSTRUCTOR_DECLARATIONS) ? CONSTRUCTOR : (nameText(member.field('name')) ?? ''),
      arity: parametersOf(member).length,
      lineage: field ? lineageOf(info ?? field.owner, field) : [],
      steps: stepsOf(context, member, [...(own.get(member) ?? []), ...callsIn(member)]),
    };
  };
  const foreignRoutine = ([member, done]: [Node, Deed[]]): Routine => ({
    kind: 'method',
    name: `${context.file.path}:${member.start}`,
    arity: 0,
    lineage: field ? [field.owner.name] : [],
    steps: stepsOf(context, member, done),
  });
  const members = new Set([...own.keys()].flatMap(membersBeside));
  return [...[...members].map(ownRoutine), ...[...foreign].map(foreignRoutine)];
}
