// Measures how Maven and Gradle builds are read. Each folder in FOLDER is one project.
import { readdirSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { createJiti } from 'jiti';

const [tool, folder] = process.argv.slice(2);
if (!['maven', 'gradle'].includes(tool) || !statSync(folder ?? '', { throwIfNoEntry: false })?.isDirectory()) {
  console.error('usage: node bench/builds/compare.mjs maven|gradle FOLDER');
  process.exit(2);
}

const { measure } = await createJiti(import.meta.url).import(`./${tool}.ts`);
const projects = readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isDirectory());
let passed = 0;
for (const { name } of projects) {
  const { summary, details, passes } = measure(realpathSync(join(folder, name)));
  for (const detail of details) console.log(`  ${detail}`);
  console.log(`${name}: ${summary}`);
  if (passes) passed++;
}
console.log(`${passed} of ${projects.length} projects meet the goal`);
