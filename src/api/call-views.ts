import type { NewCode } from '../edit/code.js';
import { FRAMES } from '../edit/structure/snippet.js';
import { argumentsOf, isCommandCall, nameText, rawTypeName } from '../syntax/calls.js';
import type { MethodInfo, Resolution, Verdict } from '../project/model/model.js';
import type { Node } from './node.js';
import { insertAt } from './structure/list-items.js';
import { checkParses, renameTo } from './structure/new-code.js';
import { View } from './view.js';

abstract class Invocation extends View {
  /** With Groovy's trailing closures; each named argument counts as one. */
  get arguments(): Node[] {
    return argumentsOf(this.node);
  }

  /** At `index`; without one, after the last argument that is no trailing closure. */
  addArgument(argument: NewCode, index?: number): void {
    const { node, arguments: all } = this;
    checkParses(node, argument, 'an argument', FRAMES.argument);
    const list = node.field('arguments');
    const position = index ?? list?.namedChildren.length ?? 0;
    if (list && position === list.namedChildren.length) list.append(argument);
    else insertAt(node, all, argument, position);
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

  rename(name: string, message?: string): void {
    if (this.nameNode) renameTo(this.nameNode, name, message);
    else this.node.field('object')?.wrap('', `.${name}`);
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
