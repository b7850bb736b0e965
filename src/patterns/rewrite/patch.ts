import { Code } from '../../edit/code.js';
import { covers } from '../../edit/edit.js';
import { isCommandCall } from '../../syntax/calls.js';
import type { SyntaxNode } from '../../syntax/node.js';
import type { EditableNode } from '../editable-node.js';
import type { PatternMatch } from '../match/search.js';
import { nodesOf } from '../match/unify.js';
import { separatorOf, type Shape } from '../parse/shape.js';
import { allTerms, type Term } from '../parse/term.js';
import { patchExtras } from './patch-extras.js';
import { patchList } from './patch-list.js';
import { patchReordered, respellsValue } from './patch-named.js';
import type { Printer } from './printer.js';
import { isTrailingClosure, rangeOf } from './runs.js';
import { inserting, keepingSemicolon, replacing, type Step } from './steps.js';

/**
 * Finds the smallest edits that turn a match into its replacement, by comparing the pattern with the template. What
 * the two share is not touched, and so keeps its layout, its comments and all that the pattern does not mention.
 * Each method returns undefined when more than its own part must be written anew.
 */
export class Patcher {
  /** The template's terms that directly hold a new comment, which only copying their text can write. */
  readonly #commented = new Set<Term>();

  constructor(
    readonly match: PatternMatch,
    readonly printer: Printer,
    newComments: readonly SyntaxNode[],
  ) {
    const terms = newComments.length > 0 ? allTerms(printer.template.terms) : [];
    for (const comment of newComments) {
      const holder = terms.findLast(({ range }) => range && covers(range, comment));
      if (holder) this.#commented.add(holder);
    }
  }

  shapeAt(term: Term): Shape<EditableNode> | undefined {
    return this.match.places.get(term)?.shapes[0];
  }

  /** Whether the code at the pattern's `old` is already what the template's `next` asks for. */
  isKept(old: Term, next: Term): boolean {
    if (next.variable) return old.variable !== undefined && this.#holdsSameCode(old, next);
    if (old.variable) return this.#isSpelledOut(old, next);
    return (
      this.#isAlike(old, next) &&
      old.parts.length === next.parts.length &&
      old.extras.length === next.extras.length &&
      old.parts.every((part, index) => next.parts[index] && this.isKept(part, next.parts[index])) &&
      old.extras.every((extra) => next.extras.some((other) => this.isKept(extra, other)))
    );
  }

  patch(old: Term, next: Term): Step[] | undefined {
    if (this.isKept(old, next)) return [];
    const shape = this.shapeAt(old);
    if (!shape || old.variable?.isRest || next.variable?.isRest) return undefined;
    if (shape.kind === 'def' && shape.nodes.length === 0 && shape.holder) return this.#typed(shape.holder, next);
    const canDescend = !old.variable && !next.variable && this.#isAlike(old, next);
    return (canDescend ? this.#inside(old, next, shape) : undefined) ?? this.#whole(shape, next);
  }

  /** Patches each of `olds` into the term of `nexts` at the same index. */
  patchEach(olds: readonly Term[], nexts: readonly Term[]): Step[] | undefined {
    if (olds.length !== nexts.length) return undefined;
    const steps: Step[] = [];
    for (const [index, old] of olds.entries()) {
      const own = nexts[index] && this.patch(old, nexts[index]);
      if (!own) return undefined;
      steps.push(...own);
    }
    return steps;
  }

  #isAlike(old: Term, next: Term): boolean {
    return old.kind === next.kind && old.value === next.value && !this.#commented.has(next);
  }

  #holdsSameCode(old: Term, next: Term): boolean {
    if (old.variable?.name === next.variable?.name) return true;
    const [these = [], those = []] = [this.match.places.get(old), this.printer.captureOf(next)].map(
      (capture) => capture && nodesOf(capture),
    );
    return these.length > 0 && these.length === those.length && these.every((node, index) => node === those[index]);
  }

  /**
   * Whether the template has the captured text itself where the pattern has a variable, as a computed template does.
   */
  #isSpelledOut(old: Term, { kind, range, parts }: Term): boolean {
    if (kind === 'def') return this.shapeAt(old)?.kind === kind;
    const place = this.match.places.get(old);
    const [node, ...others] = place ? nodesOf(place) : [];
    if (!node || !range || others.length > 0 || parts.length > 1 || node.editor.isEdited(node)) return false;
    return node.text === this.printer.template.text.slice(range.start, range.end);
  }

  #inside(old: Term, next: Term, shape: Shape<EditableNode>): Step[] | undefined {
    if (this.match.places.get(old)?.isReordered) return patchReordered(this, old.parts, next.parts, shape);
    if (respellsValue(this, old.parts, next.parts, shape)) return undefined;
    if (separatorOf(old.kind)) return patchList(this, old.parts, next.parts, shape);
    const parts = this.patchEach(old.parts, next.parts) ?? this.#withNewArguments(old, next, shape);
    const extras = parts && patchExtras(this, old, next, shape);
    return parts && extras && [...extras, ...parts];
  }

  /** Rewrites all arguments of a command call or of a call with trailing closures. The receiver keeps its layout. */
  #withNewArguments(
    { parts: [old] }: Term,
    next: Term,
    { nodes: [call], parts: [callee] }: Shape<EditableNode>,
  ): Step[] | undefined {
    const [name, nextCallee] = [callee?.nodes.at(-1), next.parts[0]];
    if (callee?.kind !== 'callee' || !call || !name || !old || !nextCallee?.range || !next.node) return undefined;
    const steps = isCommandCall(next.node) ? undefined : this.patch(old, nextCallee);
    const code = steps && this.printer.range({ start: nextCallee.range.end, end: next.node.end });
    return code && [...steps, replacing(name.nextSibling ?? name, { start: name.end, end: call.end }, code)];
  }

  /** Gives a type to a declaration in Groovy that has none, or has its `def` before another modifier. */
  #typed(declaration: EditableNode, { range }: Term): Step[] | undefined {
    const name = declaration.field('name') ?? declaration.field('declarator');
    const def = declaration.child('modifiers')?.child('def');
    if (!name || !range) return undefined;
    const type = inserting(declaration, name.start, new Code([this.printer.range(range), ' ']), 'before');
    return def ? [replacing(def, { start: def.start, end: def.nextSibling?.start ?? def.end }, ''), type] : [type];
  }

  #whole({ kind, nodes }: Shape<EditableNode>, next: Term): Step[] | undefined {
    const [node] = nodes;
    const range = rangeOf(nodes);
    // Another operator has another precedence, so the whole expression is rewritten to parenthesize its operands.
    if (!node || !range || !next.range || kind === 'token' || next.kind === 'token') return undefined;
    if ((kind === 'callee') !== (next.kind === 'callee')) return undefined;
    if (kind === 'callee') return [replacing(node, range, this.printer.range(next.range))];
    const capture = this.printer.captureOf(next);
    if (isTrailingClosure(node) && (capture?.shapes[0] ?? next).kind !== 'closure') return undefined;
    if (node.parent?.type === 'lambda_expression' && node.start === node.parent.start && next.kind !== kind)
      return undefined;
    const { code, form } = this.printer.term(next, node);
    return [replacing(node, range, next.isStatement ? keepingSemicolon(code, node) : code, form)];
  }
}
