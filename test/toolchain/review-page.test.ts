// Opens the page of --format html in real Chromium, and uses it as a reviewer would.
import { pathToFileURL } from 'node:url';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../../scripts/chromium.mjs';
import { project } from '../support/project.js';
import { classWith, FRESH, MODERNIZE, MODERNIZE_PATH, OLD, RISKY } from '../support/samples.js';

const PATIENCE = { timeout: 20_000 };

let browser: Browser;
beforeAll(async () => void (browser = await launchChromium()));
afterAll(() => browser.close());

/** Every test also fails if its page logs anything, throws, or asks for more than itself. */
async function open(files: Record<string, string>, args = MODERNIZE, options: BrowserContextOptions = {}) {
  const { jvmshift, write, path } = project(files);
  write({ 'review.html': jvmshift([...args, '--format', 'html']).bytes });
  const url = pathToFileURL(path('review.html')).href;
  const page = await browser.newPage({ viewport: { width: 1300, height: 800 }, ...options });
  const incidents: string[] = [];
  page.on('request', (request) => request.url().split('#')[0] === url || incidents.push(request.url()));
  page.on('console', (message) => incidents.push(message.text()));
  page.on('pageerror', (error) => incidents.push(error.message));
  onTestFinished(async () => {
    await page.close();
    expect(incidents).toEqual([]);
  });
  await page.goto(url);
  return page;
}

function texts(page: Page, selector: string) {
  return expect.poll(() => page.locator(selector).allTextContents(), PATIENCE);
}

async function press(page: Page, keys: string) {
  for (const key of keys.split(' ')) await page.keyboard.press(key);
}

const MIGRATION = {
  'src/shop/cart/Cart.java': 'package shop.cart;\n\npublic class Cart {}\n',
  'src/shop/Main.java': classWith('old();', 'risky();', 'int count = 1;'),
  'src/shop/Quiet.java': RISKY.replace('class A', 'class Quiet'),
  'tidy.yaml': JSON.stringify({
    steps: [
      MODERNIZE_PATH,
      { name: 'breaks', pattern: 'int $N = 1;', replacement: 'int $N = "one";' },
      { use: 'change-package', options: { from: 'shop.cart', to: 'shop.basket' } },
    ],
  }),
};
const TIDY = ['-t', 'tidy.yaml', '--dry'];

test('source, names and messages that look like markup stay text', async () => {
  const markup = '</script><script>document.title=1</script><img src=x.png><!--';
  const name = 'a</script><img src=x.png>&amp;.java';
  const page = await open(
    {
      [name]: classWith(`old("${markup}");`),
      'rule.yaml': JSON.stringify({ description: markup, pattern: 'fresh($A)', message: markup }),
    },
    [...MODERNIZE, '-t', 'rule.yaml', '--dry', '--ignore-pattern', markup],
  );
  await texts(page, '.file h2').toEqual([name]);
  await texts(page, 'ins.code').toEqual([`        fresh("${markup}");`]);
  await texts(page, '.note .message').toEqual([markup]);
  await texts(page, '.description').toContain(markup);
  await texts(page, '.command').toEqual([expect.stringContaining(markup)]);
  expect([await page.title(), await page.locator('script, img').count()]).toEqual(['jvmshift: modernize, rule', 2]);
  await page.click('#tree a');
  await page.reload();
  await texts(page, '.current h2').toEqual([name]);
});

test('it shows the counts, the tree, the moves, the changed words and the notes under their lines', async () => {
  const page = await open(MIGRATION, TIDY);
  await texts(page, '#overview h2').toEqual(['2 of 3 files would change+2−2']);
  await texts(page, 'tbody button').toEqual(['tidy', 'modernize', 'breaks', 'change-package']);
  await texts(page, 'tbody tr:nth-child(2) td').toEqual(['1', '1', '2', '0']);
  await texts(page, '.moves li').toEqual(['src/shop/cart → basket1 file']);
  await texts(page, '#tree :is(summary, .name)').toEqual([
    'src/shop',
    'Main.java',
    'Quiet.java',
    'basket',
    'Cart.java',
  ]);
  await page.click('#tree a:has-text("Cart.java")');
  await texts(page, '.code .changed').toEqual(['old', 'fresh', 'cart', 'basket']);
  await texts(page, '.row:has(+ .withheld) > :last-child').toEqual(['        int count = 1;']);
  const [removed, added] = [
    await page.locator('del.code').first().boundingBox(),
    await page.locator('ins.code').first().boundingBox(),
  ];
  expect(added!.y).toBe(removed!.y);
  expect(added!.x).toBeGreaterThan(removed!.x + removed!.width);
});

