/** The getters through which other code reaches a list. */

import {
  accessorName,
  annotationNamesOf,
  type FieldInfo,
  getterNames,
  type MethodInfo,
  type Node,
  resultsOf,
} from 'jvmshift';
import type { Context } from './context.js';
import { unknownSupertypeOf } from './subclasses.js';

/** A node of another file. */
type ReadOnlyNode = Parameters<typeof resultsOf>[0];

/** The names of the methods through which other classes read a field. */
export function accessorNames(name: string): string[] {
  return [name, ...getterNames(name)];
}

/** The words of which a file has one if it uses the list. */
export function wordsFor(name: string): string[] {
  return [...accessorNames(name), accessorName('set', name)];
}

/** Whether each result is the field, as in a getter that makes the list when it is first asked for. */
function onlyReturns(method: ReadOnlyNode | null | undefined, name: string): boolean {
  if (method?.type !== 'method_declaration') return false;
  const isShadowed = method.descendants('variable_declarator').some((local) => local.field('name')?.text === name);
  const results = resultsOf(method);
  return !isShadowed && results.length > 0 && results.every(({ text }) => [name, `this.${name}`].includes(text));
}

const lazyGetters = new WeakMap<MethodInfo, boolean>();

function isLazyGetter({ analysis, name }: Context, method: MethodInfo): boolean {
  const here = analysis.declarationOf(method);
  if (here || !method.place) return onlyReturns(here?.parent, name);
  if (!lazyGetters.has(method)) {
    const { found } = analysis.project.inFiles([method.place.path], (file) =>
      onlyReturns(file.declarationOf(method)?.parent, name) ? [{}] : [],
    );
    lazyGetters.set(method, found.length > 0);
  }
  return lazyGetters.get(method) === true;
}

/** The field with the list's name that a method returns, if it is that field's getter. */
export function fieldReturnedBy(context: Context, method: MethodInfo | undefined): FieldInfo | undefined {
  const { name } = context;
  if (!method || method.parameters.length > 0 || !accessorNames(name).includes(method.name)) return undefined;
  const field = method.owner.fields.find((other) => other.name === name);
  return field && (method.returnsField === name || isLazyGetter(context, method)) ? field : undefined;
}

export function gettersOfField(context: Context, field: FieldInfo): MethodInfo[] {
  return field.owner.methods.filter((method) => fieldReturnedBy(context, method));
}

/** A call through a supertype may reach this method or another, so its indexes cannot be renumbered. */
function mayImplement({ types, analysis }: Context, method: MethodInfo): boolean {
  const declaration = analysis.declarationOf(method)?.parent;
  if (declaration?.type === 'method_declaration' && annotationNamesOf(declaration).includes('Override')) return true;
  if (method.modifiers.has('static') || method.modifiers.has('private')) return false;
  return types.overriddenBy(method).length > 0 || unknownSupertypeOf(method.owner) !== undefined;
}

/** Whether all calls of a method count as uses of the list. */
export function isFollowedGetter(context: Context, declaration: Node): boolean {
  const method = declaration.type === 'method_declaration' ? context.types.methodOf(declaration) : undefined;
  return method !== undefined && fieldReturnedBy(context, method) !== undefined && !mayImplement(context, method);
}
