import { transformFiles } from 'jvmshift';
import { defineInlineTest, defineTest, type TestCase } from 'jvmshift/testing';
import { describe, expect, it } from 'vitest';

defineTest('change-type', '__testfixtures__/change-type');

const change = (name: string, from: string, to: string, testCase: TestCase) =>
  defineInlineTest('change-type', { name, options: { from, to }, ...testCase });

describe('change-type', () => {
  change('classes that are not at hand', 'javax.inject.Inject', 'jakarta.inject.Inject', {
    input: 'import java.util.List;\nimport javax.inject.Inject;\n\nclass A { @Inject List<A> all; }\n',
    output: 'import jakarta.inject.Inject;\nimport java.util.List;\n\nclass A { @Inject List<A> all; }\n',
  });
  change("a trait's public field is named after the trait", 'a.Old', 'a.New', {
    language: 'groovy',
    input: 'package a\ntrait Old { public int n\n int m }\n',
    output: 'package a\ntrait New { public int n\n int m }\n',
    findings: [{ line: 2, message: 'a_Old__n of the classes with this trait is now a_New__n', certain: false }],
  });
  change('through a wildcard that others still need', 'a.Old', 'b.New', {
    input: 'import a.*;\n\nclass A { Old o; Other p; }\n',
    output: 'import a.*;\nimport b.New;\n\nclass A { New o; Other p; }\n',
  });
  change('the comment of an import stays when the new class is imported already', 'a.Old', 'b.New', {
    input: 'import a.Old; // pinned\nimport b.New;\n\nclass A { Old o; New n; }\n',
    output: 'import b.New; // pinned\n\nclass A { New o; New n; }\n',
  });
  change('another class of the old name stays', 'a.Old', 'b.New', {
    input: 'import c.Old;\n\nclass A { Old o; a.Old p; int Old() { return Old(); } }\n',
    output: 'import c.Old;\n\nclass A { Old o; b.New p; int Old() { return Old(); } }\n',
  });
  change('a variable, a type parameter and a nested class of the old name stay', 'a.Old', 'b.New', {
    input:
      'import a.Old;\n\nclass A { Old o; <Old> void f(Old x) {} int g(String Old) { return Old.length(); } class B { class Old {} Old p; } }\n',
    output:
      'import b.New;\n\nclass A { New o; <Old> void f(Old x) {} int g(String Old) { return Old.length(); } class B { class Old {} Old p; } }\n',
  });
  change('the new name is taken', 'a.Old', 'b.List', {
    input: 'import a.Old;\nimport java.util.List;\n\nclass A { List<Old> all; }\n',
    output: 'import java.util.List;\n\nclass A { List<b.List> all; }\n',
  });
  change('out of a class', 'a.Outer.Old', 'b.New', {
    input: 'import a.Outer;\n\nclass A { Outer.Old o = Outer.Old.of(); }\n',
    output: 'import b.New;\n\nclass A { New o = New.of(); }\n',
  });
  change('an annotation inside the name', 'a.Old', 'b.New', {
    input: 'class A { a.@T Old o; }',
    output: 'class A { b.@T New o; }',
  });
  change('an ignored use keeps the old class', 'a.Tag', 'b.Tag', {
    input: 'import a.Tag;\n\nclass A {\n  Tag o; // jvmshift-ignore\n  Tag p;\n}\n',
    output: 'import a.Tag;\n\nclass A {\n  Tag o; // jvmshift-ignore\n  b.Tag p;\n}\n',
  });
  change('an import that grabs its jar', 'a.Old', 'b.New', {
    language: 'groovy',
    input: "@Grab('g:a:1')\nimport a.Old\n\nnew Old()\n",
    output: "@Grab('g:a:1')\nimport b.New\n\nnew New()\n",
  });
  change('a new class that is built on the old', 'p.Old', 'p.New', {
    input: {
      'New.java': 'package p; class New extends Old {}',
      'Old.java': 'package p; class Old {}',
      'A.java': 'package p; class A { Old o; }',
    },
    output: { 'A.java': 'package p; class A { New o; }' },
    findings: ['New keeps its own uses of Old', 'Old itself was left'],
  });
  change('a nested class that is imported statically', 'a.Outer.Old', 'b.New', {
    input: 'import static a.Outer.Old;\n\nclass A { Old o; }\n',
    output: 'import b.New;\n\nclass A { New o; }\n',
  });
  change('a nested class that its own file imports', 'p.A.Old', 'p.A.New', {
    input: 'package p;\nimport p.A.Old;\nclass A implements Comparable<Old> { static class Old {} }\n',
    output: 'package p;\nimport p.A.New;\nclass A implements Comparable<New> { static class New {} }\n',
  });
  change('an inherited class whose new name is hidden', 'p.A.Old', 'p.A.New', {
    input: {
      'A.java': 'package p; class A { class Old {} }',
      'B.java': 'package p; class B extends A { class New {} Old o; }',
    },
    output: {
      'A.java': 'package p; class A { class New {} }',
      'B.java': 'package p; class B extends A { class New {} A.New o; }',
    },
  });
  change('a name in a string is reported', 'a.Old', 'b.New', {
    input: 'class A { Object o = Class.forName("a.Old"); }',
    findings: [{ line: 1, message: 'this string names a.Old', certain: false }],
  });
});

