import { type NewCode, renderCode } from '../edit/code.js';
import type { Editor } from '../edit/editor.js';
import { layoutAt } from '../edit/indentation.js';
import { insertBeside, insertInto, removeNode } from '../edit/structure/placement.js';
import type { Type } from '../project/model/model.js';
import { SyntaxNode } from '../syntax/node.js';
import type { Document } from './document.js';
import { matchOf, type MatchOf } from './match.js';
import { type ImportOptions, importStatic, importType } from './structure/import-names.js';
import { addAnnotation, addModifier, removeAnnotation, removeModifier } from './structure/modifiers.js';
import { checked } from './structure/new-code.js';

export interface ReportOptions {
  /** False when the finding depends on an unknown type. It then fails `--check` only with `--strict`. */
  readonly certain?: boolean;
}

/** A syntax node as a transform sees it. Edits are collected; the tree and `text` stay as they were parsed. */
export class Node extends SyntaxNode {
  /** @internal */
  get document(): Document {
    return this.tree as Document;
  }

  /** @internal */
  get editor(): Editor {
    return this.document.pass.editor;
  }

  /** The node itself, so that `item.node` works for nodes and views alike. */
  get node(): Node {
    return this;
  }

  /** The type of this expression, or the one this type node stands for. */
  get staticType(): Type {
    return this.document.types.typeOf(this);
  }

  /** Whether a `jvmshift-ignore` comment shields this node's line. Its edits and findings are then dropped. */
  get isIgnored(): boolean {
    return this.document.pass.suppressions.covers({ start: this.start, end: this.start });
  }

  /** The match of a pattern that is this very node, or a run of statements that starts with it. */
  match<Pattern extends string>(pattern: Pattern): MatchOf<Pattern> | undefined {
    return matchOf(this, pattern) as MatchOf<Pattern> | undefined;
  }

  /** Makes the edits of `body` one change, which is taken or left as a whole and is described by `message`. */
  change<Result>(message: string | undefined, body: () => Result): Result {
    return this.editor.change(this, message, body);
  }

  replaceWith(newCode: NewCode, message?: string): void {
    this.replaceThrough(this, newCode, message);
  }

  /** Replaces all from the start of this node to the end of `last`. */
  replaceThrough(last: Node, newCode: NewCode, message?: string): void {
    const range = { start: this.start, end: last.end };
    const layout = layoutAt(this.tree.lines, this.start, this.language);
    const text = renderCode(checked(newCode), this.editor, layout, last === this ? this : undefined);
    this.editor.change(range, message, () => this.editor.replace(range, text));
  }

  /** Puts text directly before and after this node, whose own edits stay. */
  wrap(prefix: string, suffix: string): void {
    const layout = layoutAt(this.tree.lines, this.start, this.language);
    const attach = (offset: number, text: string, side: 'before' | 'after'): void =>
      this.editor.add({ start: offset, end: offset, text: renderCode(text, this.editor, layout), side, owner: this });
    this.change(undefined, () => {
      attach(this.start, prefix, 'before');
      attach(this.end, suffix, 'after');
    });
  }

  /** Adds a neighbour of this node's kind, with the comma, line, blank lines or braces that it needs. */
  insertBefore(newCode: NewCode, message?: string): void {
    this.change(message, () => insertBeside(this.editor, this, checked(newCode), 'before'));
  }

  insertAfter(newCode: NewCode, message?: string): void {
    this.change(message, () => insertBeside(this.editor, this, checked(newCode), 'after'));
  }

  /** Takes the node out with its separator, its lines and its Javadoc. */
  remove(message?: string): void {
    this.change(message, () => removeNode(this.editor, this));
  }

  /** Adds the first item of a list, or the first statement or member of a block, closure, body or file. */
  prepend(newCode: NewCode, message?: string): void {
    this.change(message, () => insertInto(this.editor, this, checked(newCode), 'before'));
  }

  append(newCode: NewCode, message?: string): void {
    this.change(message, () => insertInto(this.editor, this, checked(newCode), 'after'));
  }

  /** For any declaration, also of a local or a parameter. It takes the place of one that it rules out. */
  addModifier(modifier: string, message?: string): void {
    this.change(message, () => addModifier(this, modifier));
  }

  removeModifier(modifier: string, message?: string): void {
    this.change(message, () => removeModifier(this, modifier));
  }

  /** Adds `@Override` or `@a.b.Tag("x")`, whose class is then imported, unless the declaration has just that. */
  addAnnotation(annotation: string, message?: string): void {
    this.change(message, () => addAnnotation(this, annotation));
  }

  /** By its simple or its qualified name. */
  removeAnnotation(name: string, message?: string): void {
    this.change(message, () => removeAnnotation(this, name));
  }

  /** The name by which a class can be written here: simple, with an import if it needs one, or else qualified. */
  importType(qualifiedName: string, options?: ImportOptions): string {
    return importType(this, qualifiedName, options);
  }

  /** The same for a static member such as `java.util.Objects.requireNonNull`. */
  importStatic(qualifiedName: string): string {
    return importStatic(this, qualifiedName);
  }

  /** Leaves a finding for a person. */
  report(message: string, { certain = true }: ReportOptions = {}): void {
    if (this.isIgnored) return;
    this.document.pass.notes.push({ start: this.start, end: this.end, message: String(message), certain });
  }

  toJSON(): { type: string; line: number; column: number; text: string } {
    return { type: this.type, line: this.line, column: this.column, text: this.text };
  }

  /** The node's text with the edits made in it so far. A replacement around the node keeps them by using this. */
  override toString(): string {
    const copy = this.editor.copyOf(this);
    this.editor.origins.noteString(copy);
    return copy.text;
  }
}
