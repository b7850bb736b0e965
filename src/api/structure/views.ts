import { nameText } from '../../syntax/calls.js';
import { annotationsOf, importParts, modifiersOf, type Parameter, parametersOf } from '../../syntax/declarations.js';
import type { Node } from '../node.js';
import { View } from '../view.js';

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
}

/** A method or a script's function, but no constructor. */
export class Method extends DeclarationView {
  get parameters(): Parameter<Node>[] {
    return parametersOf(this.node);
  }

  get body(): Node | null {
    return this.node.field('body');
  }
}

/** A class, interface, enum, record, annotation type or trait. */
export class TypeDeclaration extends DeclarationView {
  get body(): Node | null {
    return this.node.field('body');
  }
}

/** One field: `int a, b;` gives two, with the same `node`. */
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
}

export class Import extends View {
  /** As written, with a final `.*`. */
  get name(): string {
    const { name, isWildcard } = importParts(this.node);
    return isWildcard ? `${name}.*` : name;
  }
}
