import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { withheldReasonIn } from '../../edit/withheld.js';
import { shippedFile } from '../../source/installation.js';
import type { Report } from '../report.js';
import { rewriteCountsOf } from '../steps.js';
import { counted, printable } from '../terminal.js';
import { remarkLines } from '../text.js';
import { pageFilesOf } from './files.js';
import { isPartOf, type Page, type TransformCounts } from './model.js';

export interface PageSettings {
  /** The command line of the run. */
  readonly command: string;
  readonly version: string;
  readonly transforms: readonly { readonly name: string; readonly description?: string | undefined }[];
}

/** In the page that scripts/build-page.mjs makes of browser/. */
const DATA_SLOT = '<!-- data -->';

/** The recipes around a step, from the outermost in, and then the step. */
function withRecipes(step: string, { steps }: Report): string[] {
  const names = step.split('/');
  const chain = names.map((_, index) => names.slice(0, index + 1).join('/'));
  const parent = chain.slice(1).at(-2);
  // A step with a name of its own is `recipe/name/transform`, and needs only one row.
  const isAlone = parent !== undefined && steps.filter((other) => isPartOf(parent, other)).length === 1;
  return isAlone ? chain.slice(0, -1) : chain;
}

function transformCountsOf(report: Report, { transforms }: PageSettings): TransformCounts[] {
  const chains = transforms.map(({ name }) => (report.steps.includes(name) ? withRecipes(name, report) : [name]));
  const descriptions = new Map(chains.map((chain, index) => [chain.at(-1), transforms[index]?.description]));
  const depths = new Map(chains.flatMap((chain) => chain.map((name, depth) => [name, depth] as const)));
  return [...depths].map(([name, depth]) => {
    const own = report.findings.filter(({ transform }) => isPartOf(name, transform));
    const open = own.filter(({ fixed }) => !fixed);
    const withheld = open.filter(({ message }) => withheldReasonIn(message) !== undefined).length;
    const description = descriptions.get(name);
    return { name, depth, description, ...rewriteCountsOf(own), findings: open.length - withheld, withheld };
  });
}

export function pageOf(report: Report, settings: PageSettings): Page {
  const baselined = report.baselined > 0 ? [`the baseline hides ${counted(report.baselined, 'finding')}`] : [];
  return {
    command: printable(settings.command),
    version: settings.version,
    isWritten: report.isWritten,
    fileCount: report.fileCount,
    transforms: transformCountsOf(report, settings),
    warnings: [...report.warnings, ...report.caveats].map(printable),
    remarks: [...remarkLines(report, false), ...baselined],
    files: pageFilesOf(report),
  };
}

/** One page that needs nothing else. All that comes from the run is JSON in it, and the script shows that as text. */
export function htmlReport(report: Report, settings: PageSettings): string {
  // Without a `<`, no text can end the element or start a comment in it.
  const json = JSON.stringify(pageOf(report, settings)).replaceAll('<', '\\u003c');
  const digest = createHash('sha256').update(json).digest('hex');
  const element = `<script type="application/json" id="data" data-digest="${digest}">${json}</script>`;
  return readFileSync(shippedFile('dist/page.html'), 'utf8').replace(DATA_SLOT, () => element);
}
