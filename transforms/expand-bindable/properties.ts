import { accessorName, type FieldInfo, type Node } from 'jvmshift';
import { annotated, type BeanAnnotation, type EventKind, hasAnnotation } from './annotations.js';
import { type Bean, classesAndTraitsOf, memberNodesOf, methodsIn, whyNotObservable } from './bean.js';

export interface Remark {
  readonly node: Node;
  readonly message: string;
}

/** The properties of one declaration, `int width, height`. They share its annotations, so all are expanded or none. */
export interface Properties {
  readonly declaration: Node;
  readonly names: readonly string[];
  readonly ownAnnotations: readonly BeanAnnotation[];
  /** From its own annotations and those of the class. */
  readonly kinds: ReadonlySet<EventKind>;
  /** Whether they stay annotated, for Groovy to treat as before. */
  readonly isLeft: boolean;
  readonly remarks: readonly Remark[];
}

export function classAnnotationsOf(bean: Bean): BeanAnnotation[] {
  return bean.annotations.filter((annotation) => annotated(annotation) === bean.declaration);
}

/** Groovy writes no setter if any method has its name, here or above. It puts the events around one that it finds. */
function remarkOnSetter(field: FieldInfo, declaration: Node, bean: Bean): Remark | undefined {
  const name = accessorName('set', field.name);
  const left = `so ${field.name} stays annotated`;
  const own = methodsIn([bean.info], name)
    .map((method) => bean.analysis.declarationOf(method)?.parent)
    .find(Boolean);
  if (own) {
    const message = `${name} is a hand-written setter, ${left}; fire the events in it, then remove the annotation`;
    return { node: own, message };
  }
  const [inherited] = methodsIn(classesAndTraitsOf(bean.info).slice(1), name);
  if (inherited)
    return { node: declaration, message: `the setter ${name} is inherited from ${inherited.owner.name}, ${left}` };
  const isIndexed = hasAnnotation(field, 'IndexedProperty');
  return isIndexed ? { node: declaration, message: `@IndexedProperty generates ${name} too, ${left}` } : undefined;
}

function propertiesIn(declaration: Node, bean: Bean): Properties[] {
  const names = declaration.fields('declarator').flatMap((declarator) => declarator.field('name')?.text ?? []);
  const fields = bean.info.fields.filter(({ name }) => names.includes(name));
  const ownAnnotations = bean.annotations.filter((annotation) => annotated(annotation) === declaration);
  const shared = { declaration, names, ownAnnotations };
  const flaw = fields.map(whyNotObservable).find(Boolean);
  if (flaw) {
    const remarks = ownAnnotations.map(({ node }) => ({
      node,
      message: `Groovy rejects ${node.text} here: ${names[0]} ${flaw}`,
    }));
    return [{ ...shared, kinds: new Set(), isLeft: true, remarks }];
  }
  const kinds = new Set([...ownAnnotations, ...classAnnotationsOf(bean)].map(({ kind }) => kind));
  if (kinds.size === 0) return [];
  const remarks = fields.flatMap((field) => remarkOnSetter(field, declaration, bean) ?? []);
  const isIgnored = !bean.declaration.isIgnored && declaration.isIgnored;
  return [{ ...shared, kinds, isLeft: remarks.length > 0 || isIgnored, remarks }];
}

export function propertiesOf(bean: Bean): Properties[] {
  return memberNodesOf(bean)
    .filter(({ type }) => type === 'field_declaration')
    .flatMap((declaration) => propertiesIn(declaration, bean));
}
