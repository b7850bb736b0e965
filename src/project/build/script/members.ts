/** Reads, writes and calls the members of any value. */

import { callOnList, callOnMap, callOnProvider, callOnText, isConversion } from './library.js';
import {
  Alternatives,
  assigned,
  type Call,
  Closure,
  either,
  flattened,
  ScriptObject,
  type Site,
  type Value,
} from './values.js';

/** The functions of Kotlin and Groovy that run a block on their receiver. */
const SCOPE_FUNCTIONS = new Set(['with', 'tap', 'apply', 'run', 'also']);

/** The property that `getName` or `setName` stands for. */
export function accessedBy(method: string, prefix: 'get' | 'set'): string | undefined {
  if (!method.startsWith(prefix) || !/^...[A-Z]/.test(method)) return undefined;
  return method.charAt(prefix.length).toLowerCase() + method.slice(prefix.length + 1);
}

export function getMember(target: Value, name: string): Value {
  if (target instanceof Alternatives) return either(...target.options.map((option) => getMember(option, name)));
  if (target instanceof ScriptObject) {
    const value = target.property?.(name);
    return value === undefined ? target.propertyMissing?.(name) : value;
  }
  if (target instanceof Map) return target.get(name);
  if (!Array.isArray(target)) return isConversion(name) ? target : undefined;
  return /^\d+$/.test(name) ? target[Number(name)] : flattened(target).map((item) => getMember(item, name));
}

export function setMember(target: Value, name: string, value: Value, site: Site): void {
  for (const each of flattened(target)) {
    if (each instanceof Map) each.set(name, assigned(each.get(name), value, site));
    else if (each instanceof ScriptObject) each.assign?.(name, value, site);
  }
}

function callOnObject(target: ScriptObject, name: string, call: Call): Value {
  const method = target.method?.(name);
  if (method) return method(call);
  const property = target.property?.(name);
  if (property instanceof Closure) return property.run(call.values);
  if (call.closure && SCOPE_FUNCTIONS.has(name)) {
    call.closure.configure(target);
    return target;
  }
  const read = call.values.length === 0 && !call.closure ? accessedBy(name, 'get') : undefined;
  if (read && !isConversion(name)) return getMember(target, read);
  const written = call.values.length === 1 ? accessedBy(name, 'set') : undefined;
  if (written) return void setMember(target, written, call.values[0], call);
  return target.methodMissing ? target.methodMissing(name, call) : callOnProvider(target, name, call);
}

export function callMember(target: Value, name: string, call: Call): Value {
  if (target instanceof ScriptObject) return callOnObject(target, name, call);
  if (typeof target === 'string') return callOnText(target, name, call);
  if (Array.isArray(target)) return callOnList(target, name, call);
  if (!(target instanceof Map)) return callOnProvider(target, name, call);
  const member = target.get(`${name}()`) ?? target.get(name);
  return member instanceof Closure ? member.run(call.values) : callOnMap(target, name, call);
}
