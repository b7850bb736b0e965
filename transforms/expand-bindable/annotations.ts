import {
  annotationName,
  annotationsOf,
  type Declaration,
  kinds,
  type Node,
  type Root,
  simpleNameOf,
  type Types,
} from 'jvmshift';

/** One of the two kinds of event. Their members differ only in a word: `addPropertyChangeListener`, `addVetoable…`. */
export interface EventKind {
  readonly annotation: 'Bindable' | 'Vetoable';
  readonly word: 'Property' | 'Vetoable';
}

export const BOUND: EventKind = { annotation: 'Bindable', word: 'Property' };
export const CONSTRAINED: EventKind = { annotation: 'Vetoable', word: 'Vetoable' };
export const EVENT_KINDS = [BOUND, CONSTRAINED];

export interface BeanAnnotation {
  readonly node: Node;
  readonly kind: EventKind;
  /** False when a package that is not at hand may have an annotation of that name, as Android and Griffon do. */
  readonly isCertain: boolean;
}

export function qualifiedName({ annotation }: EventKind): string {
  return `groovy.beans.${annotation}`;
}

/** A name that nothing in the file imports can only come from the imports that a framework adds to the compiler's. */
function recognise(node: Node, importsPackage: boolean, types: Types<Node>): BeanAnnotation[] {
  const written = annotationName(node);
  const type = types.resolveTypeName(written, node);
  const kind = EVENT_KINDS.find((candidate) =>
    type?.kind === 'class' ? type.name === qualifiedName(candidate) : written === candidate.annotation,
  );
  return kind ? [{ node, kind, isCertain: type?.kind !== 'unknown' || importsPackage }] : [];
}

export function findBeanAnnotations(root: Root, types: Types<Node>): BeanAnnotation[] {
  const importsPackage = root.imports().some(({ name }) => name === 'groovy.beans.*');
  return [...root.find(kinds.ANNOTATIONS)].flatMap((node) => recognise(node, importsPackage, types));
}

/** The declaration that an annotation stands on. */
export function annotated({ node }: BeanAnnotation): Node {
  return (node.parent?.type === 'modifiers' ? node.parent.parent : node.parent) ?? node;
}

/** For a declaration of any file. The index gives the name as written where it does not resolve. */
export function hasEventAnnotation({ annotations, place }: Declaration, kind: EventKind): boolean {
  return (
    place?.language === 'groovy' && [qualifiedName(kind), kind.annotation].some((name) => annotations.includes(name))
  );
}

/** By simple name, since without Groovy's jar an import on demand does not say where it is from. */
export function hasAnnotation({ annotations }: Declaration, simpleName: string): boolean {
  return annotations.some((name) => simpleNameOf(name) === simpleName);
}

export function annotationMentions(declaration: Node, word: string): boolean {
  return annotationsOf(declaration).some((annotation) => annotation.occurrences(word).length > 0);
}
