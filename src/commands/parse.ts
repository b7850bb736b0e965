import type { Node } from '../api/node.js';
import { defineTransform } from '../api/transform.js';

/** Past this depth lines are no longer indented, as a long concatenation would print gigabytes of spaces. */
const DEEPEST_INDENT = 100;

/** A line for each named node and each operator: its field, type and place, and for a leaf its text. */
function outlineOf(root: Node): string {
  const lines: string[] = [];
  const pending: [node: Node, depth: number][] = [[root, 0]];
  for (let entry = pending.pop(); entry; entry = pending.pop()) {
    const [node, depth] = entry;
    const { fieldName } = node;
    const shown = node.children.filter((child) => child.isNamed || child.fieldName !== null);
    const label = node.isNamed ? `${node.type} ${node.line}:${node.column}` : '';
    const text = shown.length === 0 ? JSON.stringify(node.text) : '';
    const parts = [fieldName && `${fieldName}:`, label, text].filter(Boolean);
    lines.push('  '.repeat(Math.min(depth, DEEPEST_INDENT)) + parts.join(' '));
    for (const child of shown.reverse()) pending.push([child, depth + 1]);
  }
  return lines.join('\n');
}

/** Behind `jvmshift parse`. The runner has already parsed the file, and names it if that failed. */
export default defineTransform({
  name: 'parse',
  options: { trees: { type: 'boolean' } },
  transform(file, { j, emit }, { trees }) {
    if (trees) emit(outlineOf(j(file.source).node));
  },
});
