import { referencesIn, type WrittenName, type WrittenReference } from '../../edit/structure/doc-references.js';
import { isUnqualified } from '../../edit/structure/import-uses.js';
import { rawTypeName } from '../../syntax/calls.js';
import { ANNOTATIONS, COMMENTS, TYPE_DECLARATIONS } from '../../syntax/kinds.js';
import { typeName } from '../../project/model/display.js';
import { erasure } from '../../project/model/forms.js';
import { fieldNamed, methodsNamed } from '../../types/algebra/members.js';
import { expressionNamedBy } from '../../types/scopes/variables.js';
import type { ClassInfo, MethodInfo, Type } from '../../project/model/model.js';
import type { Node, ReportOptions } from '../node.js';
import { enclosingClassesOf } from './enclosing-classes.js';

const DOTTED = ['scoped_type_identifier', 'scoped_identifier', 'field_access'];
const NAMES = ['identifier', 'type_identifier'];
const MOST_PARTS = 32;

/** A name in code or in Javadoc. `node` is where it is resolved: for Javadoc, in the declaration that it documents. */
abstract class Reference {
  constructor(
    readonly node: Node,
    protected readonly written: WrittenName,
  ) {}

  /** As written, without layout. */
  get name(): string {
    return this.written.text;
  }

  get text(): string {
    return this.node.tree.source.slice(this.written.start, this.written.end);
  }

  get line(): number {
    return this.node.tree.lines.lineAt(this.written.start);
  }

  get isIgnored(): boolean {
    return this.node.document.pass.suppressions.covers(this.written);
  }

  /** Makes the edits of `body` one change at this place. */
  change<Result>(message: string | undefined, body: () => Result): Result {
    return this.node.editor.change(this.written, message, body);
  }

  replaceWith(name: string, message?: string): void {
    this.change(message, () => this.node.editor.replace(this.written, name));
  }

  report(message: string, { certain = true }: ReportOptions = {}): void {
    const { start, end } = this.written;
    if (!this.isIgnored) this.node.document.pass.notes.push({ start, end, message: String(message), certain });
  }
}

/** A simple or dotted name of a type, outside the imports. */
export class TypeReference extends Reference {
  /** @internal */
  constructor(
    node: Node,
    written: WrittenName,
    /** Undefined when no class is known by the name. */
    readonly type: Type | undefined,
  ) {
    super(node, written);
  }

  /** Type annotations and type arguments within a dotted name stay on its last part. */
  override replaceWith(name: string, message?: string): void {
    const { node } = this;
    const [qualifier, last] = [node.namedChildren[0], node.namedChildren.at(-1)];
    const hasMore = node.type === 'scoped_type_identifier' && /[@<]/.test(this.text) && name.includes('.');
    if (!hasMore || !qualifier || !last) return super.replaceWith(name, message);
    this.change(message, () => {
      const outer = name.slice(0, name.lastIndexOf('.'));
      if (rawTypeName(qualifier) !== outer) qualifier.replaceWith(outer);
      last.replaceWith(name.slice(outer.length + 1));
    });
  }
}

