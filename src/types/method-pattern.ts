import { UsageError } from '../source/errors.js';

/** A parsed `java.sql.Statement execute(String)`. */
export interface MethodPattern {
  /** The class as written, wildcards included. */
  readonly owner: string;
  /** The method's name as written, wildcards included; `<init>` for constructors. */
  readonly name: string;
  /** The parameter types as written; `..` stands for any number. */
  readonly parameters: readonly string[];
  readonly isConstructor: boolean;
  /** The method's name, when it has no wildcard and is not a constructor's. */
  readonly exactName: string | undefined;
  matchesName(name: string): boolean;
  /** For a canonical class name. */
  matchesOwner(className: string): boolean;
  /** For erased canonical names, with arrays as `int[]`. Undefined is a type that is unknown and may be any. */
  matchesParameters(typeNames: readonly (string | undefined)[]): boolean;
}

const EXAMPLE = 'java.sql.Statement execute(String)';
const WORD = String.raw`[\p{L}\p{N}_$*]+`;
const PRIMITIVES = ['boolean', 'byte', 'short', 'char', 'int', 'long', 'float', 'double'];

function isTypePattern(text: string): boolean {
  return new RegExp(String.raw`^${WORD}(\.\.?${WORD})*$`, 'u').test(text);
}

function globSource(glob: string): string {
  return glob.replace(/\.\.|\*+|[.$[\]]/g, (token) => {
    if (token === '..') return String.raw`\.(?:.*\.)?`;
    if (token === '$') return '[.$]';
    return token.startsWith('*') ? '[^.]*' : `\\${token}`;
  });
}

/** Finds a class by its canonical name, as `api.types` does. */
interface ClassLookup {
  classNamed(name: string): unknown;
}

/** A name without a package means that class of java.lang or of the default package, or else that of any package. */
function meansAnyPackage(glob: string, classes: ClassLookup | undefined): boolean {
  if (!/^\p{Lu}/u.test(glob)) return false;
  const name = glob.replace(/(\[\])+$/, '').replaceAll('$', '.');
  return !classes?.classNamed(name) && !classes?.classNamed(`java.lang.${name}`);
}

/** A leading `*..` takes in the default package too. */
function typeExpression(glob: string, classes: ClassLookup | undefined): RegExp {
  if (glob === '*') return /^/;
  const isAnywhere = glob.startsWith('*..') || meansAnyPackage(glob, classes);
  const packages = isAnywhere ? String.raw`.*\.` : String.raw`java\.lang\.(?![a-z])`;
  return new RegExp(`^(?:${packages})?${globSource(glob.replace(/^\*\.\./, ''))}$`, 'u');
}

function withoutTypeArguments(text: string): string {
  let rest = text;
  for (let before = ''; before !== rest;) [before, rest] = [rest, rest.replace(/<[^<>()]*>/g, '')];
  return rest;
}

function parseParameters(list: string, refuse: (cause: string) => never): string[] {
  if (list.trim() === '') return [];
  return withoutTypeArguments(list)
    .split(',')
    .map((written) => {
      const parameter = written.trim().replace(/\s*(\[\s*\]|\.\.\.)/g, '[]');
      if (parameter === '..' || isTypePattern(parameter.replace(/(\[\])+$/, ''))) return parameter;
      if (parameter === '') return refuse('a parameter type is missing next to a comma');
      return refuse(`"${written.trim()}" is not a type${/\s/.test(parameter) ? '; leave parameter names out' : ''}`);
    });
}

function matchesList(patterns: readonly (RegExp | '..')[], names: readonly (string | undefined)[]): boolean {
  let consumed = [0];
  for (const pattern of patterns) {
    const least = consumed[0];
    if (least === undefined) return false;
    const fits = (name: string | undefined): boolean => name === undefined || (pattern !== '..' && pattern.test(name));
    consumed =
      pattern === '..'
        ? Array.from({ length: names.length - least + 1 }, (_, index) => least + index)
        : consumed.filter((count) => count < names.length && fits(names[count])).map((count) => count + 1);
  }
  return consumed.includes(names.length);
}

/**
 * Reads `CLASS NAME(PARAMETERS)`, or `CLASS#NAME(PARAMETERS)`. A pattern that is not well formed is a `UsageError`.
 * Without `classes`, every simple name matches in any package.
 */
export function parseMethodPattern(text: string, classes?: ClassLookup): MethodPattern {
  const refuse = (cause: string): never => {
    throw new UsageError(`"${text}" is not a method pattern: ${cause}; write it like '${EXAMPLE}'`);
  };
  const [, head = '', list = ''] =
    /^([^()]*)\(([^()]*)\)\s*$/.exec(text) ?? refuse('it must end in a parameter list, and (..) stands for any');
  const words = withoutTypeArguments(head.replace(/<(init|constructor)>\s*$/, '\0'))
    .trim()
    .split(/\s*#\s*|\s+/);
  const [owner = '', written = ''] = words;
  if (words.length < 2) refuse('it needs a class, a space and a method name (<init> for a constructor)');
  if (words.length > 2) refuse('only the class and the method name come before the parameters');
  if (!isTypePattern(owner) || PRIMITIVES.includes(owner)) refuse(`"${owner}" is not a class name`);
  const isConstructor = written === '\0';
  if (!isConstructor && !new RegExp(`^${WORD}$`, 'u').test(written)) refuse(`"${written}" is not a method name`);

  const parameters = parseParameters(list, refuse);
  const parameterExpressions = parameters.map((parameter) =>
    parameter === '..' ? '..' : typeExpression(parameter, classes),
  );
  const ownerExpression = typeExpression(owner, classes);
  const name = isConstructor ? '<init>' : written;
  const nameExpression = new RegExp(`^${name.replaceAll('$', '\\$').replace(/\*+/g, '.*')}$`, 'u');
  return {
    owner,
    name,
    parameters,
    isConstructor,
    exactName: isConstructor || name.includes('*') ? undefined : name,
    matchesName: (candidate) => (candidate === '<init>') === isConstructor && nameExpression.test(candidate),
    matchesOwner: (className) => ownerExpression.test(className),
    matchesParameters: (typeNames) => matchesList(parameterExpressions, typeNames),
  };
}

/** The last name of a pattern's class; undefined if that has a wildcard. */
export function simpleOwnerOf({ owner }: MethodPattern): string | undefined {
  const name = owner.replace(/.*[.$](?=.)/, '');
  return name.includes('*') ? undefined : name;
}
