import { describe, expect, it } from 'vitest';
import { compareVersions } from '../../src/project/build/versions.js';
import { project } from '../support/project.js';
import { buildOf, compiler, coordinates, dependency, pom, stubEnv, tags, useCache } from './build-support.js';

const TEST_FILE = 'm/src/test/java/A.java';
const profile = (activation: string, content: Record<string, string>, id = 'p') =>
  tags({ profile: tags({ id, activation, ...content }) });
const useJdk = (version: string) => stubEnv('JAVA_HOME', project({ release: `JAVA_VERSION="${version}"` }).dir);

describe('the release of main and test in Maven', () => {
  const release = (value: number) => ({ properties: tags({ 'maven.compiler.release': String(value) }) });
  const execution = (id: string, configuration: string) =>
    compiler('<release>11</release>').replace(
      '</plugin>',
      `${tags({ executions: tags({ execution: tags({ id, configuration }) }) })}</plugin>`,
    );

  it.each<[Record<string, string>, number, number]>([
    [{ build: compiler('<release>8</release><testRelease>21</testRelease>') }, 8, 21],
    [{ properties: tags({ 'maven.compiler.source': '8', 'maven.compiler.testSource': '11' }) }, 8, 11],
    [{ build: execution('default-testCompile', '<release>21</release>') }, 11, 21],
    [{ build: compiler('<source>21</source><compilerArgs><arg>--release</arg><arg>8</arg></compilerArgs>') }, 8, 8],
    [{ build: tags({ sources: tags({ source: '<targetRelease>11</targetRelease>' }) }) }, 11, 11],
    [{ ...release(11), profiles: profile('<jdk>[9,)</jdk>', release(8)) }, 8, 8],
    [{ ...release(11), profiles: profile('<jdk>[21,)</jdk>', release(21)) }, 11, 11],
  ])('with %j is %i and %i', (content, main, test) => {
    useJdk('21.0.2');
    const build = buildOf({ 'm/pom.xml': pom(content) });
    expect([build.release(), build.release(TEST_FILE)]).toEqual([main, test]);
  });

  it('takes a parameter from .mvn/jvm.config, but expands the properties of the pom first', () => {
    const releaseOf = (content) =>
      buildOf({ 'm/pom.xml': pom(content), '.mvn/jvm.config': '-Xmx1g\n-Dmaven.compiler.release=11' }).release();
    expect(releaseOf(release(21))).toBe(11);
    expect(releaseOf({ ...release(21), build: compiler('<release>${maven.compiler.release}</release>') })).toBe(21);
  });

  it('is the lowest of the executions that compile the main sources', () => {
    const twice = (configuration: string) =>
      execution('base', configuration).replace('</id>', '</id><goals><goal>compile</goal></goals>');
    const releaseWith = (configuration: string) =>
      buildOf({ 'm/pom.xml': pom({ build: twice(configuration) }) }).release();
    expect(releaseWith('<release>8</release>')).toBe(8);
    expect(releaseWith('<release>8</release><includes><include>Launcher.java</include></includes>')).toBe(11);
  });

  it("is an execution's own for its source roots", () => {
    const roots = '<compileSourceRoots><root>${project.basedir}/src/main/java21</root></compileSourceRoots>';
    const build = buildOf({ 'm/pom.xml': pom({ build: execution('new', `<release>21</release>${roots}`) }) });
    expect([build.release(), build.release('m/src/main/java21/A.java')]).toEqual([11, 21]);
  });
});

it("Maven's encoding is the compiler plugin's, else the project's", () => {
  const properties = tags({ 'project.build.sourceEncoding': 'Cp1251' });
  const files = {
    'm/pom.xml': pom({ properties }),
    'n/pom.xml': pom({ properties, build: compiler('<encoding>GBK</encoding>') }),
  };
  const { encoding } = buildOf(files);
  expect([encoding(), encoding('n/A.java')]).toEqual(['Cp1251', 'GBK']);
});

