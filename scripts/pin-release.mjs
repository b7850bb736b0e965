// Describes this checkout as the release that test/compatibility/ holds later changes to. Build first.
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { createJiti } from 'jiti';
import { format, resolveConfig } from 'prettier';

const jiti = createJiti(import.meta.url);
const { rollUpTypes } = await jiti.import('../test/compatibility/roll-up-types.ts');
const { PARTS } = await jiti.import('../test/compatibility/surface.ts');
const { BIN, ENV } = await jiti.import('../test/support/project.ts');

async function write(name, text) {
  const filepath = fileURLToPath(new URL(`../test/compatibility/released/${name}`, import.meta.url));
  writeFileSync(filepath, await format(text, { ...(await resolveConfig(filepath)), filepath }));
}

// Every run that describes the release is a dry one, so the sample is read where it is.
const dir = fileURLToPath(new URL('../test/compatibility/__testfixtures__/outputs', import.meta.url));
const jvmshift = (args) => spawnSync(process.execPath, [BIN, ...args], { cwd: dir, env: ENV, encoding: 'utf8' });

for (const [name, describe] of Object.entries(PARTS)) {
  await write(`${name}.json`, JSON.stringify(await describe({ dir, jvmshift })));
}
await write('types.d.ts', `// Written by \`npm run pin-release\`.\n/* eslint-disable */\n${rollUpTypes()}`);
