import type { NewCode } from '../../edit/code.js';
import { importedName } from '../../edit/structure/import-order.js';
import { endOfHeader, missingInterfacesOf, missingThrowsOf } from '../../edit/structure/missing-lists.js';
import { FRAMES } from '../../edit/structure/snippet.js';
import { nameText } from '../../syntax/calls.js';
import {
  annotationsOf,
  docCommentOf,
  importParts,
  modifiersOf,
  type Parameter,
  parametersOf,
} from '../../syntax/declarations.js';
import {
  CONSTRUCTOR_DECLARATIONS,
  FIELD_DECLARATIONS,
  METHOD_DECLARATIONS,
  TYPE_DECLARATIONS,
} from '../../syntax/kinds.js';
import type { Node } from '../node.js';
import { View } from '../view.js';
import { renameImport } from './imports.js';
import { addToClause, insertAt, removeFromClause, withImport } from './list-items.js';
import { addMember, INITIALIZERS, membersIn } from './members.js';
import { insertAtEnd, insertAtStart } from './method-bodies.js';
import { annotationsNamed } from './modifiers.js';
import { checkParses, refuse, renameTo } from './new-code.js';

abstract class DeclarationView extends View {
  get nameNode(): Node {
    return this.node.field('name') ?? this.node;
  }

  get name(): string {
    return nameText(this.nameNode) ?? this.nameNode.text;
  }

  get modifiers(): string[] {
    return modifiersOf(this.node);
  }

  get annotations(): Node[] {
    return annotationsOf(this.node);
  }

  /** The annotation of this simple or qualified name. */
  annotation(name: string): Node | null {
    return annotationsNamed(this.node, name)[0] ?? null;
  }

  /** Changes the name where it is declared, and not where it is used. */
  rename(name: string, message?: string): void {
    renameTo(this.nameNode, name, message);
  }

  /** The Javadoc stays, unless the new code brings its own. */
  override replaceWith(newCode: NewCode, message?: string): void {
    const doc = /^\s*\/\*\*/.test(String(newCode)) ? docCommentOf(this.node) : null;
    if (doc) doc.replaceThrough(this.node, newCode, message);
    else super.replaceWith(newCode, message);
  }

  addModifier(modifier: string, message?: string): void {
    this.node.addModifier(modifier, message);
  }

  removeModifier(modifier: string, message?: string): void {
    this.node.removeModifier(modifier, message);
  }

  addAnnotation(annotation: string, message?: string): void {
    this.node.addAnnotation(annotation, message);
  }

  removeAnnotation(name: string, message?: string): void {
    this.node.removeAnnotation(name, message);
  }
}

/** A method or a script's function. Constructors have this view too, but only a type's `constructors` lists them. */
export class Method extends DeclarationView {
  get parameters(): Parameter<Node>[] {
    return parametersOf(this.node);
  }

  get body(): Node | null {
    return this.node.field('body');
  }

  /** At `index`; without one, at the end but before a variable-arity parameter. */
  addParameter(parameter: NewCode, index?: number): void {
    const { node, parameters } = this;
    checkParses(node, parameter, 'a parameter', FRAMES.parameter);
    const list = node.field('parameters') ?? refuse(node, `${this.name} cannot have parameters`);
    const position = index ?? parameters.length - (parameters.at(-1)?.isVarargs ? 1 : 0);
    if (position === parameters.length) list.append(parameter);
    else
      insertAt(
        node,
        parameters.map((other) => other.node),
        parameter,
        position,
      );
  }

  /** Adds a type to the `throws` clause; a qualified name is imported. */
  addException(type: string): void {
    addToClause(this.node, this.node.child('throws'), () => missingThrowsOf(this.node), type);
  }

  removeException(name: string): void {
    removeFromClause(this.node, this.node.child('throws'), name);
  }

  /** Puts statements first in the body, but after `super(…)` or `this(…)`. */
  insertAtStart(statements: NewCode, message?: string): void {
    this.node.change(message, () => insertAtStart(this.node, statements));
  }

  /** Puts statements last in the body, but before a final `return` or `throw`, or Groovy's implicit result. */
  insertAtEnd(statements: NewCode, message?: string): void {
    this.node.change(message, () => insertAtEnd(this.node, statements));
  }
}

