import { run, transformFiles } from 'jvmshift';
import { expect, test } from 'vitest';
import { project } from '../support/project.js';
import { type BuildCase, checkBuildCase } from './support.js';

const pom = (body: string, artifact = 'app') =>
  ` <project>\n   <groupId>com.acme</groupId><artifactId>${artifact}</artifactId><version>1</version>${body}\n </project>\n`;
const child = (body: string) =>
  pom(
    `\n   <parent><groupId>com.acme</groupId><artifactId>app</artifactId><version>1</version></parent>${body}`,
    'core',
  );
const OUTSIDE = '\n   <parent><groupId>org.far</groupId><artifactId>base</artifactId><version>3</version></parent>';
const named = (name: string) => {
  const [group, artifact, version, scope] = name.split(':');
  const more = (version ? `<version>${version}</version>` : '') + (scope ? `<scope>${scope}</scope>` : '');
  return `<groupId>${group}</groupId><artifactId>${artifact}</artifactId>${more}`;
};
/** Each name may start with the sign of a diff. */
const uses = (...names: string[]) =>
  `\n   <dependencies>${names.map((name) => `\n${/^[-+]/.exec(name)?.[0] ?? ' '}    <dependency>${named(name.replace(/^[-+]/, ''))}</dependency>`).join('')}\n   </dependencies>`;
const manages = (...names: string[]) => `\n   <dependencyManagement>${uses(...names)}\n   </dependencyManagement>`;
const changed = (name: string, from: string, to: string) =>
  `\n   <properties>\n-    <${name}>${from}</${name}>\n+    <${name}>${to}</${name}>\n   </properties>`;
const PROPERTY = '\n   <properties><v>1.0</v></properties>';

