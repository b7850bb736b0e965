import { because, defineTransform, type Obstacle, TypeDeclaration } from 'jvmshift';
import { EVENT_KINDS, findBeanAnnotations, qualifiedName } from './annotations.js';
import { type Bean, groupByClass } from './bean.js';
import { MemberWriter } from './members.js';
import { obstacleTo } from './obstacles.js';
import { classAnnotationsOf, type Properties, propertiesOf } from './properties.js';
import { missingSupport, type Support } from './support.js';
import { isUnseenByToString } from './to-string.js';

/** Groovy would fire twice if the class kept its annotations, so they move to the properties that are left. */
function removeAnnotations(bean: Bean, properties: readonly Properties[]): void {
  const ofClass = classAnnotationsOf(bean);
  for (const { node } of ofClass) node.remove();
  for (const { declaration, ownAnnotations, kinds, isLeft } of properties) {
    if (!isLeft) for (const { node } of ownAnnotations) node.remove();
    const moved = ofClass.filter(({ kind }) => kinds.has(kind) && !ownAnnotations.some((own) => own.kind === kind));
    if (isLeft) for (const { node } of moved) declaration.addAnnotation(node.text);
  }
}

function addMembers(bean: Bean, properties: readonly Properties[], supports: readonly Support[]): void {
  const writer = new MemberWriter(bean);
  const type = new TypeDeclaration(bean.declaration.field('body') ? bean.declaration : bean.body);
  for (const support of supports) if (support.needsField) type.addField(writer.field(support));
  for (const group of properties.filter(({ isLeft }) => !isLeft)) {
    for (const name of group.names) type.addMethod(writer.setter(name, group));
  }
  for (const support of supports) {
    const isHidden = isUnseenByToString(bean, support.kind, properties);
    for (const method of support.methods) type.addMethod(writer.supportMethod(support, method, isHidden));
  }
}

function leave({ annotations: [first], info }: Bean, { reason, certain }: Obstacle): void {
  first?.node.report(`${info.simpleName || 'the anonymous class'} is left as it is: ${reason}`, { certain });
}

function expand(bean: Bean): void {
  const obstacle = obstacleTo(bean);
  if (obstacle) return leave(bean, obstacle);
  const needs = EVENT_KINDS.flatMap((kind) => missingSupport(bean, kind) ?? []);
  const reason = needs.find((need) => typeof need === 'string');
  if (reason) return leave(bean, because(reason));

  const supports = needs.filter((need) => typeof need !== 'string');
  const properties = propertiesOf(bean);
  for (const { node, message } of properties.flatMap(({ remarks }) => remarks)) node.report(message);
  bean.declaration.change('write out what @Bindable and @Vetoable generate', () => {
    removeAnnotations(bean, properties);
    addMembers(bean, properties, supports);
  });
}

export default defineTransform({
  name: 'expand-bindable',
  description: "Write out the setters and listener methods that Groovy's @Bindable and @Vetoable generate.",
  languages: ['groovy'],
  mentions: EVENT_KINDS.map(({ annotation }) => annotation),
  transform(file, { j, types, analysis }) {
    const root = j(file.source);
    const annotations = findBeanAnnotations(root, types);
    const { beans, misplaced } = groupByClass(annotations, analysis);
    for (const { node } of misplaced)
      node.report(`${node.text} is left: only classes and their properties are expanded`);
    for (const bean of beans) expand(bean);
    if (root.toSource() === file.source) return null;
    for (const name of [...EVENT_KINDS.map(qualifiedName), 'groovy.beans.*']) root.removeImport(name);
    return root.toSource();
  },
});
