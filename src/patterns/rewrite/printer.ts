import { Code, type CodePart } from '../../edit/code.js';
import { covers } from '../../edit/edit.js';
import type { Range } from '../../source/lines.js';
import { commentText, stringLiteral } from '../../syntax/literals.js';
import type { SyntaxNode } from '../../syntax/node.js';
import type { EditableNode } from '../editable-node.js';
import { isExpression } from '../match/candidates.js';
import { ANNOTATION_ARGUMENTS, DEFAULT_ELEMENT, PAIR } from '../match/named-items.js';
import { type Capture, type Captures, nodesOf } from '../match/unify.js';
import { separatorOf } from '../parse/shape.js';
import { allTerms, isStatement, type Term } from '../parse/term.js';
import { needsBraces, Obstacle } from './fitting.js';
import { enclosed, inBraces, movedExpression, movedRun, movedStatements, type Printed } from './moves.js';
import { codeOfRun, currentText, enclosedItemsOf, extentOf, followingText, isTrailingClosure } from './runs.js';
import type { Hole, Template } from './template.js';

export interface Style {
  /** Whether Groovy keeps the semicolons at the ends of the template's lines. */
  readonly keepsSemicolons: boolean;
  /** Whether a `$X` within this string or name stands for the captured code's text. */
  readonly fillsText: (written: string) => boolean;
  readonly isGroovy: boolean;
}

/** Writes a template's parts with the captured code in their holes. */
export class Printer {
  constructor(
    readonly template: Template,
    readonly captures: Captures,
    readonly style: Style,
  ) {}

  captureOf({ variable }: Term): Capture | undefined {
    return variable?.name === undefined ? undefined : this.captures.get(variable.name);
  }

  /** Whether a term prints as nothing. */
  isEmpty(term: Term): boolean {
    const capture = this.captureOf(term);
    return capture?.run !== undefined && extentOf(capture).length === 0;
  }

  /** Prints one term, with the parentheses or braces that it needs in the position of `place`. */
  term(term: Term, place: EditableNode): Printed {
    const { node, range } = term;
    const following = followingText(place, place.end);
    if (term.variable) return this.#variable(term, place, following);
    const code = range ? this.range(range, following) : new Code([]);
    if (!node || !term.isStatement) return node ? enclosed(code, node, place) : { code };
    return { code: needsBraces(node, place) ? inBraces(code) : code };
  }

