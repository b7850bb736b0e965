import { run } from 'jvmshift';
import { expect, test } from 'vitest';
import { mavenJar } from '../../scripts/groovy-classpath.mjs';
import { elementsAt, parsePom, textAt } from '../../src/project/build/pom-xml.js';
import { project } from '../support/project.js';
import { stdoutOf } from './jvm.js';

const dependency = (name: string, more = '') => {
  const [group, artifact] = name.split(':');
  return `<dependency><groupId>${group}</groupId><artifactId>${artifact}</artifactId>${more}</dependency>`;
};
const NAME = '<groupId>com.acme</groupId><artifactId>shop</artifactId><version>1</version>';
const FILES = {
  'pom.xml': `<project>
  <modelVersion>4.0.0</modelVersion>
  ${NAME}
  <packaging>pom</packaging>
  <modules><module>core</module></modules>
  <properties>
    <junit.version>4.11</junit.version>
    <slf4j.version>1.7.25</slf4j.version>
  </properties>
  <dependencyManagement>
    <dependencies>
      ${dependency('junit:junit', '<version>${junit.version}</version><scope>test</scope>')}
      ${dependency('org.junit:junit-bom', '<version>5.10.2</version><type>pom</type><scope>import</scope>')}
    </dependencies>
  </dependencyManagement>
</project>`,
  'core/pom.xml': `<project>
  <modelVersion>4.0.0</modelVersion>
  <parent>${NAME}</parent>
  <artifactId>core</artifactId>
  <dependencies>
    ${dependency('junit:junit')}
    ${dependency('log4j:log4j', '<version>1.2.17</version>')}
    ${dependency('org.slf4j:slf4j-api', '<version>${slf4j.version}</version>')}
  </dependencies>
</project>`,
  'core/src/main/java/A.java': 'class A {}',
};

test("Maven's effective pom has what a recipe's edits asked for", async () => {
  const folder = project(FILES);
  // This also puts the BOM in the local repository.
  stdoutOf(folder, 'mvn', '-q', '-B', 'validate');
  const steps = [
    { dependency: 'junit:junit', upgrade: '4.13.2' },
    { dependency: 'log4j:log4j', replaceWith: 'ch.qos.reload4j:reload4j:1.2.25' },
    { dependency: 'org.slf4j:*', remove: true },
    { dependency: 'org.junit.jupiter:junit-jupiter', add: true, beside: 'junit:junit' },
    // The BOM's version is newer, so nothing is pinned.
    { dependency: 'org.junit.jupiter:junit-jupiter', upgrade: '5.9.0', pin: true },
    { plugin: 'maven-surefire-plugin:3.2.5', add: true },
  ].map((options) => ({ use: 'change-dependency', options }));
  expect((await run({ cwd: folder.dir, transforms: [{ name: 'edits', steps }] })).findings).toEqual([]);

  stdoutOf(folder, 'mvn', '-q', '-B', '-f', 'core', 'help:effective-pom', `-Doutput=${folder.path('effective.xml')}`);
  const effective = parsePom(folder.read('effective.xml'));
  const listed = (path: string) =>
    elementsAt(effective, path).map((element) =>
      ['artifactId', 'version', 'scope'].flatMap((name) => textAt(element, name) ?? []).join(':'),
    );
  expect(listed('dependencies/dependency')).toEqual([
    'junit:4.13.2:test',
    'junit-jupiter:5.10.2:test',
    'reload4j:1.2.25:compile',
  ]);
  expect(listed('build/plugins/plugin')).toContain('maven-surefire-plugin:3.2.5');
  expect(textAt(effective, 'properties/slf4j.version')).toBeUndefined();
});

test("the data of extract-api picks the same overloads as JUnit's jar", () => {
  const jar = mavenJar('junit:junit:4.13.2');
  const calls = ['"a", "b"', '"why", "a", "b"', '1.0, 2.0, 0.1', '"why", 1, 2'].map((list) => `assertEquals(${list});`);
  const { jvmshift } = project({
    'A.java': `import static org.junit.Assert.*;\nclass A { void f() {\n${calls.join('\n')}\n} }`,
  });
  expect(jvmshift(['extract-api', jar, '-o', 'junit.api']).status).toBe(0);
  const found = (classpath: string) =>
    jvmshift(['find', '--method', 'org.junit.Assert *(String, ..)', '--classpath', classpath]).stdout;
  expect(found('junit.api').match(/^A\.java:\d+/gm)).toEqual(['A.java:4', 'A.java:6']);
  expect(found('junit.api')).toBe(found(jar));
});
