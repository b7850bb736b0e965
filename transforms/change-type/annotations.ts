/** JLS 9.7.4: an annotation that applies only to types stands right before the simple name, as in `java.sql.@N Date`. */

import { annotationName, annotationsOf, kinds, type Node, type Types, type Verdict } from 'jvmshift';

/** Libraries whose annotations apply only to types, for when their jars are not at hand. */
const TYPE_ANNOTATIONS = /^org\.(?:jspecify|checkerframework\.checker)\./;

/** The target that allows an annotation on each kind of declaration that has a type. */
const TARGETS: Readonly<Record<string, string>> = {
  field_declaration: 'FIELD',
  constant_declaration: 'FIELD',
  method_declaration: 'METHOD',
  annotation_type_element_declaration: 'METHOD',
  formal_parameter: 'PARAMETER',
  spread_parameter: 'PARAMETER',
  local_variable_declaration: 'LOCAL_VARIABLE',
  enhanced_for_statement: 'LOCAL_VARIABLE',
  resource: 'LOCAL_VARIABLE',
};

/** The names that have been given another class, with its canonical name. */
export type Replaced = ReadonlyMap<Node, string>;

interface AnnotatedType {
  readonly annotations: readonly Node[];
  /** Without type arguments and dimensions. */
  readonly name: Node;
  readonly isArray: boolean;
  /** Undefined where only a type annotation can stand. */
  readonly target: string | undefined;
}

function annotatedTypeOf(holder: Node): AnnotatedType | undefined {
  const target = TARGETS[holder.type];
  const type = holder.field('type') ?? holder.namedChildren.find((part) => part.type.includes('type'));
  let name = type;
  while (name?.is(['array_type', 'generic_type'])) name = name.namedChildren[0];
  const annotations = target
    ? annotationsOf(holder)
    : holder.namedChildren.filter((part) => part.is(kinds.ANNOTATIONS));
  return name && { annotations, name, isArray: type?.type === 'array_type', target };
}

function appliesOnlyToType(className: string | undefined, target: string, types: Types<Node>): Verdict {
  const info = className === undefined ? undefined : types.classNamed(className);
  if (!info) return TYPE_ANNOTATIONS.test(className ?? '') ? 'yes' : 'unknown';
  return info.targets?.includes('TYPE_USE') && !info.targets.includes(target) ? 'yes' : 'no';
}

function writtenClassOf(annotation: Node, types: Types<Node>): string | undefined {
  const type = types.resolveTypeName(annotationName(annotation), annotation);
  return type?.kind === 'class' ? type.name : undefined;
}

function moveInside(annotations: readonly Node[], name: Node): void {
  const written = `${name}`;
  const inside = written.lastIndexOf('.') + 1;
  const moved = annotations.map((annotation) => `${annotation} `).join('');
  const annotated = written.slice(0, inside) + moved + written.slice(inside);
  // Outside a declaration's modifiers, nothing else stands between them and the name.
  if (annotations[0]?.parent?.type !== 'modifiers') return annotations[0]?.replaceThrough(name, annotated);
  for (const annotation of annotations) annotation.remove();
  name.replaceWith(annotated);
}

function place({ annotations, name, isArray, target }: AnnotatedType, replaced: Replaced, types: Types<Node>): void {
  const hasBecomeQualified = `${name}`.includes('.') && !name.text.includes('.');
  const misplaced = annotations.filter((annotation) => {
    const oldClass = writtenClassOf(annotation, types);
    const newClass = replaced.get(annotation.field('name') ?? annotation);
    if (!target || (newClass === undefined && !hasBecomeQualified)) return hasBecomeQualified;
    const verdict = appliesOnlyToType(newClass ?? oldClass, target, types);
    const isNewOnType = verdict === 'yes' && appliesOnlyToType(oldClass, target, types) !== 'yes';
    if (isNewOnType && isArray) {
      annotation.report(`${newClass} applies to the elements here; for the array itself, put it before the brackets`, {
        certain: false,
      });
    } else if (verdict === 'unknown' && hasBecomeQualified) {
      annotation.report('if this annotation applies only to types, move it before the last part of the name', {
        certain: false,
      });
    }
    return verdict === 'yes' && (hasBecomeQualified || (isNewOnType && `${name}`.includes('.')));
  });
  if (misplaced.length > 0) moveInside(misplaced, name);
}

/** Moves the type annotations that the replaced names have left in front of a qualified name. */
export function placeTypeAnnotations(replaced: Replaced, types: Types<Node>): void {
  const holderTypes = [
    ...Object.keys(TARGETS),
    'annotated_type',
    'object_creation_expression',
    'array_creation_expression',
  ];
  const holders = [...replaced.keys()].flatMap((node) => (node.language === 'java' && node.closest(holderTypes)) || []);
  for (const holder of new Set(holders)) {
    const annotated = annotatedTypeOf(holder);
    if (annotated) place(annotated, replaced, types);
  }
}
