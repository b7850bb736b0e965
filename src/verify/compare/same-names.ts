/** Compares declarations of the two versions by their names and types. */

import { typeName } from '../../project/model/display.js';
import { erasure } from '../../project/model/forms.js';
import type { FieldInfo, MethodInfo, Type } from '../../project/model/model.js';
import { formsOf } from '../../types/algebra/members.js';
import { renamedClass } from '../renamings.js';
import type { Known } from './referents.js';
import type { FilePair } from './versions.js';

/** Gives the names of classes and types in one version as they will be after the declared renames. */
export function namer(pair: FilePair, isOld: boolean): (type: Type | string) => string {
  return (type) => {
    const name = (typeof type === 'string' ? type : typeName(erasure(type))).replace(/@\d+:\d+/g, '');
    const [element = '', brackets = ''] = name.split(/(?=\[)(.*)/);
    return isOld ? renamedClass(element, pair.versions.renamings) + brackets : name;
  };
}

export function hasSameParameters(pair: FilePair, old: MethodInfo, next: MethodInfo): boolean {
  const list = (method: MethodInfo, name: (type: Type) => string): string =>
    method.parameters.map(({ type }) => name(type)).join();
  const wanted = list(next, namer(pair, false));
  return formsOf(old).some((form) => [true, false].some((isOld) => list(form, namer(pair, isOld)) === wanted));
}

export function hasSameOwner(pair: FilePair, old: MethodInfo | FieldInfo, next: MethodInfo | FieldInfo): boolean {
  // A library's class keeps its name although a package of the project with the same prefix is renamed.
  return [true, false].some((isOld) => namer(pair, isOld)(old.owner.name) === namer(pair, false)(next.owner.name));
}

export function isSameType(pair: FilePair, old: Type | undefined, next: Type | undefined): boolean {
  return !!old && !!next && namer(pair, false)(old) === namer(pair, false)(next);
}

export function isSameByName(pair: FilePair, old: Known, next: Known): boolean {
  if (old.kind === 'class' && next.kind === 'class')
    return [true, false].some((isOld) => namer(pair, isOld)(old.name) === namer(pair, false)(next.name));
  if (old.kind === 'field' && next.kind === 'field') return hasSameOwner(pair, old.symbol, next.symbol);
  if (old.kind !== 'method' || next.kind !== 'method') return false;
  return hasSameOwner(pair, old.symbol, next.symbol) && hasSameParameters(pair, old.symbol, next.symbol);
}
