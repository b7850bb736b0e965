/** The obstacles that more than one of the rewrites can meet. */

import { annotationNamesOf, because, classOf, type Node, type Obstacle, type Type } from 'jvmshift';
import type { Context } from './context.js';

/** Annotations that document and change nothing at run time. */
const INERT_ANNOTATIONS =
  /^(Nullable|CheckForNull|Override|Deprecated|VisibleForTesting|CheckReturnValue|CompileStatic)$/;

/** The simple name of an annotation that may do something, and that would go with its declaration. */
export function activeAnnotationOf(declaration: Node): string | undefined {
  return annotationNamesOf(declaration).find((name) => !INERT_ANNOTATIONS.test(name));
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
