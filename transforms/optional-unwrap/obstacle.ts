import type { Node } from 'jvmshift';

/** Why code has to stay as it is. */
export interface Obstacle {
  readonly reason: string;
  /** False when only a lack of type information stands in the way. */
  readonly certain: boolean;
}

export function because(reason: string): Obstacle {
  return { reason, certain: true };
}

export function unsure(reason: string): Obstacle {
  return { reason, certain: false };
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

export function report(node: Node, subject: string, { reason, certain }: Obstacle): void {
  node.report(`${subject}: ${reason}`, { certain });
}

const LONGEST_QUOTE = 50;

/** Code as it stands in a message. */
export function quote(node: Node): string {
  const text = node.text.replace(/\s*[\r\n]\s*/g, ' ');
  return `"${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}"`;
}
