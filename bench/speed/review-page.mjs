// Times the use of a review page in Chromium: of a given one, or of one for 2,000 changed files.
// docs/review-page.md has the figures.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { launchChromium } from '../../scripts/chromium.mjs';
import { jdkSource } from './corpus.mjs';
import { jvmshift } from './measure.mjs';

const FILES = 2000;
const RUNS = 5;
const PATTERN = '$A == null';
const REWRITE = ['rewrite', PATTERN, 'null == $A', '--dry', '--no-verify', '--stdin'];

const ACTIONS = {
  'jump to the last file': (page) => page.evaluate("[...document.querySelectorAll('#tree a')].at(-1).click()"),
  'go to the file before': (page) => page.keyboard.press('k'),
  'mark it as reviewed': (page) => page.keyboard.press('v'),
  'switch the layout': (page) => page.keyboard.press('s'),
  'filter by a word': (page) => page.fill('#search', 'stream'),
  'show all again': (page) => page.fill('#search', ''),
};

function outputOf({ words: [command, ...args], cwd, input }) {
  return execFileSync(command, args, { cwd, input, maxBuffer: Infinity, stdio: 'pipe' });
}

/** Milliseconds until the files in the window are drawn and painted. */
async function timed(page, action) {
  const nextFrame = 'new Promise((done) => requestAnimationFrame(() => setTimeout(done)))';
  const started = performance.now();
  await action(page);
  // The first frame tells the page which files are near, and the second shows them.
  await page.evaluate(`${nextFrame}.then(() => ${nextFrame})`);
  return performance.now() - started;
}

async function timesInBrowser(path) {
  const steps = Object.entries({ open: (page) => page.goto(pathToFileURL(path).href), ...ACTIONS });
  const times = new Map(steps.map(([name]) => [name, []]));
  const browser = await launchChromium();
  try {
    for (let run = 0; run < RUNS; run++) {
      const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
      for (const [name, action] of steps) times.get(name).push(await timed(page, action));
      await page.close();
    }
  } finally {
    await browser.close();
  }
  return times;
}

function writePage(folder, path) {
  const search = ['find', PATTERN, '--format', 'json', '--no-fail-on-error'];
  const { findings } = JSON.parse(outputOf(jvmshift(folder, search)));
  const paths = [...new Set(findings.map(({ path }) => path))].slice(0, FILES);
  if (paths.length === 0) throw new Error(`nothing in ${folder} matches ${PATTERN}`);
  writeFileSync(path, outputOf({ ...jvmshift(folder, [...REWRITE, '--format', 'html']), input: paths.join('\n') }));
  return path;
}

const scratch = mkdtempSync(join(tmpdir(), 'jvmshift-bench-'));
try {
  const given = process.argv[2] && resolve(process.argv[2]);
  const path = given?.endsWith('.html') ? given : writePage(given ?? jdkSource(scratch), join(scratch, 'review.html'));
  console.log(`the page has ${(statSync(path).size / 1e6).toFixed(1)} MB`);
  for (const [name, times] of await timesInBrowser(path)) {
    console.log(`${name}: ${Math.round(times.toSorted((a, b) => a - b)[Math.floor(RUNS / 2)])} ms`);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
