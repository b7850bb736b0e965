import { handlersOf, isLoop } from '../../../syntax/control-flow.js';
import { unparenthesized } from '../../../syntax/expressions.js';
import { TRY_STATEMENTS } from '../../../syntax/kinds.js';
import type { SyntaxNode } from '../../../syntax/node.js';
import type { Context } from '../../../types/context.js';
import { isConstant, truthOf } from '../rules/constants.js';
import { CLASS_BODIES, isSwitchStatement, membersIn, writtenBy } from '../rules/surroundings.js';
import { targetOfJump } from './jumps.js';
import { type Branches, type BlankVariables, merge, type State, UNREACHED } from './blank-variables.js';

interface Jump {
  readonly target: SyntaxNode | undefined;
  readonly isContinue: boolean;
  readonly state: State;
}

const JUMPS = ['break_statement', 'continue_statement', 'yield_statement', 'return_statement', 'throw_statement'];

function isLogical(node: SyntaxNode): boolean {
  const operator = node.type === 'binary_expression' ? node.field('operator')?.type : undefined;
  return operator === '&&' || operator === '||';
}

function coversAllValues(choice: SyntaxNode, labels: readonly SyntaxNode[]): boolean {
  return !isSwitchStatement(choice) || labels.some((label) => label.child(['default', 'pattern', 'null_literal']));
}

/** Follows code in the order in which it runs (JLS 16), and tells the variables of each read and write. */
export class AssignmentFlow {
  #jumps: Jump[] = [];

  constructor(
    private readonly context: Context,
    private readonly variables: BlankVariables,
  ) {}

  /** The state after a body, also by way of its `return` statements. */
  run(body: SyntaxNode, before: State): State {
    const outer = this.#jumps;
    this.#jumps = [];
    const after = merge(this.#follow(body, before), this.#arrivals(undefined));
    this.#jumps = outer;
    return after;
  }

  #follow(start: SyntaxNode | null | undefined, before: State): State {
    let state = before;
    const pending = start ? [start] : [];
    for (let node = pending.pop(); node; node = pending.pop()) {
      const after = this.#step(node, state);
      if (after) state = after;
      else for (const child of node.namedChildren.toReversed()) pending.push(child);
    }
    return state;
  }

  #followAll(nodes: readonly SyntaxNode[], before: State): State {
    return nodes.reduce((state, node) => this.#follow(node, state), before);
  }

  /** Undefined for a node whose children simply run one after another. */
  #step(node: SyntaxNode, state: State): State | undefined {
    if (node.is(['identifier', 'field_access'])) return this.variables.read(node, state);
    if (node.is(['assignment_expression', 'update_expression'])) return this.#write(node, state);
    if (node.type === 'variable_declarator') return this.variables.declare(node, state);
    if (node.type === 'ternary_expression' || isLogical(node)) return merge(...this.#test(node, state));
    if (node.type === 'if_statement') return this.#if(node, state);
    if (node.type === 'switch_expression') return this.#switch(node, state);
    if (node.type === 'assert_statement') return this.#assert(node, state);
    if (node.type === 'labeled_statement')
      return merge(this.#follow(node.namedChildren[1], state), this.#arrivals(node));
    if (isLoop(node)) return this.#loop(node, state);
    if (node.is(TRY_STATEMENTS)) return this.#try(node, state);
    if (node.is(JUMPS)) return this.#jump(node, state);
    if (node.type === 'lambda_expression') return this.#runLater(node.fields('body'), state);
    return node.is(CLASS_BODIES)
      ? this.#runLater(membersIn(node), this.variables.withFieldsSet(state), state)
      : undefined;
  }

  #runLater(bodies: readonly SyntaxNode[], inside: State, after = inside): State {
    // Such code may run any number of times, so no assignment in it is the first.
    for (const body of bodies) this.run(body, { ...inside, possible: -1n });
    return after;
  }

