import { rmSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { ProjectIndex } from '../../src/project/contracts.js';
import { createProjectIndex } from '../../src/project/project-index.js';
import { type ProjectView, sourcesUnder } from '../../src/runner/files/project-files.js';
import { filesOf } from '../../src/runner/pipeline/open-project.js';
import { WarmProject } from '../../src/runner/warm-project.js';
import { startParser } from '../../src/syntax/parser.js';
import { project } from '../support/project.js';

const NAMES = ['A', 'B', 'C'];
const name = fc.constantFrom(...NAMES);
const source = fc
  .tuple(fc.constantFrom('p', 'q'), name, name, fc.constantFrom('f', 'g'))
  .map(([home, own, parent, field]) => `package ${home}; class ${own} extends ${parent} { int ${field}; }`);
const pom = (release: number) =>
  `<project><properties><maven.compiler.release>${release}</maven.compiler.release></properties></project>`;
const sourceFile = fc.tuple(fc.constantFrom('p/A.java', 'p/B.java', 'p/C.groovy', 'q/A.java', 'other/D.java'), source);
const buildFile = fc.tuple(fc.constant('pom.xml'), fc.constantFrom(8, 21).map(pom));
const event = fc.record({
  action: fc.constantFrom('type', 'close', 'save', 'delete'),
  file: fc.oneof({ arbitrary: sourceFile, weight: 6 }, buildFile),
});
const warn = () => undefined;

function answersOf(index: ProjectIndex, from: string) {
  const classes = NAMES.flatMap((simple) => ['p', 'q'].map((home) => index.classNamed(`${home}.${simple}`, from)));
  return {
    release: index.releaseOf(from),
    classes: classes.map((found) => found?.fields.map((field) => [field.name, field.place?.path])),
    files: NAMES.map((simple) => [
      index.filesUsing([simple]),
      index.filesDeclaring(simple),
      index.filesExtending([simple]),
    ]),
  };
}

test('whatever is typed, saved or deleted, the warm index answers as a new one does', async () => {
  await startParser();
  const property = fc.property(fc.array(event, { minLength: 10, maxLength: 20 }), (events) => {
    const { dir, path, write } = project();
    const warm = new WarmProject({ root: dir, encoding: undefined, warn });
    const open = new Map<string, Uint8Array>();
    for (const { action, file } of events) {
      const [fileName, text] = file;
      if (action === 'type') open.set(path(fileName), Buffer.from(text));
      if (action === 'close') open.delete(path(fileName));
      if (action === 'save') write({ [fileName]: text });
      if (action === 'delete') rmSync(path(fileName), { force: true });
      if (action === 'save' || action === 'delete') warm.noteChanges([path(fileName)]);
      warm.setPaths(sourcesUnder(dir).sort());

      const view = warm.viewWith(new Map(open));
      const settingsFor = (files: ProjectView) => ({ sources: filesOf(files, []), warn });
      const cold = createProjectIndex(settingsFor({ ...view, kept: undefined }));
      const from = path('p/A.java');
      expect(answersOf(view.kept!.indexOf(view, settingsFor(view)), from)).toEqual(answersOf(cold, from));
    }
  });
  fc.assert(property, { seed: 1, numRuns: 12 });
});
