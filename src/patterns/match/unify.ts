import type { EditableNode } from '../editable-node.js';
import { areSame, type Shape } from '../parse/shape.js';
import type { Term } from '../parse/term.js';
import { isOtherNameOf } from './annotation-names.js';
import { hasUnorderedItems, isNamedItem, spelledLike, withItems } from './named-items.js';

/** The code that a term has matched. */
export interface Capture {
  /** One, unless the term is a `$$$`. */
  readonly shapes: readonly Shape<EditableNode>[];
  /** For a `$$$`: its list, and where in it the shapes start. */
  readonly run?: { readonly list: Shape<EditableNode>; readonly from: number };
  /** For a list: its named items matched in another order than the pattern's. */
  readonly isReordered?: boolean;
}

export type Captures = ReadonlyMap<string, Capture>;

/** The continuation that matches the rest of the pattern. If it returns false, the caller backtracks. */
type Next = () => boolean;

export function nodesOf({ shapes }: Capture): EditableNode[] {
  return shapes.flatMap(({ nodes }) => nodes);
}

/** Groovy passes all named arguments as one, the first, and `*xs` as any number; `$X` stands for one in its place. */
function isWholeItem(item: Shape, list: Shape): boolean {
  if (list.kind !== 'argument_list') return true;
  if (item.kind === 'map_item')
    return list.parts.every((other, index) => (other.kind === 'map_item') === (index === 0));
  return item.kind !== 'spread_expression';
}

/** Matches terms with code, and backtracks over the ways to share a list among several `$$$`. */
export class Unifier {
  readonly captures: Map<string, Capture>;
  /** The code that each term has matched. */
  readonly places = new Map<Term, Capture>();

  /** Why it is not certain that the code matches. */
  doubt: string | undefined;

  constructor(bound?: Captures) {
    this.captures = new Map(bound);
  }

  one(term: Term, written: Shape<EditableNode>, next: Next): boolean {
    if (term.variable) return this.#variable(term, written, next);
    let shape = written;
    while (shape.kind === 'parenthesized_expression' && term.kind !== shape.kind && shape.parts[1]) {
      shape = shape.parts[1];
    }
    if (shape.kind !== term.kind || shape.value !== term.value) return false;
    this.places.set(term, { shapes: [shape] });
    const { extras } = shape;
    const withExtras = (): boolean => this.#inAnyOrder(term.extras, extras, next);
    if (term.kind === 'annotation') return this.#annotation(term, shape, withExtras);
    return (
      this.#all(term.parts, spelledLike(term.parts, shape), withExtras) || this.#reordered(term, shape, withExtras)
    );
  }

  /** Matches the items of `list` from `from` on, and tells `next` where they end. A final `$$$` takes all that is left. */
  items(
    terms: readonly Term[],
    list: Shape<EditableNode>,
    from: number,
    next: (end: number) => boolean,
    index = 0,
  ): boolean {
    const term = terms[index];
    if (!term) return next(from);
    const { parts } = list;
    const onward = (end: number): boolean => this.items(terms, list, end, next, index + 1);
    if (!term.variable?.isRest) {
      const shape = parts[from];
      if (!shape || (term.variable && !isWholeItem(shape, list))) return false;
      return this.one(term, shape, () => onward(from + 1));
    }
    for (let end = index === terms.length - 1 ? parts.length : from; end <= parts.length; end++) {
      const capture = { shapes: parts.slice(from, end), run: { list, from } };
      this.places.set(term, capture);
      if (this.#bind(term, capture, () => onward(end))) return true;
    }
    return false;
  }

  #variable(term: Term, shape: Shape<EditableNode>, next: Next): boolean {
    if (shape.kind === 'token' || shape.kind === 'switch_label') return false;
    this.places.set(term, { shapes: [shape] });
    // The `$X` of `{ $X }` captures the expression, not the statement around it.
    const expression = shape.kind === 'expression_statement' ? shape.parts[0] : undefined;
    return this.#bind(term, { shapes: [expression ?? shape] }, next);
  }

  #bind({ variable }: Term, capture: Capture, next: Next): boolean {
    const name = variable?.name;
    if (name === undefined) return next();
    const earlier = this.captures.get(name);
    if (earlier) return areSame(earlier.shapes, capture.shapes) && next();
    this.captures.set(name, capture);
    if (next()) return true;
    this.captures.delete(name);
    return false;
  }

  #all(terms: readonly Term[], list: Shape<EditableNode>, next: Next): boolean {
    return this.items(terms, list, 0, (end) => end === list.parts.length && next());
  }

  #annotation(term: Term, shape: Shape<EditableNode>, next: Next): boolean {
    const [[name, list], [written, writtenList]] = [term.parts, shape.parts];
    const verdict = name && written ? isOtherNameOf(name, written) : 'no';
    if (verdict === 'no' || !name || !written || !list || !writtenList) return this.#all(term.parts, shape, next);
    this.places.set(name, { shapes: [written] });
    const { doubt } = this;
    if (verdict === 'unknown') this.doubt ??= `it is not known which class @${written.nodes[0]?.text} is`;
    const matches = this.one(list, writtenList, next);
    this.doubt = doubt;
    return matches;
  }

  /** Matches the named items wherever they stand, and the other terms with what is left. */
  #reordered(term: Term, list: Shape<EditableNode>, next: Next): boolean {
    const named = term.parts.filter(isNamedItem);
    if (named.length === 0 || list.parts.length < 2 || !hasUnorderedItems(list)) return false;
    this.places.set(term, { shapes: [list], isReordered: true });
    const others = term.parts.filter((part) => !isNamedItem(part));
    const takesNamedArgument = (other: Term): boolean =>
      !other.variable?.isRest && this.places.get(other)?.shapes[0]?.kind === 'map_item';
    const withOthers = (left: readonly Shape<EditableNode>[]): boolean =>
      this.#all(others, withItems(list, left), () => !others.some(takesNamedArgument) && next());
    return this.#inAnyOrder(named, list.parts, withOthers);
  }

  /** Matches each term with one of the free shapes, and tells `next` which are left. */
  #inAnyOrder(
    terms: readonly Term[],
    free: readonly Shape<EditableNode>[],
    next: (left: readonly Shape<EditableNode>[]) => boolean,
  ): boolean {
    const [term, ...others] = terms;
    if (!term) return next(free);
    return free.some((shape) => {
      const left = free.filter((other) => other !== shape);
      return this.one(term, shape, () => this.#inAnyOrder(others, left, next));
    });
  }
}
