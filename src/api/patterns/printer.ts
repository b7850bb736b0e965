import { Code, type CodePart } from '../../edit/code.js';
import { covers } from '../../edit/edit.js';
import type { Range } from '../../source/lines.js';
import { needsParentheses } from '../../syntax/expressions.js';
import { stringLiteral } from '../../syntax/literals.js';
import type { SyntaxNode } from '../../syntax/node.js';
import type { Node } from '../node.js';
import { isExpression } from './candidates.js';
import {
  breaksBeforeOperator,
  checkStatementExpression,
  type Form,
  formOf,
  isInBrackets,
  needsBraces,
  needsEnclosing,
  Obstacle,
} from './fitting.js';
import { takesSemicolon } from './restyle.js';
import { codeOfRun, currentText, extentOf, followingText, isTrailingClosure } from './runs.js';
import { separatorOf } from './shape.js';
import type { Hole, Template } from './template.js';
import { isStatement, standsInList, type Term } from './term.js';
import { type Capture, type Captures, nodesOf } from './unify.js';

export interface Style {
  /** Whether Groovy keeps the semicolons at the ends of the template's lines. */
  readonly keepsSemicolons: boolean;
  /** Whether a `$X` within this string or name stands for the captured code's text. */
  readonly fillsText: (written: string) => boolean;
  readonly isGroovy: boolean;
}

export interface Printed {
  readonly code: Code;
  readonly form?: Form;
}

export function inBraces(statements: Code, isOnOneLine: boolean): Code {
  return new Code(isOnOneLine ? ['{ ', statements, ' }'] : ['{\n', indented(statements), '\n}']);
}

function indented({ pieces }: Code): Code {
  return new Code([
    '    ',
    ...pieces.map((piece) => (typeof piece === 'string' ? piece.replaceAll('\n', '\n    ') : piece)),
  ]);
}

function enclosed(code: Code, form: Form, place: SyntaxNode): Printed {
  return needsEnclosing(form, place) ? { code: new Code(['(', code, ')']), form: 'enclosed' } : { code, form };
}

/** Parentheses that only the old place needed stay behind. */
function withoutSpareParentheses(node: Node, place: SyntaxNode): Node {
  const inner = node.type === 'parenthesized_expression' && node.children.length === 3 ? node.children[1] : undefined;
  if (!inner || node.editor.isEdited(node)) return node;
  return needsParentheses(inner, node) && !needsParentheses(inner, place) ? inner : node;
}

