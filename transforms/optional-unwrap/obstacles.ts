/** The obstacles that more than one of the rewrites can meet. */

import {
  annotationNamesOf,
  because,
  classNameOf,
  classOf,
  isUnderAnnotation,
  type Node,
  type Obstacle,
  type Type,
} from 'jvmshift';
import type { Context } from './context.js';

/** Annotations that document and change nothing at run time. */
export function isInertAnnotation(name: string): boolean {
  return /^(Nullable|CheckForNull|Override|Deprecated|VisibleForTesting|CheckReturnValue|CompileStatic)$/.test(name);
}

/** The simple name of an annotation that may do something, and that would go with its declaration. */
export function activeAnnotationOf(declaration: Node): string | undefined {
  return annotationNamesOf(declaration).find((name) => !isInertAnnotation(name));
}

/** Dynamic Groovy converts a value to a declared type: a GString to a String, and one kind of number to another. */
export function convertsInGroovy(declaration: Node, type: Type): boolean {
  const isConverting = /^java\.(lang\.(String|Character|Boolean|Byte|Short|Integer|Long|Float|Double)|math\.\w+)$/.test(
    classNameOf(type) ?? '',
  );
  return isConverting && declaration.language === 'groovy' && !isUnderAnnotation(declaration, ['CompileStatic']);
}

/** JLS 15.27.3: the types in a lambda's signature must be accessible, even where they are not written. */
export function whyNoParameter({ analysis }: Context, site: Node, type: Type): Obstacle | undefined {
  const info = classOf(type);
  if (site.language !== 'java' || !info || analysis.isAccessible(info, site) === 'yes') return undefined;
  return because(`${info.name} is not accessible here, so a lambda cannot take or give it`);
}

export function report(node: Node, subject: string, { reason, certain }: Obstacle): void {
  node.report(`${subject}: ${reason}`, { certain });
}
