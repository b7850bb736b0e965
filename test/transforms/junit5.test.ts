import { transformFiles } from 'jvmshift';
import { defineTest } from 'jvmshift/testing';
import { beforeEach, describe, expect, test } from 'vitest';
import { useCache } from '../project/build-support.js';

type Files = Record<string, string>;

const IMPORTS =
  'import org.junit.*; import org.junit.rules.*; import org.junit.runner.*; import static org.junit.Assert.*;';
const JUNIT = dependency('junit:junit:4.13.2');
const PLAIN = 'public class A { @Test public void a() {} }';
const CUSTOM = 'public class B { @Rule public ErrorCollector errors = new ErrorCollector(); @Test public void b() {} }';

function dependency(coordinates: string) {
  const [group, artifact, version] = coordinates.split(':');
  const name = `<groupId>${group}</groupId><artifactId>${artifact}</artifactId>`;
  return `<dependency>${name}${version ? `<version>${version}</version>` : ''}<scope>test</scope></dependency>`;
}

function pom(dependencies = JUNIT, more = '', name = 'shop') {
  const coordinates = `<groupId>shop</groupId><artifactId>${name}</artifactId><version>1</version>`;
  return `<project>${coordinates}<dependencies>${dependencies}</dependencies>${more}</project>`;
}

function surefire(content: string) {
  return `<build><plugins><plugin><artifactId>maven-surefire-plugin</artifactId><version>2.19</version>${content}</plugin></plugins></build>`;
}

/** Each class in a file of its name. */
function tests(classes: string[], folder = 'src/test/java'): Files {
  const pathOf = (code: string) => `${folder}/${/(?:class|interface) (\w+)/.exec(code)![1]}.java`;
  return Object.fromEntries(classes.map((code) => [pathOf(code), `${IMPORTS}\n${code}\n`]));
}

async function migrated(input: Files) {
  const { files, findings, errors } = await transformFiles(input, 'junit5');
  expect(errors).toEqual([]);
  const output: Files = { ...input, ...files };
  const moved = Object.keys(input).filter((path) => path.endsWith('.java') && output[path] !== input[path]);
  const names = moved.map((path) => /(\w+)\.java/.exec(path)![1]);
  return { output, moved: names, findings, said: findings.map(({ message }) => message).join('\n') };
}

beforeEach(() => void useCache({}));

defineTest('junit5', '__testfixtures__/junit5');