function movedExpression(captured: Node, place: SyntaxNode): Printed {
  if (isStatement(captured) && !isExpression(captured)) throw new Obstacle('a statement would stand for an expression');
  if (captured.type === 'map_item') {
    const isEntry = place.parent?.is(['argument_list', 'map_literal']) ?? false;
    return { code: new Code(isEntry ? [captured] : ['[', captured, ']']), form: 'enclosed' };
  }
  const node = withoutSpareParentheses(captured, place);
  const isBroken = node.language === 'groovy' && !isInBrackets(place) && breaksBeforeOperator(node.text);
  return isBroken
    ? { code: new Code(['(', node, ')']), form: 'enclosed' }
    : enclosed(new Code([node]), formOf(node), place);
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

  /** One term, fit to stand where `place` stands in the file. */
  term(term: Term, place: Node): Printed {
    const { node, range } = term;
    const following = followingText(place, place.end);
    if (term.variable) return this.#variable(term, place, following);
    const code = range ? this.range(range, following) : new Code([]);
    if (!node || !term.isStatement) return node ? enclosed(code, node, place) : { code };
    return { code: needsBraces(node, place) ? inBraces(code, !currentText(code).includes('\n')) : code };
  }

  /** A stretch of the template. `following` is what comes after it in the file. */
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

  /** What is left of the text before an empty `$$$`, and how much of the text after it goes: one separator in all. */
  #closeGap(term: Term, before: string, after: string): [kept: string, skipped: number] {
    const separator = (term.isStatement ? /^\s*(?=[^\s}])/ : /^\s*,\s*/).exec(after)?.[0];
    if (separator !== undefined) return [before, separator.length];
    const kept = before.replace(term.isStatement ? /\s*$/ : /\s*,\s*$/, '');
    const isEmptyMap = kept.endsWith('[') && this.captureOf(term)?.run?.list.kind === 'map_literal';
    return [isEmptyMap ? `${kept}:` : kept, 0];
  }

  /** Closures that trailed a call go on doing so when they are the last arguments of the new one. */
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
    if (!isLast || !isTrailingClosure(nodes.at(-1))) return undefined;
    const inside = nodes.filter((node) => !isTrailingClosure(node));
    const closures = nodes.filter(isTrailingClosure);
    const isAlone = inside.length === 0 && before.endsWith('(') && call.field('name') !== null;
    const code = new Code([inside, isAlone ? ' ' : ') ', closures]);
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
    if (term.isStatement) return { code: this.#statements(capture, place, following) };
    const standsInCommas = separatorOf(place.parent?.type ?? '') === 'comma' || !isExpression(place);
    if (capture.run && standsInCommas) return { code: this.#items(capture, following) };
    if (!node && !capture.run) return { code: new Code(['def']) };
    if (!node || nodes.length > 1)
      throw new Obstacle(`$$$${term.variable?.name} is ${nodes.length} items here, where one must stand`);
    return movedExpression(node, place);
  }

  #items(capture: Capture, following: string): Code {
    const isOfLines = separatorOf(capture.run?.list.kind ?? '') === 'line';
    if (isOfLines && nodesOf(capture).some(isStatement)) throw new Obstacle('statements would stand for expressions');
    return this.#ended(codeOfRun(capture), capture, following);
  }

  /** Whatever follows a line comment needs a line of its own. */
  #ended(code: Code, capture: Capture, following: string): Code {
    const isOpen = extentOf(capture).at(-1)?.type === 'line_comment' && !/^[ \t]*\n/.test(following);
    return isOpen ? new Code([code, '\n']) : code;
  }

  #statements(capture: Capture, place: SyntaxNode, following: string): Code {
    const nodes = nodesOf(capture);
    const last = extentOf(capture).at(-1);
    const sharesLine = !/^[ \t]*(?:[\n}]|else\b|\/\/)/.test(following);
    const asStatement = (node: Node): CodePart[] => {
      const statement = node.parent?.type === 'expression_statement' ? node.parent : undefined;
      if (!statement) checkStatementExpression(formOf(node), place);
      return [statement ?? node, statement || this.style.isGroovy ? '' : ';'];
    };
    const areValues = nodes.some((node) => !isStatement(node) && isExpression(node));
    const code = areValues
      ? new Code(nodes.flatMap((node) => ['\n', ...asStatement(node)]).slice(1))
      : codeOfRun(capture);
    const [only] = nodes;
    if (!standsInList(place) && only) {
      // An edit may have made several statements of one.
      const isEdited = !only.is('block') && only.editor.isEdited(only) && standsInList(only);
      if (nodes.length > 1 || last?.isComment || isEdited || (!areValues && needsBraces(only, place))) {
        return inBraces(code, !last?.isComment && !currentText(code).includes('\n'));
      }
    }
    const isOpen = this.style.isGroovy && sharesLine && last && !last.isComment && !currentText(code).endsWith(';');
    return this.#ended(
      isOpen && (areValues || takesSemicolon(last) || !last.text.endsWith('}')) ? new Code([code, ';']) : code,
      capture,
      following,
    );
  }

  #text({ name, within, start, end }: Extract<Hole, { kind: 'text' }>): string {
    const { text } = this.template;
    const capture = this.captures.get(name);
    if (!capture || !this.style.fillsText(text.slice(within.start, within.end))) return text.slice(start, end);
    const captured = currentText(codeOfRun(capture));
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