describe('several pairs', () => {
  const pairs = (name: string, from: string[], to: string[], testCase: TestCase) =>
    defineInlineTest('change-type', { name, options: { from, to, move: true }, ...testCase });
  const input = { 'a/A.java': 'package a;\n\npublic class A { B b; }\n', 'a/B.java': 'package a;\n\nclass B { }\n' };

  pairs('may empty a package together', ['a.A', 'a.B'], ['b.A', 'b.B'], {
    input: { ...input, 'C.java': 'import a.*;\n\nclass C { A a; }\n' },
    output: {
      'b/A.java': 'package b;\n\npublic class A { B b; }\n',
      'b/B.java': 'package b;\n\nclass B { }\n',
      'C.java': 'import b.A;\n\nclass C { A a; }\n',
    },
    moved: { 'a/A.java': 'b/A.java', 'a/B.java': 'b/B.java' },
  });
  pairs('may not part classes that need their package', ['a.A', 'a.B'], ['b.A', 'c.B'], {
    input,
    error: 'a.B is not public',
  });
  pairs('may not build on each other', ['a.A', 'a.C'], ['a.C', 'a.D'], { input, error: 'one after the other' });
  pairs('may not give two classes one name', ['a.A', 'a.B'], ['a.C', 'a.C'], { input, error: 'would become a.C' });
  pairs('need a --to each', ['a.A', 'a.B'], ['a.C'], { input, error: 'each --from needs its own --to' });
});

describe('packages and resources', () => {
  change("a library's package", 'javax.inject', 'jakarta.inject', {
    input: 'import javax.inject.Inject;\n\nclass A { @Inject @javax.inject.Named A a; }\n',
    output: 'import jakarta.inject.Inject;\n\nclass A { @Inject @jakarta.inject.Named A a; }\n',
  });
  change("a package around the project's own is refused", 'a', 'b', {
    input: 'package a.c;\n\nclass A { }\n',
    error: 'use -t change-package --from a --to b',
  });
  change('without --move, resources are reported', 'a.Old', 'b.New', {
    input: { 'META-INF/services/a.Old': 'c.Impl\n', 'app.yml': 'type: a.Old\nother: a.Older\n' },
    findings: ['move it to META-INF/services/b.New', { path: 'app.yml', line: 1, certain: false }],
  });
  change('an anonymous subclass of an inner class', 'p.A.Old', 'p.A.New', {
    input: 'package p;\nclass A { class Old { } Object o = new A().new Old() { }; }\n',
    output: 'package p;\nclass A { class New { } Object o = new A().new New() { }; }\n',
  });
});

describe('change-type refuses', () => {
  const refuses = (name: string, to: string, input: Record<string, string>, error: string) =>
    change(name, 'p.Old', to, { input, error });
  const OLD = { 'Old.java': 'package p; public class Old { static Old of() { return null; } int size; }' };
  refuses('what is no name', 'p.1', OLD, 'is not a class name');
  refuses(
    'to move away from a user of its package',
    'q.Old',
    { ...OLD, 'A.java': 'package p; class A { Object o = Old.of(); }' },
    'A.java:1: p.Old of() is not public',
  );
  refuses(
    'to move away from what it uses',
    'q.Old',
    { 'Old.java': 'package p; public class Old { A a; }', 'A.java': 'package p; class A {}' },
    'p.A is not public',
  );
  refuses(
    'to move one class of two',
    'q.Old',
    { 'Old.java': 'package p; public class Old {} class A {}' },
    'declare q.Old, then run this again',
  );
  refuses(
    'to shadow another class',
    'p.Thread',
    { ...OLD, 'A.java': 'package p; class A { Thread t; }' },
    'Thread means java.lang.Thread here',
  );
});

