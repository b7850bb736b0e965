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

function rangesOf(place: string | number, source: string): Range[] {
  if (typeof place === 'number') return [{ start: place, end: place }];
  const found: Range[] = [];
  for (let at = source.indexOf(place); at >= 0 && at < source.length; at = source.indexOf(place, at + 1)) {
    found.push({ start: at, end: at });
  }
  return found;
}

/** Undefined where the whole text is needed, or is as quick to parse. */
export function partialTreeFor(
  { transform, options, plan }: Step,
  file: FileInfo,
  project: ProjectIndex,
): PartialTree | undefined {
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
  const kept = bodies.touching(focus.places.flatMap((place) => rangesOf(place, source)));
  return { parts: bodies.partsWith(kept), isSelfContained: focus.isSelfContained };
}
