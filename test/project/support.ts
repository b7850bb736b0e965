import { resolve } from 'node:path';
import { onTestFinished } from 'vitest';
import { memorySourceSet } from '../../src/source/source-set.js';
import { languageOf } from '../../src/syntax/language.js';
import { startParser } from '../../src/syntax/parser.js';
import { parse } from '../../src/syntax/tree.js';
import { typeName } from '../../src/project/model/display.js';
import type { ProjectSettings } from '../../src/project/contracts.js';
import { createProjectIndex } from '../../src/project/project-index.js';
import type { MethodInfo, Type } from '../../src/project/model/model.js';

await startParser();

export const at = (path: string) => resolve('/project', path);

export function projectOf(files: Record<string, string>, settings: Partial<ProjectSettings> = {}) {
  const texts = new Map(Object.entries(files).map(([path, text]) => [at(path), text]));
  const memory = memorySourceSet(at('.'), texts, (path) => languageOf(path) !== undefined);
  const read = new Set<string>();
  const noting =
    <Result>(get: (path: string) => Result) =>
    (path: string) => {
      if (texts.has(path)) read.add(path);
      return get(path);
    };
  const sources = { ...memory, text: noting(memory.text), bytes: noting(memory.bytes) };
  const warnings: string[] = [];
  const index = createProjectIndex({ sources, warn: (message) => warnings.push(message), ...settings });
  const open = (path: string, text = files[path]!) => {
    const tree = parse(text, languageOf(path)!);
    onTestFinished(() => tree.dispose());
    return index.open(tree, at(path));
  };
  /** What a type name means at the identifier `here` of a file. */
  const meaning = (path: string, name: string) => {
    const scope = open(path);
    return show(scope.resolveTypeName(name, scope.tree.root.occurrences('here')[0] ?? scope.tree.root));
  };
  const find = (name: string, from = 'Asker.java') => index.classNamed(name, at(from))!;
  return { index, open, meaning, find, warnings, read };
}

/** A class of which only the name is known ends in `?`. */
export function show(type: Type | undefined) {
  return type && typeName(type) + (type.kind === 'class' && !type.info ? '?' : '');
}

export function signatures(methods: readonly MethodInfo[]) {
  const simple = (type: Type) => typeName(type).replace(/\b[a-z]\w*\./g, '');
  return methods.map(({ kind, name, parameters, returnType }) => {
    const head = `${name}(${parameters.map(({ type }) => simple(type)).join(', ')})`;
    return kind === 'method' ? `${simple(returnType)} ${head}` : head;
  });
}
