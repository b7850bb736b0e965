import { methodOf } from '../binary/binary-entry.js';
import { groovyExtensions } from '../binary/groovy-runtime.js';
import type { ExtensionClass } from '../extension-modules.js';
import type { LinkedClass } from './linked-class.js';
import { LinkedMethod } from './linked-members.js';

/** The methods of this name that Groovy itself adds to other classes. `ownerNamed` takes a binary name. */
export function extensionsOfGroovy(
  name: string,
  ownerNamed: (name: string) => LinkedClass | undefined,
): LinkedMethod[] {
  return groovyExtensions(name).flatMap(({ owner: className, isStatic, method }) => {
    const owner = ownerNamed(className.replaceAll('.', '/'));
    return owner ? [new LinkedMethod('method', methodOf(method, owner), owner).asExtension(isStatic)] : [];
  });
}

/** The methods of this name that the project's own extension modules add. */
export function extensionsOfProject(
  name: string,
  classes: readonly ExtensionClass[],
  classNamed: (name: string) => LinkedClass | undefined,
): LinkedMethod[] {
  const isOffered = (method: LinkedMethod): boolean =>
    method.name === name &&
    method.modifiers.has('public') &&
    method.modifiers.has('static') &&
    method.parameters.length > 0;
  return classes.flatMap(({ name: className, isStatic }) =>
    (classNamed(className)?.methods ?? []).filter(isOffered).map((method) => method.asExtension(isStatic)),
  );
}
