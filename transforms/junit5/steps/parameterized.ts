/** The runner `Parameterized` becomes `@ParameterizedClass`, which keeps the constructor, the fields and the fixtures. */

import {
  annotationValue,
  type ClassInfo,
  type MethodInfo,
  type Node,
  stringLiteral,
  stringValue,
  type Type,
} from 'jvmshift';
import type { Migration, TestClass } from '../migration.js';
import { has, hierarchyOf, RUN_WITH } from '../names.js';
import { outsideBody } from './constants.js';
import { isListed, moveDataMethod } from './parameter-data.js';
import { canPassToEachTest, passToEachTest } from './parameterized-tests.js';

export const PARAMETERIZED_RUNNER = 'org.junit.runners.Parameterized';
const PARAMETERS = `${PARAMETERIZED_RUNNER}.Parameters`;
const PARAMETER = `${PARAMETERIZED_RUNNER}.Parameter`;
const PARAMS = 'org.junit.jupiter.params';

function dataMethodOf(hierarchy: readonly ClassInfo[]): MethodInfo | undefined {
  return hierarchy
    .flatMap(({ origin, methods }) => (origin === 'jdk' ? [] : methods))
    .find((method) => has(method, PARAMETERS));
}

function isParameterized(hierarchy: readonly ClassInfo[]): boolean {
  return hierarchy.some((info) => has(info, RUN_WITH)) && dataMethodOf(hierarchy) !== undefined;
}

/** Jupiter would close such an argument after its first use. */
function takesCloseable({ types }: Migration, info: ClassInfo): boolean {
  const fields = hierarchyOf(info).flatMap((each) => each.fields.filter((field) => has(field, PARAMETER)));
  const mayBeCloseable = (type: Type): boolean => types.isSubtypeOf(type, 'java.lang.AutoCloseable') !== 'no';
  return [...fields, ...info.constructors.flatMap(({ parameters }) => parameters)].some(({ type }) =>
    mayBeCloseable(type),
  );
}

/** Jupiter fails for a blank name, which a row can give unless the pattern has text of its own. JUnit 4 added brackets. */
function displayNameOf(migration: Migration, owner: TestClass, pattern: Node): string {
  const text = stringValue(pattern);
  if (text === undefined) return `"[" + ${outsideBody(migration, owner, pattern)} + "]"`;
  return text.replaceAll(/\{\d+\}/g, '').trim() ? pattern.text : stringLiteral(`[${text}]`, pattern.language);
}

function valuesOf(migration: Migration, owner: TestClass, data: Node | undefined): string | undefined {
  const annotation = data && migration.annotation(data, PARAMETERS);
  const name = annotation && annotationValue(annotation, 'name');
  const values = [
    ...(name ? [`name = ${displayNameOf(migration, owner, name)}`] : []),
    ...(takesCloseable(migration, owner.info) ? ['autoCloseArguments = false'] : []),
    // Without any data JUnit 4 runs nothing, and Jupiter fails.
    ...(isListed(data) ? [] : ['allowZeroInvocations = true']),
  ];
  return values.join(', ') || undefined;
}

function annotateClass(migration: Migration, owner: TestClass, source: MethodInfo, runWith: Node | undefined): void {
  const { type } = owner;
  const data = migration.methodsOf(owner).find(({ info }) => has(info, PARAMETERS))?.method.node;
  const values = valuesOf(migration, owner, data);
  const methodSource = [`${PARAMS}.provider.MethodSource`, stringLiteral(source.name, type.node.language)] as const;
  migration.needs.add('parameterized-class');
  // Surefire writes a class's whole report again after each row, which takes minutes for some thousands of them.
  if (runWith && data && !isListed(data) && canPassToEachTest(migration, owner)) {
    migration.remove(runWith);
    return passToEachTest(migration, owner, PARAMETER, [[`${PARAMS}.ParameterizedTest`, values], methodSource]);
  }
  const annotations = [[`${PARAMS}.ParameterizedClass`, values], methodSource] as const;
  if (runWith) migration.replaceAnnotation(runWith, ...annotations);
  else migration.annotate(type, ...annotations);
}

function moveMembers(migration: Migration, owner: TestClass): void {
  const { type } = owner;
  for (const each of migration.methodsOf(owner)) {
    const annotation = migration.annotation(each.method, PARAMETERS);
    if (!annotation) continue;
    migration.remove(annotation);
    moveDataMethod(migration, owner, each);
  }
  for (const field of type.fields) {
    const annotation = migration.annotation(field, PARAMETER);
    if (!annotation || migration.testAnnotations.has(type.node)) continue;
    migration.replaceAnnotation(annotation, [`${PARAMS}.Parameter`, annotationValue(annotation)?.text ?? '0']);
    migration.needs.add('parameterized-class');
  }
}

/** The new annotations go on the highest class that has both the runner and the data, and the others inherit them. */
export function moveParameters(migration: Migration, owner: TestClass): void {
  const hierarchy = hierarchyOf(owner.info);
  const annotation = migration.annotation(owner.type, RUN_WITH);
  const runner = annotation && annotationValue(annotation);
  const runWith = runner && migration.classIn(runner) === PARAMETERIZED_RUNNER ? annotation : undefined;
  if (annotation && !runWith) return;
  const source = dataMethodOf(hierarchy);
  const isInherited = isParameterized(hierarchy.slice(1));
  const hidesData =
    source && owner.info.methods.some(({ name, parameters }) => name === source.name && parameters.length === 0);
  if (isInherited && hidesData) {
    const reason = `${owner.type.name} replaces the data of its superclass, while Jupiter's sources add up; keep only one`;
    migration.refuse(owner.type.nameNode, reason);
  } else if (source && !isInherited && isParameterized(hierarchy)) annotateClass(migration, owner, source, runWith);
  else if (runWith) migration.remove(runWith);
  moveMembers(migration, owner);
}
