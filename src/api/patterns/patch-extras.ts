import { Code } from '../../edit/code.js';
import { ANNOTATIONS } from '../../syntax/kinds.js';
import type { Node } from '../node.js';
import { Obstacle } from './fitting.js';
import type { Patcher } from './patch.js';
import type { Shape } from './shape.js';
import { inserting, replacing, type Step } from './steps.js';
import { isStatement, type Term } from './term.js';

const ACCESS = ['public', 'protected', 'private'];

function isModifier({ kind }: Term | Shape): boolean {
  return kind === 'token' || kind === 'annotation';
}

/** A modifier takes the space after it along, and a clause the space before it. */
function removal(extra: Shape<Node>): Step[] {
  return extra.nodes.map((node) => {
    const { source } = node.tree;
    const range = isModifier(extra)
      ? { start: node.start, end: node.end + source.slice(node.end).search(/\S|$/) }
      : { start: node.previousSibling?.end ?? node.start, end: node.end };
    return replacing(node, range, '');
  });
}

function modifierInsertion(extra: Term, code: Code, declaration: Node): Step {
  if (extra.kind === 'annotation') {
    const hasOwnLine = isStatement(declaration) && declaration.tree.lines.startsLine(declaration.start);
    return inserting(declaration, declaration.start, new Code([code, hasOwnLine ? '\n' : ' ']), 'before');
  }
  const words = declaration.children.flatMap((child) => (child.type === 'modifiers' ? child.children : child));
  const comesBefore = (word: Node): boolean =>
    word.isComment ||
    word.is(ANNOTATIONS) ||
    (!ACCESS.includes(extra.value) && word.is(extra.value === 'static' ? ACCESS : [...ACCESS, 'abstract', 'static']));
  const { start } = words.find((word) => !comesBefore(word)) ?? declaration;
  return inserting(declaration, start, new Code([code, ' ']), 'before');
}

/** A clause goes after the part that it follows in the template. */
function clauseInsertion(patcher: Patcher, extra: Term, old: Term, next: Term, declaration: Node): Step | undefined {
  const index = next.parts.findLastIndex(({ range }) => range && extra.range && range.end <= extra.range.start);
  const part = old.parts[index];
  const previous = part && patcher.shapeAt(part)?.nodes.at(-1);
  const isFollowedByBody = previous?.next === declaration.field('body');
  if (!previous || !extra.range || !isFollowedByBody || extra.kind === 'type_parameters') return undefined;
  return inserting(declaration, previous.end, new Code([' ', patcher.printer.range(extra.range)]), 'after');
}

function checkAccess(added: readonly Term[], unmentioned: readonly Shape[]): void {
  const isAccess = ({ kind, value }: Term | Shape): boolean => kind === 'token' && ACCESS.includes(value);
  const [wanted, present] = [added.find(isAccess), unmentioned.find(isAccess)];
  if (wanted && present) throw new Obstacle(`it is ${present.value}, and cannot be ${wanted.value} too`);
}

/** Adds, changes and removes the modifiers, annotations and clauses in which the pattern and the template differ. */
export function patchExtras(patcher: Patcher, old: Term, next: Term, shape: Shape<Node>): Step[] | undefined {
  const { printer } = patcher;
  const textOf = ({ range }: Term): string => (range ? printer.template.text.slice(range.start, range.end) : '');
  const unmentioned = shape.extras.filter((extra) => !old.extras.some((term) => patcher.shapeAt(term) === extra));
  const dropped = old.extras.filter((extra) => !next.extras.some((other) => patcher.isKept(extra, other)));
  const added = next.extras.filter(
    (extra) =>
      !old.extras.some((other) => patcher.isKept(other, extra)) &&
      !unmentioned.some(({ nodes }) => nodes[0]?.text === textOf(extra)),
  );
  checkAccess(added, unmentioned);
  const [declaration] = shape.nodes;
  if (!declaration || shape.kind === 'callee') return dropped.length + added.length === 0 ? [] : undefined;

  const steps: (Step[] | Step | undefined)[] = added.map((extra) => {
    const rival = dropped.findIndex(({ kind }) => kind === extra.kind);
    const [replaced] = rival < 0 ? [] : dropped.splice(rival, 1);
    if (replaced && extra.kind !== 'token') return patcher.patch(replaced, extra);
    if (replaced) return patcher.shapeAt(replaced)?.nodes.map((node) => replacing(node, node, extra.value));
    if (!isModifier(extra)) return clauseInsertion(patcher, extra, old, next, declaration);
    return extra.range && modifierInsertion(extra, printer.range(extra.range), declaration);
  });
  // In Groovy, a modifier may be all that makes this a declaration.
  const isUntyped = shape.parts[0]?.kind === 'def' && shape.parts[0].nodes.length === 0;
  if (isUntyped && dropped.length > 0) return undefined;
  steps.push(dropped.flatMap((extra) => patcher.shapeAt(extra) ?? []).flatMap(removal));
  return steps.every((step) => step !== undefined) ? steps.flat() : undefined;
}
