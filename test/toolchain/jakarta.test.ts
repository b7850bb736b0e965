import { transformSource } from 'jvmshift';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { mavenJar } from '../../scripts/groovy-classpath.mjs';
import { readModuleFile } from '../../src/project/binary/class-file.js';
import { extractLibraryApi } from '../../src/project/binary/library-api.js';
import { Zip } from '../../src/project/binary/zip.js';
import { ARTIFACTS, coordinatesOf, type Edition, PLATFORMS } from '../../transforms/jakarta/artifacts.js';
import { LOWEST_RELEASE } from '../../transforms/jakarta/build/edition.js';
import { apiOf, oldNameOf } from '../../transforms/jakarta/packages.js';
import { MODULES } from '../../transforms/jakarta/sources/module-names.js';
import { project, ROOT } from '../support/project.js';
import { stdoutOf } from './jvm.js';

const EE_9 = 'jakarta.platform:jakarta.jakartaee-api:9.1.0';
/** Java EE 8, what it had from Java 8, and JSRs beside it. */
const JAVAX = [
  'javax:javaee-api:8.0.1',
  'javax.activation:javax.activation-api:1.2.0',
  'javax.jws:javax.jws-api:1.1',
  'javax.xml.bind:jaxb-api:2.3.1',
  'javax.xml.soap:javax.xml.soap-api:1.4.0',
  'javax.xml.ws:jaxws-api:2.3.1',
  'javax.cache:cache-api:1.1.1',
  'com.google.code.findbugs:jsr305:3.0.2',
];

/** Prints each name of a file, and of the JDK's javax classes, with what Tomcat's tool makes of it. */
const CONVERT = `import java.net.URI;
import java.nio.file.*;
import java.util.*;
import org.apache.tomcat.jakartaee.EESpecProfiles;

class Convert {
  public static void main(String[] arguments) throws Exception {
    Set<String> names = new TreeSet<>(Files.readAllLines(Path.of("names.txt")));
    Files.walk(FileSystems.getFileSystem(URI.create("jrt:/")).getPath("/modules")).map(Path::toString)
        .filter(path -> path.matches("/modules/[^/]+/javax/[\\\\w/]+\\\\.class"))
        .forEach(path -> names.add(path.replaceAll("^/modules/[^/]+/|\\\\.class$", "").replace('/', '.')));
    for (String name : names) System.out.println(name + " " + EESpecProfiles.EE.convert(name));
  }
}
`;

function classesOf(coordinates: string, top: string) {
  return [...new Zip(mavenJar(coordinates)).names()]
    .filter((file) => file.startsWith(`${top}/`) && /^[\w/]+\.class$/.test(file))
    .map((file) => file.slice(0, -'.class'.length).replaceAll('/', '.'));
}

test("the packages agree with those of Tomcat's migration tool", async () => {
  const folder = project({
    'Convert.java': CONVERT,
    'names.txt': JAVAX.flatMap((jar) => classesOf(jar, 'javax')).join('\n'),
  });
  const tool = mavenJar('org.apache.tomcat:jakartaee-migration:1.0.9');
  const pairs = stdoutOf(folder, 'java', '-cp', tool, 'Convert.java')
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(' '));
  const fields = pairs.map(([name], index) => `${name} f${index};`);
  const { output } = await transformSource(`class A {\n${fields.join('\n')}\n}`, 'jakarta', { language: 'java' });
  const ours = output
    .split('\n')
    .slice(1, -1)
    .map((line) => line.split(' ')[0]!);

  expect(pairs.length).toBeGreaterThan(3000);
  const differing = pairs.filter(([, theirs], index) => theirs !== ours[index]).map(([name]) => name!);
  // The tool also renames two APIs that Jakarta EE 9 does not have.
  const isDropped = (name: string) => /^\w+\.(?:enterprise\.deploy|management\.j2ee)\./.test(name);
  expect(differing.filter((name) => !isDropped(name))).toEqual([]);
  const declared = new Set(classesOf(EE_9, 'jakarta'));
  expect([...declared].filter(isDropped)).toEqual([]);
  expect([...declared].filter((name) => !apiOf(oldNameOf(name)))).toEqual([]);
});

const WITH_JARS = ARTIFACTS.filter(({ provides }) => provides.length > 0);

test.each<Edition>(['9', '10'])('the artifacts of EE %s exist, and run on its lowest Java', (edition) => {
  for (const artifact of WITH_JARS) {
    const coordinates = coordinatesOf(artifact, edition);
    const zip = new Zip(mavenJar(coordinates));
    const files = [...zip.names()].filter((file) => /^(?!META-INF)[\w/$]+\.class$/.test(file));
    const release = Math.max(...files.map((file) => zip.read(file)!.readUInt16BE(6) - 44));
    expect(release, coordinates).toBeLessThanOrEqual(LOWEST_RELEASE[edition]);
    const apis = new Set(classesOf(coordinates, 'jakarta').map((name) => apiOf(oldNameOf(name))));
    // Any other may have some of its APIs from its own dependencies.
    const own = PLATFORMS.includes(artifact) ? artifact.provides : artifact.provides.slice(0, 1);
    if (artifact.name.startsWith('jakarta.')) expect([...apis], coordinates).toEqual(expect.arrayContaining([...own]));
  }
});

test('the module names are those of the jars', () => {
  for (const [api, name] of MODULES) {
    const artifact = ARTIFACTS.find(({ provides }) => provides.includes(api))!;
    const zip = new Zip(mavenJar(coordinatesOf(artifact, '9')));
    const file = [...zip.names()].find((each) => each.endsWith('module-info.class'));
    const manifest = String(zip.read('META-INF/MANIFEST.MF'));
    expect(file ? readModuleFile(zip.read(file)!)[0] : /Automatic-Module-Name: (\S+)/.exec(manifest)?.[1], api).toBe(
      name,
    );
  }
});

test('the API data is that of the jar', () => {
  const shipped = readFileSync(`${ROOT}/data/libraries/jakarta-ee-9.api`);
  expect(extractLibraryApi([mavenJar(EE_9)]).bytes.equals(shipped)).toBe(true);
});
