import { spawn } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import { expect, vi } from 'vitest';
import { type CodeAction, createMessageConnection, type Diagnostic, type TextEdit } from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { BIN, ENV } from '../support/project.js';

const MODERN = {
  workspace: { workspaceEdit: { documentChanges: true } },
  textDocument: { codeAction: { dataSupport: true, resolveSupport: { properties: ['edit'] } } },
};
const WAITING = { timeout: 60_000, interval: 5 };

/** Starts the built server, and plays the editor. */
export async function editor(args: string[], { capabilities = MODERN as object, node = process.execPath } = {}) {
  const server = spawn(node, [BIN, 'lsp', ...args], { env: ENV });
  const exited = new Promise((resolve) => server.on('exit', resolve));
  const connection = createMessageConnection(server.stdout, server.stdin);
  const published = new Map<string, { version: number; diagnostics: Diagnostic[] }>();
  const heard = { stderr: '', log: [] as string[], protocolErrors: [] as unknown[] };
  server.stderr.on('data', (chunk) => (heard.stderr += chunk));
  connection.onError((error) => heard.protocolErrors.push(error));
  connection.onNotification('textDocument/publishDiagnostics', (params) => void published.set(params.uri, params));
  connection.onNotification('window/logMessage', ({ message }) => void heard.log.push(message));
  connection.listen();
  await connection.sendRequest('initialize', { processId: process.pid, rootUri: null, capabilities });

  function open(path: string, text: string) {
    const uri = pathToFileURL(path).href;
    let document = TextDocument.create(uri, 'java', 0, text);
    void connection.sendNotification('textDocument/didOpen', {
      textDocument: { uri, languageId: 'java', version: 0, text },
    });
    const diagnostics = () => (published.get(uri)?.version === document.version ? published.get(uri) : undefined);
    const brief = ({ range, message }: Diagnostic) => `${range.start.line + 1}: ${message}`;

    function actions(line: number, only?: string[], column = 1) {
      const position = { line: line - 1, character: column - 1 };
      const range = { start: position, end: position };
      const params = { textDocument: { uri }, range, context: { diagnostics: [], only } };
      return connection.sendRequest<CodeAction[]>('textDocument/codeAction', params);
    }

    /** The text that an action would make. */
    async function outcomeOf(action: CodeAction) {
      const { edit } = action.edit ? action : await connection.sendRequest<CodeAction>('codeAction/resolve', action);
      const [change] = edit!.documentChanges as { textDocument: object; edits: TextEdit[] }[];
      expect(change!.textDocument).toEqual({ uri, version: document.version });
      return TextDocument.applyEdits(document, change!.edits);
    }

    return {
      uri,
      actions,
      outcomeOf,
      diagnostics: () => diagnostics()!.diagnostics,
      textOf: ({ range }: Diagnostic) => document.getText(range),
      titles: async (line: number) => (await actions(line)).map(({ title }) => title),
      after: async (line: number, title: string) =>
        outcomeOf((await actions(line)).find((action) => action.title.startsWith(title))!),
      /** Waits until the present version has these diagnostics, each as `line: message`. */
      shows: (...expected: unknown[]) =>
        vi.waitFor(() => expect(diagnostics()?.diagnostics.map(brief)).toEqual(expected), WAITING),
      type(newText: string) {
        document = TextDocument.create(uri, 'java', document.version + 1, newText);
        const params = { textDocument: { uri, version: document.version }, contentChanges: [{ text: newText }] };
        void connection.sendNotification('textDocument/didChange', params);
      },
      close: () => connection.sendNotification('textDocument/didClose', { textDocument: { uri } }),
    };
  }

  /** Gives the server's exit code. */
  async function quit(afterShutdown = async () => undefined) {
    await connection.sendRequest('shutdown');
    await afterShutdown();
    await connection.sendNotification('exit');
    return exited;
  }

  return { open, quit, heard };
}
