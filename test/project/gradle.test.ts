import { describe, expect, it } from 'vitest';
import { buildOf, dependency, tags, useCache } from './build-support.js';

const SETTINGS = { 'settings.gradle': "include 'm', 'my-lib'" };
const TEST_FILE = 'm/src/test/java/A.java';

describe('the release of main and test in Gradle', () => {
  const ROOT = { ...SETTINGS, 'build.gradle': 'subprojects { java.sourceCompatibility = JavaVersion.VERSION_17 }' };

  it.each([
    ['compileTestJava { options.release = 21 }', 17, 21],
    ["tasks.named('compileTestJava') { sourceCompatibility = 21 }", 17, 21],
    ['test { javaLauncher = javaToolchains.launcherFor { languageVersion = JavaLanguageVersion.of(21) } }', 17, 17],
    ["compileJava.options.compilerArgs += ['--release', '8']", 8, 17],
    ["tasks.withType(JavaCompile) { options.compilerArgs << '-g' << '--release' << '11' }", 11, 11],
    ["tasks.withType(JavaCompile).configureEach { it.options.compilerArgs.add('--release=9') }", 9, 9],
    ['sourceCompatibility = targetCompatibility = 21', 21, 21],
    ['[compileJava, compileTestJava]*.options*.release = 11', 11, 11],
    ["tasks.register('compileTool', JavaCompile) { options.release = 9 }", 17, 17],
    ['if (System.getenv("NEW")) sourceCompatibility = 21', 17, 17],
    ['if (System.getenv("OLD")) sourceCompatibility = 11', 11, 11],
    ['def v = 21\nif (isOld()) v = 11\nsourceCompatibility = "$v"', 11, 11],
    ["sourceCompatibility = findProperty('jdk') ?: 21", 21, 21],
    ["if (name == 'm') return\nsourceCompatibility = 8", 17, 17],
    ["sourceCompatibility = switch (jdk()) { case 'new' -> 21\n default -> 11 }", 11, 11],
    ['compileJava { options.release = computed(); sourceCompatibility = 21 }', 17, 17],
    ['def f() { f(); f() }\nf()\ndef s = "ab"\nfor (i in [1, 2, 3]) s += s', 17, 17],
  ])('with %j is %i and %i', (script, main, test) => {
    const { release } = buildOf({ ...ROOT, 'm/build.gradle': script });
    expect([release(), release(TEST_FILE)]).toEqual([main, test]);
  });

  it.each([
    ['val compileTestJava by tasks.getting(JavaCompile::class) { options.release.set(21) }', 17, 21],
    ['tasks.named<JavaCompile>("compileJava") { options.release = 11 }', 11, 17],
    ['java.sourceCompatibility = JavaVersion.toVersion(when (jdk()) { LTS -> 21\n else -> 11 })', 11, 11],
    ['when (jdk()) { OLD, OLDER -> { tasks.compileJava { options.release = 8 } } }', 8, 17],
    ['val jdk by extra(8)\nconfigure<JavaPluginExtension> { sourceCompatibility = JavaVersion.toVersion(jdk) }', 8, 8],
  ])('with the Kotlin %j is %i and %i', (script, main, test) => {
    const { release } = buildOf({ ...ROOT, 'm/build.gradle.kts': script });
    expect([release(), release(TEST_FILE)]).toEqual([main, test]);
  });

  it.each([
    ["project(':m') { sourceCompatibility = 8 }\nproject(':my-lib') { sourceCompatibility = 11 }", 8, 11],
    ["configure(subprojects.findAll { it.name.endsWith('lib') }) { sourceCompatibility = 11 }", 17, 11],
    ['allprojects { plugins.withType(JavaPlugin).configureEach { java.toolchain.languageVersion = 21 } }', 21, 21],
    ['def tune(p) { p.sourceCompatibility = 11 }\nsubprojects.each { tune(it) }', 11, 11],
  ])('of two projects without scripts under %j is %i and %i', (script, first, second) => {
    const { release } = buildOf({ ...SETTINGS, 'build.gradle': script });
    expect([release(), release('my-lib/src/main/java/A.java')]).toEqual([first, second]);
  });

  it('follows the folders of a source set', () => {
    const script = "sourceSets { java21 { java.srcDir 'src/main/java21' } }\ncompileJava21Java.options.release = 21";
    const { release } = buildOf({ ...ROOT, 'm/build.gradle': script });
    expect([release(), release('m/src/main/java21/a/A.java')]).toEqual([17, 21]);
  });

  it.each([
    [
      'a class in an included build',
      {
        'settings.gradle': "includeBuild 'logic'\ninclude 'm'",
        'logic/build.gradle': "gradlePlugin { plugins { ours { id = 'a.ours'; implementationClass = 'a.Ours' } } }",
        'logic/src/main/java/a/Ours.java': `class Ours implements Plugin<Project> {
          private static final int RELEASE = 8;
          @Override public void apply(Project project) {
            project.getTasks().withType(JavaCompile.class, task -> task.getOptions().getRelease().set(RELEASE));
          }
        }`,
      },
    ],
    [
      'a Kotlin script in a package, and a function',
      {
        'buildSrc/src/main/kotlin/a/ours.gradle.kts': 'package a\nuseJava(Versions.JAVA)',
        'buildSrc/src/main/kotlin/Shared.kt':
          'object Versions { const val JAVA = 8 }\nfun Project.useJava(n: Int) { java.sourceCompatibility = n }',
      },
    ],
  ])('comes from a plugin that is %s', (_, files) => {
    expect(buildOf({ ...ROOT, 'm/build.gradle': "plugins { id 'a.ours' }", ...files }).release()).toBe(8);
  });

  it.each([
    ['rootProject.children.each { it.buildFileName = "${it.name}.gradle" }', 'm/m.gradle', 'm'],
    [
      "def p = project(':m')\np.projectDir = file('a/b')\np.buildFileName = 'x-' + p.name - 'x-' + '.gradle'",
      'a/b/m.gradle',
      'a/b',
    ],
    ['file(\'all\').eachDir { include it.name; project(":$it.name").projectDir = it }', 'all/n/build.gradle', 'all/n'],
  ])('comes from the script that the settings %j lead to', (settings, script, folder) => {
    const files = { 'settings.gradle': `include 'm'\n${settings}`, [script]: 'sourceCompatibility = 11' };
    expect(buildOf(files).release(`${folder}/src/main/java/A.java`)).toBe(11);
  });
});

