import { CONSTRUCTOR_DECLARATIONS, METHOD_DECLARATIONS, TYPE_DECLARATIONS } from '../syntax/kinds.js';
import type { SyntaxNode } from '../syntax/node.js';
import type { SyntaxTree } from '../syntax/tree.js';
import { classType, isInterface, unknown } from './model/forms.js';
import type { FileScope, ProjectIndex } from './contracts.js';
import type { Type } from './model/model.js';
import { type ClassData, qualify } from './declared.js';
import type { FileNames, StaticImport } from './link/file-names.js';
import { LinkedClass } from './link/linked-class.js';
import type { LinkedField, LinkedMethod } from './link/linked-members.js';
import type { Scope } from './link/scope.js';
import { readAnonymousClass, readClass } from './source/tree-reader.js';
import { typeParametersOf, typeRefOf } from './source/tree-types.js';

const CALLABLES = [...METHOD_DECLARATIONS, ...CONSTRUCTOR_DECLARATIONS];
const CLASS_BODIES = ['class_body', 'interface_body', 'enum_body', 'annotation_type_body'];
const BLOCKS = ['block', 'constructor_body', 'closure', 'switch_block_statement_group'];

function nameOffsetOf(declaration: SyntaxNode): number | undefined {
  return (declaration.child('variable_declarator') ?? declaration).field('name')?.start;
}

/** Maps the nodes of a tree to the index's classes, and adds the local and anonymous classes, which the index lacks. */
export class OpenFile implements FileScope {
  readonly path: string;
  readonly packageName: string;
  readonly #names: FileNames;
  readonly #scopes = new Map<SyntaxNode, Scope>();
  readonly #classes = new Map<SyntaxNode, LinkedClass | undefined>();
  readonly #localClasses = new Map<SyntaxNode, readonly SyntaxNode[]>();
  readonly #members = new Map<LinkedClass, ReadonlyMap<number | undefined, LinkedField | LinkedMethod>>();

  constructor(
    readonly project: ProjectIndex,
    readonly tree: SyntaxTree,
    readonly release: number,
    names: FileNames,
  ) {
    this.path = names.file.path;
    this.packageName = names.packageName;
    this.#names = names;
  }

  classNamed(name: string): LinkedClass | undefined {
    return this.#names.canonical(name);
  }

  hasPackage(name: string): boolean {
    return this.#names.hasPackage(name);
  }

  classOf(node: SyntaxNode): LinkedClass | undefined {
    if (!this.#classes.has(node)) this.#classes.set(node, this.#findClass(node));
    return this.#classes.get(node);
  }

  methodOf(node: SyntaxNode): LinkedMethod | undefined {
    const member = node.is(CALLABLES) ? this.#memberAt(node) : undefined;
    return member?.kind === 'field' ? undefined : member;
  }

  fieldOf(node: SyntaxNode): LinkedField | undefined {
    const member = this.#memberAt(node);
    return member?.kind === 'field' ? member : undefined;
  }

  resolveType(typeNode: SyntaxNode): Type {
    return this.#scopeAt(typeNode).resolve(typeRefOf(typeNode));
  }

  resolveTypeName(name: string, at: SyntaxNode): Type | undefined {
    return this.#scopeAt(at).typeNamed(name);
  }

  staticImports(name: string): StaticImport[] {
    return this.#names.staticImports(name);
  }

  extensionMethods(name: string): readonly LinkedMethod[] {
    return this.#names.extensionMethods(name);
  }

  #memberAt(declaration: SyntaxNode): LinkedField | LinkedMethod | undefined {
    const owner = this.#scopeAt(declaration).enclosing;
    const offset = nameOffsetOf(declaration);
    if (!owner || offset === undefined) return undefined;
    let members = this.#members.get(owner);
    if (!members) {
      const written = [...owner.fields, ...owner.methods, ...owner.constructors].filter(
        ({ generatedBy }) => !generatedBy,
      );
      members = new Map(written.map((member) => [member.offset, member]));
      this.#members.set(owner, members);
    }
    return members.get(offset);
  }