test('files are filtered by text, by step and by what they hold', async () => {
  const page = await open(MIGRATION, TIDY);
  const shown = () => texts(page, '#tree .name');
  await page.click('tbody button:text("change-package")');
  await shown().toEqual(['Cart.java']);
  await page.click('#clear');
  await page.click('#categories button:has-text("Findings")');
  await shown().toEqual(['Main.java', 'Quiet.java']);
  await press(page, '/ F r e s h Space j a v a');
  await shown().toEqual(['Main.java']);
  await texts(page, '.file h2').toEqual(['src/shop/Main.java']);
  await press(page, 'Escape');
  await page.selectOption('#transform', 'tidy/breaks');
  await texts(page, '#shown-count').toEqual(['1 of 3 files']);
});

test('keys move through files and notes, and what is reviewed outlasts a reload', async () => {
  const page = await open({ 'A.java': OLD, 'B.groovy': 'old(;\n', 'C.java': classWith('risky();', 'maybe();') });
  await press(page, 'j j j k');
  await texts(page, '.current h2').toEqual(['B.groovy']);
  await press(page, 'n');
  await texts(page, '.note:focus strong').toEqual(['Error']);
  await press(page, 'n n n p');
  await texts(page, '.note:focus .message').toEqual(['risky() is risky']);
  await press(page, 'k k v');
  await texts(page, '.current h2').toEqual(['B.groovy']);
  await page.reload();
  await texts(page, '#reviewed-count, .file.reviewed h2, .file.reviewed .row').toEqual(['1 of 3 reviewed', 'A.java']);
  await press(page, '?');
  await texts(page, 'dialog[open] kbd').toContain('j');
});

test('the theme follows the system until it is switched', async () => {
  const page = await open({ 'A.java': OLD }, MODERNIZE, { colorScheme: 'dark' });
  const redOfBackground = async () =>
    Number(/\d+/.exec(await page.evaluate('getComputedStyle(document.body).backgroundColor')));
  expect(await redOfBackground()).toBeLessThan(50);
  await press(page, 't');
  expect(await redOfBackground()).toBeGreaterThan(200);
});

test('a narrow window gets one column, and nothing sticks out', async () => {
  const files = { [`${'long/'.repeat(20)}A.java`]: classWith(`old("${'x'.repeat(300)}");`) };
  const page = await open(files, MODERNIZE, { viewport: { width: 360, height: 700 } });
  await texts(page, '.unified .changed').toEqual(['old', 'fresh']);
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(360);
  await page.click('#open-sidebar');
  await page.click('#tree a');
  expect(await page.isVisible('#sidebar')).toBe(false);
  await press(page, 's');
  await texts(page, '.split .changed').toEqual(['old', 'fresh']);
});

test('of 2,000 files, only those near the window are drawn, and a jump lands on its file', async () => {
  const files = Array.from({ length: 2000 }, (_, index) => [`p${index % 40}/F${index}.java`, OLD]);
  const page = await open(Object.fromEntries(files), [...MODERNIZE, '--dry', '--no-verify']);
  await page.click('#tree a:has-text("F1234.java")');
  await texts(page, '.file:has(+ .current) .changed').toEqual(['old', 'fresh']);
  await texts(page, '.current h2').toEqual(['p34/F1234.java']);
  expect((await page.locator('.current').boundingBox())!.y).toBeCloseTo(60, -1);
  expect(await page.locator('.file:not(:empty)').count()).toBeLessThan(40);
  await page.mouse.move(800, 400);
  await page.mouse.wheel(0, 5000);
  await texts(page, '#tree [aria-current] .name').toEqual([expect.not.stringContaining('F1234')]);
});

test('a long diff is cut, but not for the key that goes to a finding', async () => {
  const page = await open({ 'A.java': classWith(...Array<string>(600).fill('old();'), 'risky();') });
  await texts(page, '.more').toEqual(['Show 105 more lines']);
  await press(page, 'n');
  await texts(page, '.more, .note:focus .message').toEqual(['risky() is risky']);
});

test('a run with nothing to show, and a search, have a page too', async () => {
  await texts(await open({ 'A.java': FRESH }), '#overview h2').toEqual(['0 of 1 file changed']);
  await texts(await open({ 'A.java': OLD }, ['find', 'old()']), '.flagged').toEqual(['old()']);
});

test('without its script, the page says what to do', async () => {
  const page = await open({ 'A.java': OLD }, MODERNIZE, { javaScriptEnabled: false });
  expect(await page.innerText('body')).toMatch(/^This page needs its script\..*file\.$/);
});
