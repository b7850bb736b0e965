import { Cursor } from './cursor.js';
import type { ScriptNode, StringNode } from './nodes.js';

const OPENER = /^(?:'''|"""|\$\/|.)/;
/** An escape, or a name after a dollar sign. In Groovy the name goes on over dots. */
const GROOVY_SPECIAL = /\\[^]|\$([A-Za-z_]\w*(?:\.[A-Za-z_]\w*)*)/g;
const KOTLIN_SPECIAL = /\\[^]|\$([A-Za-z_]\w*)/g;
const ESCAPED: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t' };

type ReadExpression = (inside: Cursor) => ScriptNode;

function dottedName(dotted: string, start: number): ScriptNode {
  const dot = dotted.lastIndexOf('.');
  const node = { name: dotted.slice(dot + 1), start, end: start + dotted.length };
  return dot < 0
    ? { kind: 'name', ...node }
    : { kind: 'member', target: dottedName(dotted.slice(0, dot), start), ...node };
}

/** Reads the string literal that starts at the cursor. */
export function stringAt(at: Cursor, readExpression: ReadExpression): StringNode {
  const { script, start } = at;
  const { text, code } = script;
  const opener = OPENER.exec(text.slice(start, start + 3))?.[0] ?? '';
  const interpolates = !opener.startsWith("'");
  const parts: (string | ScriptNode)[] = [];
  const addText = (from: number, to: number): void => {
    const piece = text.slice(from, Math.max(from, to));
    let taken = 0;
    for (const { 0: found, 1: name, index } of piece.matchAll(script.isKotlin ? KOTLIN_SPECIAL : GROOVY_SPECIAL)) {
      if (name ? !interpolates : opener.endsWith('/')) continue;
      const part = name ? dottedName(name, from + index + 1) : (ESCAPED[found.slice(1)] ?? found.slice(1));
      parts.push(piece.slice(taken, index), part);
      taken = index + found.length;
    }
    parts.push(piece.slice(taken));
  };
  for (let from = start + opener.length, end = start; ;) {
    while (code[end] === '"') end++;
    if (!code.startsWith('${', end)) {
      addText(from, end - opener.length);
      at.moveTo(end);
      return { kind: 'string', parts, start, end };
    }
    addText(from, end);
    const closer = at.closerOf(end + 1);
    parts.push(readExpression(new Cursor(script, end + 2, closer)));
    from = end = closer + 1;
  }
}
