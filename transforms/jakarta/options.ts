import { didYouMean, type OptionValues, UsageError } from 'jvmshift';
import { API_PACKAGES } from './packages.js';

export const OPTIONS = {
  ee: {
    type: 'string',
    choices: ['9', '10'],
    description:
      'the Jakarta EE release whose API versions go into the build (default: 9, or 10 where Spring needs it)',
  },
  except: {
    type: 'strings',
    placeholder: 'PACKAGE',
    description: 'an API that stays on javax, such as javax.inject; may repeat',
  },
} as const;

export type Options = OptionValues<typeof OPTIONS>;

export function checkOptions({ except }: Options): void {
  const known = API_PACKAGES.map((api) => `javax.${api}`);
  const wrong = except.find((name) => !known.includes(name));
  if (wrong !== undefined)
    throw new UsageError(`--except ${wrong} is not the package of an API that moves${didYouMean(wrong, known)}`);
}
