import { beforeAll, expect, test } from 'vitest';
import { SyntaxNode } from '../../src/syntax/node.js';
import { startParser } from '../../src/syntax/parser.js';
import { rangesToParse } from '../../src/syntax/partial-parse.js';
import { SyntaxTree } from '../../src/syntax/tree.js';

beforeAll(startParser);

const SOURCE = `package p;
import java.util.*;
/** A comment that is long enough to be thinned, with } and ; and return in it. */
@Tags({"a", "}"}) class A {
    int[][] table = { {1}, {2} };
    enum Kind { ONE, TWO { int n() { return 2; } }; int unused; Kind() { dropped(); return; } }
    int first(int n) {
        dropped("return;", '}', """
            }\\""" return""");
        if (n > 0) dropped(); // not the end
        /* still not */ else return 1;
        do dropped(); while (n > 1);
        for (int i = 0; i < n; i++) { dropped(); }
        try (var a = open(); var b = open()) { dropped(); } catch (E e) { return 2; } finally { dropped(); }
        switch (n) { case 1: dropped(); return 3; default: dropped(); case 2: return 4; }
        run(() -> { dropped(); return 5; }, new Object() { void m() { dropped(); } }).then();
        return new int[] { 6 } instanceof Object ? 6 : 7;
    }
    void second() { dropped(); }
}`;

function returnsIn(parts?) {
  const tree = new SyntaxTree(SOURCE, 'java', SyntaxNode, parts);
  const returns = tree.root.descendants('return_statement').map(({ line, column, text }) => [line, column, text]);
  const result = { error: tree.error, returns, calls: tree.root.descendants('method_invocation').length };
  tree.dispose();
  return result;
}

test('what is kept parses, and has the same statements with the word at the same places', () => {
  const [whole, partial] = [returnsIn(), returnsIn(rangesToParse(SOURCE, 'return'))];
  expect(whole.returns).toHaveLength(8);
  expect(partial).toMatchObject({ error: undefined, returns: whole.returns });
  expect(partial.calls).toBeLessThan(whole.calls / 2);
});

test.each(['class A { void f() { return; }', 'class A { } }', 'class A { int a = f(; }'])(
  '%s is parsed whole',
  (source) => {
    expect(rangesToParse(source, 'return')).toBeUndefined();
  },
);
