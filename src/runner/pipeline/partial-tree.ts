/** Which parts of a Java text a step needs parsed. */

import { IGNORE_MARKER } from '../../api/suppressions.js';
import type { FileInfo, Focus } from '../../api/transform.js';
import type { ProjectIndex } from '../../project/contracts.js';
import type { Range } from '../../source/lines.js';
import { hasEscapeInCode } from '../../syntax/lexer.js';
import { MethodBodies } from '../../syntax/method-bodies.js';
import { rangesToParse } from '../../syntax/partial-parse.js';
import type { Step } from './job.js';

const SMALLEST_PARTLY_PARSED_TEXT = 1500;

export interface PartialTree extends Pick<Focus, 'isSelfContained'> {
  readonly parts: readonly Range[];
}

/** Thrown when a step has found something in a partial tree that it must look at in the whole one. */
export class NeedsWholeTree extends Error {}

function offsetsOf(place: string | number, source: string): number[] {
  if (typeof place === 'number') return [place];
  const found: number[] = [];
  for (let at = source.indexOf(place); at >= 0 && at < source.length; at = source.indexOf(place, at + 1))
    found.push(at);
  return found;
}

function placesOf({ places }: Focus, source: string, bodies: MethodBodies): Range[] {
  return places.flatMap((entry) => {
    const [place, ...words] = typeof entry === 'object' ? entry : [entry];
    const hasWords = (range: Range): boolean => {
      const { start, end } = bodies.around(range) ?? { start: 0, end: source.length };
      return words.every((word) => source.slice(start, end).includes(word));
    };
    return offsetsOf(place, source)
      .map((at) => ({ start: at, end: at }))
      .filter(hasWords);
  });
}

/** Undefined where the whole text is needed, or is as quick to parse; `nothing` where the step can find nothing. */
export function partialTreeFor(
  { transform, options, plan }: Step,
  file: FileInfo,
  project: ProjectIndex,
): PartialTree | 'nothing' | undefined {
  const { source, language } = file;
  if (!transform.focus && !transform.partialParseWord) return undefined;
  if (language !== 'java' || source.length <= SMALLEST_PARTLY_PARSED_TEXT) return undefined;
  if (source.includes(IGNORE_MARKER) || hasEscapeInCode(source)) return undefined;

  const word = transform.partialParseWord?.(options);
  const statements = word === undefined ? undefined : rangesToParse(source, word);
  if (statements) return { parts: statements, isSelfContained: true };

  const focus = transform.focus?.(file, { project, plan }, options);
  if (!focus) return undefined;
  const bodies = new MethodBodies(source);
  const places = placesOf(focus, source, bodies);
  if (places.length === 0 && bodies.arePaired) return 'nothing';
  return { parts: bodies.partsWith(bodies.touching(places)), isSelfContained: focus.isSelfContained };
}
