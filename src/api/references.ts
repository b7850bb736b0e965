import type { Reference as FoundReference, ReferenceKind } from '../analysis/contracts.js';
import type { WrittenName } from '../edit/structure/doc-references.js';
import type { MethodInfo, Type } from '../project/model/model.js';
import { rawTypeName } from '../syntax/calls.js';
import type { Node, ReportOptions } from './node.js';

/** A name in code or in Javadoc. `node` is where it is resolved: for Javadoc, in the declaration that it documents. */
abstract class Name {
  constructor(
    readonly node: Node,
    protected readonly written: WrittenName,
  ) {}

  /** As written, without layout. */
  get name(): string {
    return this.written.text;
  }

  get start(): number {
    return this.written.start;
  }

  get end(): number {
    return this.written.end;
  }

  get text(): string {
    return this.node.tree.source.slice(this.start, this.end);
  }

  get line(): number {
    return this.node.tree.lines.lineAt(this.start);
  }

  get isIgnored(): boolean {
    return this.node.document.pass.suppressions.covers(this.written);
  }

  /** Makes the edits of `body` one change at this place. */
  change<Result>(message: string | undefined, body: () => Result): Result {
    return this.node.editor.change(this.written, message, body);
  }

  /** Type annotations and type arguments within a dotted name stay on its last part. */
  replaceWith(name: string, message?: string): void {
    const { node } = this;
    const [qualifier, last] = [node.namedChildren[0], node.namedChildren.at(-1)];
    const hasMore = node.type === 'scoped_type_identifier' && /[@<]/.test(this.text) && name.includes('.');
    this.change(message, () => {
      if (!hasMore || !qualifier || !last) return node.editor.replace(this.written, name);
      const outer = name.slice(0, name.lastIndexOf('.'));
      if (rawTypeName(qualifier) !== outer) qualifier.replaceWith(outer);
      last.replaceWith(name.slice(outer.length + 1));
    });
  }

  report(message: string, { certain = true }: ReportOptions = {}): void {
    const { start, end } = this;
    if (!this.isIgnored) this.node.document.pass.notes.push({ start, end, message: String(message), certain });
  }
}

/** What `analysis.referencesTo` gives: a name that can be replaced, or reported. */
export class Reference extends Name implements FoundReference<Node> {
  readonly kind: ReferenceKind;
  readonly verdict: 'yes' | 'unknown';
  readonly reason: string | undefined;

  /** @internal */
  constructor({ node, name, start, end, kind, verdict, reason }: FoundReference<Node>) {
    super(node, { text: name, start, end });
    this.kind = kind;
    this.verdict = verdict;
    this.reason = reason;
  }
}

/** A simple or dotted name of a type, outside the imports. */
export class TypeReference extends Name {
  /** @internal */
  constructor(
    node: Node,
    written: WrittenName,
    /** Undefined when no class is known by the name. */
    readonly type: Type | undefined,
  ) {
    super(node, written);
  }
}

/** The name of a package, at the start of a qualified name or in a module's directive. */
export class PackageReference extends Name {
  /** @internal */
  constructor(
    node: Node,
    written: WrittenName,
    /** The whole dotted name that starts with it. */
    readonly qualifiedName: string,
  ) {
    super(node, written);
  }
}

/** The name of a method in a Javadoc link or `@see` tag. */
export class MethodLink extends Name {
  /** @internal */
  constructor(
    node: Node,
    written: WrittenName,
    /** What it may mean: several overloads if it has no parameter list, and none if its class is not known. */
    readonly targets: readonly MethodInfo[],
  ) {
    super(node, written);
  }
}