describe('a class stays, and the others move', async () => {
  const STAYING: [code: string, reason: string][] = [
    [
      '@RunWith(org.junit.experimental.theories.Theories.class) class Runner1 { @Test public void a() {} }',
      'the runner Theories',
    ],
    ['class Base { @Before public void a() {} }', 'Heir.java inherits from it'],
    ['class Heir extends Base { @Rule public ErrorCollector e = new ErrorCollector(); }', 'the rule ErrorCollector'],
    ['class Sibling extends Base { @Test public void b() {} }', 'it inherits from Base.java'],
    ['class Listed { @Test public void a() {} }', 'Launcher.java stays, and may run its tests'],
    ['class Launcher { void a() { new JUnitCore().run(Listed.class); } }', 'JUnitCore'],
    ['class Assuming { static void online() { Assume.assumeTrue(false); } }', 'relies on its assumptions'],
    [
      'class Caller { @Rule public ErrorCollector e = null; @Test public void a() { Assuming.online(); } }',
      'ErrorCollector',
    ],
    [
      'class Checks { static void one(int n) { assertEquals(1, n); } }',
      'checks the class or the words of its failures',
    ],
    [
      'class Comparing { @Test public void a() { try { } catch (ComparisonFailure e) { } } }',
      'Jupiter throws no org.junit.ComparisonFailure',
    ],
    ['class Orphan extends missing.Base { @Test public void a() {} }', 'missing.Base was not found'],
    ['class Unknown { @Test public void a(){ assertEquals(missing.A.a(), missing.A.b()); } }', 'may compare arrays'],
    ['class Delta { @Test public void a(){ assertEquals(missing.A.a(), 1.0, 2.0); } }', 'may be a message or not'],
    ['class Boxes { @Test public void a(){ assertNotEquals(1.0, 1); } }', 'compares boxes of two types'],
    ['class Mixed { @Before public void a() {} @org.junit.jupiter.api.Test void b() {} }', 'mixes JUnit 4 and Jupiter'],
    ['interface Defaults { @Test default void a() {} }', 'annotations in an interface'],
    ['class Valued { @Test public int a() { return 1; } }', 'Jupiter would not run a'],
    [
      'class Hidden { @BeforeClass public static void a() {} static class B extends Hidden { public static void a() {} } }',
      'hides a fixture',
    ],
    [
      'class Order { @Before public void a() {} static class B extends Order { public void a() {} @Before public void b() {} } }',
      'another order',
    ],
    [
      'class Reused { @Test(expected = Error.class) public void a() { b(); } void b() { a(); } }',
      'calls or overrides a test',
    ],
    [
      'class Handed { @Rule public TemporaryFolder f = new TemporaryFolder(); Object o() { return f; } }',
      'handed to other code',
    ],
    [
      'class Maybe { @Rule public ExpectedException e = ExpectedException.none(); @Test public void a() { if (true) e.expect(Error.class); a(); } }',
      'does not always run',
    ],
    [
      'class Capture { @Rule public ExpectedException e = ExpectedException.none(); @Test public void a() { int n = 0; e.expect(Error.class); n++; } }',
      'cannot assign "n"',
    ],
    [
      'class Named extends junit.framework.TestCase { String s; Named(String name) { s = name; } }',
      'the new code would break',
    ],
    [
      'class Wrapped extends junit.framework.TestCase { protected void runTest() {} }',
      'Jupiter would not call runTest',
    ],
    ['class Doubles { @Test public void a() { assertEquals(0.5, 0.5); } }', 'always fails in JUnit 4'],
    [
      'class Below { final double d = -0.1; @Test public void a() { assertEquals(0.5, 0.5, d); } }',
      'fails for the delta',
    ],
    [
      'class Hopeful extends junit.framework.TestCase { public void testA() { Assuming.online(); } }',
      'fails a TestCase',
    ],
    [
      'class Closing { @Rule public ExpectedException e = ExpectedException.none(); java.io.Writer w; @After public void close() throws Exception { w.close(); } @Test public void a() { e.expect(java.io.IOException.class); w = null; } }',
      'from the fixture close',
    ],
    [
      'class Session { void commit() { throw new IllegalStateException(); } @After public void end() { commit(); } }',
      'Dirty.java inherits',
    ],
    [
      'class Dirty extends Session { @Rule public ExpectedException e = ExpectedException.none(); @Test public void a() { e.expect(RuntimeException.class); toString(); } }',
      'from the fixture end',
    ],
    [
      'class Unmet { @Rule public ExpectedException e = ExpectedException.none(); @Test public void a() { e.expect(AssertionError.class); toString(); } static class B extends Unmet { @After public void check() { assert false; } } }',
      'from the fixture check',
    ],
    [
      'class Verified { @Rule public ExpectedException e = ExpectedException.none(); @After public void done() { missing.Mocks.verifyAll(); } @Test public void a() { e.expectMessage("x"); toString(); } }',
      'from the fixture done',
    ],
    ['class Negative { @Test public void a() { assertEquals(0.5, 0.5, -1); } }', 'fails for the delta'],
    [
      '@FixMethodOrder(org.junit.runners.MethodSorters.NAME_ASCENDING) class Sorted { @Test public void a() {} static class B extends Sorted { @Test public void b() {} } }',
      'among the inherited ones',
    ],
    [
      '@RunWith(org.junit.runners.Parameterized.class) class Rows { static int n; @BeforeClass public static void a() { n = 1; } @org.junit.runners.Parameterized.Parameters public static Object[] rows() { return new Object[n]; } }',
      'after @BeforeClass',
    ],
    [
      'class ByName extends junit.framework.TestCase { @RunWith(org.junit.runners.JUnit4.class) static class B extends ByName {} }',
      'passes over the JUnit 3 methods of ByName',
    ],
    ['class Shielded { @Test public void a() {}\n// jvmshift-ignore junit5\n@Test public void b() {} }', ''],
  ];
  const READER =
    'class Reader { @Test public void a() { try { Checks.one(2); } catch (AssertionError e) { assertNull(e.getMessage()); } } }';
  let result: ReturnType<typeof migrated> | undefined;
  const once = () =>
    (result ??= migrated({ 'pom.xml': pom(), ...tests([PLAIN, READER, ...STAYING.map(([code]) => code)]) }));

  test('with the vintage engine for those that stay', async () => {
    const { moved, output } = await once();
    expect(moved).toEqual(['A', 'Reader']);
    expect(output['pom.xml']).toContain(JUNIT);
    expect(output['pom.xml']).toContain('junit-vintage-engine');
  });

  test.each(STAYING.filter(([, reason]) => reason))('%s', async (code, reason) => {
    const [path] = Object.keys(tests([code]));
    const { findings } = await once();
    expect(findings.find((finding) => finding.path === path)?.message).toContain(reason);
  });
});

