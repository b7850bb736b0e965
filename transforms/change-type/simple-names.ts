/** What names a class without its package, outside the code that is resolved, and is therefore only reported. */

import { type Node, type Project, type ProjectFile, type Root, simpleNameOf, type Types } from 'jvmshift';
import { dirname } from 'node:path';
import type { Change, ClassName, Plan } from './change.js';

/** The classes that JPA, Querydsl, AutoValue, Dagger, Immutables and MapStruct generate, with `*` for the class's name. */
const GENERATED = ['*_', 'Q*', 'AutoValue_*', 'Dagger*', '*_Factory', 'Immutable*', '*Impl'];

function patternOf(name: string): string {
  return name.replace(/[.$]/g, '\\$&');
}

/** Whether a file that is not parsed can name the class by its simple name, which then no longer fits. */
function losesSimpleName({ text, absolutePath }: ProjectFile, { from, to }: Change): boolean {
  if (text.includes(from.full)) return from.simple !== to.simple;
  const isInFolder = dirname(absolutePath).replace(/[\\/]/g, '.').endsWith(`.${from.qualifier}`);
  const asPackage = new RegExp(String.raw`(?:package\W+|import\W+)${patternOf(from.qualifier)}(?!\w|\.\w)`);
  return asPackage.test(text) || (isInFolder && absolutePath.endsWith('jaxb.index'));
}

/** Where the simple name alone says which class is meant: a pattern of files, a MyBatis alias, an entity in a query. */
function unqualifiedUse(file: ProjectFile, { simple }: ClassName, isEntity: boolean): RegExp {
  const name = patternOf(simple);
  const leads = [
    ...(file.language ? [] : [String.raw`(?:resultType|parameterType|ofType|javaType)=["']`]),
    ...(isEntity ? [String.raw`\b(?:from|FROM|join|JOIN|update|UPDATE)\s+`] : []),
  ];
  const uses = [
    String.raw`(?<=\*\*/)${name}(?=\.(?:java|groovy|class|\*)|\*)`,
    ...leads.map((lead) => `(?<=${lead})${name}(?![\\w$])`),
  ];
  return new RegExp(uses.join('|'));
}

/** One finding for each file. It must run before the qualified names are updated. */
export function reportSimpleNames(project: Project<Plan>, change: Change, sources: readonly ProjectFile[]): void {
  const { from, to } = change;
  if (!from.qualifier) return;
  const getsNewName = sources.length > 0 && from.simple !== to.simple;
  const isEntity = sources.some((source) => source.mentions(['@Entity']));
  const bare = new RegExp(String.raw`(?<![\w$]|\w[./\\])${patternOf(from.simple)}(?![\w$])`);
  for (const file of project.files()) {
    if ((file.language && !getsNewName) || (!file.selected && sources.length === 0)) continue;
    if (!file.mentions([from.simple]) || !file.isText) continue;
    const inScope = !file.language && losesSimpleName(file, change) ? bare.exec(file.text) : null;
    const found = inScope ?? (getsNewName ? unqualifiedUse(file, from, isEntity).exec(file.text) : null);
    if (!found) continue;
    const at = { start: found.index, end: found.index + from.simple.length };
    file.report(`this text may name ${from.full} by its simple name, and was left`, { at, certain: false });
  }
}

/** An annotation processor names what it generates after the class, and puts it in the class's package. */
export function reportGenerated(root: Root, types: Types<Node>, { from }: Change): void {
  for (const name of GENERATED.map((pattern) => pattern.split('*').join(from.simple))) {
    const [first] = root.node.occurrences(name);
    if (!first || types.resolveTypeName(name, first)?.kind === 'class') continue;
    first.report(`if ${name} is generated from ${from.full}, it gets a new name too; its uses were left`, {
      certain: false,
    });
  }
}

/** Groovy's compiler resolves the class names in the strings of these annotations, as in `@DelegatesTo(type = 'Cart')`. */
const RESOLVING_ANNOTATIONS = ['DelegatesTo', 'ClosureParams', 'Newify'];

export function reportAnnotationStrings(root: Root, { from }: Change): void {
  for (const annotation of root.node.descendants('annotation')) {
    if (!RESOLVING_ANNOTATIONS.includes(simpleNameOf(annotation.field('name')?.text ?? ''))) continue;
    for (const literal of annotation.descendants('string_literal')) {
      if (!literal.text.split(/[^\w$.]/).includes(from.simple)) continue;
      literal.report(`this string may name ${from.full} by its simple name, and was left`, { certain: false });
    }
  }
}
