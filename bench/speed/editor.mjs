import { spawn } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createMessageConnection } from 'vscode-languageserver/node';
import { sourcesIn } from '../groovy-parser/sources.mjs';
import { BIN } from './measure.mjs';

const WARNING = 2;
const FILES = 60;
const EDITS_PER_FILE = 5;
const TRANSFORMS = ['optional-unwrap', { name: 'deprecated-constructors', options: { fix: true } }];

/** The text with a method at the end of its last class, in which each of the transforms has something to rewrite. */
function edited(text, number) {
  const end = text.lastIndexOf('}');
  const method = `
    private static Object edited(java.util.Optional<String> name) {
        int count = new Integer(${number});
        return name.isPresent() ? name.get() : null;
    }
`;
  return text.slice(0, end) + method + text.slice(end);
}

/** Files that declare a class, spread evenly over the project. */
function sampleOf(folder) {
  const paths = sourcesIn(folder, 'java').sort();
  const isClass = (path) => new RegExp(`\\bclass ${basename(path, '.java')}\\b`).test(readFileSync(path, 'utf8'));
  const starts = Array.from({ length: FILES }, (_, index) => Math.floor((index * paths.length) / FILES));
  return [...new Set(starts.flatMap((start) => paths.slice(start).find(isClass) ?? []))];
}

/** Opens files in one server, edits each a few times, and gives the seconds until the diagnostics of each text came. */
export async function editorLatency(folder, scratch) {
  const config = join(scratch, 'jvmshift.config.json');
  writeFileSync(config, JSON.stringify({ root: folder, transforms: TRANSFORMS }));
  const sample = sampleOf(folder);
  const launched = performance.now();
  const server = spawn(process.execPath, [BIN, 'lsp', '--config', config], { stdio: ['pipe', 'pipe', 'inherit'] });
  const connection = createMessageConnection(server.stdout, server.stdin);
  connection.listen();

  function timed(method, params) {
    const { uri, version } = params.textDocument;
    const started = performance.now();
    return new Promise((resolve, reject) => {
      connection.onNotification('textDocument/publishDiagnostics', ({ diagnostics, ...document }) => {
        if (document.uri !== uri || document.version !== version) return;
        resolve({ diagnostics, seconds: (performance.now() - started) / 1000 });
      });
      server.removeAllListeners('exit').on('exit', () => reject(new Error('the server has exited')));
      connection.sendNotification(method, params);
    });
  }

  const result = { times: [], opening: [] };
  try {
    await connection.sendRequest('initialize', { processId: process.pid, rootUri: null, capabilities: {} });
    for (const path of sample) {
      const [uri, text] = [pathToFileURL(path).href, readFileSync(path, 'utf8')];
      const opened = await timed('textDocument/didOpen', {
        textDocument: { uri, languageId: 'java', version: 0, text },
      });
      if (result.first) result.opening.push(opened.seconds);
      else result.first = (performance.now() - launched) / 1000;
      for (let version = 1; version <= EDITS_PER_FILE; version++) {
        const change = { textDocument: { uri, version }, contentChanges: [{ text: edited(text, version) }] };
        const { diagnostics, seconds } = await timed('textDocument/didChange', change);
        if (!diagnostics.some(({ code, severity }) => code === 'optional-unwrap' && severity === WARNING))
          throw new Error(`${path}: the edit did not get its diagnostics: ${JSON.stringify(diagnostics)}`);
        result.times.push(seconds);
      }
      connection.sendNotification('textDocument/didClose', { textDocument: { uri } });
    }
    await connection.sendRequest('shutdown');
  } finally {
    server.kill();
  }
  return result;
}
