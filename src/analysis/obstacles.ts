import type { SyntaxNode } from '../syntax/node.js';

/** Why code has to stay as it is. It is plain data. */
export interface Obstacle {
  readonly reason: string;
  /** False when only a lack of type information stands in the way. */
  readonly certain: boolean;
  /** Where it stands, if that is not the place at which it is reported. */
  readonly line?: number;
}

const LONGEST_EXCERPT = 50;

export function because(reason: string, at?: { readonly line: number }): Obstacle {
  return { reason, certain: true, ...(at && { line: at.line }) };
}

export function unsure(reason: string, at?: { readonly line: number }): Obstacle {
  return { ...because(reason, at), certain: false };
}

/** The first obstacle that `check` finds among the items. */
export function firstObstacle<Item>(
  items: Iterable<Item>,
  check: (item: Item) => Obstacle | undefined,
): Obstacle | undefined {
  for (const item of items) {
    const obstacle = check(item);
    if (obstacle) return obstacle;
  }
  return undefined;
}

/** The code of a node, on one line and short enough for a message. */
export function excerpt(node: SyntaxNode): string {
  const text = node.text.slice(0, 20 * LONGEST_EXCERPT).replace(/\s*[\r\n]\s*/g, ' ');
  return text.length > LONGEST_EXCERPT ? `${text.slice(0, LONGEST_EXCERPT).replace(/\p{Cs}$/u, '')}…` : text;
}

/** An excerpt in quotes. */
export function quote(node: SyntaxNode): string {
  return `"${excerpt(node)}"`;
}
