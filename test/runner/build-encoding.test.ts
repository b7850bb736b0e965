import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { defineTransform, run } from '../../src/index.js';
import { pom, tags } from '../project/build-support.js';
import { project } from '../support/project.js';

const source = (text: string) => `class A { String s = "${text}"; }`;
const greet = defineTransform({
  name: 'greet',
  description: 'Adds to each string.',
  transform: ({ source: text }) => text.replace('";', ' да";'),
});

describe("the build's encoding", () => {
  it.each([
    ['reads and writes a file', 'Cp1251', 'нет', 'cp1251', 'нет да', undefined],
    ['writes a file that was ASCII', 'ISO-8859-1', 'no', 'latin1', 'no \\u0434\\u0430', undefined],
    ['gives way to --encoding', 'Cp1251', 'нет', 'koi8-r', 'нет да', 'koi8-r'],
    ['is passed over for a file that is not valid in it', 'UTF-8', 'é', 'latin1', 'é \\u0434\\u0430', undefined],
    ['is passed over if it is not known', 'x-ours', 'é', 'utf-8', 'é да', undefined],
  ])('%s', async (_, declared, before, actual, after, encoding) => {
    const { dir, bytes } = project({
      'pom.xml': pom({ properties: tags({ 'project.build.sourceEncoding': declared }) }),
      'A.java': iconv.encode(source(before), actual),
    });
    await run({ transforms: [greet], cwd: dir, encoding });
    expect(iconv.decode(bytes('A.java'), actual)).toBe(source(after));
  });

  it('is looked up without spoiling the file that the index is reading', async () => {
    const { dir } = project({
      'pom.xml': pom({}),
      'A.java': 'class A { }',
      'B.java': 'class B { String s = "é"; }',
    });
    const texts: unknown[] = [];
    const reading = defineTransform({
      name: 'read-other',
      transform: (file, api) =>
        void texts.push(api.project.sources.text(file.absolutePath.replace('A.java', 'B.java'))),
    });
    await run({ transforms: [reading], cwd: dir, paths: ['A.java'] });
    expect(texts).toEqual(['class B { String s = "é"; }']);
  });
});
