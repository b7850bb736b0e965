import { type ClassInfo, isIdentifier, qualifierOf, UsageError, type Verdict } from 'jvmshift';

/** A source file that declares a package which moves. */
export interface PackageFile {
  readonly absolutePath: string;
  readonly packageName: string;
}

/** A package within `from` that files use, and that neither the project nor a library at hand declares. */
export interface UndeclaredPackage {
  readonly name: string;
  /** The first file that uses it, which reports it for all. */
  readonly path: string;
  readonly fileCount: number;
}

export interface Plan {
  readonly files: readonly PackageFile[];
  /** The packages of those files. For a `from` that has none, the old names of the project's packages within `to`. */
  readonly packages: readonly string[];
  readonly undeclared: readonly UndeclaredPackage[];
}

/** One pair of `--from` and `--to`. */
export interface Move {
  readonly from: string;
  readonly to: string;
  /** The names within `from` that stay. */
  readonly staying: readonly string[];
  /** The packages that the project declares and that move. Empty if every name within `from` does, and before the plan. */
  readonly packages: readonly string[];
}

type Pairs = Readonly<Record<'from' | 'to' | 'except', readonly string[]>> & { readonly whole: boolean };
type ClassLookup = (name: string) => ClassInfo | undefined;

/** These stayed in the JDK when the packages around them left it for Jakarta EE. */
const JDK_SUBPACKAGES =
  `accessibility annotation.processing crypto imageio lang.model management naming net print rmi.ssl
  script security.auth security.cert security.sasl smartcardio sound sql swing tools transaction.xa xml.XMLConstants
  xml.catalog xml.crypto xml.datatype xml.namespace xml.parsers xml.stream xml.transform xml.validation xml.xpath`
    .split(/\s+/)
    .map((name) => `javax.${name}`);

export function isWithin(name: string, packageName: string): boolean {
  return name === packageName || name.startsWith(`${packageName}.`);
}

export function movesOf(options: Pairs, plan?: Plan): Move[] {
  const packages = options.whole ? [] : (plan?.packages ?? []);
  return options.from.map((from, index) => {
    const to = options.to[index] ?? '';
    // What lies in a `to` within `from` has arrived already.
    const staying = [...options.except, to, ...JDK_SUBPACKAGES].filter((name) => name !== from && isWithin(name, from));
    return { from, to, staying, packages: packages.filter((name) => isWithin(name, from)) };
  });
}

export function checkOptions(options: Pairs): void {
  for (const flag of ['from', 'to', 'except'] as const) {
    const wrong = options[flag].find((name) => !name.split('.').every((part) => isIdentifier(part, 'java')));
    if (wrong !== undefined)
      throw new UsageError(`--${flag} ${JSON.stringify(wrong)} is not a package name such as com.example.shop`);
  }
  if (options.from.length !== options.to.length) {
    throw new UsageError(
      `each --from needs its own --to, but there are ${options.from.length} and ${options.to.length}`,
    );
  }
  const moves = movesOf(options);
  for (const move of moves) {
    if (move.from === move.to) throw new UsageError('--from and --to name the same package');
    // All pairs are applied at once, so none may build on another.
    const other = moves.find((each) => each !== move && [move.from, move.to].some((name) => isWithin(name, each.from)));
    if (other)
      throw new UsageError(`--from ${move.from} and --from ${other.from} overlap; run the two one after the other`);
  }
  const stray = options.except.find((name) => !moves.some(({ staying }) => staying.includes(name)));
  if (stray !== undefined) throw new UsageError(`--except ${stray} does not lie within ${options.from.join(' or ')}`);
}

export function isAskedFor(name: string, { from, staying }: Move): boolean {
  return isWithin(name, from) && !staying.some((each) => isWithin(name, each));
}

export function newNameOf(name: string, { from, to }: Move): string {
  return to + name.slice(from.length);
}

/** The first class that a dotted name goes through, if it is at hand. */
export function classIn(name: string, classNamed: ClassLookup): ClassInfo | undefined {
  return name === '' ? undefined : (classIn(qualifierOf(name), classNamed) ?? classNamed(name));
}

/** What precedes the first capital. */
export function packagePartOf(name: string): string {
  return name.replace(/\.\p{Lu}.*/u, '');
}

/**
 * Whether a name changes its package. Of the project's own `from`, only the packages that it declares move, since a
 * library may have others under the same prefix. For a package that nothing at hand declares, that is unknown.
 */
export function movesName(name: string, move: Move, classNamed: ClassLookup): Verdict {
  const { packages } = move;
  if (!isAskedFor(name, move)) return 'no';
  if (packages.length === 0 || packages.includes(name)) return 'yes';
  const info = classIn(newNameOf(name, move), classNamed) ?? classIn(name, classNamed);
  if (info) return info.origin === 'source' ? 'yes' : 'no';
  return packages.includes(packagePartOf(name)) ? 'yes' : 'unknown';
}