describe('imports', () => {
  const options = (from: string, to: string) => ({ options: { from, to } });

  defineInlineTest('change-type', {
    name: 'one with a comment stays in its place',
    input: 'import java.util.List; // keep\nimport java.io.File;\nclass A { List l; File f; }\n',
    output: 'import java.awt.List; // keep\nimport java.io.File;\nclass A { List l; File f; }\n',
    ...options('java.util.List', 'java.awt.List'),
  });
  defineInlineTest('change-type', {
    name: 'so does one below a comment',
    input: 'import java.io.File;\n// for the wire\nimport java.util.List;\nclass A { List l; File f; }\n',
    output: 'import java.io.File;\n// for the wire\nimport java.awt.List;\nclass A { List l; File f; }\n',
    ...options('java.util.List', 'java.awt.List'),
  });
  defineInlineTest('change-type', {
    name: 'so do those of a file that does not sort them',
    input: 'import z.Z;\nimport m.Old;\nimport static m.Old.of;\nimport b.B;\nimport a.A;\nclass C { Old o = of(); }\n',
    output:
      'import z.Z;\nimport a.New;\nimport static a.New.of;\nimport b.B;\nimport a.A;\nclass C { New o = of(); }\n',
    ...options('m.Old', 'a.New'),
  });
  defineInlineTest('change-type', {
    name: 'a single one stays single beside a package that is not known',
    input: 'import a.Timer;\nimport java.util.*;\nimport lib.*;\nclass A { Timer t; Set<A> s; }\n',
    output: 'import java.util.*;\nimport java.util.Timer;\nimport lib.*;\nclass A { Timer t; Set<A> s; }\n',
    ...options('a.Timer', 'java.util.Timer'),
  });
  defineInlineTest('change-type', {
    name: 'those of a package that loses its last class go',
    input: {
      'a/Only.java': 'package a;\npublic class Only { }\n',
      'B.java': 'import a.*;\nimport java.io.File;\nclass B { File f; }\n',
    },
    output: {
      'a/Only.java': 'package b;\npublic class Only { }\n',
      'B.java': 'import java.io.File;\nclass B { File f; }\n',
    },
    findings: ['move this file to b/Only.java'],
    ...options('a.Only', 'b.Only'),
  });
  defineInlineTest('change-type', {
    name: 'a constructor call under @Newify follows its class',
    language: 'groovy',
    input: '@Newify(Vector) def f() { Vector() }\n',
    output: '@Newify(Stack) def f() { Stack() }\n',
    ...options('java.util.Vector', 'java.util.Stack'),
  });
});

it('warns of a class that no file names, with a suggestion', async () => {
  const files = { 'shop/Basket.java': 'package shop; class Basket { }' };
  const { warnings } = await transformFiles(files, 'change-type', { options: { from: 'shop.Baskt', to: 'shop.Cart' } });
  expect(warnings).toEqual([expect.stringMatching(/no file declares or uses shop\.Baskt.*shop\.Basket/)]);
});

describe('change-type --move', () => {
  const ROOM = { 'java/inn/Room.java': 'package inn;\n\npublic class Room { String logo = "logo.png"; }\n' };
  const move = (files: Record<string, string>) =>
    transformFiles(files, 'change-type', { options: { from: 'inn.Room', to: 'hotel.Room', move: true } });

  it('updates the paths of the resources that move along', async () => {
    const { files } = await move({
      ...ROOM,
      'resources/inn/Room_de.properties': '',
      'resources/inn/Room-beans.xml': '',
      'resources/inn/Room$Bed.html': '',
      'a.xml': '<a b="inn/Room_de.properties" c="inn/Room-beans.xml"/>',
    });
    expect(files['a.xml']).toBe('<a b="hotel/Room_de.properties" c="hotel/Room-beans.xml"/>');
    expect(Object.keys(files)).toContain('resources/hotel/Room$Bed.html');
  });

  it('reports a resource that the class finds in its own package', async () => {
    const { findings } = await move({ ...ROOM, 'resources/inn/logo.png': '', 'resources/inn/other.png': '' });
    expect(findings).toMatchObject([{ path: 'resources/inn/logo.png' }]);
  });

  it('reports a resource that lies beside the source', async () => {
    const { findings } = await move({ ...ROOM, 'java/inn/logo.png': '' });
    expect(findings).toMatchObject([{ path: 'java/inn/logo.png' }]);
  });

  it('takes a package with only a package-info for empty', async () => {
    const { files } = await move({
      ...ROOM,
      'java/inn/package-info.java': 'package inn;\n',
      'java/B.java': 'import inn.*;\nclass B { }\n',
    });
    expect(files['java/B.java']).toBe('class B { }\n');
  });

  it('reports the export of a package that is left empty', async () => {
    const { findings } = await move({ ...ROOM, 'java/module-info.java': 'module inn { exports inn; }\n' });
    expect(findings).toMatchObject([{ message: expect.stringContaining('inn has no class left') }]);
  });

  it("refuses a script's class", async () => {
    await expect(move({ 'inn/Room.groovy': 'package inn\n\nprintln 1\n' })).rejects.toThrow('class of a script');
  });
});
