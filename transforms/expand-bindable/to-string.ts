import { annotationName, annotationsOf, annotationValue, type Node, simpleNameOf } from 'jvmshift';
import { BOUND, CONSTRAINED, type EventKind, hasAnnotation } from './annotations.js';
import type { Bean } from './bean.js';
import { classAnnotationsOf, type Properties } from './properties.js';

/** `@ToString` treats every getter as a property, and other transformations do with `allProperties = true`. */
function readsGetters(annotation: Node): boolean {
  return (
    simpleNameOf(annotationName(annotation)) === 'ToString' ||
    annotationValue(annotation, 'allProperties')?.type === 'true'
  );
}

/** The annotation of the class, if any, on which Groovy adds the support. `@Vetoable` does the work of both. */
function triggerOf(bean: Bean, kind: EventKind, properties: readonly Properties[]): Node | undefined {
  const onClass = (wanted: EventKind): Node | undefined =>
    classAnnotationsOf(bean).find((it) => it.kind === wanted)?.node;
  const vetoable = onClass(CONSTRAINED);
  if (!vetoable) return kind === BOUND ? onClass(BOUND) : undefined;
  const isLeftToClass = ({ kinds, ownAnnotations }: Properties): boolean =>
    kinds.has(kind) && !ownAnnotations.some((own) => own.kind === CONSTRAINED);
  return properties.some(isLeftToClass) ? vetoable : undefined;
}

/**
 * Whether `@ToString` ran before `getPropertyChangeListeners()` existed, and would print the listeners once it is
 * written out. Groovy takes the annotations of a class in their order, then what `@Canonical` stands for, then
 * the annotations of the fields.
 */
export function isUnseenByToString(bean: Bean, kind: EventKind, properties: readonly Properties[]): boolean {
  const annotations = annotationsOf(bean.declaration);
  const reader = annotations.find(readsGetters);
  const trigger = triggerOf(bean, kind, properties);
  if (trigger) return reader !== undefined && reader.start < trigger.start;
  return reader !== undefined || hasAnnotation(bean.info, 'Canonical');
}