  /** Prints a range of the template. `following` is the text that comes after it in the file. */
  range(range: Range, following = ' '): Code {
    const { text, tree, holes } = this.template;
    const margin = `\n${tree.lines.indentationAt(range.start)}`;
    const parts: CodePart[] = [];
    let [offset, literal] = [range.start, ''];
    const flush = (): void => {
      parts.push(/"""|'''/.test(literal) ? literal : literal.replaceAll(margin, '\n'));
      literal = '';
    };
    for (const hole of holes.filter((candidate) => covers(range, candidate))) {
      literal += text.slice(offset, hole.start);
      offset = hole.end;
      const after = text.slice(offset, range.end);
      if (hole.kind === 'semicolon') {
        literal += this.style.keepsSemicolons ? ';' : '';
      } else if (hole.kind === 'text') {
        literal += this.#text(hole);
      } else if (this.isEmpty(hole.term)) {
        const [kept, skipped] = this.#closeGap(hole.term, literal, after);
        [literal, offset] = [kept, offset + skipped];
      } else if (hole.term.node) {
        const closing = this.#withClosuresOutside(hole.term, literal, after);
        literal = closing?.before ?? literal;
        flush();
        parts.push(closing?.code ?? this.#variable(hole.term, hole.term.node, after + following).code);
        offset += closing?.skipped ?? 0;
      }
    }
    literal += text.slice(offset, range.end);
    flush();
    return new Code(parts);
  }

  /** Removes one separator beside an empty `$$$`. Returns the text before it, and how much to skip after it. */
  #closeGap(term: Term, before: string, after: string): [kept: string, skipped: number] {
    const separator = (term.isStatement ? /^\s*(?=[^\s}])/ : /^\s*,\s*/).exec(after)?.[0];
    if (separator !== undefined) return [before, separator.length];
    const kept = before.replace(term.isStatement ? /\s*$/ : /\s*,\s*$/, '');
    const isEmptyMap = kept.endsWith('[') && this.captureOf(term)?.run?.list.kind === 'map_literal';
    return [isEmptyMap ? `${kept}:` : kept, 0];
  }

  /** Trailing closures stay outside the parentheses if they are the last arguments of the new call. */
  #withClosuresOutside(
    term: Term,
    before: string,
    after: string,
  ): { before: string; code: Code; skipped: number } | undefined {
    const capture = this.captureOf(term);
    const nodes = capture ? nodesOf(capture) : [];
    const call = term.node?.parent?.parent;
    const close = /^\s*\)/.exec(after)?.[0];
    const isLast =
      close !== undefined && call?.type === 'method_invocation' && call.end === (term.range?.end ?? 0) + close.length;
    if (!capture || !isLast || !isTrailingClosure(nodes.at(-1))) return undefined;
    const inside = nodes.filter((node) => !isTrailingClosure(node));
    const closures = nodes.filter(isTrailingClosure);
    const isAlone = inside.length === 0 && before.endsWith('(') && call.field('name') !== null;
    const code = new Code([enclosedItemsOf(capture), isAlone ? ' ' : ') ', closures]);
    return {
      before: inside.length > 0 ? before : before.replace(isAlone ? /\($/ : /\s*,\s*$/, ''),
      code,
      skipped: close.length,
    };
  }

  #variable(term: Term, place: SyntaxNode, following: string): Printed {
    const capture = this.captureOf(term);
    if (!capture) throw new Obstacle('the replacement uses a variable that this match does not have');
    const nodes = nodesOf(capture);
    const [node] = nodes;
    if (term.isStatement) return { code: movedStatements(capture, place, following) };
    if (node && nodes.length === 1 && this.#needsElementName(node, place)) {
      return { code: new Code([`${DEFAULT_ELEMENT} = `, node]) };
    }
    const standsInCommas = separatorOf(place.parent?.type ?? '') === 'comma' || !isExpression(place);
    if (capture.run && standsInCommas) {
      if (nodes.some(isStatement)) throw new Obstacle('statements would stand for expressions');
      return { code: movedRun(capture, following) };
    }
    if (!node && !capture.run) return { code: new Code(['def']) };
    if (!node || nodes.length > 1)
      throw new Obstacle(`$$$${term.variable?.name} is ${nodes.length} items here, where one must stand`);
    return movedExpression(node, place);
  }

  /** Only an annotation's sole value may go without its name. */
  #needsElementName(captured: SyntaxNode, place: SyntaxNode): boolean {
    if (captured.type === PAIR || place.parent?.type !== ANNOTATION_ARGUMENTS) return false;
    const list = allTerms(this.template.terms).find(({ node }) => node === place.parent);
    return (list?.parts.filter((part) => !this.isEmpty(part)).length ?? 0) > 1;
  }

  #text({ name, within, start, end }: Extract<Hole, { kind: 'text' }>): string {
    const { text } = this.template;
    const capture = this.captures.get(name);
    if (!capture || !this.style.fillsText(text.slice(within.start, within.end))) return text.slice(start, end);
    const captured = currentText(codeOfRun(capture));
    if (within.isComment) return commentText(captured);
    if (within.type !== 'string_literal') {
      if (/^[\p{L}\p{N}_$]+$/u.test(captured)) return captured;
      throw new Obstacle(`$${name} is no name here, so it cannot be part of one`);
    }
    if (text.startsWith('${', start - 2) && !this.style.isGroovy) throw new Obstacle('Java has no interpolation');
    if (this.style.isGroovy && text[within.start] !== "'") {
      throw new Obstacle(
        `in Groovy "$${name}" may mean the code's text or its value; write '$${name}' or "\${$${name}}"`,
      );
    }
    return stringLiteral(captured.replace(/\r\n?/g, '\n'), this.style.isGroovy ? 'groovy' : 'java', "'").slice(1, -1);
  }
}