test('a suite that searches for its classes keeps them all', async () => {
  const suite = '@RunWith(scanner.ClasspathSuite.class) class All {}';
  const { moved, said } = await migrated({
    'pom.xml': pom(),
    ...tests([PLAIN, `import scanner.ClasspathSuite; ${suite}`]),
  });
  expect(moved).toEqual([]);
  expect(said).toContain('All.java stays, and may run its tests');
});

test("Spring's rules become its extension, also beside a staying class that shares a configuration", async () => {
  const rules = 'org.springframework.test.context.junit4.rules';
  const { output, moved } = await migrated({
    'pom.xml': pom(JUNIT + dependency('org.springframework:spring-test:5.3.39')),
    ...tests([
      `class A {\n@ClassRule public static ${rules}.SpringClassRule c = new ${rules}.SpringClassRule();\n@Rule public ${rules}.SpringMethodRule m = new ${rules}.SpringMethodRule();\nstatic class Config {}\n@Test public void a() {} }`,
      'class B { @Rule public ErrorCollector e = null; Object config = A.Config.class; @Test public void b() {} }',
    ]),
  });
  expect(moved).toEqual(['A']);
  expect(output['src/test/java/A.java']).toContain('@ExtendWith(SpringExtension.class)');
  expect(output['src/test/java/A.java']).not.toContain('Rule');
});

test('a fixture that shows no sign of the expected exception lets the class move', async () => {
  const fixture = '@After public void close() throws Exception { w.close(); assertNotNull(w); }';
  const method = '@Test public void a() { e.expect(IllegalStateException.class); w.toString(); }';
  const { moved } = await migrated(
    tests([
      `class A {\n@Rule public ExpectedException e = ExpectedException.none();\njava.io.Writer w; ${fixture} ${method} }`,
    ]),
  );
  expect(moved).toEqual(['A']);
});

