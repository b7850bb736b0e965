import { zipSync } from 'fflate';
import { transformSource } from 'jvmshift';
import { describe, expect, it } from 'vitest';
import { extractLibraryApi } from '../../src/project/binary/library-api.js';
import { project } from '../support/project.js';
import { classFile } from './class-file.js';
import { projectOf, signatures } from './support.js';

const CLIENT = { 'lib/Client.class': classFile('lib/Client', '(Ljava/lang/String;Lgone/Key$Part;)V') };

function withClasspath(files: Record<string, Uint8Array | string>, entries: string[], release?: number) {
  const { path } = project(files);
  return projectOf({}, { classpath: entries.map(path), release });
}

describe('the classpath', () => {
  it.each([
    ['a jar', { 'a.jar': zipSync(CLIENT) }, 'a.jar'],
    [
      'a stored jar after a launch script',
      { 'a.jar': Buffer.concat([Buffer.from('#!/bin/sh\n'), zipSync(CLIENT, { level: 0 })]) },
      'a.jar',
    ],
    ['a folder', CLIENT, '.'],
    ['an Android library', { 'a.aar': zipSync({ 'classes.jar': zipSync(CLIENT) }) }, 'a.aar'],
  ])('reads a class from %s', (_, files, entry) => {
    const info = withClasspath(files, [entry]).find('lib.Client');
    expect([info.origin, ...signatures(info.deprecatedConstructors)]).toEqual(['jar', 'Client(String, Key.Part)']);
  });

  it.each([
    [11, 'true', 'Client(String, Key.Part)'],
    [21, 'true', 'Client(int)'],
    [21, 'false', 'Client(String, Key.Part)'],
  ])('in release %i, with Multi-Release: %s, has %s', (release, isMultiRelease, expected) => {
    const jar = zipSync({
      ...CLIENT,
      'META-INF/MANIFEST.MF': Buffer.from(`Multi-Release: ${isMultiRelease}\r\n`),
      'META-INF/versions/17/lib/Client.class': classFile('lib/Client', '(I)V'),
    });
    expect(signatures(withClasspath({ 'a.jar': jar }, ['a.jar'], release).find('lib.Client').constructors)).toEqual([
      expected,
    ]);
  });

  it.each([
    ['not a zip', 'some text'],
    ['empty', ''],
    ['cut short', zipSync(CLIENT).subarray(40)],
    ['holding a broken class', zipSync({ 'lib/Client.class': CLIENT['lib/Client.class'].subarray(0, 30) })],
  ])('warns once of a jar that is %s, and goes on', (_, content) => {
    const { find, warnings } = withClasspath({ 'bad.jar': content, 'good.jar': zipSync(CLIENT) }, [
      'bad.jar',
      'good.jar',
    ]);
    expect([find('lib.Client').name, find('lib.Other')]).toEqual(['lib.Client', undefined]);
    expect(warnings).toEqual([expect.stringContaining('bad.jar: ')]);
  });
});

describe("a library's API data", () => {
  const RULE = 'libraries: lib.api\nmethod: lib.Client <init>(Object)\nmessage: m';
  const SOURCE = 'class A { Object client = new lib.Client("a"); }';

  function withLibrary() {
    const jarOf = (descriptor: string) => zipSync({ 'lib/Client.class': classFile('lib/Client', descriptor) });
    const folder = project({
      'old.jar': jarOf('(Ljava/lang/Object;)V'),
      'real.jar': jarOf('(Ljava/lang/String;)V'),
      'tools/rule.yaml': RULE,
    });
    folder.write({ 'tools/lib.api': extractLibraryApi([folder.path('old.jar')]).bytes });
    return folder;
  }

  it('resolves overloads without the jar, and gives way to the real one', async () => {
    const { dir: cwd } = withLibrary();
    expect((await transformSource(SOURCE, 'tools/rule.yaml', { cwd })).findings).toMatchObject([{ certain: true }]);
    expect((await transformSource(SOURCE, 'tools/rule.yaml', { cwd, classpath: ['real.jar'] })).findings).toEqual([]);
  });

  it('verifies the steps of a recipe', async () => {
    const { dir: cwd } = withLibrary();
    const steps = [{ name: 'two', pattern: 'new lib.Client($A)', replacement: 'new lib.Client($A, 2)' }];
    const result = await transformSource(SOURCE, { name: 'r', libraries: ['tools/lib.api'], steps }, { cwd });
    expect(result).toMatchObject({ changed: false, findings: [{ message: expect.stringContaining('not rewritten') }] });
  });

  it.each([
    [{}, 'it does not exist'],
    [{ 'lib.api': 'no data' }, 'it is damaged, or was not written by `jvmshift extract-api`'],
  ])('stops the run if it cannot be read: %j', async (files, cause) => {
    const { dir: cwd } = project({ 'rule.yaml': RULE, ...files });
    await expect(transformSource(SOURCE, 'rule.yaml', { cwd })).rejects.toThrow(`lib.api, because ${cause}`);
  });

  it("follows a manifest's Class-Path, before the next entry, and warns of what it names in vain", () => {
    const naming = (entries: string) => zipSync({ 'META-INF/MANIFEST.MF': Buffer.from(`Class-Path: ${entries}\r\n`) });
    const files = {
      'a.jar': naming('gone.jar my%20li\r\n b/b.jar'),
      'my lib/b.jar': naming('../a.jar c.jar'),
      'my lib/c.jar': zipSync(CLIENT),
      'later.jar': zipSync({ 'lib/Client.class': classFile('lib/Client', '(I)V') }),
    };
    const { find, warnings } = withClasspath(files, ['a.jar', 'later.jar']);
    expect(signatures(find('lib.Client').constructors)).toEqual(['Client(String, Key.Part)']);
    expect(warnings).toEqual([expect.stringMatching(/a\.jar: its manifest's Class-Path names .*gone\.jar, which/)]);
  });
});
