import { erasure, type MethodInfo, typeName } from 'jvmshift';
import type { Ban } from './forbidden.js';
import type { Offence } from './offences.js';

export interface Wording {
  /** The constructor: `Client(String, int)`. */
  readonly subject: string;
  /** What it is: `deprecated for removal`. */
  readonly status: string;
  readonly advice?: string | undefined;
}

export const BOX_NAMES = ['Boolean', 'Byte', 'Character', 'Double', 'Float', 'Integer', 'Long', 'Short'];
/** Class files hold no Javadoc, so the constructors that are met most have their advice here. */
const JDK_ADVICE: ReadonlyMap<string, string> = new Map([
  ...BOX_NAMES.map((box) => [`java.lang.${box}`, `use ${box}.valueOf`] as const),
  ['java.lang.String', 'use a constructor that takes a Charset'],
  ['java.net.URL', 'make a URI and call its toURL()'],
  ['java.sql.Date', 'use Date.valueOf(LocalDate)'],
  ['java.sql.Time', 'use Time.valueOf(LocalTime)'],
  ['java.sql.Timestamp', 'use Timestamp.valueOf(LocalDateTime)'],
  ['java.util.Date', 'use java.time, and Date.from(Instant) where a Date is needed'],
  ['java.util.Locale', 'use Locale.of'],
]);

function signature({ owner, parameters, isVarargs }: MethodInfo): string {
  const names = parameters.map(({ type }) =>
    type.kind === 'unknown' ? '?' : typeName(type.kind === 'variable' ? type : erasure(type)).replace(/.*\./, ''),
  );
  const list = names.join(', ');
  return `${owner.simpleName}(${isVarargs ? list.replace(/\[\]$/, '...') : list})`;
}

export function describeDeprecation(constructor: MethodInfo): Wording {
  const { deprecation, owner } = constructor;
  return {
    subject: signature(constructor),
    status: deprecation?.forRemoval ? 'deprecated for removal' : 'deprecated',
    advice: deprecation?.advice ?? JDK_ADVICE.get(owner.name),
  };
}

export function describeBan(banned: MethodInfo | Ban): Wording {
  return { subject: 'text' in banned ? banned.text : signature(banned), status: 'forbidden' };
}

/** The message up to the advice. */
export function headline({ site, wording: { subject, status }, doubt }: Offence): string {
  const isImplicit = site.form === 'implicit';
  if (doubt) return `${isImplicit ? 'the implicit super()' : 'this'} may call ${subject}, which is ${status}`;
  return isImplicit ? `the implicit super() calls ${subject}, which is ${status}` : `${subject} is ${status}`;
}

export function withAdvice(offence: Offence): string {
  const { advice } = offence.wording;
  return advice ? `${headline(offence)}: ${advice}` : headline(offence);
}

/** `obstacle` is why `--fix` left the call. */
export function messageOf(offence: Offence, obstacle?: string): string {
  if (offence.doubt) return `${withAdvice(offence)} (not certain: ${offence.doubt})`;
  return obstacle ? `${withAdvice(offence)} (not fixed: ${obstacle})` : withAdvice(offence);
}
