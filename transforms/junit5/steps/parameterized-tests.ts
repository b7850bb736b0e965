/** Hands the rows of a parameterized class to each of its tests, as to a `@ParameterizedTest`. */

import { annotationValue, integerValue, keyOf, type Method, type Node, quote } from 'jvmshift';
import type { Migration, NewAnnotation, TestClass } from '../migration.js';
import { has, hasFixtures, hierarchyOf, TEST } from '../names.js';

interface Column {
  readonly type: string;
  readonly name: string;
}

/** A fixture would run before the test has stored its row, and another class of the hierarchy would not get it. */
export function canPassToEachTest({ analysis, isGroovy }: Migration, { type, info }: TestClass): boolean {
  const { found, unreadable } = analysis.project.subtypesOf(info);
  const isAlone = hierarchyOf(info).length === 2 && found.length + unreadable.length === 0;
  const isPlain = ({ body, parameters }: Method): boolean =>
    !body?.child('explicit_constructor_invocation') && !parameters.some(({ isVarargs }) => isVarargs);
  const hasPlainConstructor =
    type.constructors.every(isPlain) && !info.constructors.some(({ exceptions }) => exceptions.length > 0);
  return !isGroovy && isAlone && !hasFixtures(info) && hasPlainConstructor && type.initializers.length === 0;
}

function columnsOfFields(migration: Migration, { type }: TestClass, parameter: string): Column[] {
  const columns = type.fields.flatMap((field) => {
    const annotation = migration.annotation(field, parameter);
    if (!annotation) return [];
    const value = annotationValue(annotation);
    const index = value ? Number(integerValue(value)) : 0;
    if (value && Number.isNaN(index)) migration.refuse(value, `write the index ${quote(value)} as a number`);
    migration.remove(annotation);
    return { index, name: field.name, type: (field.node.field('type') as Node).text };
  });
  return columns.sort((a, b) => a.index - b.index);
}

/** The constructor becomes a method, which each test calls first. */
function columnsOfConstructor({ type }: TestClass, constructor: Method, name: string): Column[] {
  constructor.addModifier('private');
  constructor.nameNode.replaceWith(`void ${name}`);
  for (const field of type.fields)
    if (!field.value && !field.modifiers.includes('static')) field.removeModifier('final');
  return constructor.parameters.map(({ name, typeNode }) => ({ name, type: (typeNode as Node).text }));
}

export function passToEachTest(
  migration: Migration,
  owner: TestClass,
  parameter: string,
  annotations: readonly NewAnnotation[],
): void {
  const constructor = owner.type.constructors.find(({ parameters }) => parameters.length > 0);
  const initializer = `initialize${owner.type.name}`;
  const columns = constructor
    ? columnsOfConstructor(owner, constructor, initializer)
    : columnsOfFields(migration, owner, parameter);
  migration.testAnnotations.set(owner.type.node, annotations);
  for (const { method, info } of migration.methodsOf(owner).filter((each) => has(each.info, TEST))) {
    const names = columns.map(({ name }) => migration.newLocal(`${name}Argument`, method.nameNode));
    columns.forEach(({ type }, index) => method.addParameter(`${type} ${names[index]}`));
    const assignments = columns.map(({ name }, index) => `this.${name} = ${names[index]};`);
    method.insertAtStart(constructor ? `${initializer}(${names.join(', ')});` : assignments.join('\n'));
    migration.reshapedMethods.add(keyOf(info));
  }
}