const CASES: Record<string, BuildCase> = {
  'reports a property that maven.config overrides': {
    run: { dependency: 'g:a', upgrade: '2' },
    files: { 'pom.xml': pom(changed('v', '1', '2') + uses('g:a:${v}')), '.mvn/maven.config': ' -B -Dv=1.5' },
    findings: ['v gets another value here'],
  },
  'keeps a dependency whose replacement is there only as optional': {
    run: { dependency: 'g:a', replaceWith: 'h:b:1' },
    files: { 'pom.xml': pom(uses('g:a:1', 'h:b:1').replace('b</artifactId>', '$&<optional>true</optional>')) },
    findings: ['declares the new one as optional'],
  },
  'keeps a dependency whose managed scope would change': {
    run: { dependency: 'g:a', replaceWith: 'h:b:1' },
    files: { 'pom.xml': pom(manages('g:a:1:test', 'h:b:1') + uses('g:a')) },
    findings: ['takes its version from here', 'its managed scope would change from test to compile'],
  },
  'reports the filters and properties that name a replaced dependency': {
    run: { dependency: 'g:a', replaceWith: 'h:b:1' },
    files: {
      'pom.xml': pom('<properties><x>${g:a:jar}</x><y>g:*</y><z>g:other</z></properties>' + uses('-g:a:1', '+h:b:1')),
    },
    findings: Array(2).fill('g:a is named here in a way that is not understood'),
  },
  'reports the jar and the core extension of an old version': {
    run: { dependency: 'g:a', upgrade: '2' },
    files: {
      'pom.xml': pom('<properties><x>${g:a:jar}</x><y>lib/a-1.jar</y></properties>' + uses('-g:a:1', '+g:a:2')),
      '.mvn/extensions.xml': ` <extensions><extension>${named('g:a:1')}</extension></extensions>`,
    },
    findings: ['the core extension g:a was left', 'g:a is named here in a way that is not understood'],
  },
  'adds no module to itself': {
    run: { dependency: 'com.acme:app:1', add: true },
    files: { 'pom.xml': pom('') },
  },
  'reports a replacement that is there in an older version': {
    run: { dependency: 'g:a', replaceWith: 'h:b:2' },
    files: { 'pom.xml': pom(uses('-g:a:1', 'h:b:1')) },
    findings: ['it is here already, in the version 1'],
  },
  'follows a module whose pom has another name': {
    run: { dependency: 'g:a', upgrade: '2' },
    files: {
      'pom.xml': pom('<modules><module>core/core.xml</module></modules>'),
      'core/core.xml': child(uses('-g:a:1', '+g:a:2')),
    },
  },
  "reports an artifact in a plugin's settings": {
    run: { dependency: 'g:a', remove: true },
    files: {
      'pom.xml': pom(
        `<build><plugins><plugin><configuration><item>${named('g:a')}</item></configuration></plugin></plugins></build>` +
          uses('-g:a:1', 'g:b:1'),
      ),
    },
    findings: ['g:a is named here in a way that is not understood'],
  },
  'upgrades only older versions': {
    run: { dependency: 'g:*', upgrade: '1.10' },
    files: { 'pom.xml': pom(uses('-g:a:1.9', '+g:a:1.10', 'g:b:1.11', 'h:a:1.0')) },
  },
  "upgrades the parent's property behind a managed version": {
    run: { dependency: 'g:a', upgrade: '2.0' },
    files: {
      'pom.xml': pom(changed('v', ' 1.0 <!-- why -->', ' 2.0 <!-- why -->') + manages('g:a:${v}')),
      'core/pom.xml': child(uses('g:a')),
    },
  },
  'reports a child that sets the property again': {
    run: { dependency: 'g:a', upgrade: '2.0' },
    files: { 'pom.xml': pom(changed('v', '1.0', '2.0') + manages('g:a:${v}')), 'core/pom.xml': child(PROPERTY) },
    findings: ['v gets another value here'],
  },
  'reports the versions that it cannot raise': {
    run: { dependency: 'g:*', upgrade: '2.0' },
    files: { 'pom.xml': pom(OUTSIDE + uses('g:a', 'g:b:[1,2)', 'g:c:${far}', 'g:d:${project.version}')) },
    findings: ['not set in the project', 'the range [1,2)', 'is computed', "the project's own version"],
  },
  'pins a version from outside': {
    run: { dependency: 'g:a', upgrade: '2.0', pin: true },
    files: { 'pom.xml': pom(OUTSIDE + uses('-g:a::test', '+g:a:2.0:test')) },
  },
  'upgrades a parent from outside': {
    run: { dependency: 'org.far:base', upgrade: '4' },
    files: { 'pom.xml': pom(OUTSIDE.replace('\n ', '\n-') + OUTSIDE.replace('\n ', '\n+').replace('3', '4')) },
  },
  'replaces where it is managed and where it is used': {
    run: { dependency: 'g:a', replaceWith: 'h:b:5' },
    files: {
      'pom.xml': pom(changed('v', '1.0', '5') + manages('-g:a:${v}', '+h:b:${v}')),
      'core/pom.xml': child(uses('-g:a::test', '+h:b::test')),
    },
  },
  'leaves a shared property to the others': {
    run: { dependency: 'g:a', replaceWith: 'h:*:5' },
    files: { 'pom.xml': pom(PROPERTY + uses('-g:a:${v}', '+h:a:5', 'g:b:${v}')) },
  },
  'does not declare the replacement twice': {
    run: { dependency: 'g:*', replaceWith: 'h:all:5' },
    files: { 'pom.xml': pom(uses('-g:a:1', '+h:all:5', '-g:b:1:test')) },
  },
  'does not narrow the scope of a replacement that is there': {
    run: { dependency: 'g:a', replaceWith: 'h:b:5' },
    files: { 'pom.xml': pom(uses('g:a:1', 'h:b:5:test')) },
    findings: ['declares the new one with another scope'],
  },
  'keeps a managed entry for a use that is ignored': {
    run: { dependency: 'g:a', replaceWith: 'h:b:5' },
    files: {
      'pom.xml': pom(manages('g:a:1')),
      'core/pom.xml': child(uses('g:a').replace('</dependency>', '$& <!-- jvmshift-ignore -->')),
    },
    findings: ['depends on this declaration'],
  },
  'removes the uses and their property, and leaves what is managed': {
    run: { dependency: 'g:*', remove: true },
    files: {
      'pom.xml': pom(`\n   <properties>\n-    <v>1</v>\n     <w>1</w>\n   </properties>${manages('g:b:1')}`),
      'core/pom.xml': child(uses('-g:a:${v}', 'h:c:${w}', '-g:b', '-g:d:${w}')),
    },
    findings: ['this entry stays'],
  },
  'keeps a property that a resource uses': {
    run: { dependency: 'g:a', remove: true },
    files: { 'pom.xml': pom(PROPERTY + uses('-g:a:${v}', 'h:b:1')), 'src/main/resources/about.txt': '${v}' },
  },
  'removes managed entries, with the elements that they leave empty': {
    run: { dependency: 'g:a', remove: true, managed: true },
    files: { 'pom.xml': pom(manages('g:a:1').replaceAll('\n ', '\n-')) },
  },
  'adds among its scope, spaced and indented like its neighbours': {
    run: { dependency: 'g:new:2', add: true },
    files: {
      'pom.xml': `
 <project>
 \t<dependencies>
 \t\t<dependency>
 \t\t\t${named('g:a:1')}
 \t\t</dependency> <!-- about a -->
+
+\t\t<dependency>
+\t\t\t<groupId>g</groupId>
+\t\t\t<artifactId>new</artifactId>
+\t\t\t<version>2</version>
+\t\t</dependency>

 \t\t<dependency>${named('g:t:1:test')}</dependency>
 \t</dependencies>
 </project>`,
    },
  },
  'adds a property where its neighbours have theirs': {
    run: { dependency: 'g:b:2', add: true, beside: 'g:a' },
    files: {
      'pom.xml': pom(
        '\n   <properties>\n     <a.version>1</a.version>\n+    <b.version>2</b.version>\n   </properties>',
      ),
      'core/pom.xml': child(uses('g:a:${a.version}:test', '+g:b:${b.version}:test')),
    },
  },
  'adds no version where one is managed, and says if that is older': {
    run: { dependency: 'g:b:2', add: true, scope: 'testImplementation' },
    files: {
      'pom.xml': pom(manages('g:b:1')),
      'core/pom.xml': child(uses('g:a:1', '+g:b::test')),
      'core/src/a.txt': '',
    },
    findings: ['g:b has the version 1 in this project, not 2'],
  },
  'adds nothing that Maven would refuse': {
    run: { dependency: 'g:b', add: true },
    files: { 'pom.xml': pom('') },
    findings: ['it needs a version'],
  },
  'adds and configures a plugin': {
    run(builds) {
      const [module] = builds.modules();
      module.addPlugin('maven-surefire-plugin:3.2.5');
      module.configurePlugin('maven-surefire-plugin', { groups: 'a & b', 'includes/include': '**/*Spec' });
    },
    files: {
      'pom.xml': pom(`
-  <build/>
+  <build>
+    <plugins>
+      <plugin>
+        <groupId>org.apache.maven.plugins</groupId>
+        <artifactId>maven-surefire-plugin</artifactId>
+        <version>3.2.5</version>
+        <configuration>
+          <groups>a &amp; b</groups>
+          <includes>
+            <include>**/*Spec</include>
+          </includes>
+        </configuration>
+      </plugin>
+    </plugins>
+  </build>`),
    },
  },
  'upgrades a plugin that names no group, and removes a setting': {
    run(builds) {
      builds.upgrade({ plugin: 'org.apache.maven.plugins:maven-surefire-plugin' }, '3.2.5');
      builds.modules()[0].configurePlugin('maven-surefire-plugin', { junitArtifactName: null });
    },
    files: {
      'pom.xml': pom(`
   <build><plugins><plugin>
     <artifactId>maven-surefire-plugin</artifactId>
-    <version>2.12</version>
-    <configuration><junitArtifactName>g:a</junitArtifactName></configuration>
+    <version>3.2.5</version>
   </plugin></plugins></build>`),
    },
  },
  'lists what it finds, and says which file it cannot read': {
    run: { dependency: 'g:a' },
    files: {
      'pom.xml': pom(PROPERTY + manages('g:a:${v}')),
      'core/pom.xml': child(uses('g:a::test')),
      'bad/pom.xml': '<project><a></project>',
      'src/it/sample/pom.xml': pom(uses('g:a:1')),
    },
    findings: ['g:a:1.0 (managed)', 'g:a:1.0 (test)', 'passed over, because it is not well-formed XML'],
  },
};

