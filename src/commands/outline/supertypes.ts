import { isObject } from '../../project/model/forms.js';
import { linearization } from '../../project/model/hierarchy.js';
import type { ClassInfo, Type } from '../../project/model/model.js';
import { classNameOf } from '../inspected-file.js';

export function isTrait(info: ClassInfo): boolean {
  return info.kind === 'trait' || info.annotations.includes('groovy.transform.Trait');
}

function infoOf(type: Type): ClassInfo | undefined {
  return type.kind === 'class' ? type.info : undefined;
}

/** Groovy's order for applying traits: the last one declared first, each followed by those it extends, none twice. */
function interfacesAsApplied(info: ClassInfo): Type[] {
  const found = new Map<string, Type>();
  const pending = [...info.interfaces];
  for (let type = pending.pop(); type; type = pending.pop()) {
    if (found.has(classNameOf(type))) continue;
    found.set(classNameOf(type), type);
    pending.push(...(infoOf(type)?.interfaces ?? []));
  }
  return [...found.values()];
}

export function traitsOf(info: ClassInfo): ClassInfo[] {
  return interfacesAsApplied(info)
    .flatMap((type) => infoOf(type) ?? [])
    .filter(isTrait);
}

export function selfTypesOf(info: ClassInfo): string[] {
  const traits = isTrait(info) ? [info, ...traitsOf(info)] : [];
  return [...new Set(traits.flatMap(({ selfTypes }) => selfTypes.map(classNameOf)))];
}

function namesOfMissing(types: readonly Type[]): string[] {
  return [...new Set(types.filter((type) => !infoOf(type) && !isObject(type)).map(classNameOf))];
}

/** The interfaces that were not found, any of which may be a trait. */
export function missingInterfacesOf(info: ClassInfo): string[] {
  return namesOfMissing(interfacesAsApplied(info));
}

export function missingSupertypesOf(info: ClassInfo): string[] {
  const known = linearization(info).flatMap((type) => type.info ?? []);
  return namesOfMissing(known.flatMap(({ superclass, interfaces }) => [superclass ?? [], interfaces].flat()));
}