describe("Maven's jars", () => {
  const A = { dependencies: dependency('g:a:1') };
  const ARTIFACTS = {
    'g:a:1': {},
    'g:a:2': {},
    'g:b:1': {},
    'g:user:1': { ...A, build: '<plugins><build>nested</build></plugins>' },
    'g:outer:1': { dependencies: dependency('g:user:1') },
    'old:a:1': { packaging: 'pom', distributionManagement: tags({ relocation: '<groupId>g</groupId>' }) },
    'g:top:2': { packaging: 'pom', dependencies: dependency('g:a:2') },
  };
  const jars = (content: Record<string, string>, more: Record<string, string> = {}) => {
    useCache(ARTIFACTS);
    return buildOf({ 'm/pom.xml': pom(content), ...more }).jars();
  };
  const withoutA = tags({ exclusions: tags({ exclusion: coordinates('g:a') }) });

  it.each<[Record<string, string>, string]>([
    [{ dependencies: dependency('old:a:1') + dependency('g:user:1') }, 'a-1 user-1'],
    [{ dependencies: dependency('g:a:1') + dependency('g:b:1') + dependency('g:a:2') }, 'a-2 b-1'],
    [{ dependencies: dependency('g:outer:1') + dependency('g:b:1') }, 'outer-1 user-1 a-1 b-1'],
    [
      {
        dependencies: dependency('g:outer:1'),
        dependencyManagement: tags({ dependencies: dependency('g:user:1', withoutA) }),
      },
      'outer-1 user-1',
    ],
    [{ dependencies: dependency('g:user:1', '<type>pom</type>') }, 'a-1'],
    [{ dependencies: dependency('g:a:${env.A_VERSION}') }, 'a-2'],
    [{ dependencies: dependency('g:b') }, 'b-1'],
  ])('with %j are %j', (content, expected) => {
    stubEnv('A_VERSION', '2');
    expect(jars(content)).toBe(expected);
  });

  it.each([
    ['<jdk>11</jdk>', true],
    ['<jdk>!11</jdk>', false],
    ['<jdk>[1.8,17)</jdk>', true],
    ['<jdk>[17,</jdk>', false],
    ['<os><family>!os/2</family></os>', true],
    ['<os><name>Plan 9</name></os>', false],
    ['<property><name>!absent</name></property>', true],
    ['<property><name>mode</name><value>fast</value></property>', true],
    ['<property><name>mode</name><value>!fast</value></property>', false],
    ['<file><exists>${basedir}/pom.xml</exists></file>', true],
    ['<file><missing>pom.xml</missing></file>', false],
    ['<jdk>11</jdk><property><name>absent</name></property>', false],
  ])('under the activation %s come from the profile (%s), else from the default one', (activation, isActive) => {
    useJdk('11.0.22');
    const byDefault = profile('<activeByDefault>true</activeByDefault>', { dependencies: dependency('g:b:1') }, 'q');
    const profiles = profile(activation, A) + byDefault;
    expect(jars({ profiles }, { '.mvn/maven.config': '-Dmode=fast' })).toBe(isActive ? 'a-1' : 'b-1');
  });

  it('follow the profiles and properties of .mvn/maven.config', () => {
    const content = { properties: '<v>1</v>', profiles: profile('', { dependencies: dependency('g:a:${v}') }) };
    expect(jars(content, { '.mvn/maven.config': '# ours\n-P other,p\n--define=v=2' })).toBe('a-2');
  });

  it.each([
    ['g:top:1', 'b-1 a-1'],
    ['g:top:2', 'a-2'],
  ])('come from ../pom.xml only if it has the version of the parent %s', (parent, expected) => {
    const own = { parent: coordinates(parent), dependencies: dependency('g:a:${parent.version}') };
    const above = pom({ dependencies: dependency('g:b:1') }, 'g:top:1');
    expect(jars(own, { 'pom.xml': above }).split(' ').sort()).toEqual(expected.split(' ').sort());
  });

  it.each(['<subprojects><subproject>m</subproject><subproject>lib</subproject></subprojects>', ''])(
    "come from Maven 4's subprojects %j, which leave out their parent's coordinates",
    (listed) => {
      const child = (name: string, needs: string) =>
        `<project><parent/><artifactId>${name}</artifactId>${tags({ dependencies: dependency(needs) })}</project>`;
      const top = `<modelVersion>4.1.0</modelVersion>${coordinates('g:top:1')}<packaging>pom</packaging>${listed}`;
      const files = {
        'pom.xml': tags({ project: top }),
        'm/pom.xml': child('m', 'g:lib'),
        'lib/pom.xml': child('lib', 'g:a:2'),
      };
      expect(jars({}, files)).toBe('a-2');
    },
  );
});

describe("Maven's order of versions", () => {
  it('ascends', () => {
    const versions = '1-a1 1-alpha-2 1-beta 1-M2 1-rc 1-SNAPSHOT 1 1-sp 1-android 1-jre 1-1 1.0.1 1.2 1.10'.split(' ');
    expect(versions.toReversed().sort(compareVersions)).toEqual(versions);
  });

  it.each([
    ['1', '1.0.0'],
    ['1.0.Final', '1-ga'],
    ['1-CR1', '1.0.rc-1'],
  ])('has %s equal to %s', (first, second) => expect(compareVersions(first, second)).toBe(0));
});