  #findClass(node: SyntaxNode): LinkedClass | undefined {
    const { parent } = node;
    if (!parent) return this.#names.script;
    if (node.type === 'class_body' && !parent.is(TYPE_DECLARATIONS)) return this.#anonymousClass(node, parent);
    if (!node.is(TYPE_DECLARATIONS)) return undefined;
    const name = node.field('name');
    const scope = this.#scopeAt(node);
    const member = parent.parent
      ? scope.enclosing?.memberClass(name?.text ?? '')
      : this.#names.written(name?.text ?? '');
    return member && member.offset === name?.start ? member : this.#localClass(readClass(node), node, scope);
  }

  #localClass(data: ClassData, node: SyntaxNode, scope: Scope): LinkedClass {
    const { file } = this.#names;
    const own = `${data.name || '<anonymous>'}@${node.line}:${node.column}`;
    const localName = qualify(scope.enclosing?.name ?? this.packageName, own);
    return new LinkedClass(file.entryOf(data), { origin: 'source', file, scope, localName });
  }

  #anonymousClass(body: SyntaxNode, creation: SyntaxNode): LinkedClass {
    const scope = this.#scopeAt(creation);
    const supertype = this.#createdType(creation, scope);
    const ref = { kind: 'resolved', type: supertype } as const;
    const implementsIt = supertype.kind === 'class' && supertype.info !== undefined && isInterface(supertype.info);
    const supertypes = implementsIt ? { interfaces: [ref] } : { superclass: ref };
    return this.#localClass({ ...readAnonymousClass(body), ...supertypes }, body, scope);
  }

  #createdType(creation: SyntaxNode, scope: Scope): Type {
    const typeNode = creation.field('type');
    if (!typeNode) return scope.enclosing ? classType(scope.enclosing) : unknown('the enum is not known');
    if (creation.children[0]?.type === 'new') return scope.resolve(typeRefOf(typeNode));
    return unknown(`class ${typeNode.text} is named through an outer instance`);
  }

  /** Starts from the nearest ancestor whose scope is known, and computes the scopes from there down to the node. */
  #scopeAt(node: SyntaxNode): Scope {
    const path: SyntaxNode[] = [];
    let scope: Scope | undefined;
    for (let at: SyntaxNode | null = node; at && !(scope = this.#scopes.get(at)); at = at.parent) path.push(at);
    scope ??= this.#names.scope;
    for (const at of path.reverse()) {
      if (at.parent) scope = this.#enter(at.parent, at, scope);
      this.#scopes.set(at, scope);
    }
    return scope;
  }

  /** The scope of `child`, given that of its parent. */
  #enter(parent: SyntaxNode, child: SyntaxNode, outside: Scope): Scope {
    if (!parent.parent) return child.is(TYPE_DECLARATIONS) ? outside : (this.#names.script?.scope ?? outside);
    if (parent.is(TYPE_DECLARATIONS)) {
      const linked = child.type === 'modifiers' ? undefined : this.classOf(parent);
      const isInside = child.is(CLASS_BODIES) || child.type === 'formal_parameters';
      return linked && isInside ? linked.scope : outside.withVariables(linked?.typeParameters ?? []);
    }
    if (child.type === 'class_body') return this.classOf(child)?.scope ?? outside;
    if (parent.is(CALLABLES) && parent.child('type_parameters')) {
      return outside.withVariables(this.methodOf(parent)?.typeParameters ?? outside.declare(typeParametersOf(parent)));
    }
    return parent.is(BLOCKS) ? this.#withLocalClasses(parent, child, outside) : outside;
  }

  /** JLS 6.3: a local class is in scope from its own declaration to the end of the block. */
  #withLocalClasses(block: SyntaxNode, statement: SyntaxNode, outside: Scope): Scope {
    let declarations = this.#localClasses.get(block);
    if (!declarations) {
      declarations = block.children.filter((child) => child.is(TYPE_DECLARATIONS));
      this.#localClasses.set(block, declarations);
    }
    const visible = declarations.filter(({ start }) => start <= statement.start);
    if (visible.length === 0) return outside;
    return outside.with((name) => {
      const declaration = visible.find((candidate) => candidate.field('name')?.text === name);
      const linked = declaration && this.classOf(declaration);
      return linked && classType(linked);
    });
  }
}
