import { basename, dirname, join } from 'node:path';
import type { Readable, Writable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import {
  CodeActionKind,
  type Connection,
  createConnection,
  ErrorCodes,
  ResponseError,
  type ServerCapabilities,
  TextDocuments,
  TextDocumentSyncKind,
} from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { realPathOf } from '../runner/files/paths.js';
import { orUndefined } from '../runner/files/read.js';
import { CodeActions } from './code-actions.js';
import { FIX_ALL } from './fixes.js';
import { Positions, withoutBom } from './positions.js';
import { type Editor, Workspace, type WorkspaceSettings } from './workspace.js';

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Full, save: true },
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix, FIX_ALL], resolveProvider: true },
};
const MOST_WARNINGS_REMEMBERED = 1000;

/** With the links resolved, also in the folders of a file that does not exist. */
function resolved(path: string): string {
  const real = realPathOf(path);
  return real !== path || dirname(path) === path ? real : join(resolved(dirname(path)), basename(path));
}

/** Undefined for a document that is no file, such as a class in a jar. */
function pathOf(uri: string): string | undefined {
  return orUndefined(() => resolved(fileURLToPath(uri)));
}

function editorAt(connection: Connection): Editor {
  // Each check repeats the warnings of the last.
  const logged = new Set<string>();
  return {
    publish: ({ uri, version }, diagnostics) => void connection.sendDiagnostics({ uri, version, diagnostics }),
    warn(message) {
      if (logged.size > MOST_WARNINGS_REMEMBERED) logged.clear();
      if (!logged.has(message)) connection.console.warn(message);
      logged.add(message);
    },
  };
}

/** Speaks the Language Server Protocol on two streams. It ends the process when the editor says so, or is gone. */
export function serve(input: Readable, output: Writable, settings: WorkspaceSettings, version: string): void {
  const connection = createConnection(input, output);
  const documents = new TextDocuments(TextDocument);
  const workspace = new Workspace(settings, editorAt(connection));
  const noteChange = ({ uri }: { readonly uri: string }): void => {
    const path = pathOf(uri);
    if (path !== undefined) workspace.noteChange(path);
  };

  let isShutDown = false;
  const whileRunning = <Answer>(answer: () => Answer): Answer => {
    if (isShutDown) throw new ResponseError(ErrorCodes.InvalidRequest, 'the server is shut down');
    return answer();
  };

  connection.onShutdown(() => void (isShutDown = true));
  connection.onInitialize(({ capabilities }) => {
    const actions = new CodeActions(capabilities, (uri) => workspace.documentAt(uri));
    connection.onCodeAction((params) => whileRunning(() => actions.list(params)));
    connection.onCodeActionResolve((action) => whileRunning(() => actions.resolve(action)));
    return { capabilities: CAPABILITIES, serverInfo: { name: 'jvmshift', version } };
  });
  documents.onDidChangeContent(({ document }) => {
    const { uri, version } = document;
    const [path, text] = [pathOf(uri), document.getText()];
    if (path === undefined) return;
    workspace.update({ uri, path, version, text: withoutBom(text), positions: new Positions(text) });
  });
  documents.onDidSave(({ document }) => noteChange(document));
  documents.onDidClose(({ document }) => workspace.close(document.uri));
  connection.onDidChangeWatchedFiles(({ changes }) => changes.forEach(noteChange));
  documents.listen(connection);
  connection.listen();
}