  #write(write: SyntaxNode, before: State): State {
    const target = writtenBy(write);
    const isOnlyWritten = write.field('operator')?.type === '=' && this.variables.has(target);
    const state = this.#follow(write.field('right'), isOnlyWritten ? before : this.#follow(target, before));
    return this.variables.write(target, state);
  }

  /** JLS 16.1.1 to 16.1.6. */
  #test(condition: SyntaxNode, before: State): Branches {
    const node = unparenthesized(condition);

    if (isLogical(node)) return this.#testLogical(node, before);
    if (node.type === 'ternary_expression') return this.#testConditional(node, before);
    const negated = node.type === 'unary_expression' && node.field('operator')?.type === '!' && node.field('operand');
    if (negated) {
      const [whenTrue, whenFalse] = this.#test(negated, before);
      return [whenFalse, whenTrue];
    }
    const after = this.#follow(node, before);
    const truth = truthOf(this.context, node);
    if (truth !== undefined) return truth ? [after, UNREACHED] : [UNREACHED, after];
    // Either branch of any other constant may be the one that is never taken, and a switch may yield constants.
    if (isConstant(this.context, node) !== 'no') return [UNREACHED, UNREACHED];
    const state = node.type === 'switch_expression' ? { ...after, definite: after.definite | after.possible } : after;
    return [state, state];
  }

  #testLogical(chain: SyntaxNode, before: State): Branches {
    const links: SyntaxNode[] = [];
    let first = chain;
    for (; isLogical(first); first = first.field('left') ?? first) links.push(first);
    let [whenTrue, whenFalse] = this.#test(first, before);
    for (const link of links.reverse()) {
      const isAnd = link.field('operator')?.type === '&&';
      const right = this.#test(link.field('right') ?? first, isAnd ? whenTrue : whenFalse);
      [whenTrue, whenFalse] = isAnd ? [right[0], merge(whenFalse, right[1])] : [merge(whenTrue, right[0]), right[1]];
    }
    return [whenTrue, whenFalse];
  }

  #testConditional(chain: SyntaxNode, before: State): Branches {
    const results: Branches[] = [];
    let [node, state] = [chain, before];
    for (; node.type === 'ternary_expression'; node = node.field('alternative') ?? node) {
      const [whenTrue, whenFalse] = this.#test(node.field('condition') ?? node, state);
      results.push(this.#test(node.field('consequence') ?? node, whenTrue));
      state = whenFalse;
    }
    return results.reduce(([a, b], [c, d]) => [merge(a, c), merge(b, d)], this.#test(node, state));
  }

  #if(chain: SyntaxNode, before: State): State {
    let [after, state] = [UNREACHED, before];
    let node: SyntaxNode | null = chain;
    for (; node?.type === 'if_statement'; node = node.field('alternative')) {
      const [whenTrue, whenFalse] = this.#test(node.field('condition') ?? node, state);
      after = merge(after, this.#follow(node.field('consequence'), whenTrue));
      state = whenFalse;
    }
    return merge(after, this.#follow(node, state));
  }

  #assert(statement: SyntaxNode, before: State): State {
    const [condition = statement, detail] = statement.namedChildren;
    const [whenTrue, whenFalse] = this.#test(condition, before);
    this.#follow(detail, whenFalse);
    return merge(before, whenTrue);
  }

  /** The state at which one round of a loop leaves it by its condition, and that at which the next round starts. */
  #round(loop: SyntaxNode, start: State): Branches {
    const condition = loop.field('condition');
    const runBody = (state: State): State => merge(this.#follow(loop.field('body'), state), this.#arrivals(loop, true));
    if (loop.type === 'do_statement' && condition) {
      const [again, done] = this.#test(condition, runBody(start));
      return [done, again];
    }
    const otherwise = loop.type === 'for_statement' ? UNREACHED : start;
    const [entered, done] = condition ? this.#test(condition, start) : [start, otherwise];
    return [done, this.#followAll(loop.fields('update'), runBody(entered))];
  }

  #loop(loop: SyntaxNode, before: State): State {
    const start = this.#followAll([...loop.fields('init'), ...loop.fields('value')], before);
    const [done, again] = this.#round(loop, start);
    const repeated = { ...start, possible: start.possible | again.possible };
    const [doneLater] = repeated.possible === start.possible ? [done] : this.#round(loop, repeated);
    return merge(doneLater, this.#arrivals(loop));
  }

  #switch(choice: SyntaxNode, before: State): State {
    const start = this.#follow(choice.field('condition'), before);
    const cases = choice.field('body')?.namedChildren ?? [];
    let [after, fallen] = [UNREACHED, UNREACHED];
    for (const branch of cases) {
      fallen = merge(fallen, start);
      for (const part of branch.namedChildren) {
        const guard = part.type === 'switch_label' ? part.child('guard')?.namedChildren[0] : undefined;
        fallen = guard ? this.#test(guard, fallen)[0] : this.#follow(part, fallen);
      }
      if (branch.type === 'switch_rule') [after, fallen] = [merge(after, fallen), UNREACHED];
    }
    const labels = cases.flatMap((branch) => branch.namedChildren.filter(({ type }) => type === 'switch_label'));
    return [fallen, this.#arrivals(choice), coversAllValues(choice, labels) ? UNREACHED : start].reduce(merge, after);
  }

  /** JLS 16.2.15: a catch or finally clause may start after any assignment of what it guards. */
  #try(statement: SyntaxNode, before: State): State {
    const [jumpCount, writeCount] = [this.#jumps.length, this.variables.writeCount];
    const interrupted = (): State => ({
      ...before,
      possible: before.possible | this.variables.writtenSince(writeCount),
    });
    const tried = this.#followAll([...statement.fields('resources'), ...statement.fields('body')], before);
    const caught = interrupted();
    const after = handlersOf(statement).reduce((state, handler) => merge(state, this.#follow(handler, caught)), tried);
    const cleanup = statement.child('finally_clause');
    if (!cleanup) return after;
    const leaving = this.#jumps.splice(jumpCount);
    const cleaned = this.#follow(cleanup, interrupted());
    const through = (state: State): State => ({
      definite: state.definite | cleaned.definite,
      possible: state.definite === UNREACHED.definite ? state.possible : cleaned.possible,
    });
    for (const jump of leaving) this.#jumps.push({ ...jump, state: through(jump.state) });
    return through(after);
  }

  #jump(jump: SyntaxNode, before: State): State {
    const state = jump.is(['break_statement', 'continue_statement'])
      ? before
      : this.#followAll(jump.namedChildren, before);
    if (jump.type === 'throw_statement') return UNREACHED;
    const target = jump.type === 'return_statement' ? undefined : (targetOfJump(jump) ?? jump);
    this.#jumps.push({ target, isContinue: jump.type === 'continue_statement', state });
    return UNREACHED;
  }

  /** Takes the jumps to a statement off the list; without one, the returns. */
  #arrivals(target: SyntaxNode | undefined, isContinue = false): State {
    const arrives = (jump: Jump): boolean => jump.target === target && jump.isContinue === isContinue;
    const states = this.#jumps.filter(arrives).map(({ state }) => state);
    if (states.length > 0) this.#jumps = this.#jumps.filter((jump) => !arrives(jump));
    return states.reduce(merge, UNREACHED);
  }
}