test.each(Object.entries(CASES))('in a pom, it %s', (_, testCase) => checkBuildCase(testCase));

test('a shared property is raised for all, with a warning', async () => {
  const files = { 'pom.xml': pom(PROPERTY + uses('g:a:${v}', 'g:b:${v}')) };
  const { warnings } = await transformFiles(files, 'change-dependency', {
    options: { dependency: 'g:a', upgrade: '2' },
  });
  expect(warnings).toEqual(['pom.xml:3: v is also the version of g:b']);
});

test('a version outside the paths of the run is left', async () => {
  const { dir } = project({ 'pom.xml': pom(PROPERTY), 'core/pom.xml': child(uses('g:a:${v}')) });
  const options = { dependency: 'g:a', replaceWith: 'h:b:2' };
  const { files, findings } = await run({ cwd: dir, paths: ['core'], transforms: ['change-dependency'], options });
  expect(files).toEqual([]);
  expect(findings).toMatchObject([{ message: expect.stringContaining('pom.xml is not among the files to change') }]);
});

test.each([
  [{}, 'needs --dependency or --plugin'],
  [{ dependency: 'g:a', add: true, remove: true }, 'takes one of'],
  [{ dependency: 'g:a:1', remove: true }, 'with no version'],
  [{ dependency: 'g:a', upgrade: '1</version>' }, 'is no version'],
  [{ dependency: 'g:a', replaceWith: 'b' }, '"b" names no dependency'],
  [{ dependency: 'g:a:${x}', add: true }, 'is no version'],
])('%j is refused', async (options, error) => {
  await expect(transformFiles({ 'pom.xml': pom('') }, 'change-dependency', { options })).rejects.toThrow(error);
});

test('pinning warns where the version that held is not known', async () => {
  const options = { dependency: 'g:a', upgrade: '2', pin: true };
  const { warnings } = await transformFiles({ 'pom.xml': pom(OUTSIDE + uses('g:a')) }, 'change-dependency', {
    options,
  });
  expect(warnings).toEqual(['pom.xml:5: the version that g:a had is not known, and may be newer than 2']);
});

test('raising a property warns if it is more than a version', async () => {
  const files = { 'pom.xml': pom(PROPERTY + uses('g:a:${v}', 'h:b_${v}:3')) };
  const { warnings } = await transformFiles(files, 'change-dependency', {
    options: { dependency: 'g:a', upgrade: '2' },
  });
  expect(warnings).toEqual(['pom.xml:3: the build also uses v for something else']);
});
