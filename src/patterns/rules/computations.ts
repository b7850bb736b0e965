import { commentText, stringLiteral } from '../../syntax/literals.js';
import type { SyntaxNode } from '../../syntax/node.js';
import type { EditableNode } from '../editable-node.js';
import type { PatternMatch } from '../match/search.js';
import { type Capture, nodesOf } from '../match/unify.js';
import type { Role } from '../parse/fragment.js';
import { shapeOf } from '../parse/shape.js';
import { masked, VARIABLE, variableOf } from '../parse/variables.js';
import { withoutStrayCommas } from '../rewrite/computed.js';
import { needsEnclosing, Obstacle } from '../rewrite/fitting.js';
import { codeOfRun, currentText } from '../rewrite/runs.js';
import { literalTemplate } from '../rewrite/template.js';
import { type Concatenation, concatenationOf } from './concatenation.js';

/** Stands for a variable while its place in a template is looked up. */
const MARK = 'computed__';

interface TextSettings {
  /** The regular expression's replacement and the change of case. */
  readonly convert: (text: string) => string;
  readonly as: 'code' | 'string';
}

/** How a rule makes a new variable from those that it has captured. */
export type Computation =
  | ({ readonly kind: 'text'; readonly template: string } & TextSettings)
  | ({ readonly kind: 'content'; readonly variable: string; readonly placeholder: string | undefined } & TextSettings)
  | { readonly kind: 'values'; readonly variable: string };

interface ComputedText {
  readonly text: string;
  readonly as: TextSettings['as'];
}

/** The computed variables of one match. Computing throws an `Obstacle` where the code has no such content. */
export class ComputedVariables {
  readonly #texts = new Map<string, ComputedText>();
  readonly #lists = new Map<string, readonly EditableNode[]>();

  constructor(
    private readonly found: PatternMatch,
    computations: ReadonlyMap<string, Computation>,
  ) {
    for (const [name, computation] of computations) {
      if (computation.kind === 'values') this.#lists.set(name, this.#concatenation(computation.variable).values);
      else this.#texts.set(name, { text: this.#compute(computation), as: computation.as });
    }
  }

  /** The match, with a capture for each item of a computed list. */
  get match(): PatternMatch {
    const items = [...this.#lists].flatMap(([name, nodes]) =>
      nodes.map((node, index) => [itemName(name, index), { shapes: [shapeOf(node)] }] as const),
    );
    return { ...this.found, captures: new Map<string, Capture>([...this.found.captures, ...items]) };
  }

  /** Of a captured or a computed variable. */
  textOf(name: string): string | undefined {
    const capture = this.found.captures.get(name);
    if (capture) return currentText(codeOfRun(capture));
    return this.#texts.get(name)?.text ?? this.#lists.get(name)?.join(', ');
  }

  /** The replacement with the computed variables written out, so that it has only those of `match`. */
  filledIn(template: string): string {
    const bare = masked(template);
    const filled = template.replace(new RegExp(VARIABLE, 'g'), (written, offset: number) => {
      const { name = '' } = variableOf(written);
      const text = this.found.captures.has(name) ? undefined : this.textOf(name);
      if (text === undefined) return written;
      this.#checkForVariables(text);
      if (bare[offset] === '$') return this.#enclosed(this.#asCode(name, text), template, offset, written);
      if (bare[offset] === ' ') return commentText(text);
      const opening = template[bare.slice(0, offset).search(/"*$/)];
      const content = stringLiteral(text, this.found.nodes[0].language).slice(1, -1);
      return opening === "'" ? content.replaceAll("'", "\\'") : content;
    });
    return [...this.#lists.values()].some((nodes) => nodes.length === 0) ? withoutStrayCommas(filled) : filled;
  }

  /** Code in place of the variable at `offset`, in parentheses if it would otherwise bind differently there. */
  #enclosed(code: string, template: string, offset: number, written: string): string {
    if (/^[\w$.]*$/.test(code)) return code;
    const parsed = (text: string, roles: readonly Role[]): SyntaxNode[] =>
      literalTemplate(text, this.found.nodes[0].language, roles)?.terms.flatMap(({ node }) => node ?? []) ?? [];
    const marked = template.slice(0, offset) + MARK + template.slice(offset + written.length);
    const [place] = parsed(marked, ['expression', 'statements']).flatMap((node) => node.occurrences(MARK));
    const [form] = place && marked.trim() !== MARK ? parsed(code, ['expression']) : [];
    return place && form && needsEnclosing(form, place) ? `(${code})` : code;
  }

  #asCode(name: string, text: string): string {
    const list = this.#lists.get(name);
    if (list) return list.map((_, index) => `$${itemName(name, index)}`).join(', ');
    if (this.#texts.get(name)?.as === 'code') return text;
    const [node] = this.found.nodes;
    const [sample] = node.type === 'string_literal' ? [node] : node.descendants('string_literal');
    return stringLiteral(text, node.language, sample?.text.startsWith('"') ? '"' : "'");
  }

  #checkForVariables(text: string): void {
    const [clash] = [...text.matchAll(/\$([A-Z]\w*)/g)].find(([, name = '']) => this.found.captures.has(name)) ?? [];
    if (clash) throw new Obstacle(`the computed text holds ${clash}, which reads as a variable of the rule`);
  }

  #compute(computation: Exclude<Computation, { kind: 'values' }>): string {
    if (computation.kind === 'text') {
      const valueOf = (written: string, offset: number): string => {
        const text = this.textOf(variableOf(written).name ?? '') ?? written;
        return computation.as === 'code' ? this.#enclosed(text, computation.template, offset, written) : text;
      };
      return computation.convert(computation.template.replace(new RegExp(VARIABLE, 'g'), valueOf));
    }
    const { variable, placeholder, convert } = computation;
    const { texts, values } = this.#concatenation(variable);
    if (values.length > 0 && placeholder === undefined) throw new Obstacle(`$${variable} is not a constant string`);
    return texts.map(convert).join(placeholder);
  }

  #concatenation(variable: string): Concatenation {
    const capture = this.found.captures.get(variable);
    const [node] = capture ? nodesOf(capture) : [];
    const parts = node && concatenationOf(node);
    if (!parts) throw new Obstacle(`$${variable} is neither a string literal nor a concatenation with one`);
    return parts;
  }
}

function itemName(list: string, index: number): string {
  return `${list}__${index}`;
}