describe('operands keep their meaning', () => {
  const CALLS = [
    ['assertTrue(n > 0 ? get() : get())', 'assertTrue((boolean) (n > 0 ? get() : get()))'],
    ['assertTrue(n > 0 ? get() : true)', 'assertTrue(n > 0 ? get() : true)'],
    ['assertTrue(with(s -> s.isEmpty()))', 'assertTrue((boolean) with(s -> s.isEmpty()))'],
    ['assertFalse("on", json.read("a"))', 'assertFalse((boolean) json.read("a"), "on")'],
    ['Assume.assumeTrue(json.path("b"))', 'assumeTrue((boolean) json.path("b"))'],
    ['assertTrue(json.read("c", Boolean.class))', 'assertTrue(json.read("c", Boolean.class))'],
    ['assertTrue(json.hasKey("d"))', 'assertTrue(json.hasKey("d"))'],
    ['assertEquals("near", n, 2.0, n / 100)', 'assertEquals(n, 2.0, Math.max(0, n / 100), "near")'],
    ['assertEquals(2.0, n, 2.0 * 0.01)', 'assertEquals(2.0, n, 2.0 * 0.01)'],
  ];
  const members =
    'missing.Json json; double n; abstract <T> T get(); abstract <T> T with(java.util.function.Function<String, T> f);';
  const body = CALLS.map(([call]) => `${call};`).join('\n');
  let result: ReturnType<typeof migrated> | undefined;

  test.each(CALLS)('%s', async (_, expected) => {
    result ??= migrated(tests([`abstract class A { ${members} @Test public void a() {\n${body} } }`]));
    expect((await result).output['src/test/java/A.java']).toContain(expected);
  });
});

test("a library's assertion is not taken for JUnit's when its jar is missing", async () => {
  const imports = 'import static missing.Checks.assertThat;';
  const { moved } = await migrated(tests([`${imports} class A { @Test public void a() { assertThat(1).isOne(); } }`]));
  expect(moved).toEqual(['A']);
});

describe('nothing moves where the build would not run it', () => {
  const gradle = (more: string) => `dependencies { testImplementation 'junit:junit:4.13.2' }\n${more}\n`;
  const listener = '<configuration><properties><property><name>listener</name></property></properties></configuration>';
  test.each<[string, Files]>([
    ['TestNG', { 'pom.xml': pom(JUNIT + dependency('org.testng:testng:7.5')) }],
    ['a listener', { 'pom.xml': pom(JUNIT, surefire(listener)) }],
    ['could not be upgraded', { 'pom.xml': pom(JUNIT, surefire('').replace('2.19', '${unknown}')) }],
    ['build.xml', { 'build.xml': '<project><junit/></project>' }],
    ['cannot make pom.xml run', { 'pom.xml': '<project><parent></project>' }],
    ['cannot make src/pom.xml run', { 'pom.xml': pom(), 'src/pom.xml': '<project><parent></project>' }],
    ['a further test task', { 'build.gradle': gradle('task slow(type: Test)') }],
    [
      'Gradle 4.1',
      { 'build.gradle': gradle(''), 'gradle/wrapper/gradle-wrapper.properties': 'distributionUrl=gradle-4.1-bin.zip' },
    ],
  ])('%s', async (reason, build) => {
    const input = { ...build, ...tests([PLAIN]) };
    const { output, said } = await migrated(input);
    expect(output).toEqual(input);
    expect(said).toContain(reason);
  });
});

