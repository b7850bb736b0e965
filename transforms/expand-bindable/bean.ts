import { type Analysis, type ClassInfo, type FieldInfo, linearization, type MethodInfo, type Node } from 'jvmshift';
import { annotated, type BeanAnnotation, hasAnnotation } from './annotations.js';

/** A class with at least one of the annotations, on itself or on a member. */
export interface Bean {
  readonly info: ClassInfo;
  readonly body: Node;
  /** The class declaration, or for an anonymous class what creates it. */
  readonly declaration: Node;
  readonly annotations: BeanAnnotation[];
  readonly analysis: Analysis;
}

function bodyFor(declaration: Node): Node | null {
  if (declaration.is(['class_declaration', 'enum_declaration'])) return declaration.field('body');
  const body = declaration.type === 'field_declaration' ? declaration.closest(['class_body', 'enum_body']) : null;
  return body?.parent?.is(['trait_declaration', 'record_declaration']) ? null : body;
}

/** `misplaced` are those that stand on no class and no field of one. */
export function groupByClass(
  annotations: readonly BeanAnnotation[],
  analysis: Analysis,
): { beans: Bean[]; misplaced: BeanAnnotation[] } {
  const beans = new Map<Node, Bean>();
  const misplaced: BeanAnnotation[] = [];
  for (const annotation of annotations) {
    const body = bodyFor(annotated(annotation));
    const declaration = body?.parent;
    const info =
      declaration &&
      analysis.types.classOf(declaration.is(['class_declaration', 'enum_declaration']) ? declaration : body);
    if (!info) misplaced.push(annotation);
    else
      beans.set(body, {
        info,
        body,
        declaration,
        analysis,
        annotations: [...(beans.get(body)?.annotations ?? []), annotation],
      });
  }
  return { beans: [...beans.values()], misplaced };
}

export function memberNodesOf({ body }: Bean): readonly Node[] {
  return (body.child('enum_body_declarations') ?? body).namedChildren;
}

/** Why Groovy gives this field no setter with events. */
export function whyNotObservable(field: FieldInfo): string | undefined {
  if (field.modifiers.has('static')) return 'is static';
  if (field.modifiers.has('final')) return 'is final';
  return field.isProperty && !hasAnnotation(field, 'Lazy') ? undefined : 'is a field and no property';
}

/** The class, its superclasses and their traits, which Groovy has woven in by the time it looks for methods. */
export function classesAndTraitsOf(info: ClassInfo): ClassInfo[] {
  return linearization(info).flatMap((type) => (type.info && type.info.kind !== 'interface' ? type.info : []));
}

export function methodsIn(owners: readonly ClassInfo[], name: string): MethodInfo[] {
  const isWovenIn = ({ owner, modifiers }: MethodInfo): boolean => owner.kind !== 'trait' || !modifiers.has('abstract');
  return owners.flatMap(({ methods }) => methods.filter((method) => method.name === name && isWovenIn(method)));
}
