import { argumentsOf, type FieldInfo, kinds, modifiersOf, nameText, type Node, parametersOf } from 'jvmshift';
import { memberAround } from '../../enclosing-members.js';
import { type Action, CONSTRUCTOR, type Routine, type Step } from '../facts.js';
import { calledName, type Context, spotOf } from './context.js';
import { doubtAbout, firstReturnOf } from './control-flow.js';
import type { Deed } from './usage.js';
import { lineageOf } from './variables.js';

const RUNNABLE = [...kinds.FIELD_DECLARATIONS, ...kinds.FUNCTIONS, 'block', 'static_initializer'];

/** Steps in the order of their origins. The deeds of one origin, such as a long chain of `<<`, share its doubt. */
function stepsOf(context: Context, deeds: readonly Deed[], beginning: Node, exit?: Node): Step[] {
  const doubts = new Map<Node, string | undefined>();
  const doubtAt = (origin: Node): string | undefined => {
    const afterExit = exit && exit.end <= origin.start ? `after the return on line ${exit.line}` : undefined;
    if (!doubts.has(origin)) doubts.set(origin, doubtAbout(origin, beginning) ?? afterExit);
    return doubts.get(origin);
  };
  return deeds
    .toSorted((a, b) => a.origin.start - b.origin.start)
    .map(({ action, node, origin }) => ({
      ...action,
      spot: spotOf(context, node),
      doubt: doubtAt(origin) ?? doubtAbout(node, origin),
    }));
}

/** The life of a local, from the node at which it begins. */
export function localRoutine(context: Context, deeds: readonly Deed[], beginning: Node): Routine {
  return { kind: 'initializer', name: '', arity: 0, lineage: [], steps: stepsOf(context, deeds, beginning) };
}

function callsIn(member: Node): Deed[] {
  return member.descendants(['method_invocation', 'explicit_constructor_invocation']).flatMap((node): Deed[] => {
    const isMethod = node.type === 'method_invocation';
    const receiver = node.field(isMethod ? 'object' : 'constructor');
    if ((receiver && !receiver.is(['this', 'super'])) || memberAround(node) !== member) return [];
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

/** Whether the code acts on the field of the object that it runs in, or on a static field of its own class. */
function actsOnOwnField({ types }: Context, { origin }: Deed, field: FieldInfo | undefined): boolean {
  if (!field) return true;
  const info = types.enclosingClassOf(memberAround(origin));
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
    const member = memberAround(deed.origin);
    if (!byMember.get(member)?.push(deed)) byMember.set(member, [deed]);
  }
  const ownRoutine = (member: Node): Routine => {
    const info = field && context.types.enclosingClassOf(member);
    return {
      kind: kindOf(member),
      name: member.is(kinds.CONSTRUCTOR_DECLARATIONS) ? CONSTRUCTOR : (nameText(member.field('name')) ?? ''),
      arity: parametersOf(member).length,
      lineage: field ? lineageOf(info ?? field.owner, field) : [],
      steps: stepsOf(context, [...(own.get(member) ?? []), ...callsIn(member)], member, firstReturnOf(member)),
    };
  };
  const foreignRoutine = ([member, done]: [Node, Deed[]]): Routine => ({
    kind: 'method',
    name: `${context.file.path}:${member.start}`,
    arity: 0,
    lineage: field ? [field.owner.name] : [],
    steps: stepsOf(context, done, member, firstReturnOf(member)),
  });
  const members = new Set([...own.keys()].flatMap(membersBeside));
  return [...[...members].map(ownRoutine), ...[...foreign].map(foreignRoutine)];
}