/** The name of a method in a Javadoc link or `@see` tag. */
export class MethodLink extends Reference {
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

/** In the Javadoc of a type, its members are in scope. */
function scopeOf(comment: Node): Node {
  const documented = comment.next ?? comment.parent ?? comment;
  return documented.is(TYPE_DECLARATIONS)
    ? (documented.field('body') ?? documented)
    : (documented.field('name') ?? documented);
}

function docReferences(root: Node, word: string | undefined): (WrittenReference & { scope: Node })[] {
  return root
    .descendants(COMMENTS)
    .filter(({ text }) => word === undefined || text.includes(word))
    .flatMap((comment) => referencesIn(comment).map((reference) => ({ ...reference, scope: scopeOf(comment) })));
}

/** The parts of a name that is nothing but identifiers and dots. */
function dottedName(node: Node): { text: string; head: Node } | undefined {
  const parts: string[] = [];
  for (let part: Node | undefined = node; part && parts.length < MOST_PARTS; part = part.namedChildren[0]) {
    if (part.is(NAMES)) return { text: [part.text, ...parts].join('.'), head: part };
    if (part.is(DOTTED) && part.child('.')) parts.unshift(part.namedChildren.at(-1)?.text ?? '');
    else if (part.type !== 'generic_type') return undefined;
  }
  return undefined;
}

/** In Java an expression names a type only before a dot; in Groovy a class is a value. */
function isTypeInExpression(name: Node, head: Node): boolean {
  const { parent } = name;
  const isQualifier =
    parent?.is(['field_access', 'method_invocation', 'method_reference']) && parent.namedChildren[0] === name;
  if (!expressionNamedBy(head) || (name.language === 'java' && !isQualifier)) return false;
  const { types } = name.document;
  return [head, name].every((part) => types.variableOf(part).kind !== 'resolved');
}

function mayNameType(name: Node, head: Node): boolean {
  let whole = name;
  while (whole.parent?.type === 'scoped_identifier') whole = whole.parent;
  if (whole.parent?.is([...ANNOTATIONS, 'uses_module_directive', 'provides_module_directive'])) return true;
  if (name.parent?.type === 'record_pattern') return true;
  if (head.type === 'type_identifier') return name.parent?.type !== 'type_parameter';
  return isUnqualified(head) && whole.type !== 'scoped_identifier' && isTypeInExpression(name, head);
}

function referenceEndingIn(last: Node): TypeReference[] {
  const { parent } = last;
  const name = parent?.is(DOTTED) && parent.namedChildren[0] !== last ? parent : last;
  const dotted = last.is(NAMES) ? dottedName(name) : undefined;
  if (!dotted || !mayNameType(name, dotted.head)) return [];
  const { types } = last.document;
  const creation = (parent?.type === 'generic_type' ? parent : name).parent;
  // JLS 15.9.1: the class in `outer.new Inner()` is a member of the outer instance's.
  const isOfInstance = creation?.type === 'object_creation_expression' && creation.children[0]?.type !== 'new';
  const type = isOfInstance ? types.typeOf(creation) : types.resolveTypeName(dotted.text, name);
  return [new TypeReference(name, { text: dotted.text, start: name.start, end: name.end }, type)];
}

function referencesWithin(
  { text, start }: WrittenName,
  scope: Node,
  isWanted: (part: string) => boolean,
): TypeReference[] {
  return text.split('.').flatMap((part, index, parts) => {
    if (!isWanted(part)) return [];
    const name = parts.slice(0, index + 1).join('.');
    const type = scope.document.types.resolveTypeName(name, scope);
    return new TypeReference(scope, { text: name, start, end: start + name.length }, type);
  });
}

export function typeReferences(root: Node, simpleName: string | undefined): TypeReference[] {
  const isWanted = (word: string): boolean => (simpleName === undefined ? /^\p{Lu}/u.test(word) : word === simpleName);
  const words = simpleName === undefined ? root.descendants(NAMES) : root.occurrences(simpleName);
  const inCode = words.filter(({ text }) => isWanted(text)).flatMap(referenceEndingIn);
  const inDocs = docReferences(root, simpleName).flatMap(({ type, parameters, scope }) =>
    [type ?? [], parameters ?? []].flat().flatMap((name) => referencesWithin(name, scope, isWanted)),
  );
  const isType = ({ type }: TypeReference): boolean => simpleName !== undefined || type !== undefined;
  return [...inCode, ...inDocs].filter(isType).sort((a, b) => a.line - b.line);
}

function classesFor({ type }: WrittenReference, scope: Node): ClassInfo[] {
  const { types } = scope.document;
  const named = type && types.resolveTypeName(type.text, scope);
  if (type) return named?.kind === 'class' && named.info ? [named.info] : [];
  return enclosingClassesOf(scope.children.at(-1) ?? scope);
}

function takesParameters(
  method: MethodInfo,
  parameters: NonNullable<WrittenReference['parameters']>,
  scope: Node,
): boolean {
  const matches = (declared: Type, { text, dimensions }: (typeof parameters)[number]): boolean => {
    const written = scope.document.types.resolveTypeName(text, scope);
    const name = (written && written.kind !== 'unknown' ? typeName(erasure(written)) : text) + '[]'.repeat(dimensions);
    return [typeName(erasure(declared)), typeName(declared)].some((form) => form === name || form.endsWith(`.${name}`));
  };
  return (
    method.parameters.length === parameters.length &&
    parameters.every((written, at) => method.parameters[at] && matches(method.parameters[at].type, written))
  );
}

export function methodLinks(root: Node, name: string): MethodLink[] {
  return docReferences(root, name).flatMap((reference) => {
    const { member, parameters, scope } = reference;
    if (member?.text !== name) return [];
    const classes = classesFor(reference, scope);
    const holder = classes.find((info) => methodsNamed(info, name).length > 0);
    if (!parameters && holder && fieldNamed(holder, name)) return [];
    const methods = holder ? methodsNamed(holder, name) : [];
    const exact = methods.filter((method) => !parameters || takesParameters(method, parameters, scope));
    const targets =
      exact.length > 0 ? exact : methods.filter((method) => method.parameters.length === parameters?.length);
    return new MethodLink(scope, member, targets);
  });
}
