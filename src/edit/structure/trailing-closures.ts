import type { Range } from '../../source/lines.js';
import type { SyntaxNode } from '../../syntax/node.js';
import type { Edit } from '../edit.js';
import { withSpaceBefore } from './list-shapes.js';
import { insertion, onePerNode, piecesOf, replacement, type Sequence, type Slot } from './sequence.js';

const isClosure = (text: string): boolean => text.startsWith('{') && text.endsWith('}');

/** The closures after a Groovy call. Any other argument beside them needs parentheses. */
class TrailingClosures implements Sequence {
  readonly items: readonly SyntaxNode[];
  readonly bounds: Range;
  readonly isOneRun = true;
  readonly #call: SyntaxNode;

  constructor(call: SyntaxNode) {
    this.#call = call;
    this.items = call.fields('closure');
    this.bounds = call;
  }

  indentationAt(anchor: SyntaxNode | null): string {
    return this.#call.tree.lines.indentationAt((anchor ?? this.#call).start);
  }

  fill(): Edit[] {
    throw new Error('a call without trailing closures has no such sequence');
  }

  plan(slots: readonly Slot[]): Edit[] {
    const all = piecesOf(this.items, slots);
    const inside = all.findLastIndex((argument) => typeof argument === 'string' && !isClosure(argument)) + 1;
    return this.#written(all, inside);
  }

  /** Writes the text between the closures that stay, with the first `inside` arguments in the parentheses. */
  #written(all: readonly (SyntaxNode | string)[], inside: number): Edit[] {
    const call = this.#call;
    const list = call.field('arguments');
    const first = this.items[0] ?? call;
    const reopens = list !== null && inside > 0;
    let start = reopens ? list.end - 1 : withSpaceBefore(first).start;
    const opening = list ? (list.namedChildren.length > 0 ? ', ' : '') : '(';
    const edits: Edit[] = [];
    let text = all.length === 0 && !list ? '()' : '';
    const flush = (end: number): void => {
      if (start === end) edits.push(insertion(end, text, 'after', call));
      else if (text !== ' ' || /\S/.test(call.tree.source.slice(start, end)))
        edits.push(replacement({ start, end }, text));
    };
    all.forEach((argument, index) => {
      text += index >= inside ? ' ' : index === 0 ? opening : ', ';
      if (typeof argument === 'string') text += argument;
      else {
        flush(argument.start);
        [start, text] = [argument.end, ''];
      }
      if (index === inside - 1) text += ')';
    });
    flush(call.end);
    return edits;
  }
}

export const trailingClosuresOf = onePerNode<Sequence>((call) => new TrailingClosures(call));
