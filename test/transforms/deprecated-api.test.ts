import { run, transformFiles, transformSource } from 'jvmshift';
import { defineTest } from 'jvmshift/testing';
import { describe, expect, it } from 'vitest';
import { project } from '../support/project.js';

const TRANSFORM = 'deprecated-api';

defineTest(TRANSFORM, '__testfixtures__/deprecated-api');

describe('--target', () => {
  it('counts the uses of each API that are left, the most used first', async () => {
    const { dir } = project({
      'A.java': 'class A { long id = new Thread().getId(); Object box = new Long(1); }',
      'B.java': 'class B { int f(java.util.Date d) { return d.getDay() + d.getDay(); } }',
    });
    const options = { target: 21, fix: true };
    const { summary } = await run({ transforms: [TRANSFORM], cwd: dir, options, dry: true, cpus: 1 });
    expect(Object.entries(summary.stats!)).toEqual([
      ['java.util.Date.getDay(), deprecated', 2],
      ['java.lang.Thread.getId(), deprecated in Java 21', 1],
    ]);
  });

  it('takes no method for removed that a supertype has taken over', async () => {
    const source =
      'class A { Object f(java.lang.reflect.Method m) { return m.getAnnotatedReturnType(); } int g(java.nio.ByteBuffer b) { return b.flip().limit(); } }';
    expect((await transformSource(source, TRANSFORM, { release: 8, options: { target: 25 } })).findings).toEqual([]);
  });

  it.each([7, 99])('refuses %i', async (target) => {
    await expect(transformSource('class A { }', TRANSFORM, { options: { target } })).rejects.toThrow(/from 8 to 25/);
  });
});

it('finds in a job that is large enough for the filter what it finds without it', async () => {
  const plain = Array.from({ length: 25 }, (_, n) => [`A${n}.java`, `class A${n} { }`]);
  const files = {
    ...Object.fromEntries(plain),
    'Lib.java': `class Lib {
      /** @deprecated */ public static final class Aged { }
      @Deprecated(since = "2") @interface Mark { }
      @interface Level { @Deprecated int value(); }
      @Deprecated static int one, two;
    }`,
    'Bean.groovy': 'class Bean { @Deprecated int total }',
    'Z1.java': 'class Z1 { Lib.Aged aged; }',
    'Z2.java': '@Lib.Mark class Z2 { }',
    'Z3.java': '@Lib.Level(1) class Z3 { }',
    'Z4.java': 'class Z4 { int n = Lib.two; }',
    'Z5.java': 'class Z5 { int f(Bean bean) { return bean.getTotal(); } }',
    'Z6.java': 'class Z6 { Object o = new Short("1"); }',
    'Z7.java': 'class Z7 { protected void finalize() { } }',
  };
  const { findings } = await transformFiles(files, TRANSFORM);
  expect(findings.map(({ path }) => path)).toEqual([1, 2, 3, 4, 5, 6, 7].map((n) => `Z${n}.java`));
});
