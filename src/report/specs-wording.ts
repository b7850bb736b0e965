/** The wording that the text and Markdown formats of a specification share. */

import type { Feature, FeatureBlock, Mark, Specification } from '../commands/exports.js';
import { capitalized } from '../syntax/names.js';
import { oneLine } from './answers.js';

export interface Step extends Pick<FeatureBlock, 'description' | 'data'> {
  readonly keyword: string;
}

function markText({ kind, annotation, condition, reason }: Mark): string {
  const when = condition === null ? '' : ` ${annotation === 'Requires' ? 'unless' : 'if'} ${condition}`;
  return oneLine(`${kind}${when}${reason === null ? '' : `: ${reason}`}`);
}

export function specificationNotes({ abstract, marks, unresolved }: Specification): string[] {
  return [
    ...(abstract ? ['abstract: runs through its subclasses'] : []),
    ...marks.map(markText),
    ...(unresolved === null ? [] : [`base class ${unresolved} not found or not readable; features may be missing`]),
  ];
}

export function featureNotes({ status, marks, inheritedFrom }: Feature): string[] {
  const isIgnoredItself = marks.some(({ kind, condition }) => kind === 'ignored' && condition === null);
  return [
    ...(status === 'ignored' && !isIgnoredItself ? ['ignored'] : []),
    ...marks.map(markText),
    ...(inheritedFrom ? [`inherited from ${inheritedFrom.class}`] : []),
  ];
}

/** The blocks that have a description or data. An `and:` takes the label of an empty block before it. */
export function stepsOf({ blocks }: Feature): Step[] {
  const steps: Step[] = [];
  let unspoken: string | undefined;
  for (const { label, description, data } of blocks) {
    const word = label === 'and' ? (unspoken ?? label) : label;
    const isSilent = description === null && data.length === 0;
    unspoken = isSilent && word !== 'and' ? word : undefined;
    if (!isSilent) steps.push({ keyword: capitalized(word), description, data });
  }
  return steps;
}
