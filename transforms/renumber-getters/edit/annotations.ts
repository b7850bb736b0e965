import { annotationName, annotationsOf, isSameCode, type Node, simpleNameOf } from 'jvmshift';
import type { Replacement } from './text.js';

/** These say something of the anchor's getter that is not true of a new one. */
const OWN = /^(?:Override|Deprecated|Id|EmbeddedId|GeneratedValue|Version|NaturalId|JsonValue)$/;
/** These go with the body, which is copied. */
const GENERAL = /^(?:Nullable|No[nt]Null|Nonnull|CheckForNull|SuppressWarnings|CompileStatic|CompileDynamic|NonCPS)$/;

function isShared(annotation: Node, getter: Node): boolean {
  const others = (getter.parent?.namedChildren ?? []).filter((member) => member !== getter && member.is(getter.type));
  return others.flatMap(annotationsOf).some((other) => isSameCode(other, annotation));
}

/**
 * Takes the annotations out of a getter's copy, unless they are known to fit it, another method has the same, or the
 * item's name is put into them by one of `rewordings`.
 */
export function withoutOwnAnnotations(getter: Node, item: string, rewordings: readonly Replacement[]): Replacement[] {
  return annotationsOf(getter).flatMap((annotation) => {
    const name = simpleNameOf(annotationName(annotation));
    if (!OWN.test(name)) {
      const isReworded = rewordings.some((rewording) => annotation.contains(rewording));
      if (GENERAL.test(name) || isReworded || isShared(annotation, getter)) return [];
      annotation.report(
        `the getter of ${JSON.stringify(item)} is a copy of this one without @${name}; add it if it fits`,
      );
    }
    const { start, end } = annotation;
    return { start, end: end + getter.tree.source.slice(end, getter.end).search(/\S/), text: '' };
  });
}
