import type { SyntaxNode } from '../syntax/node.js';
import type { FileScope } from '../project/contracts.js';
import type { ClassInfo, Type } from '../project/model/model.js';
import { type Library, libraryType } from './algebra/conversions.js';

type Question<Answer> = (context: Context, node: SyntaxNode) => Answer;

/** How deeply questions may nest on the call stack before it is unwound. */
const MAX_DEPTH = 80;
const PENDING = Symbol('pending');
const UNWIND = Symbol('unwind');

interface Task {
  readonly question: Question<unknown>;
  readonly node: SyntaxNode;
  readonly answers: Map<SyntaxNode, unknown>;
}

/** What is known so far about one file. */
export class Context implements Library {
  readonly isGroovy: boolean;
  /** Fixed while the call that takes the lambda is inferred, before anything in its body is looked at. */
  readonly lambdaParameters = new Map<SyntaxNode, readonly Type[]>();
  /** The calls in lambdas that need nothing more from the inference of the call around them. */
  readonly enclosedCalls = new Set<SyntaxNode>();
  readonly #answers = new Map<Question<unknown>, Map<SyntaxNode, unknown>>();
  readonly #classes = new Map<string, ClassInfo | undefined>();
  readonly #waiting: Task[] = [];
  #depth = 0;

  /** With `assumption`, the answers hold only if that local has that type. */
  constructor(
    readonly scope: FileScope,
    readonly assumption?: { readonly declaration: SyntaxNode; readonly type: Type },
  ) {
    this.isGroovy = scope.tree.language === 'groovy';
  }

  classNamed(name: string): ClassInfo | undefined {
    if (!this.#classes.has(name)) this.#classes.set(name, this.scope.classNamed(name));
    return this.#classes.get(name);
  }

  type(name: string, ...typeArguments: Type[]): Type {
    return libraryType(this, name, typeArguments);
  }

  /**
   * Answers a question about a node once. A question that depends on itself gets `circular`. However long the chain
   * of questions that depend on each other (`a.b().c()…`, `var b = a; var c = b; …`), the stack stays shallow.
   */
  once<Answer>(question: Question<Answer>, node: SyntaxNode, circular: Answer): Answer {
    let answers = this.#answers.get(question);
    if (!answers) this.#answers.set(question, (answers = new Map<SyntaxNode, unknown>()));
    const known = answers.get(node);
    if (known === PENDING) return circular;
    if (known !== undefined || answers.has(node)) return known as Answer;
    answers.set(node, PENDING);
    const task = { question, node, answers };
    this.#waiting.push(task);
    if (this.#depth >= MAX_DEPTH) throw UNWIND;
    if (this.#depth > 0) this.#answer(task);
    else this.#answerAll();
    return answers.get(node) as Answer;
  }

  #answer({ question, node, answers }: Task): void {
    this.#depth++;
    answers.set(node, question(this, node));
    this.#depth--;
    this.#waiting.pop();
  }

  /** After an unwinding, the questions that were cut short are asked again, the last one first. */
  #answerAll(): void {
    for (let task = this.#waiting.at(-1); task; task = this.#waiting.at(-1)) {
      try {
        this.#answer(task);
      } catch (signal) {
        this.#depth = 0;
        if (signal === UNWIND) continue;
        for (const { node, answers } of this.#waiting.splice(0)) answers.delete(node);
        throw signal;
      }
    }
  }
}
