import { isIdentifier, type OptionSpecs, type OptionValues, UsageError } from 'jvmshift';

export const OPTIONS = {
  list: { type: 'string', required: true, placeholder: 'NAME', description: 'the variable that is read by index' },
  in: { type: 'string', placeholder: 'Class[.method]', description: 'only the list in this class or method' },
  insert: { type: 'string', placeholder: 'ITEM', description: 'add this item and its getter' },
  after: { type: 'string', placeholder: 'ANCHOR', description: 'the item that the new one follows' },
  before: { type: 'string', placeholder: 'ANCHOR', description: 'the item that follows the new one' },
  at: { type: 'integer', placeholder: 'N', description: 'the index that the new item gets' },
  remove: { type: 'string', placeholder: 'ITEM', description: 'take out this item and its getter' },
  from: { type: 'integer', placeholder: 'N', description: 'shift the indexes from N on, whatever NAME is' },
  by: { type: 'integer', placeholder: 'K', description: 'how far --from shifts; 1 unless given' },
  base: { type: 'integer', choices: [0, 1], description: 'the index of the first item; else the getters tell' },
  complete: { type: 'boolean', description: 'change nothing if a use would be left that may be stale' },
} as const satisfies OptionSpecs;

export type Options = OptionValues<typeof OPTIONS>;

function flagsGiven(options: Options, names: readonly (keyof Options)[]): string[] {
  return names.filter((name) => options[name] !== undefined).map((name) => `--${name}`);
}

function faultIn(options: Options): string | undefined {
  const jobs = flagsGiven(options, ['insert', 'remove', 'from']);
  const places = flagsGiven(options, ['after', 'before', 'at']);
  const { list, insert, after, before } = options;
  if (!isIdentifier(list, 'java')) {
    return `--list takes the plain name of a variable, not ${JSON.stringify(list)}; name its class with --in`;
  }
  if (jobs.length > 1) return `${jobs.join(' and ')} do not go together; use a run for each`;
  if (places.length > 1) return `${places.join(' and ')} do not go together; give one of them`;
  if (insert !== undefined && !places[0]) return '--insert needs a place: --after ANCHOR, --before ANCHOR or --at N';
  if (insert === undefined && places[0]) return `${places[0]} needs --insert ITEM`;
  if (insert !== undefined && insert === (after ?? before)) return 'an item cannot be its own anchor';
  if (options.by !== undefined && options.from === undefined) return '--by needs --from N';
  if (options.by === 0) return '--by 0 would shift nothing';
  const negative = (['at', 'from'] as const).find((name) => (options[name] ?? 0) < 0);
  if (negative) return `--${negative} takes an index, which cannot be negative`;
  return options.in === '' ? '--in takes Class or Class.method' : undefined;
}

export function validate(options: Options): void {
  const fault = faultIn(options);
  if (fault) throw new UsageError(`renumber-getters: ${fault}`);
}
