import { expect, test } from 'vitest';
import type { ClassInfo } from '../../../src/project/model/model.js';
import { project } from '../../support/project.js';
import { projectOf, signatures } from '../../project/support.js';
import { compileGroovy } from '../jvm.js';

const CLASSES = {
  Plain:
    'class Plain { String name; final boolean done; boolean open; static int count; def xAxis; private long id; int getSize() { 1 }; int size }',
  Defaults:
    'class Defaults { Defaults(int a = 1, String b, long c = 2) { }\n void setAll(String a = "", int... more) { } }',
  Canon: '@Canonical class Canon { String name; int age; static int count; private long id }',
  Written: '@Canonical class Written { String name; int age; Written(Date d) { } }',
  Tuple:
    "@TupleConstructor(defaults = false, includeFields = true, excludes = 'age') class Tuple { private long id; String name; int age }",
  Picked: "@TupleConstructor(includes = ['age', 'name']) class Picked { String name; int age; long id }",
  Fixed: '@TupleConstructor class Fixed { final String kind = "k"; int age }',
  Frozen: '@Immutable class Frozen { String name; int age }',
  Mapped: '@MapConstructor class Mapped { String name }',
  Failure: '@InheritConstructors class Failure extends Exception { Failure(String own) { } }',
};
const SOURCE = ['package lib', 'import groovy.transform.*', ...Object.values(CLASSES)].join('\n');

/** An untyped result is `unknown` in source and `Object` in a class file. */
function described({ constructors, methods }: ClassInfo) {
  const accessors = methods.filter(({ name }) => /^(get|set|is)(?!MetaClass)/.test(name));
  const visible = [...constructors, ...accessors].filter(({ modifiers }) => !modifiers.has('private'));
  return signatures(visible)
    .map((signature) => signature.replace('unknown', 'Object'))
    .sort();
}

test('the constructors and accessors that are worked out are those that Groovy generates', () => {
  const folder = project({ 'all.groovy': SOURCE });
  compileGroovy(folder, ['all.groovy'], 'classes');
  const describedBy = ({ find }: ReturnType<typeof projectOf>) =>
    Object.keys(CLASSES).map((name) => described(find(`lib.${name}`)));
  expect(describedBy(projectOf({ 'lib/all.groovy': SOURCE }))).toEqual(
    describedBy(projectOf({}, { classpath: [folder.path('classes')] })),
  );
});
