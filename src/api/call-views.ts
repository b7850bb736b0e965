import { argumentsOf, isCommandCall, nameText, rawTypeName } from '../syntax/calls.js';
import type { MethodInfo, Resolution, Verdict } from '../types/model.js';
import type { Node } from './node.js';
import { View } from './view.js';

abstract class Invocation extends View {
  /** With Groovy's trailing closures; each named argument counts as one. */
  get arguments(): Node[] {
    return argumentsOf(this.node);
  }

  /** The method or constructor that the compiler would choose. */
  get target(): Resolution<MethodInfo> {
    return this.node.document.types.targetOf(this.node);
  }

  /** Whether the target is, or overrides, the method of a pattern such as `java.sql.Statement execute(String)`. */
  matches(methodPattern: string): Verdict {
    return this.node.document.types.matchesMethod(this.node, methodPattern);
  }
}

/** A method call, also Groovy's command calls and calls with a trailing closure. */
export class Call extends Invocation {
  get nameNode(): Node | null {
    return this.node.field('name');
  }

  /** Null for a computed name. Calling an expression, as in Groovy's `f()()`, calls its `call`. */
  get name(): string | null {
    return this.nameNode ? nameText(this.nameNode) : 'call';
  }

  get receiver(): Node | null {
    return this.node.field('object');
  }

  /** Written without parentheses: `list.add x`. */
  get isCommand(): boolean {
    return isCommandCall(this.node);
  }
}

/** A `new` expression, anonymous classes included. */
export class ConstructorCall extends Invocation {
  get typeNode(): Node {
    return this.node.field('type') ?? this.node;
  }

  /** The type as written, without type arguments. */
  get name(): string {
    return rawTypeName(this.typeNode);
  }

  /** The body of an anonymous class. */
  get body(): Node | null {
    return this.node.child('class_body');
  }
}
