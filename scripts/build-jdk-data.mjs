// Usage: node scripts/build-jdk-data.mjs [JDK_FOLDER [OUTPUT]]. Without a folder it takes JAVA_HOME.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createJiti } from 'jiti';

const [javaHome = process.env.JAVA_HOME, target = fileURLToPath(new URL('../data/jdk.bin', import.meta.url))] =
  process.argv.slice(2);
if (!javaHome || !existsSync(join(javaHome, 'lib', 'ct.sym'))) {
  console.error(`${javaHome ?? 'JAVA_HOME'}: no lib/ct.sym there; name the folder of a JDK 25 or later`);
  process.exit(2);
}
const { writeJdkData } = await createJiti(import.meta.url).import('./jdk-data.ts');
console.log(writeJdkData(javaHome, target));
