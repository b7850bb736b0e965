/** A class or member that nothing declares or uses is most likely misspelled, and a search for it would just find nothing. */

import { basename, extname } from 'node:path';
import type { ProjectIndex } from '../project/contracts.js';
import { annotationsAdding } from '../project/generated/loggers.js';
import { linearization } from '../project/model/hierarchy.js';
import type { ClassInfo } from '../project/model/model.js';
import { didYouMean, nearest } from '../source/errors.js';
import { qualifierOf, simpleNameOf } from '../syntax/names.js';
import { spellingsOf } from '../syntax/properties.js';
import { parseMethodPattern } from '../types/method-pattern.js';
import { missingSupertypeOf } from './hierarchy/supertypes.js';
import { plainTargetOf } from './references/targets.js';

/** The package of a file, and the classes that it imports by name. Good enough for a suggestion, so nothing is parsed. */
const HEADER_LINE = /^\s*(package|import)\s+([\w.]+)\s*;?\s*$/gm;

interface Named {
  readonly className: string;
  readonly member?: { readonly kind: 'method' | 'field'; readonly name: string };
}

function namedBy(target: string): Named | undefined {
  const plain = plainTargetOf(target);
  if (plain.kind === 'class-name') return { className: plain.name };
  if (plain.kind === 'field-name') return { className: plain.owner, member: { kind: 'field', name: plain.name } };
  if (plain.kind !== 'pattern') return undefined;
  const { owner, exactName } = parseMethodPattern(plain.text);
  return { className: owner, ...(exactName !== undefined && { member: { kind: 'method', name: exactName } }) };
}

/** The qualified names of the classes that these files are named after, or import. */
function classNamesIn({ sources }: ProjectIndex, paths: readonly string[]): string[] {
  const names = paths.flatMap((path) => {
    const lines = [...(sources.text(path) ?? '').matchAll(HEADER_LINE)];
    const [packageName] = lines.flatMap(([, keyword, name]) => (keyword === 'package' ? (name ?? []) : []));
    const own = [packageName, basename(path, extname(path))].filter(Boolean).join('.');
    return [own, ...lines.flatMap(([, keyword, name]) => (keyword === 'import' ? (name ?? []) : []))];
  });
  return [...new Set(names)];
}

function whyNoClass(index: ProjectIndex, className: string): string | undefined {
  const simpleName = simpleNameOf(className);
  const naming = index.filesUsing([simpleName]);
  const qualifier = simpleNameOf(qualifierOf(className));
  const namingQualifier = new Set(qualifier && naming.length > 0 ? index.filesUsing([qualifier]) : naming);
  if (naming.some((path) => namingQualifier.has(path))) return undefined;
  const annotations = annotationsAdding(className).map(simpleNameOf);
  if (annotations.length > 0 && index.filesUsing(annotations).length > 0) return undefined;
  const known = classNamesIn(index, naming.length > 0 ? naming : index.sources.paths());
  const meant = nearest(simpleName, known.map(simpleNameOf));
  const suggestion = known.find((name) => simpleNameOf(name) === meant);
  return `nothing declares or uses a class ${className}${suggestion ? `; did you mean "${suggestion}"?` : ''}`;
}

function whyNoMember(
  info: ClassInfo,
  { kind, name }: NonNullable<Named['member']>,
  object?: ClassInfo,
): string | undefined {
  const classes = [...linearization(info).flatMap((type) => type.info ?? []), object ?? info];
  if (missingSupertypeOf(info) || classes.some(({ incomplete }) => incomplete.members)) return undefined;
  const names = classes.flatMap((each) =>
    (kind === 'method' ? each.methods : each.fields).map((member) => member.name),
  );
  return names.includes(name) ? undefined : `${info.name} has no ${kind} ${name}${didYouMean(name, names)}`;
}

/** The class of a name as the user wrote it: without a package, that of java.lang or the only one of the project. */
function classMeantBy(index: ProjectIndex, name: string, from: string): ClassInfo | undefined {
  const found = index.classNamed(name, from) ?? index.classNamed(`java.lang.${name}`, from);
  if (found || name.includes('.')) return found;
  const [only, another] = classNamesIn(index, index.filesDeclaring(name)).filter((each) => simpleNameOf(each) === name);
  return only !== undefined && another === undefined ? index.classNamed(only, from) : undefined;
}

/** What to warn of if `target`, a class, a method pattern or a field, names nothing. `from` is a file that would see it. */
export function whyUnknown(index: ProjectIndex, target: string, from: string): string | undefined {
  const named = namedBy(target);
  if (!named) return undefined;
  const { member } = named;
  const className = named.className.replace(/^\*\.\./, '').replaceAll('$', '.');
  const hasWildcard = /\*|\.\./.test(className);
  const info = hasWildcard ? undefined : classMeantBy(index, className, from);
  const isUnused = (name: string): boolean => index.filesUsing(spellingsOf(name, 'groovy')).length === 0;
  if (info) {
    // Groovy adds methods to any class, and another module may see a version of the class that has it.
    const problem = member && whyNoMember(info, member, index.classNamed('java.lang.Object', from));
    return problem && (info.origin === 'source' || isUnused(member.name)) ? problem : undefined;
  }
  const problem = hasWildcard ? undefined : whyNoClass(index, className);
  return (
    problem ??
    (member && isUnused(member.name) ? `nothing declares or uses a ${member.kind} ${member.name}` : undefined)
  );
}
