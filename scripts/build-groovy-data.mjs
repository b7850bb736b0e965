// Usage: node scripts/build-groovy-data.mjs [VERSION [OUTPUT]]. Maven fetches the jars that it does not have.
import { fileURLToPath } from 'node:url';
import { createJiti } from 'jiti';
import { GROOVY_VERSION, groovyClasspath, mavenJar } from './groovy-classpath.mjs';

/** The modules of Groovy's distribution that add methods to the JDK's classes, apart from Swing's and the script engines'. */
const MODULES = ['datetime', 'dateutil', 'nio', 'sql', 'xml'];

const [version = GROOVY_VERSION, target = fileURLToPath(new URL('../data/groovy.bin', import.meta.url))] =
  process.argv.slice(2);
try {
  const modules = MODULES.map((name) => mavenJar(`org.apache.groovy:groovy-${name}:${version}`));
  const { writeGroovyData } = await createJiti(import.meta.url).import('./groovy-data.ts');
  console.log(writeGroovyData(version, groovyClasspath(version), modules, target));
} catch (error) {
  console.error(error.message);
  process.exitCode = 2;
}
