import { type Analysis, type ProjectIndex, qualifierOf, type Root } from 'jvmshift';
import { whyHosted } from '../hosts.js';
import { type Api, apiOf, droppedPackageOf, isExcepted, newNameOf } from '../packages.js';
import { sharedWildcardIn } from './wildcards.js';
import { type WrittenName, writtenNamesIn } from './written-names.js';

/** Why a name stays: at the user's wish, for a tool that runs the code, or for a reason that needs a look. */
export type Hold =
  | { readonly kind: 'wanted' }
  | { readonly kind: 'hosted'; readonly reason: string }
  | { readonly kind: 'obstacle'; readonly reason: string };

export interface Use extends WrittenName {
  /** Undefined for an API that Jakarta EE dropped. */
  readonly api: Api | undefined;
  readonly hold: Hold | undefined;
}

/** The top-level class that a name goes through, or else the name itself. */
function classPartOf(name: string): string {
  return /^.*?\.\p{Lu}[^.]*/u.exec(name)?.[0] ?? name;
}

/** Whether they may name one class in both namespaces, so that two overloads or annotations would become one. */
function areTwins(old: WrittenName, arrived: WrittenName): boolean {
  const [first, second] = [classPartOf(newNameOf(old.name)), classPartOf(arrived.name)];
  if (first === second) return /\.\p{Lu}/u.test(first);
  // A wildcard supplies the one, and the other is written out.
  return (!arrived.isImport && qualifierOf(second) === first) || (!old.isImport && qualifierOf(first) === second);
}

/** The names of Java EE in a file's code, each with the reason why it stays, if there is one. */
export function usesIn(root: Root, analysis: Analysis, index: ProjectIndex, except: readonly string[]): Use[] {
  const written = [...writtenNamesIn(root, 'javax'), ...sharedWildcardIn(root, analysis)];
  const arrived = writtenNamesIn(root, 'jakarta');
  const shared = new Set(
    written.filter((old) => arrived.some((other) => areTwins(old, other))).map(({ name }) => apiOf(name)),
  );

  const holdOf = ({ name, place, expression }: WrittenName, api: Api): Hold | undefined => {
    if (place.isIgnored || isExcepted(api, except)) return { kind: 'wanted' };
    const hosted = whyHosted(analysis.absolutePath, api, index);
    if (hosted) return { kind: 'hosted', reason: hosted };
    if (shared.has(api))
      return { kind: 'obstacle', reason: `this file serves both javax.${api} and jakarta.${api}, and was left` };
    if (expression && analysis.variableNamed('jakarta', expression)?.kind === 'resolved')
      return {
        kind: 'obstacle',
        reason: `the variable jakarta hides the package of that name; import ${classPartOf(name)}`,
      };
    if (analysis.types.classNamed(classPartOf(name))?.origin === 'source')
      return { kind: 'obstacle', reason: `the project declares ${classPartOf(name)} itself, so this was left` };
    return undefined;
  };

  return written.flatMap((each): Use | [] => {
    const [api, dropped] = [apiOf(each.name), droppedPackageOf(each.name)];
    if (api) return { ...each, api, hold: holdOf(each, api) };
    const reason = `Jakarta EE 9 dropped ${dropped}: keep a library that implements it, or replace its uses`;
    return dropped ? { ...each, api, hold: { kind: 'obstacle', reason } } : [];
  });
}