it("Gradle's encoding is that of the source set's compile task", () => {
  const script = "javadoc.options.encoding = 'GBK'\ncompileTestJava { options.encoding = 'Shift_JIS' }";
  const { encoding } = buildOf({ 'm/build.gradle': script });
  expect([encoding(), encoding(TEST_FILE)]).toEqual([undefined, 'Shift_JIS']);
});

it.each([
  "compileJava.options.encoding = 'GBK'\ncompileJava.options.compilerArgs += ['-encoding', 'US-ASCII']",
  "compileJava.options.compilerArgs << '-encoding' << 'US-ASCII'",
  'tasks.withType(JavaCompile) { options.encoding = Charsets.US_ASCII.name() }',
])("Gradle's encoding comes from %j", (script) => {
  expect(buildOf({ 'm/build.gradle': script }).encoding()).toBe('US-ASCII');
});

it.each([
  ['gradle.beforeProject { it.tasks.withType(JavaCompile) { options.release = 8 } }', 8],
  ['gradle.lifecycle.beforeProject { sourceCompatibility = 8 }', 11],
  ['gradle.allprojects { compileJava.options.release = 8 }', 8],
  ['gradle.afterProject { project -> project.sourceCompatibility = 8 }', 8],
])("Gradle's release follows the settings' %j", (hook, release) => {
  const files = { 'settings.gradle': `include 'm'\n${hook}`, 'm/build.gradle': 'sourceCompatibility = 11' };
  expect(buildOf(files).release()).toBe(release);
});

