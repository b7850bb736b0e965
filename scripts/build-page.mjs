// Puts the review page's markup, style and script together as dist/page.html, which lacks only a run's data.
import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';

const SOURCES = 'src/report/html/browser';

async function bundled(entry) {
  const { outputFiles } = await build({
    entryPoints: [`${SOURCES}/${entry}`],
    bundle: true,
    minify: true,
    write: false,
    logLevel: 'warning',
  });
  return outputFiles[0].text;
}

function hashSource(text) {
  return `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
}

export async function writePage() {
  // A browser hashes an element's text after turning CRLF into LF; esbuild writes only LF.
  const [script, style] = await Promise.all([bundled('main.ts'), bundled('style/index.css')]);
  // The browser then runs no other script and makes no request, whatever a run's data holds.
  const policy = `default-src 'none'; img-src data:; script-src ${hashSource(script)}; style-src ${hashSource(style)}`;
  const slots = {
    policy: `<meta http-equiv="Content-Security-Policy" content="${policy}" />`,
    style: `<style>${style}</style>`,
    script: `<script>${script}</script>`,
  };
  const markup = readFileSync(`${SOURCES}/page.html`, 'utf8');
  writeFileSync(
    'dist/page.html',
    markup.replace(/<!-- (policy|style|script) -->/g, (_, name) => slots[name]),
  );
}
