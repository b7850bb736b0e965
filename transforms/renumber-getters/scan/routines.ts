import {
  argumentsOf,
  enclosingMemberOf,
  type FieldInfo,
  kinds,
  memberNameOf,
  modifiersOf,
  nameText,
  type Node,
  parametersOf,
} from 'jvmshift';
import { type Action, CONSTRUCTOR, type Routine, type Step } from '../facts.js';
import { conditionOn, firstReturnOf } from './conditions.js';
import { type Context, locationOf } from './context.js';
import type { Mutation } from './usage.js';
import { classChainOf } from './variables.js';

const RUNNABLE = [...kinds.FIELD_DECLARATIONS, ...kinds.FUNCTIONS, 'block', 'static_initializer'];

/** Steps in the order of their origins. The mutations of one origin, such as a long chain of `<<`, share its condition. */
function stepsOf(context: Context, mutations: readonly Mutation[], beginning: Node, exit?: Node): Step[] {
  const conditions = new Map<Node, string | undefined>();
  const conditionAt = (origin: Node): string | undefined => {
    const afterExit = exit && exit.end <= origin.start ? `after the return on line ${exit.line}` : undefined;
    if (!conditions.has(origin)) conditions.set(origin, conditionOn(context, origin, beginning) ?? afterExit);
    return conditions.get(origin);
  };
  return mutations
    .toSorted((a, b) => a.origin.start - b.origin.start)
    .map(({ action, node, origin }) => ({
      ...action,
      location: locationOf(context, node),
      condition: conditionAt(origin) ?? conditionOn(context, node, origin),
    }));
}

/** The steps that change a local, from its declaration on. */
export function localRoutine(context: Context, mutations: readonly Mutation[], beginning: Node): Routine {
  return { kind: 'initializer', name: '', arity: 0, classChain: [], steps: stepsOf(context, mutations, beginning) };
}

function callsIn(member: Node): Mutation[] {
  return member.descendants(['method_invocation', 'explicit_constructor_invocation']).flatMap((node): Mutation[] => {
    const isMethod = node.type === 'method_invocation';
    const receiver = node.field(isMethod ? 'object' : 'constructor');
    if ((receiver && !receiver.is(['this', 'super'])) || enclosingMemberOf(node) !== member) return [];
    const callee = isMethod ? memberNameOf(node) : CONSTRUCTOR;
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
function actsOnOwnField({ types }: Context, { origin }: Mutation, field: FieldInfo | undefined): boolean {
  if (!field) return true;
  const info = types.enclosingClassOf(enclosingMemberOf(origin));
  const qualifier = origin.field('object');
  if (!info || classChainOf(info, field)[0] !== info.name) return false;
  return !qualifier || qualifier.is(['this', 'super']) || field.modifiers.has('static');
}

function membersBeside(member: Node): readonly Node[] {
  const body = member.parent ?? member;
  const members = body.namedChildren.filter((node) => node.is(body.parent ? RUNNABLE : 'method_declaration'));
  return body.parent ? members : [body, ...members];
}

/** The members of the classes that change a field, or of the script that changes a variable of its binding. */
export function routinesOf(context: Context, mutations: readonly Mutation[], field: FieldInfo | undefined): Routine[] {
  const [own, foreign] = [new Map<Node, Mutation[]>(), new Map<Node, Mutation[]>()];
  for (const mutation of mutations) {
    const byMember = actsOnOwnField(context, mutation, field) ? own : foreign;
    const member = enclosingMemberOf(mutation.origin);
    if (!byMember.get(member)?.push(mutation)) byMember.set(member, [mutation]);
  }
  const ownRoutine = (member: Node): Routine => {
    const info = field && context.types.enclosingClassOf(member);
    return {
      kind: kindOf(member),
      name: member.is(kinds.CONSTRUCTOR_DECLARATIONS) ? CONSTRUCTOR : (nameText(member.field('name')) ?? ''),
      arity: parametersOf(member).length,
      classChain: field ? classChainOf(info ?? field.owner, field) : [],
      steps: stepsOf(context, [...(own.get(member) ?? []), ...callsIn(member)], member, firstReturnOf(context, member)),
    };
  };
  const foreignRoutine = ([member, done]: [Node, Mutation[]]): Routine => ({
    kind: 'method',
    name: `${context.file.path}:${member.start}`,
    arity: 0,
    classChain: field ? [field.owner.name] : [],
    steps: stepsOf(context, done, member, firstReturnOf(context, member)),
  });
  const members = new Set([...own.keys()].flatMap(membersBeside));
  return [...[...members].map(ownRoutine), ...[...foreign].map(foreignRoutine)];
}
