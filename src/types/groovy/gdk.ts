// What we need to know of Groovy's own methods without its jar. None of them is ever a call's target.
import type { Type } from '../../project/model/model.js';
import { isClass } from '../../project/model/forms.js';

/** Names under which Groovy adds an overload to a JDK class that has a method of the same name and arity. */
const OVERLOADED_IN_JDK =
  ' addAll and append collect compareTo contains containsAll equals find getBundle matches mod multiply or plus ' +
  'print printf println push putAll remainder removeAll renameTo replace replaceAll replaceFirst retainAll round ' +
  'sleep sort split submit toArray write xor ';

/** The methods with arguments that Groovy adds to every object. */
const ON_EVERY_OBJECT =
  ' addShutdownHook any asType collect each eachWithIndex every find findAll findIndexOf findIndexValues ' +
  'findLastIndexOf findResult getAt grep hasProperty identity inject invokeMethod is isCase isNotCase metaClass ' +
  'print printf println putAt respondsTo setMetaClass sleep split sprintf tap use with withTraits ';

/** Methods that pass each element to a closure of one parameter. */
const OVER_ELEMENTS =
  ' any collect collectEntries collectMany count countBy dropWhile each every find findAll findIndexOf ' +
  'findLastIndexOf findResult findResults groupBy max min removeAll retainAll reverseEach sort split sum takeWhile ' +
  'toSorted toUnique unique ';

/** Other methods that call a closure without giving it a delegate. */
const WITHOUT_DELEGATE =
  ' collectNested downto eachByte eachDir eachFile eachFileRecurse eachLine eachMatch eachWithIndex inject ' +
  'replaceAll replaceFirst splitEachLine step times upto withCloseable withDefault withInputStream ' +
  'withOutputStream withPrintWriter withReader withStream withWriter ';

const OF_SCRIPT =
  ' evaluate getBinding getMetaClass getProperty invokeMethod print printf println run setBinding setMetaClass ' +
  'setProperty ';

function lists(names: string, name: string): boolean {
  return !name.includes(' ') && names.includes(` ${name} `);
}

/** Whether the GDK may add an overload of this name to a class. */
export function mayBeOverloadedByGroovy(name: string, isJdkClass: boolean): boolean {
  return lists(ON_EVERY_OBJECT, name) || (isJdkClass && lists(OVERLOADED_IN_JDK, name));
}

export function passesElements(name: string): boolean {
  return lists(OVER_ELEMENTS, name);
}

export function leavesDelegateAlone(name: string): boolean {
  return passesElements(name) || lists(WITHOUT_DELEGATE, name);
}

/** These methods pass their receiver to the closure, and also make it the delegate, which is asked before the owner. */
export function delegatesToReceiver(name: string): boolean {
  return name === 'with' || name === 'tap' || name === 'identity';
}

/** Whether the type is a plain script, whose superclass has no method of this name. */
export function isBeyondScript(type: Type, name: string): boolean {
  const info = type.kind === 'class' ? type.info : undefined;
  return info?.kind === 'script' && isClass(info.superclass, 'groovy.lang.Script') && !lists(OF_SCRIPT, name);
}
