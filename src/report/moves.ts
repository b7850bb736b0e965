import { commonEnds } from '../source/line-diff.js';

/** A move from `head + from + tail` to `head + to + tail`. The path is only cut at a slash. */
export interface Move {
  readonly head: string;
  readonly from: string;
  readonly to: string;
  readonly tail: string;
}

export function moveOf(oldPath: string, newPath: string): Move {
  const [old, next] = [oldPath.split('/'), newPath.split('/')];
  let [head, tail] = commonEnds(old, next);
  // A file that moves up or down would leave one side empty, so both sides get one more name.
  if (head + tail === Math.min(old.length, next.length)) {
    if (head > 0) head--;
    else tail--;
  }
  return {
    head: [...old.slice(0, head), ''].join('/'),
    from: old.slice(head, old.length - tail).join('/'),
    to: next.slice(head, next.length - tail).join('/'),
    tail: ['', ...old.slice(old.length - tail)].join('/'),
  };
}
