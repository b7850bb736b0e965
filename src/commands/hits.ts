/** What `find` and `references` have found, on its way to the command line. */

import type { EditableNode } from '../patterns/index.js';
import type { Lines } from '../source/lines.js';

export interface Hit {
  readonly place: Pick<EditableNode, 'start' | 'isIgnored' | 'report'>;
  readonly description: string;
  readonly doubt: string | undefined;
}

/** What one file holds. There may be a million matches in all, so they cross threads as one string. */
export interface Listing {
  /** For each match, `line:column: ` and its description. */
  readonly lines: string;
  readonly certain: number;
  readonly uncertain: number;
}

const LONGEST_EXCERPT = 300;

/** The code from the start of a node to `end`, on one line. */
export function excerpt({ tree: { source }, start }: Pick<EditableNode, 'tree' | 'start'>, end: number): string {
  const text = source.slice(start, Math.min(end, start + 4 * LONGEST_EXCERPT)).replace(/[ \t]*[\r\n]\s*/g, ' ');
  const isWhole = text.length <= LONGEST_EXCERPT && end - start <= 4 * LONGEST_EXCERPT;
  return isWhole ? text : `${text.slice(0, LONGEST_EXCERPT).replace(/\p{Cs}$/u, '')}…`;
}

function messageOf({ description, doubt }: Hit): string {
  return doubt === undefined ? description : `${description}  (${doubt})`;
}

function listingOf(hits: readonly Hit[], positions: Lines): Listing {
  const lines = hits.map((hit) => {
    const { line, column } = positions.positionAt(hit.place.start);
    return `${line}:${column}: ${hit.doubt === undefined ? '' : 'uncertain: '}${messageOf(hit)}`;
  });
  const certain = hits.filter(({ doubt }) => doubt === undefined).length;
  return { lines: lines.join('\n'), certain, uncertain: hits.length - certain };
}

/** Reports each hit as a finding, or with `emit`, hands over one `Listing`. */
export function handOver(all: readonly Hit[], positions: Lines, emit: ((listing: Listing) => void) | undefined): void {
  const hits = all.filter(({ place }) => !place.isIgnored);
  if (!emit) for (const hit of hits) hit.place.report(messageOf(hit), { certain: hit.doubt === undefined });
  else if (hits.length > 0) emit(listingOf(hits, positions));
}