/** A class, interface, enum, record, annotation type or trait. */
export class TypeDeclaration extends DeclarationView {
  get body(): Node {
    return this.node.field('body') ?? this.node;
  }

  /** Its own, without those of the types in it. */
  get fields(): Field[] {
    return this.#members(FIELD_DECLARATIONS).flatMap(fieldsOf);
  }

  get methods(): Method[] {
    return this.#members(METHOD_DECLARATIONS).map((node) => new Method(node));
  }

  get constructors(): Method[] {
    return this.#members(CONSTRUCTOR_DECLARATIONS).map((node) => new Method(node));
  }

  get initializers(): Node[] {
    return this.#members(INITIALIZERS);
  }

  /** Renames its constructors too. */
  override rename(name: string, message?: string): void {
    this.nameNode.change(message, () => {
      for (const { nameNode } of [this, ...this.constructors]) renameTo(nameNode, name, message);
    });
  }

  addField(field: NewCode): void {
    addMember(this.body, field, 'a field', FIELD_DECLARATIONS);
  }

  addInitializer(initializer: NewCode): void {
    addMember(this.body, initializer, 'an initializer', INITIALIZERS);
  }

  /** Adds a method or a constructor. */
  addMethod(method: NewCode): void {
    addMember(this.body, method, 'a method', [...METHOD_DECLARATIONS, ...CONSTRUCTOR_DECLARATIONS]);
  }

  addType(type: NewCode): void {
    addMember(this.body, type, 'a type declaration', TYPE_DECLARATIONS);
  }

  /** Adds an interface or trait to `implements`, or to an interface's `extends`; a qualified name is imported. */
  addInterface(type: string): void {
    addToClause(this.node, this.#interfaces, () => missingInterfacesOf(this.node), type);
  }

  removeInterface(name: string): void {
    removeFromClause(this.node, this.#interfaces, name);
  }

  /** Null removes the `extends` clause. */
  setSuperclass(type: string | null): void {
    const { node } = this;
    const clause = node.child('superclass');
    if (type === null) return clause?.remove();
    if (!node.is(['class_declaration', 'trait_declaration']))
      refuse(node, `${this.name} is no class, and has no superclass`);
    checkParses(node, type, 'a type', FRAMES.type);
    node.change(undefined, () => {
      const text = withImport(this.nameNode, type.trim());
      if (clause) clause.namedChildren.at(-1)?.replaceWith(text);
      else node.editor.insert(endOfHeader(node, ['super_interfaces', 'permits']), ` extends ${text}`, 'after');
    });
  }

  get #interfaces(): Node | null {
    return this.node.child(['super_interfaces', 'extends_interfaces']);
  }

  #members(types: readonly string[]): Node[] {
    return membersIn(this.body).filter((member) => member.is(types));
  }
}

/** One field: `int a, b;` gives two, with the same `node`, and so with the same modifiers and annotations. */
export class Field extends DeclarationView {
  constructor(
    node: Node,
    readonly declarator: Node,
  ) {
    super(node);
  }

  override get nameNode(): Node {
    return this.declarator.field('name') ?? this.declarator;
  }

  get value(): Node | null {
    return this.declarator.field('value');
  }

  /** Leaves the other fields of its declaration. */
  override remove(message?: string): void {
    this.declarator.remove(message);
  }

  /** The new code is a whole declaration. Where the field shared its own, it comes after what is left of that. */
  override replaceWith(newCode: NewCode, message?: string): void {
    if (this.node.fields('declarator').length === 1) return super.replaceWith(newCode, message);
    this.declarator.change(message, () => {
      this.node.insertAfter(newCode);
      this.remove();
    });
  }
}

export function fieldsOf(declaration: Node): Field[] {
  return declaration.fields('declarator').map((declarator) => new Field(declaration, declarator));
}

export class Import extends View {
  /** As written, with a final `.*`. */
  get name(): string {
    return importedName(importParts(this.node));
  }

  get isStatic(): boolean {
    return importParts(this.node).isStatic;
  }

  /** The name after Groovy's `as`. */
  get alias(): string | null {
    return importParts(this.node).alias;
  }

  /** Imports another name in the same way, in its place in the file's order. */
  rename(name: string, message?: string): void {
    this.node.change(message, () => renameImport(this.node, String(name).replace(/\.\*$/, '')));
  }
}
