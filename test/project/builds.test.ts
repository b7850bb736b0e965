import { describe, expect, it } from 'vitest';
import { memorySourceSet } from '../../src/source/source-set.js';
import { BuildModules } from '../../src/project/build/modules.js';
import { compiler, coordinates, dependency, jarNames, pom, tags, useCache } from './build-support.js';
import { at, projectOf } from './support.js';

describe('the release', () => {
  it.each([
    [{}, 17],
    [{ 'm/pom.xml': pom({ properties: '<maven.compiler.source>1.8</maven.compiler.source>' }) }, 8],
    [{ 'm/pom.xml': pom({ properties: '<java.version>21</java.version>' }) }, 21],
    [{ 'm/pom.xml': pom({ properties: '<maven.compiler.release>${unset}</maven.compiler.release>' }) }, 17],
    [{ 'm/pom.xml': pom({ properties: '<!-- <java.version>8</java.version> -->' }), '.java-version': '11\n' }, 11],
    [{ 'm/pom.xml': pom({ properties: '<a>${b}</a><b>${a}${a}</b>', build: compiler('<source>${a}</source>') }) }, 17],
    [
      {
        'parent/pom.xml': pom({ properties: '<jdk>8</jdk>', build: compiler('<release>${jdk}</release>') }, 'g:top:1'),
        'm/pom.xml': pom({
          parent: `${coordinates('g:top:1')}<relativePath>../parent</relativePath>`,
          properties: '<jdk>11</jdk>',
        }),
      },
      11,
    ],
    [{ 'm/build.gradle': "sourceCompatibility = '1.8'" }, 8],
    [{ 'm/build.gradle': '// sourceCompatibility = 8\njava { sourceCompatibility JavaVersion.VERSION_11 }' }, 11],
    [{ 'm/build.gradle.kts': 'java.toolchain.languageVersion.set(JavaLanguageVersion.of(21))' }, 21],
    [{ 'm/build.gradle': 'languageVersion = JavaLanguageVersion.of(21)\ncompileJava { options.release = 11 }' }, 11],
    [{ 'm/build.gradle': 'sourceCompatibility = JavaVersion.toVersion(jdk)', 'gradle.properties': 'jdk=21' }, 21],
    [{ 'm/build.gradle': '', 'build.gradle': 'subprojects { sourceCompatibility = 1.7 }' }, 7],
    [
      { 'm/build.gradle': "plugins { id 'ours' }", 'buildSrc/src/main/groovy/ours.gradle': 'options.release.set(11)' },
      11,
    ],
    [{ 'm/.java-version': 'temurin64-21.0.2', 'pom.xml': pom({ properties: '<java.version>8</java.version>' }) }, 21],
  ])('of %j is %i', (files, expected) => {
    expect(projectOf(files).index.releaseOf(at('m/src/A.java'))).toBe(expected);
  });

  it('is the one given, whatever the build says', () => {
    expect(projectOf({ '.java-version': '8' }, { release: 21 }).index.releaseOf(at('A.java'))).toBe(21);
  });

  it('warns of a pom that it cannot read', () => {
    const { index, warnings } = projectOf({ 'pom.xml': 'not a pom' });
    expect(index.releaseOf(at('A.java'))).toBe(17);
    expect(warnings).toEqual([expect.stringContaining(at('pom.xml'))]);
  });
});