describe("Gradle's jars", () => {
  const managing = { packaging: 'pom', dependencyManagement: tags({ dependencies: dependency('g:a:1') }) };
  const ARTIFACTS = {
    'g:a:1': {},
    'g:a:2': {},
    'g:only:3': {},
    'g:user:1': { dependencies: dependency('g:a:2') },
    'g:bom:1': managing,
    'org.springframework.boot:spring-boot-dependencies:3': managing,
  };
  const jars = (files: Record<string, string>) => {
    useCache(ARTIFACTS, 'gradle');
    return buildOf({ ...SETTINGS, ...files }).jars();
  };
  const needs = (notation: string, before = '') => ({
    'm/build.gradle': `${before}\ndependencies { api ${notation} }`,
  });
  const catalog = (text: string) => ({ 'gradle/libs.versions.toml': text });
  const inSettings = (text: string) => ({ 'settings.gradle': `${text}\ninclude 'm'` });
  const BOOT = "'org.springframework.boot'";

  it.each<Record<string, string>>([
    {
      ...needs("'g:a'", 'plugins { alias(libs.plugins.boot) }'),
      ...catalog(`[versions]\nb = "3"\n[plugins]\nboot = { id = ${BOOT}, version.ref = "b" }`),
    },
    { ...needs("'g:a'", `plugins { id ${BOOT} version "$boot" }`), 'gradle.properties': 'boot=3' },
    {
      ...needs("'g:a'", `plugins { id ${BOOT} }`),
      ...inSettings(`pluginManagement { plugins { id ${BOOT} version '3' } }`),
    },
    {
      ...needs("'g:a'", `apply plugin: ${BOOT}`),
      'build.gradle':
        'buildscript { ext.v = 3; dependencies { classpath "org.springframework.boot:spring-boot-gradle-plugin:$v" } }',
    },
    needs("platform(SpringBootPlugin.BOM_COORDINATES), 'g:a'", `plugins { id ${BOOT} version '3' apply false }`),
  ])("have Spring Boot's versions with %j", (files) => expect(jars(files)).toBe('a-1'));

  it.each<[Record<string, string>, string]>([
    [{ ...needs('projects.myLib'), 'my-lib/build.gradle': "dependencies { api 'g:a:1'; testApi 'g:only:3' }" }, 'a-1'],
    [
      {
        ...needs("platform(project(':my-lib')), 'g:a'"),
        'my-lib/build.gradle': "dependencies { constraints { api 'g:a:2' } }",
      },
      'a-2',
    ],
    [needs('a', "ext { a = dependencyFactory.create('g', 'a', '2') }"), 'a-2'],
    [needs("'g:a'", "dependencyManagement { imports { mavenBom 'g:bom:1' } }"), 'a-1'],
    [needs("'g:a'", "dependencyManagement { dependencies { dependency 'g:a:2' } }"), 'a-2'],
    [
      needs("'g:a'", "dependencyManagement { dependencies { dependencySet(group: 'g', version: 1) { entry 'a' } } }"),
      'a-1',
    ],
    [needs("platform('g:bom:1'), 'g:user:1'"), 'user-1 a-2'],
    [
      needs(
        "'g:user:1'",
        "apply plugin: 'io.spring.dependency-management'\ndependencyManagement.imports { mavenBom 'g:bom:1' }",
      ),
      'user-1 a-1',
    ],
    [needs("'g:user:1'", "configurations.all { resolutionStrategy.force 'g:a:1' }"), 'user-1 a-1'],
    [needs("('g:user:1') { exclude module: 'a' }"), 'user-1'],
    [needs("('g:a') { version { strictly '2' } }"), 'a-2'],
    [{ ...needs('"g:a:${property(\'a.version\')}"'), 'gradle.properties': 'a.version = 2' }, 'a-2'],
    [
      {
        ...needs('deps.a'),
        'build.gradle': "apply from: 'v.gradle'",
        'v.gradle': 'ext { v = [a: 2]; deps = [a: "g:a:$v.a"] }',
      },
      'a-2',
    ],
    [{ ...needs('"g:a:$p.a"', "def p = new Properties()\nfile('v').withReader { p.load(it) }"), 'm/v': 'a=2' }, 'a-2'],
    [
      { ...needs("versionCatalogs.named('libs').findLibrary('x-a').get()"), ...catalog('[libraries]\nx-a = "g:a:2"') },
      'a-2',
    ],
    [
      {
        ...needs('libs.x.module.a'),
        ...catalog('[versions]\nx.y = "2"\n[libraries]\nx.module.a = { module = "g:a", version.ref = "x.y" }'),
      },
      'a-2',
    ],
    [{ ...needs('libs.a'), ...catalog('[libraries]\na.module = "g:a"\na.version = "2"') }, 'a-2'],
    [
      {
        ...needs('ours.a, more.b'),
        ...inSettings(`dependencyResolutionManagement { versionCatalogs {
          ours { version('v', '2'); library('a', 'g', 'a').versionRef('v') }
          create('more') { from(files('more.toml')) }
        } }`),
        'more.toml': '[libraries]\nb = "g:only:3"',
      },
      'a-2 only-3',
    ],
    [
      {
        'm/build.gradle.kts': 'val v: String by project\ndependencies { "api"("g", "a", v) }',
        'gradle.properties': 'v=2',
      },
      'a-2',
    ],
    [
      {
        'm/build.gradle':
          "configurations { api.extendsFrom(shaded) }\ndependencies { shaded 'g:a:1'; tool 'g:only:3' }",
      },
      'a-1',
    ],
    [{ 'm/build.gradle': '', 'build.gradle': "project(':my-lib') { dependencies { api 'g:a:1' } }" }, ''],
    [needs('"g:only:${computed()}", "g:a:${computed()}"'), 'only-3'],
  ])('with %j are %j', (files, expected) => expect(jars(files)).toBe(expected));

  it('are those of the variant for the JVM, and Android libraries', () => {
    const store = useCache({ 'g:a:1': {}, 'g:http-jvm:5': {}, 'g:view:1': { packaging: 'aar' } }, 'gradle');
    const variant = (environment: string, content: object) => ({
      attributes: { 'org.gradle.usage': 'java-api', 'org.gradle.jvm.environment': environment },
      ...content,
    });
    const at = (module: string) => ({ 'available-at': { group: 'g', module, version: '5' } });
    const metadata = (...variants: object[]) => JSON.stringify({ variants });
    store(
      'g:http:5',
      '.module',
      metadata(variant('android', at('http-android')), variant('standard-jvm', at('http-jvm'))),
    );
    const content = {
      files: [{ url: 'http-jvm-5.jar' }],
      dependencies: [{ group: 'g', module: 'a', version: { requires: '1' } }],
    };
    store('g:http-jvm:5', '.module', metadata(variant('standard-jvm', content)));
    store('g:a:1', '.module', '{ damaged');
    store('g:view:1', '.aar', '');
    expect(buildOf(needs("'g:http:5', 'g:view:1@aar'")).jars()).toBe('view-1.aar http-jvm-5 a-1');
  });
});
