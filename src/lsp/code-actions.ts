import {
  type ClientCapabilities,
  type CodeAction,
  CodeActionKind,
  type CodeActionParams,
  LSPErrorCodes,
  type Range,
  ResponseError,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import type { Edit } from '../edit/edit.js';
import type { CheckedDocument, Snapshot } from './checked-document.js';
import { diagnosticOf } from './diagnostics.js';
import { FIX_ALL, Fixes } from './fixes.js';

/** What the editor hands back to have an action's edit made. */
interface ActionData {
  readonly uri: string;
  readonly version: number;
  readonly range: Range;
  readonly key: string;
}

function isWanted(kind: string, only: readonly string[] | undefined): boolean {
  return only?.some((wanted) => wanted === '' || `${kind}.`.startsWith(`${wanted}.`)) ?? true;
}

function refusal(reason: string): ResponseError {
  return new ResponseError(LSPErrorCodes.RequestFailed, `jvmshift: the fix was not applied, as ${reason}`);
}

/** Offers fixes in the form that an editor understands, and only for the version of the document that they were made for. */
export class CodeActions {
  /** An editor that asks for the edit when an action is chosen gets it only then, when it can still be refused. */
  readonly #resolvesEdits: boolean;
  readonly #takesVersions: boolean;

  constructor(
    { textDocument, workspace }: ClientCapabilities,
    private readonly documentAt: (uri: string) => CheckedDocument | undefined,
  ) {
    const { dataSupport = false, resolveSupport } = textDocument?.codeAction ?? {};
    const { documentChanges = false, resourceOperations } = workspace?.workspaceEdit ?? {};
    this.#resolvesEdits = dataSupport && (resolveSupport?.properties.includes('edit') ?? false);
    this.#takesVersions = documentChanges || resourceOperations !== undefined;
  }

  async list({ textDocument: { uri }, range, context: { only } }: CodeActionParams): Promise<CodeAction[]> {
    const document = this.documentAt(uri);
    if (!document) return [];
    const { snapshot } = document;
    const wantsQuickFixes = isWanted(CodeActionKind.QuickFix, only);
    await document.check('quick');
    // On saving, the editor asks for nothing but fixing all, which must not depend on how far the checks have come.
    if (!wantsQuickFixes && isWanted(FIX_ALL, only) && document.entries.some(({ spansFiles }) => spansFiles))
      await document.check('slow');
    const fixes = new Fixes(document);
    const offered = [...fixes.on(range), fixes.all()].filter(({ kind }) => isWanted(kind, only));
    const actions: CodeAction[] = [];
    for (const fix of offered) {
      if (document.snapshot !== snapshot) break;
      const edits = await fix.edits();
      if (edits.length === 0) continue;
      const { title, kind, isPreferred, found, key } = fix;
      const data: ActionData = { uri, version: snapshot.version, range, key };
      const diagnostics = found && [diagnosticOf(found, document)];
      const edit = this.#resolvesEdits ? undefined : this.#workspaceEdit(snapshot, edits);
      actions.push({ title, kind, isPreferred, diagnostics, edit, data });
    }
    return document.snapshot === snapshot ? actions : [];
  }

  /** If another file has changed since the action was offered, the fix is made and verified again. */
  async resolve(action: CodeAction): Promise<CodeAction> {
    if (!action.data) return action;
    const { uri, version, range, key } = action.data as ActionData;
    const document = this.documentAt(uri);
    if (document?.snapshot.version !== version) throw refusal('the document has changed');
    const { snapshot } = document;
    await document.check('quick');
    const fixes = new Fixes(document);
    const fix = [...fixes.on(range), fixes.all()].find((candidate) => candidate.key === key);
    const edits = fix ? await fix.edits() : [];
    if (document.snapshot !== snapshot) throw refusal('the document has changed');
    if (edits.length === 0) throw refusal('the project has changed');
    return { ...action, edit: this.#workspaceEdit(snapshot, edits) };
  }

  #workspaceEdit({ uri, version, positions }: Snapshot, changes: readonly Edit[]): WorkspaceEdit {
    const edits = changes.map((edit) => positions.textEditOf(edit));
    return this.#takesVersions
      ? { documentChanges: [{ textDocument: { uri, version }, edits }] }
      : { changes: { [uri]: edits } };
  }
}
