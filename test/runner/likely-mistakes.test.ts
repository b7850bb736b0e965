import { run } from 'jvmshift';
import { describe, expect, test } from 'vitest';
import { ENV, project } from '../support/project.js';

const SHOP = {
  'shop/Cart.java': 'package shop;\npublic class Cart { int items; public void checkout() { } }',
  'shop/Till.java': 'package shop;\nimport lib.Client;\nclass Till { Client client; }',
};

async function warningsOf(files: Record<string, string>, transforms: unknown[], options = {}) {
  return (await run({ cwd: project(files).dir, transforms, options, dry: true })).warnings;
}

describe('a name that a transform looks for', () => {
  const lookingFor = (target: string) => warningsOf(SHOP, [{ name: 't', looksFor: () => [target], transform() {} }]);

  test('is used by the annotation that adds a logger of its class', async () => {
    const files = { 'A.java': '@lombok.extern.slf4j.Slf4j class A { }' };
    const warningsFor = (target: string) =>
      warningsOf(files, [{ name: 't', looksFor: () => [target], transform() {} }]);
    expect(await warningsFor('org.slf4j.Logger')).toEqual([]);
    expect(await warningsFor('org.apache.log4j.Logger')).toHaveLength(1);
  });

  test.each([
    ['shop.Crat', 'nothing declares or uses a class shop.Crat; did you mean "shop.Cart"?'],
    ['store.Cart', 'nothing declares or uses a class store.Cart; did you mean "shop.Cart"?'],
    ['lib.Cleint open()', 'nothing declares or uses a class lib.Cleint; did you mean "lib.Client"?'],
    ['lib.Client open()', 'nothing declares or uses a method open'],
    ['Cart chekout()', 'shop.Cart has no method chekout; did you mean "checkout"?'],
    ['shop.Cart#itmes', 'shop.Cart has no field itmes; did you mean "items"?'],
    ['java.util.List isEmtpy()', 'java.util.List has no method isEmtpy; did you mean "isEmpty"?'],
  ])('%s gets a warning', async (target, warning) => {
    expect(await lookingFor(target)).toEqual([warning]);
  });

  test.each(['lib.Client', 'shop.Cart hashCode()', 'java.util.List isEmpty()', 'shop.* <init>(..)'])(
    '%s gets none',
    async (target) => expect(await lookingFor(target)).toEqual([]),
  );
});

describe('an ignore comment', () => {
  const commented = (names: string) =>
    warningsOf({ 'A.java': `class A {\n  Object o = new Integer(1); // jvmshift-ignore ${names}\n}` }, [
      'deprecated-constructors',
    ]);

  test.each([
    ['deprecated-constructor', /^A.java:2: .*did you mean "deprecated-constructors"/],
    ['legacy', /put -- before it/],
  ])('that names %s gets a warning', async (names, warning) => {
    expect(await commented(names)).toEqual([expect.stringMatching(warning)]);
  });

  test('that names another transform gets none', async () => {
    expect(await commented('optional-unwrap')).toEqual([]);
  });
});

describe('the command', () => {
  test('says that the config excludes a named file, and advises no jars for a dynamic call', () => {
    const { jvmshift } = project({
      'jvmshift.config.json': '{ "exclude": ["Old.java"] }',
      'Old.java': 'class Old { }',
      'a.groovy': 'def m(x) { x.size() }',
    });
    const { stderr } = jvmshift(['find', '--method', 'java.util.List size()', 'Old.java', 'a.groovy']);
    expect(stderr).toContain('Old.java: skipped, as the config');
    expect(stderr).toContain('(1 uncertain)');
  });

  test('names the dependency that is missing, and the command that fetches it', () => {
    const dependency = '<groupId>lib</groupId><artifactId>client</artifactId><version>1.0</version>';
    const { jvmshift, path } = project({
      'pom.xml': `<project><dependencies><dependency>${dependency}</dependency></dependencies></project>`,
      'A.java': 'class A { Object o = new lib.Client(); }',
    });
    const env = { ...ENV, MAVEN_OPTS: `-Dmaven.repo.local=${path('empty')}` };
    const { stdout, stderr } = jvmshift(['-t', 'deprecated-constructors'], { env });
    expect(stdout + stderr).toMatch(/not downloaded: lib:client:1.0; run `mvn [^`]+` once/);
  });
});
