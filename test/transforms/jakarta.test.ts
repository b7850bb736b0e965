import { zipSync } from 'fflate';
import { run, transformFiles } from 'jvmshift';
import { defineInlineTest, defineTest } from 'jvmshift/testing';
import { beforeEach, describe, expect, test } from 'vitest';
import { dependency, pom, tags, useCache } from '../project/build-support.js';
import { classFile } from '../project/class-file.js';
import { project } from '../support/project.js';

const FILTER = 'src/main/java/A.java';
const SOURCES = { [FILTER]: 'class A { javax.servlet.Filter filter; @javax.inject.Inject A() { } }\n' };

function pomWith(release: string, ...notations: string[]) {
  const dependencies = notations.map((notation) => dependency(notation)).join('');
  return pom({ properties: tags({ 'maven.compiler.release': release }), dependencies });
}

describe('jakarta, with empty caches', () => {
  beforeEach(() => void useCache({}));

  defineTest('jakarta', '__testfixtures__/jakarta');

  defineInlineTest('jakarta', {
    name: '--except keeps an API in the code, the strings and the build',
    options: { except: ['javax.inject'] },
    input: {
      ...SOURCES,
      'pom.xml': pomWith('8', 'javax.inject:javax.inject:1', 'javax.servlet:servlet-api:2.5'),
      'beans.properties': 'marker=javax.inject.Named\n',
    },
    output: {
      [FILTER]: 'class A { jakarta.servlet.Filter filter; @javax.inject.Inject A() { } }\n',
      'pom.xml': pomWith('8', 'javax.inject:javax.inject:1', 'jakarta.servlet:jakarta.servlet-api:5.0.0'),
    },
  });

  defineInlineTest('jakarta', {
    name: '--ee 10 raises the versions of an earlier run, and lowers none',
    options: { ee: '10' },
    input: { 'pom.xml': pomWith('17', 'jakarta.servlet:jakarta.servlet-api:5.0.0', 'jakarta.el:jakarta.el-api:6.0.1') },
    output: {
      'pom.xml': pomWith('17', 'jakarta.servlet:jakarta.servlet-api:6.0.0', 'jakarta.el:jakarta.el-api:6.0.1'),
    },
  });

  defineInlineTest('jakarta', {
    name: 'a project that has moved stays as it is',
    input: {
      'pom.xml': pomWith('17', 'jakarta.servlet:jakarta.servlet-api:5.0.0', 'org.springframework:spring-web:6.1.0'),
      [FILTER]: 'class A { jakarta.servlet.Filter filter; jakarta.persistence.Query query; javax.sql.RowSet rows; }\n',
    },
  });

  defineInlineTest('jakarta', {
    name: 'EE 10 is refused for Java 8',
    options: { ee: '10' },
    input: { ...SOURCES, 'pom.xml': pomWith('8') },
    error: 'Jakarta EE 10 needs Java 11, and this project is built for 8',
  });

  defineInlineTest('jakarta', {
    name: 'a mistyped --except is refused',
    options: { except: ['javax.injet'] },
    input: SOURCES,
    error: 'javax.inject',
  });

  test('without a build, a warning names the jars', async () => {
    const { warnings } = await transformFiles(SOURCES, 'jakarta');
    expect(warnings).toEqual([
      expect.stringContaining('jakarta.inject:jakarta.inject-api:2.0.1, jakarta.servlet:jakarta.servlet-api:5.0.0'),
    ]);
  });
});

describe('jakarta reports a jar', () => {
  const jarTaking = (...classes: string[]) =>
    zipSync({ 'lib/Part.class': classFile('lib/Part', `(${classes.map((name) => `L${name};`).join('')})V`) });

  test('whose classes refer to javax, at the declaration that brings it', async () => {
    const libraries = ['lib:web:1', 'lib:mailer:1', 'lib:both:1', 'lib:plain:1'];
    const store = useCache({
      ...Object.fromEntries([...libraries, 'lib:filters:2'].map((name) => [name, {}])),
      'lib:web:1': { dependencies: dependency('lib:filters:2') },
    });
    store('lib:web:1', '.jar', jarTaking());
    store('lib:filters:2', '.jar', jarTaking('javax/servlet/Filter'));
    store('lib:mailer:1', '.jar', jarTaking('javax/mail/Message$RecipientType'));
    store('lib:both:1', '.jar', jarTaking('javax/inject/Provider', 'jakarta/inject/Provider'));
    store('lib:plain:1', '.jar', jarTaking('javax/annotation/Nullable', 'javax/sql/DataSource'));
    const { dir } = project({ ...SOURCES, 'pom.xml': pomWith('8', ...libraries) });
    const { findings } = await run({ transforms: ['jakarta'], cwd: dir, paths: ['.'], dry: true });
    expect(findings.filter(({ fixed }) => !fixed)).toMatchObject([
      { message: expect.stringContaining('lib:web needs lib:filters 2, which refers to javax.servlet'), certain: true },
      { message: expect.stringContaining('lib:mailer 1 refers to javax.mail'), certain: false },
    ]);
  });

  test('that is on --classpath, or lies in the project', async () => {
    const outside = project({ 'filters.jar': jarTaking('javax/servlet/Filter') });
    const { dir } = project({ ...SOURCES, 'WEB-INF/lib/tags.jar': jarTaking('javax/servlet/jsp/PageContext') });
    const classpath = [outside.path('filters.jar')];
    const { warnings, findings } = await run({ transforms: ['jakarta'], cwd: dir, paths: ['.'], dry: true, classpath });
    expect(warnings).toContainEqual(expect.stringContaining('filters.jar refers to javax.servlet'));
    expect(findings.filter(({ fixed }) => !fixed)).toMatchObject([{ path: 'WEB-INF/lib/tags.jar' }]);
  });
});

test('a build file outside the paths gets a warning', async () => {
  const { dir } = project({
    'pom.xml': '<project><artifactId>trip</artifactId></project>',
    'src/main/java/Trip.java': 'class Trip { javax.inject.Named name; }\n',
  });
  const { warnings } = await run({ transforms: ['jakarta'], cwd: dir, paths: ['src'] });
  expect(warnings).toContainEqual(expect.stringContaining('pom.xml is not among the files to change'));
});
