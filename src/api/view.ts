import type { NewCode } from '../edit/code.js';
import type { Node, ReportOptions } from './node.js';

/** A construct that reads the same in Java and Groovy, whatever its tree looks like. */
export abstract class View {
  constructor(readonly node: Node) {}

  get line(): number {
    return this.node.line;
  }

  get column(): number {
    return this.node.column;
  }

  get text(): string {
    return this.node.text;
  }

  replaceWith(newCode: NewCode, message?: string): void {
    this.node.replaceWith(newCode, message);
  }

  insertBefore(newCode: NewCode, message?: string): void {
    this.node.insertBefore(newCode, message);
  }

  insertAfter(newCode: NewCode, message?: string): void {
    this.node.insertAfter(newCode, message);
  }

  remove(message?: string): void {
    this.node.remove(message);
  }

  report(message: string, options?: ReportOptions): void {
    this.node.report(message, options);
  }

  toString(): string {
    return this.node.toString();
  }
}