describe('the build', () => {
  test('loses the old provider, keeps its forks and Hamcrest, and compiles only the tests for Java 8', async () => {
    const provider = `<dependencies>${dependency('org.apache.maven.surefire:surefire-junit47:2.19')}</dependencies>`;
    const level = '<properties><maven.compiler.source>1.7</maven.compiler.source></properties>';
    const { output, moved } = await migrated({
      'pom.xml': pom(JUNIT, level + surefire(`<configuration><forkMode>always</forkMode></configuration>${provider}`)),
      ...tests([
        'class A { @Test(expected = Error.class) public void a() { assertThat(1, org.hamcrest.CoreMatchers.is(2)); } }',
      ]),
    });
    expect(moved).toEqual(['A']);
    expect(output['pom.xml']).not.toMatch(/junit47|forkMode|<artifactId>junit</);
    for (const part of ['3.5.4', 'reuseForks>false', 'hamcrest-core', 'testSource>1.8', 'source>1.7'])
      expect(output['pom.xml']).toContain(part);
  });

  test('gets Jupiter in the parent that had JUnit 4, and an engine and a JUnit for the module that stays', async () => {
    const parent = '<parent><groupId>shop</groupId><artifactId>shop</artifactId><version>1</version></parent>';
    const { output, moved } = await migrated({
      'pom.xml': pom(dependency('junit:junit:4.8')),
      'a/pom.xml': pom('', parent, 'a'),
      'b/pom.xml': pom('', parent, 'b'),
      ...tests([PLAIN], 'a/src/test/java'),
      ...tests([CUSTOM], 'b/src/test/java'),
    });
    expect(moved).toEqual(['A']);
    for (const part of ['junit-jupiter', 'junit-vintage-engine', JUNIT]) expect(output['pom.xml']).toContain(part);
    expect(output['a/pom.xml']).toBe(pom('', parent, 'a'));
  });

  test('declares Hamcrest where only a library brings JUnit', async () => {
    const { output } = await migrated({
      'pom.xml': pom(dependency('other:library:1')),
      ...tests(['class A { @Test public void a() { assertThat(1, org.hamcrest.CoreMatchers.is(1)); } }']),
    });
    expect(output['pom.xml']).toContain('hamcrest-core');
  });

  test('gets short aliases in a version catalog', async () => {
    const { output } = await migrated({
      'build.gradle': 'dependencies {\n    testImplementation libs.junit\n}\n',
      'gradle/libs.versions.toml': '[libraries]\njunit = "junit:junit:4.13.2"\n',
      ...tests([PLAIN]),
    });
    expect(output['build.gradle']).toMatch(/libs\.jupiter\n.*libs\.platform\.launcher\n/);
  });

  test("puts JUnit's BOM before one that may manage an older JUnit", async () => {
    const bom = dependency('other:bom:1').replace('test', 'import');
    const managed = `<dependencyManagement><dependencies>${bom}</dependencies></dependencyManagement>`;
    const { output } = await migrated({ 'pom.xml': pom(JUNIT, managed), ...tests([PLAIN]) });
    expect(output['pom.xml']).toMatch(/junit-bom.*<groupId>other</s);
  });

  test('loses JUnit 4 once the last class has been moved by hand', async () => {
    const jupiter = dependency('org.junit.jupiter:junit-jupiter:5.10.0');
    const { output } = await migrated({
      'pom.xml': pom(JUNIT + jupiter + dependency('org.junit.vintage:junit-vintage-engine:5.10.0')),
      'src/test/java/A.java': 'import org.junit.jupiter.api.Test; class A { @Test void a() {} }',
    });
    expect(output['pom.xml']).toBe(pom(jupiter));
  });

  test.each<[string, Files]>([
    ['Kotlin', { 'src/test/kotlin/K.kt': 'import org.junit.Test' }],
    ['Spock 1', { 'src/test/groovy/S.groovy': 'class S extends spock.lang.Specification {}' }],
    ['a missing superclass', { 'src/test/java/MojoTest.java': 'class MojoTest extends missing.Harness {}' }],
    ['a file that does not parse', { 'src/test/java/X.java': 'import org.junit.Test; class X {' }],
  ])('keeps the vintage engine for %s', async (_, other) => {
    const { output, moved } = await migrated({ 'pom.xml': pom(), ...tests([PLAIN]), ...other });
    expect(moved).toEqual(['A']);
    expect(output['pom.xml']).toContain('junit-vintage-engine');
  });

  test('with an old Mockito needs no extension, and with an old Spring keeps its tests', async () => {
    const { output, moved, said } = await migrated({
      'pom.xml': pom(
        JUNIT + dependency('org.mockito:mockito-all:1.10.19') + dependency('org.springframework:spring-test:4.3.0'),
      ),
      ...tests([
        '@RunWith(org.mockito.runners.MockitoJUnitRunner.class)\nclass A {\n    @Test public void a() {}\n}',
        '@RunWith(org.springframework.test.context.junit4.SpringRunner.class) class B { @Test public void b() {} }',
      ]),
    });
    expect(moved).toEqual(['A']);
    expect(output['src/test/java/A.java']).toContain('context -> MockitoAnnotations.initMocks(this);');
    expect(output['pom.xml']).not.toContain('mockito-junit-jupiter');
    expect(said).toContain('upgrade Spring');
  });
});
