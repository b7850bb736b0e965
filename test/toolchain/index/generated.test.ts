import { expect, test } from 'vitest';
import { mavenJar } from '../../../scripts/groovy-classpath.mjs';
import { erasure, typeName } from '../../../src/api/index.js';
import type { ClassInfo, Type } from '../../../src/project/model/model.js';
import { GROOVY_SOURCE, LOMBOK_SOURCE, WITH_GROOVY, WITH_LOMBOK } from '../../project/generated-sources.js';
import { projectOf } from '../../project/support.js';
import { project } from '../../support/project.js';
import { compileGroovy, stdoutOf } from '../jvm.js';

/** What the tools add for their own use, and what every object has. */
const INTERNAL = /\$|^(toString|self|[gs]etMetaClass|metaClass)$/;

/** An untyped member is `unknown` in source and `Object` in a class file. */
const erased = (type: Type) => typeName(erasure(type)).replace('unknown', 'java.lang.Object');

function described(info: ClassInfo, withFields: boolean) {
  const methods = info.methods.filter(({ name, modifiers }) => !INTERNAL.test(name) && !modifiers.has('private'));
  const fields = withFields ? info.fields.filter(({ name }) => !INTERNAL.test(name)) : [];
  return [
    ...info.interfaces.map(erased).filter((name) => name !== 'groovy.lang.GroovyObject'),
    ...fields.map(({ name, type }) => `${erased(type)} ${name}`),
    ...methods.map(({ name, parameters, returnType, modifiers }) => {
      const head = `${modifiers.has('static') ? 'static ' : ''}${erased(returnType)} ${name}`;
      return `${head}(${parameters.map(({ type }) => erased(type)).join(', ')})`;
    }),
  ].sort();
}

function describedBy({ find }: ReturnType<typeof projectOf>, names: string[]) {
  return names.map((name) => {
    const info = find(`lib.${name}`);
    const builder = info.memberClass(`${name}Builder`) ?? info.memberClass('Maker');
    return { name, members: described(info, true), builder: builder && described(builder, false) };
  });
}

test('the members that are worked out are those that Lombok generates', () => {
  const folder = project({ 'All.java': LOMBOK_SOURCE });
  stdoutOf(
    folder,
    'javac',
    '-proc:full',
    '-cp',
    mavenJar('org.projectlombok:lombok:1.18.42'),
    '-d',
    'classes',
    'All.java',
  );
  const names = Object.keys(WITH_LOMBOK);
  expect(describedBy(projectOf({ 'lib/All.java': LOMBOK_SOURCE }), names)).toEqual(
    describedBy(projectOf({}, { classpath: [folder.path('classes')] }), names),
  );
});

test('the loggers, builders, singletons and delegates that are worked out are those that Groovy generates', () => {
  const folder = project({ 'all.groovy': GROOVY_SOURCE });
  compileGroovy(folder, ['all.groovy'], 'classes');
  const names = Object.keys(WITH_GROOVY);
  expect(describedBy(projectOf({ 'lib/all.groovy': GROOVY_SOURCE }), names)).toEqual(
    describedBy(projectOf({}, { classpath: [folder.path('classes')] }), names),
  );
});