describe('dependencies', () => {
  const ARTIFACTS: Record<string, Record<string, string>> = {
    'org.x:web:1': {
      dependencies:
        dependency('org.x:core:1') +
        dependency('org.x:log:1', '<optional>true</optional>') +
        dependency('org.x:check:1', '<scope>test</scope>'),
    },
    'org.x:db:1': { dependencies: dependency('org.x:core:2') + dependency('org.x:db:1') },
    'org.x:bom:1': { dependencyManagement: tags({ dependencies: dependency('org.x:core:2') }) },
    'org.x:core:1': {},
    'org.x:core:2': {},
    'org.x:log:1': {},
    'org.x:check:1': {},
  };

  function jars(files: Record<string, string>, cache: 'maven' | 'gradle' = 'maven') {
    useCache(ARTIFACTS, cache);
    const texts = new Map(Object.entries(files).map(([path, text]) => [at(path), text]));
    const sources = memorySourceSet(at('.'), texts, () => false);
    return jarNames(new BuildModules({ sources, warn: expect.unreachable }).of(at('m/src/A.java')).jars());
  }

  const bom = tags({ dependencies: dependency('org.x:bom:1', '<type>pom</type><scope>import</scope>') });

  it.each([
    [{ dependencies: dependency('org.x:web:1') + dependency('org.x:db:1') }, 'web-1 core-1 db-1'],
    [{ dependencies: dependency('org.x:web:1'), dependencyManagement: bom }, 'web-1 core-2'],
    [{ dependencies: dependency('org.x:core'), dependencyManagement: bom }, 'core-2'],
    [{ dependencies: dependency('org.x:core') + dependency('org.x:absent:1') + dependency('..:..:..') }, ''],
    [{ dependencies: dependency('org.x:core:[1,2)') }, 'core-1'],
    [
      { dependencies: dependency('org.x:web:1', tags({ exclusions: tags({ exclusion: coordinates('*:core') }) })) },
      'web-1',
    ],
  ])('of a pom with %j are %s', (content, expected) => {
    expect(jars({ 'm/pom.xml': pom(content) })).toBe(expected);
  });

  it('come from the parent and from sibling modules too', () => {
    const parent = coordinates('g:top:1');
    const files = {
      'pom.xml': pom(
        { modules: '<module>m</module><module>lib</module>', dependencies: dependency('org.x:log:1') },
        'g:top:1',
      ),
      'm/pom.xml': pom({ parent, dependencies: dependency('g:lib:${project.version}') }),
      'lib/pom.xml': pom({ parent, dependencies: dependency('org.x:core:2') }, 'g:lib:1'),
    };
    expect(jars(files)).toBe('core-2 log-1');
  });

  it.each([
    ["implementation 'org.x:web:1',\n 'org.x:db:1'", 'web-1 db-1 core-2'],
    ["def v = '2'\ntestImplementation(\"org.x:core:${v}\") // api 'org.x:log:1'", 'core-2'],
    ["compile group: 'org.x', name: 'log', version: '1'", 'log-1'],
    ["api platform('org.x:bom:1'); api 'org.x:core'", 'core-2'],
    ["compileOnly 'org.x:core:+'", 'core-2'],
    ['implementation(libs.x.core)\napi libs.bundles.tools', 'core-1 log-1'],
    ["implementation project(':lib')", 'check-1'],
  ])('of the Gradle script %j are %s', (script, expected) => {
    const files = {
      'm/build.gradle': `dependencies {\n${script}\n}`,
      'lib/build.gradle.kts': 'dependencies { api("org.x:check:1") }',
      'gradle/libs.versions.toml':
        '[versions]\nx = "1"\n[libraries]\nx-core = { module = "org.x:core", version.ref = "x" }\nlog = "org.x:log:1"\n[bundles]\ntools = [\n"log"]',
    };
    expect(jars(files, 'gradle')).toBe(expected);
  });

  it.each([
    ['[libraries]\na = { group = "org.x", name = "core", version = { strictly = "2" } }', 'core-2'],
    ['[libraries.a]\nmodule = "org.x:core" # not "log"\nversion.ref = "v"\n[versions]\nv = { prefer = "1" }', 'core-1'],
    ['[libraries]\nb.c = "org.x:log:1"\n[bundles]\nall = [\n# "a",\n"b-c" ]', 'log-1'],
    ['bundles = 1\n[libraries]\na = { module = 7, version = [] }', ''],
  ])('of the version catalog %j are %s', (catalog, expected) => {
    const files = { 'm/build.gradle': 'api libs.a\napi libs.bundles.all', 'gradle/libs.versions.toml': catalog };
    expect(jars(files, 'gradle')).toBe(expected);
  });

  it('a version catalog that is not TOML is named once, and only when a script refers to it', () => {
    const { index, warnings } = projectOf({
      'a/build.gradle': 'sourceCompatibility = 11',
      'b/build.gradle': 'sourceCompatibility = libs.versions.java.get()',
      'c/build.gradle': 'sourceCompatibility = libs.versions.java.get()',
      'gradle/libs.versions.toml': '[versions\njava = "21"',
    });
    expect([index.releaseOf(at('a/A.java')), warnings]).toEqual([11, []]);
    expect(['b/B.java', 'c/C.java'].map((path) => index.releaseOf(at(path)))).toEqual([17, 17]);
    expect(warnings).toEqual([expect.stringMatching(/libs\.versions\.toml: its versions .* because Invalid TOML.*$/)]);
  });
});
