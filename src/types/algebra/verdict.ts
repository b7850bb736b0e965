import type { Verdict } from '../../project/model/model.js';

export function verdict(isTrue: boolean): Verdict {
  return isTrue ? 'yes' : 'no';
}

export function both(first: Verdict, second: Verdict): Verdict {
  return first === 'no' || second === 'yes' ? first : second;
}

export function all<Item>(items: readonly Item[], test: (item: Item, index: number) => Verdict): Verdict {
  let result: Verdict = 'yes';
  for (let index = 0; index < items.length && result !== 'no'; index++) {
    result = both(result, test(items[index] as Item, index));
  }
  return result;
}

export function any<Item>(items: readonly Item[], test: (item: Item) => Verdict): Verdict {
  let result: Verdict = 'no';
  for (const item of items) {
    const answer = test(item);
    if (answer === 'yes') return answer;
    if (answer === 'unknown') result = answer;
  }
  return result;
}
