/** Text that is joined from the items keeps their order, so it gives them positions again when it is split. */

import {
  classNameOf,
  destinationOf,
  memberNameOf,
  type Node,
  operatorOf,
  type ValueUse,
  withParentheses,
} from 'jvmshift';
import { basename } from 'node:path';
import type { Context } from './context.js';
import { type Effect, hazard } from './effects.js';

const SPLITTING = /^(?:split\w*|tokenize|lines|readLines)$/;
const SPLITTERS = ['java.util.StringTokenizer', 'java.util.Scanner'];

function splitOf({ node: text, file }: ValueUse): true | undefined {
  const { kind, node } = destinationOf(text);
  if (kind !== 'receiver' && kind !== 'argument') return undefined;
  const isSplitter = node.field('type') && SPLITTERS.includes(classNameOf(file.types.typeOf(node)) ?? '');
  return isSplitter || SPLITTING.test(memberNameOf(node)) ? true : undefined;
}

/** The whole of the concatenation or interpolated string that a text is part of. */
function wholeText(part: Node): Node {
  const { parent } = withParentheses(part);
  if (parent?.type === 'string_interpolation') return wholeText(parent.parent ?? parent);
  return parent?.type === 'binary_expression' && operatorOf(parent) === '+' ? wholeText(parent) : part;
}

export function effectsOfJoinedText({ analysis, types }: Context, joined: Node): Effect[] {
  const string = types.resolveTypeName('java.lang.String', joined);
  const search = string && analysis.followValue(wholeText(joined), string, splitOf);
  if (search?.kind !== 'found') return [];
  const place = search.absolutePath === analysis.absolutePath ? 'line ' : `${basename(search.absolutePath)}:`;
  return hazard(joined, `is joined here, and the text may be split again at ${place}${search.line}; check it by hand`);
}
