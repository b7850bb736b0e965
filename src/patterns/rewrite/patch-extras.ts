import { Code } from '../../edit/code.js';
import type { EditableNode } from '../editable-node.js';
import type { Shape } from '../parse/shape.js';
import type { Term } from '../parse/term.js';
import type { Patcher } from './patch.js';
import { currentText } from './runs.js';
import { adding, inserting, removing, replacing, type Step } from './steps.js';

function isModifier({ kind }: Term | Shape): boolean {
  return kind === 'token' || kind === 'annotation';
}

function removal(extra: Shape<EditableNode>): Step[] {
  return extra.nodes.map((node) =>
    isModifier(extra)
      ? removing(node)
      : replacing(node, { start: node.previousSibling?.end ?? node.start, end: node.end }, ''),
  );
}

function modifierInsertion({ kind, value }: Term, code: Code, declaration: EditableNode): Step {
  return adding(declaration, code, () =>
    kind === 'token' ? declaration.addModifier(value) : declaration.addAnnotation(currentText(code)),
  );
}

/** A clause goes after the part that it follows in the template. */
function clauseInsertion(
  patcher: Patcher,
  extra: Term,
  old: Term,
  next: Term,
  declaration: EditableNode,
): Step | undefined {
  const index = next.parts.findLastIndex(({ range }) => range && extra.range && range.end <= extra.range.start);
  const part = old.parts[index];
  const previous = part && patcher.shapeAt(part)?.nodes.at(-1);
  const isFollowedByBody = previous?.next === declaration.field('body');
  if (!previous || !extra.range || !isFollowedByBody || extra.kind === 'type_parameters') return undefined;
  return inserting(declaration, previous.end, new Code([' ', patcher.printer.range(extra.range)]), 'after');
}

/** Adds, changes and removes the modifiers, annotations and clauses in which the pattern and the template differ. */
export function patchExtras(patcher: Patcher, old: Term, next: Term, shape: Shape<EditableNode>): Step[] | undefined {
  const { printer } = patcher;
  const textOf = ({ range }: Term): string => (range ? printer.template.text.slice(range.start, range.end) : '');
  const unmentioned = shape.extras.filter((extra) => !old.extras.some((term) => patcher.shapeAt(term) === extra));
  const dropped = old.extras.filter((extra) => !next.extras.some((other) => patcher.isKept(extra, other)));
  const added = next.extras.filter(
    (extra) =>
      !old.extras.some((other) => patcher.isKept(other, extra)) &&
      !unmentioned.some(({ nodes }) => nodes[0]?.text === textOf(extra)),
  );
  const [declaration] = shape.nodes;
  if (!declaration || shape.kind === 'callee') return dropped.length + added.length === 0 ? [] : undefined;

  const steps: (Step[] | Step | undefined)[] = added.map((extra) => {
    const rival = dropped.findIndex(({ kind }) => kind === extra.kind && kind !== 'token');
    const [replaced] = rival < 0 ? [] : dropped.splice(rival, 1);
    if (replaced) return patcher.patch(replaced, extra);
    if (!isModifier(extra)) return clauseInsertion(patcher, extra, old, next, declaration);
    return extra.range && modifierInsertion(extra, printer.range(extra.range), declaration);
  });
  steps.push(dropped.flatMap((extra) => patcher.shapeAt(extra) ?? []).flatMap(removal));
  return steps.every((step) => step !== undefined) ? steps.flat() : undefined;
}
