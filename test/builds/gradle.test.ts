import { transformFiles } from 'jvmshift';
import { defineTest } from 'jvmshift/testing';
import { expect, test } from 'vitest';
import { type BuildCase, checkBuildCase } from './support.js';

const CATALOG = 'gradle/libs.versions.toml';
const uses = (lines: string) => ` dependencies {${lines}\n }\n`;
const usePlatform = (builds) => builds.modules()[0].configureTask('test', 'useJUnitPlatform()', { beside: 'g:a' });

const CASES: Record<string, BuildCase> = {
  'adds no Java configuration to a Kotlin Multiplatform script': {
    run: { dependency: 'g:a:1', add: true, scope: 'test' },
    files: { 'build.gradle.kts': ' plugins { kotlin("multiplatform") }' },
    findings: ['a Kotlin Multiplatform module has dependencies by source set'],
  },
  'adds no test configuration to a test suite': {
    run: { dependency: 'h:b:1', add: true, scope: 'test', beside: 'g:a' },
    files: { 'build.gradle': " testing { suites { slow { dependencies { implementation 'g:a:1' } } } }" },
    findings: ['has no testImplementation'],
  },
  'adds nothing where no plugin has the configuration': {
    run: { dependency: 'g:a:1', add: true },
    files: { 'build.gradle': " plugins { id 'base' }" },
    findings: ["none of this script's plugins has the configuration implementation"],
  },
  'quotes a configuration for which Kotlin has no function': {
    run: { dependency: 'h:b:1', add: true, scope: 'test' },
    files: {
      'a/build.gradle.kts': uses('\n   "api"("g:a:1")\n+  "testImplementation"("h:b:1")'),
      'b/build.gradle.kts': ' apply(plugin = "java")\n+\n+dependencies {\n+    "testImplementation"("h:b:1")\n+}\n',
    },
  },
  'reports a resolution rule and the checksums': {
    run: { dependency: 'g:a', upgrade: '2' },
    files: {
      'build.gradle': `${uses("\n-  api 'g:a:1'\n+  api 'g:a:2'")} eachDependency { if (it.requested.group == 'g') it.useVersion '1' }`,
      'gradle/verification-metadata.xml': ' <verification-metadata/>',
    },
    findings: ['g:a is named here in a way that is not understood', '--write-verification-metadata'],
  },
  'reports a module that is named by kotlin()': {
    run: { dependency: 'org.jetbrains.kotlin:*', upgrade: '2' },
    files: { 'build.gradle.kts': ` plugins { kotlin("jvm") }\n${uses('\n   api(kotlin("reflect", "1"))')}` },
    findings: ['org.jetbrains.kotlin:kotlin-reflect is named here'],
  },
  'reports that the replacement is excluded': {
    run: { dependency: 'g:a', replaceWith: 'h:b:1' },
    files: { 'build.gradle': `${uses("\n-  api 'g:a:1'\n+  api 'h:b:1'")} configurations.all { exclude group: 'h' }` },
    findings: ['this excludes the new dependency h:b'],
  },
  'reports the block of a removed plugin': {
    run: { plugin: 'org.x.api-check', remove: true },
    files: { 'build.gradle': " plugins {\n   id 'java'\n-  id 'org.x.api-check'\n }\n apiCheck { }" },
    findings: ['this may need the plugin org.x.api-check'],
  },
  "leaves the project's own version": {
    run: { dependency: 'g:a', upgrade: '2' },
    files: { 'build.gradle': ` def v = '1'\n version = v\n${uses('\n   api "g:a:$v"')}` },
    findings: ["it has the project's own version"],
  },
  'reports a catalog in the settings': {
    run: { dependency: 'g:a', upgrade: '2' },
    files: { 'settings.gradle': " versionCatalogs { libs { library('b', 'g', 'a').version('1') } }" },
    findings: ['g:a is named here in a way that is not understood'],
  },
  'upgrades each notation': {
    run: { dependency: 'g:*', upgrade: '2' },
    files: {
      'build.gradle': uses(`
-  api 'g:a:1:tests@jar', "g:b:1!!" // g:b:1
+  api 'g:a:2:tests@jar', "g:b:2!!" // g:b:1
-  api group: 'g', name: 'c', version: '1'
+  api group: 'g', name: 'c', version: '2'
-  if (x) add('api', platform('g:d:1'))
+  if (x) add('api', platform('g:d:2'))
-  api('g:e') { version { strictly '1' } }
+  api('g:e') { version { strictly '2' } }
   api 'g:f'
-  constraints { api 'g:f:1' }
+  constraints { api 'g:f:2' }`),
    },
  },
  'upgrades variables where they are set': {
    run: { dependency: 'g:*', upgrade: '2' },
    files: {
      'gradle.properties': '-a = 1\n+a = 2\n',
      'gradle/versions.gradle':
        "-ext.versions = [b: '1']\n+ext.versions = [b: '2']\n-ext { deps = [d: 'g:d:1'] }\n+ext { deps = [d: 'g:d:2'] }",
      'core/build.gradle': `-def c = '1'\n+def c = '2'\n${uses(`
   api "g:a:$a"
   api "g:b:\${rootProject.versions.b}"
   api 'g:c:' + c
   api deps.d`)}`,
    },
  },
  "upgrades Kotlin's properties and constants": {
    run: { dependency: 'g:*', upgrade: '2' },
    files: {
      'gradle.properties': '-a=1\n+a=2\n',
      'buildSrc/src/main/kotlin/Versions.kt': ' object Versions {\n-  const val b = "1"\n+  const val b = "2"\n }',
      'build.gradle.kts': ` val a: String by project\n-val c by extra("1")\n+val c by extra("2")\n${uses(`
   api("g:a:$a")
   api("g", "b", Versions.b)
   "api"(group = "g", name = "c", version = c)`)}`,
    },
  },
  'upgrades the catalog': {
    run: { dependency: 'g:*', upgrade: '2' },
    files: {
      [CATALOG]: `
 [versions]
-a = "1" # why
+a = "2" # why
 [libraries]
 a = { module = "g:a", version.ref = "a" }
-b = 'g:b:1'
+b = 'g:b:2'
 c.group = "g"
 c.name = "c"
-c.version = { strictly = "1" }
+c.version = { strictly = "2" }`,
    },
  },
  'reports what it cannot follow': {
    run: { dependency: 'g:*', upgrade: '2' },
    files: {
      'build.gradle': ` def v = '1'\n if (x) v = '1.1'\n configurations.all { resolutionStrategy.force 'g:c:1' }\n${uses(`
   api "g:a:$v"
   api 'g:b:1.+'`)}`,
    },
    findings: ['is not set in one place', 'the range 1.+', 'g:c is named here in a way that is not understood'],
  },
  'replaces, and keeps a variable only if nothing else uses it': {
    run: { dependency: 'g:*', replaceWith: 'h:*:5' },
    files: {
      'build.gradle': `-def a = '1'\n+def a = '5'\n def b = '1'\n println b\n${uses(`
-  api "g:a:$a"
+  api "h:a:$a"
-  api 'g:b:' + b
+  api 'h:b:5'
-  api group: 'g', name: 'c'
+  api group: 'h', name: 'c', version: '5'
-  api 'g:d'
+  api 'h:d:5'`)}`,
    },
  },
  'replaces in the catalog': {
    run: { dependency: 'g:a', replaceWith: 'h:b:5' },
    files: {
      'build.gradle.kts': uses('\n   api(libs.old.a)'),
      [CATALOG]: `
 [versions]
 g = "1"
 [libraries]
-old-a = { group = "g", name = "a", version.ref = "g" }
+old-a = { group = "h", name = "b", version = "5" }
 old-c = { module = "g:c", version.ref = "g" }`,
    },
  },
  'removes statements and items': {
    run: { dependency: 'g:*', remove: true },
    files: {
      'build.gradle': uses(`
-  api('g:a:1') {
-    exclude group: 'x'
-  }
-  api 'g:b:1', 'h:b:1',
-      'g:c:1'
+  api 'h:b:1'
-  api 'h:d:1'; api 'g:d:1'
+  api 'h:d:1'
   if (x) api 'g:e:1'`),
    },
    findings: ['has no braces'],
  },
  'leaves the only statement after an arrow': {
    run: { dependency: 'g:*', remove: true },
    files: { 'build.gradle.kts': uses('\n-  api("g:a:1")\n   when (os) {\n     "mac" -> api("g:b:1")\n   }') },
    findings: ['has no braces'],
  },
  'removes from the catalog what nothing else needs': {
    run: { dependency: 'g:*', remove: true },
    files: {
      'build.gradle.kts': uses('\n-  api(libs.a)\n   api(libs.bundles.all)'),
      'buildSrc/src/main/kotlin/Own.kt': 'val c = libs.findLibrary("c")',
      [CATALOG]: `
 [versions]
-a = "1"
 [libraries]
-a = { module = "g:a", version.ref = "a" }
-b = "g:b:1"
 c = "g:c:1"
 d = "h:d:1"
 [bundles]
-all = ["b", "d"]
+all = ["d"]`,
    },
    findings: ['still refers to this entry'],
  },
  "adds in the script's notation and configurations": {
    run: { dependency: 'g:new:2', add: true, scope: 'test' },
    files: {
      'build.gradle': uses(`
   testCompile group: "g", name: "a", version: "1" // why
+  testCompile group: "g", name: "new", version: "2"
   compile 'g:b:1'`),
    },
  },
  'adds beside another, in its block': {
    run: { dependency: 'g:new:2', add: true, beside: 'g:a', scope: 'test-runtime' },
    files: {
      'build.gradle':
        " subprojects {\n-  dependencies { testImplementation('g:a:1') }\n+  dependencies { testImplementation('g:a:1'); testRuntimeOnly('g:new:2') }\n }",
    },
  },
  'adds through the catalog': {
    run: { dependency: 'g:b-core:2', add: true },
    files: {
      'build.gradle.kts': uses('\n   implementation(libs.a)\n+  implementation(libs.b.core)'),
      [CATALOG]: `
 [versions]
 a = "1"
+b-core = "2"

 [libraries]
 a = { module = "g:a", version.ref = "a" }
+b-core = { module = "g:b-core", version.ref = "b-core" }
 c = { module = "g:c", version.ref = "a" }
 d = { module = "g:d", version.ref = "a" }
`,
    },
  },
  'adds the blocks that are missing': {
    run(builds) {
      builds.modules()[0].addPlugin('com.acme.tool:1.0');
      builds.modules()[0].addDependency('g:bom:1', { scope: 'import' });
    },
    files: {
      'build.gradle.kts': `
 /* Licence */
 import a.B
+
+plugins {
+    id("com.acme.tool") version "1.0"
+}

 group = "g"
+
+dependencies {
+    implementation(platform("g:bom:1"))
+}
`,
    },
  },
  'upgrades a plugin where its version is': {
    run: { plugin: '*', upgrade: '2' },
    files: {
      'settings.gradle':
        "-pluginManagement { plugins { id 'a.a' version '1' } }\n+pluginManagement { plugins { id 'a.a' version '2' } }",
      'build.gradle.kts':
        ' plugins {\n   id("a.a")\n   alias(libs.plugins.b)\n-  kotlin("jvm") version "1"\n+  kotlin("jvm") version "2"\n }',
      [CATALOG]: ' [plugins]\n-b = { id = "b.b", version = "1" }\n+b = { id = "b.b", version = "2" }',
    },
  },
  'replaces and removes plugins': {
    run(builds) {
      builds.replace({ plugin: 'maven' }, 'maven-publish');
      builds.remove({ plugin: 'jacoco' });
    },
    files: { 'build.gradle': "-plugins { id 'jacoco' }\n-\n-apply plugin: 'maven'\n+apply plugin: 'maven-publish'\n" },
  },
  "adds a statement to a task's block": {
    run: usePlatform,
    files: {
      'build.gradle': " tasks.withType(Test).configureEach {\n   maxHeapSize = '1g'\n+  useJUnitPlatform()\n }",
    },
  },
  'takes a call with a block for that statement': {
    run: usePlatform,
    files: { 'build.gradle.kts': ' tasks.named<Test>("test") { useJUnitPlatform { includeTags("a") } }' },
  },
  'configures a task for the projects that have a dependency': {
    run: usePlatform,
    files: {
      'build.gradle': `
 subprojects {
   dependencies {
     testImplementation 'g:a:1'
   }
+
+  test {
+    useJUnitPlatform()
+  }
 }`,
    },
  },
  'finds calls': {
    run(builds) {
      const [module] = builds.modules();
      module.file.edit(module.calls('useJUnit').map((call) => ({ ...call, text: 'useJUnitPlatform()' })));
    },
    files: {
      'build.gradle.kts': '-tasks.test { useJUnit() } // useJUnit()\n+tasks.test { useJUnitPlatform() } // useJUnit()',
    },
  },
};

test.each(Object.entries(CASES))('in Gradle, it %s', (_, testCase) => checkBuildCase(testCase));

test('adding warns of a module that has no script', async () => {
  const files = {
    'build.gradle': '',
    'a/build.gradle': '',
    'a/src/main/java/A.java': '',
    'b/src/main/java/B.java': '',
  };
  const { warnings } = await transformFiles(files, 'change-dependency', {
    options: { dependency: 'g:a:1', add: true },
  });
  expect(warnings).toEqual(['b has sources but no build script, so nothing was added there']);
});

defineTest('change-dependency', '__testfixtures__/change-dependency');
