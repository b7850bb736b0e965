import { type ClassInfo, type Deprecation, erasure, type MethodInfo, typeName } from 'jvmshift';
import type { Offence, ApiSymbol } from './offence.js';

export interface Wording {
  /** What is used: `Client(String, int)`. */
  readonly subject: string;
  /** What it is: `deprecated for removal`. */
  readonly status: string;
  readonly advice?: string | undefined;
}

const VALUE_FORMS = ['type', 'import', 'read', 'write'];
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

function parameterList({ parameters, isVarargs }: MethodInfo): string {
  const names = parameters.map(({ type }) =>
    type.kind === 'unknown' ? '?' : typeName(type.kind === 'variable' ? type : erasure(type)).replace(/.*\./, ''),
  );
  const list = names.join(', ');
  return `(${isVarargs ? list.replace(/\[\]$/, '...') : list})`;
}

function nameWith(className: (info: ClassInfo) => string, symbol: ApiSymbol): string {
  if (!('owner' in symbol)) return className(symbol);
  const owner = className(symbol.owner);
  if (symbol.kind === 'field') return `${owner}.${symbol.name}`;
  return `${symbol.kind === 'constructor' ? owner : `${owner}.${symbol.name}`}${parameterList(symbol)}`;
}

/** `Date`, `Date(String)`, `Date.getYear()` or `BigDecimal.ROUND_UP`. */
export function nameOf(symbol: ApiSymbol): string {
  return nameWith(({ simpleName }) => simpleName, symbol);
}

export function qualifiedNameOf(symbol: ApiSymbol): string {
  return nameWith(({ name }) => name, symbol);
}

export function describeDeprecation(symbol: ApiSymbol, { forRemoval, advice }: Deprecation): Wording {
  return {
    subject: nameOf(symbol),
    status: forRemoval ? 'deprecated for removal' : 'deprecated',
    advice: advice ?? (symbol.kind === 'constructor' ? JDK_ADVICE.get(symbol.owner.name) : undefined),
  };
}

/** The message up to the advice. */
export function headline({ form, wording: { subject, status }, doubt }: Offence): string {
  const predicate = `${subject}, which is ${status}`;
  if (form === 'override') return `this overrides ${predicate}`;
  if (form === 'implicit') return `the implicit super() ${doubt ? 'may call' : 'calls'} ${predicate}`;
  return doubt ? `this may ${VALUE_FORMS.includes(form) ? 'use' : 'call'} ${predicate}` : `${subject} is ${status}`;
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
