import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ROOT } from '../support/project.js';
import { typeBreaks } from './compare-types.js';
import { emitDeclarations, ENTRY_POINTS, errorsIn, programOf } from './declarations.js';

const RELEASED = join(ROOT, 'test/compatibility/released/types.d.ts');
const USER_PROGRAM = join(ROOT, 'test/compatibility/user-program.ts');
const released = readFileSync(RELEASED, 'utf8');
const today = emitDeclarations();

test('the released types and their members are still there, and compatible', () => {
  expect(typeBreaks(released, today)).toEqual([]);
});

test("a user's program still compiles, and the description of the release names nothing that it lacks", () => {
  const program = programOf({ ...today, [USER_PROGRAM]: readFileSync(USER_PROGRAM, 'utf8'), [RELEASED]: released });
  expect(errorsIn(program, USER_PROGRAM)).toEqual([]);
  expect(errorsIn(program, RELEASED)).toEqual([]);
});

describe('the comparison', () => {
  const SAMPLE = `
    declare class SyntaxNode { get parent(): this | null; get text(): string; is(types: string | readonly string[]): boolean }
    declare class Node extends SyntaxNode { remove(message?: string): void; contains(range: Range): boolean }
    interface Range { readonly start: number }
    declare class Collection<T = Node> { toArray(): T[]; map<U>(convert: (item: T, index: number) => U): Collection<U> }
    interface FileScope { readonly release: number; readonly hint?: string; count: number }
    type Type = { readonly kind: 'array'; readonly element: Type } | { readonly kind: 'null' };
    interface Api<Plan = unknown> { readonly plan: Plan; nodes(): Collection; open(): FileScope; typeOf(node: Node): Type }
    interface Survey<Fact> { readonly facts: readonly { fact: Fact }[]; again(question: unknown): Promise<Survey<Fact>> }
    interface Transform<Fact = unknown, Plan = unknown> {
      scan?(api: Api): Fact | undefined;
      plan?(survey: Survey<Fact>): Plan;
      transform(api: Api<Plan>): string | null;
    }
    interface RunOptions { readonly paths: readonly string[]; readonly dry?: boolean }
    type Language = 'java' | 'groovy';
    declare class UsageError extends Error { constructor(message: string) }
    declare function defineTransform<Fact, Plan>(transform: Transform<Fact, Plan>): Transform<Fact, Plan>;
    declare function run(options: RunOptions): Promise<{ readonly stats: Readonly<Record<string, number>> }>;
    declare function nameText(name: SyntaxNode): string | undefined;
    declare function rootOf(text: string): SyntaxNode;
    EXPORTS export { defineTransform, nameText, rootOf, run, UsageError };
    export type { Api, Collection, Language, Node, RunOptions, Survey, Transform };`;
  const sampleRelease = `${SAMPLE.replace('EXPORTS', 'export declare namespace jvmshift {')} }
    export declare namespace testing {}`;

  const SMALL_LIBRARY = { types: [], lib: ['lib.es5.d.ts', 'lib.es2015.iterable.d.ts'] };

  /** `edits` alternates between a part of the sample and what takes its place. */
  function breaksAfter(edits: string[]) {
    let text = SAMPLE.replace('EXPORTS', '');
    for (let index = 0; index < edits.length; index += 2) {
      expect(text).toContain(edits[index]);
      text = text.replaceAll(edits[index]!, edits[index + 1]!);
    }
    return typeBreaks(
      sampleRelease,
      { [ENTRY_POINTS.jvmshift]: text, [ENTRY_POINTS.testing]: 'export {};' },
      SMALL_LIBRARY,
    );
  }

  test.each([
    ['a new export', 'export type {', 'export type { FileScope,'],
    ['a new member of what users hand back', 'remove(', 'wrap(): void; private id; remove('],
    ['a new member of the API', 'nodes():', 'readonly flow: FileScope; nodes():'],
    ['a new option', 'readonly dry', 'readonly cache?: string; readonly dry'],
    ['an option that becomes optional', 'readonly paths:', 'readonly paths?:'],
    ['a new optional parameter', 'message?: string', 'message?: string, quiet?: boolean'],
    ['a new argument for a callback', 'index: number', 'index: number, all: T[]'],
    ['a wider parameter', 'typeOf(node: Node', 'typeOf(node: SyntaxNode | string'],
    ['an iterable in place of an array parameter', 'paths: readonly string[]', 'paths: Iterable<string>'],
    ['a narrower result', '): string | undefined', '): string'],
    ['a result where there was none', '): void', '): boolean'],
    ['a callback that may return more', 'string | null;', 'string | null | Promise<string>;'],
    ['a new name in a list of names', "'groovy'", "'groovy' | 'kotlin'"],
    ['other internal names', 'FileScope', 'Scope', 'Fact', 'Found', 'SyntaxNode', 'Base'],
    [
      'a member that moves to a supertype',
      'interface FileScope { readonly release: number;',
      'interface Versioned { readonly release: number } interface FileScope extends Versioned {',
    ],
    ['overloads', 'again(', 'again<Answer>(question: { ask(): Answer }): Promise<Survey<Answer>>; again('],
    [
      'a method that becomes generic',
      'again(question: unknown): Promise<Survey<Fact>>',
      'again<Question, Answer = Fact>(question: Question): Promise<Survey<Answer>>',
    ],
    [
      'new type parameters with defaults',
      ...[
        'interface Survey<Fact>',
        'interface Survey<Fact, Question = unknown>',
        'question: unknown',
        'question: Question',
      ],
      ...['Fact = unknown, Plan = unknown>', 'Fact = unknown, Plan = unknown, Question = unknown>'],
      ...['api: Api)', 'api: Api<Question | undefined>)', 'survey: Survey<Fact>', 'survey: Survey<Fact, Question>'],
      ...['defineTransform<Fact, Plan>', 'defineTransform<Fact, Plan, Question = unknown>'],
      ...[': Transform<Fact, Plan>', ': Transform<Fact, Plan, Question>'],
    ],
  ])('allows %s', (_, ...edits) => {
    expect(breaksAfter(edits)).toEqual([]);
  });

  test.each([
    ['nameText is no longer exported', '{ defineTransform, nameText,', '{ defineTransform,'],
    ['Language is no longer exported', 'Language, ', ''],
    ['UsageError is no longer exported as a value', ', UsageError }', '}', 'type {', 'type { UsageError,'],
    ['UsageError needs more arguments', 'constructor(message: string', 'constructor(message: string, code: number'],
    ['Node.remove is gone', 'remove(', 'private remove('],
    ['FileScope.release is gone', 'readonly release: number;', ''],
    ['FileScope.hint is gone', 'readonly hint?: string;', ''],
    ['FileScope.count has become readonly', ' count:', ' readonly count:'],
    ['FileScope.release was number, and is number | undefined', 'release:', 'release?:'],
    ['FileScope.release was number, and is any', 'release: number', 'release: any'],
    ['SyntaxNode.text was string, and is string | null', 'text(): string', 'text(): string | null'],
    ['Node.remove(message) is gone', 'message?: string', ''],
    ['Node.remove needs more arguments', 'message?: string', 'message: string'],
    ['Node.is(types) was string | readonly string[], and is string', 'string | readonly string[]', 'string'],
    ['nameText(name) was SyntaxNode, and is Node', 'name: SyntaxNode', 'name: Node'],
    ['Range.end is now required', 'start: number', 'start: number; end: number'],
    ['RunOptions.dry is gone', 'readonly dry?: boolean', ''],
    ['RunOptions.dry is now required', 'dry?:', 'dry:'],
    ['RunOptions.paths was readonly string[], and is string[]', 'paths: readonly', 'paths:'],
    ['run().stats[string] was number, and is string', 'string, number', 'string, string'],
    ['Collection.toArray() was T[], and is readonly T[]', '(): T[]', '(): readonly T[]'],
    ['Collection.map(convert)(index) is gone', ', index: number', ''],
    ['Api.nodes().toArray().remove is gone', 'nodes(): Collection', 'nodes(): Collection<SyntaxNode>'],
    ['Api.typeOf().element is gone', 'element:', 'component:'],
    ['Api.typeOf().kind was "null", and is "array"', " | { readonly kind: 'null' }", ''],
    ['Language was Language, and is "java"', " | 'groovy'", ''],
    ['Api<Plan> needs a default', 'Api<Plan = unknown>', 'Api<Plan>'],
    ['Survey<Extra> needs a default', 'interface Survey<Fact>', 'interface Survey<Fact, Extra>'],
    ['Survey<Fact> was unknown, and is object', 'interface Survey<Fact>', 'interface Survey<Fact extends object>'],
    ['Survey.again(question) was unknown, and is string', 'question: unknown', 'question: string'],
    ['fact was Fact, and is unknown', 'Promise<Survey<Fact>>', 'Promise<Survey<unknown>>'],
    ['Transform.scan is now required', 'scan?(', 'scan('],
    ['Transform.transform() was string | null, and is string', 'string | null;', 'string;'],
    ['plan was Plan, and is Fact', '<Fact = unknown, Plan = unknown>', '<Plan = unknown, Fact = unknown>'],
  ])('finds that %s', (message, ...edits) => {
    expect(breaksAfter(edits)).toContainEqual(expect.stringContaining(message));
  });
});
