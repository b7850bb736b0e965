import { onTestFinished } from 'vitest';
import { memorySourceSet } from '../../src/source/source-set.js';
import { languageOf } from '../../src/syntax/language.js';
import type { SyntaxNode } from '../../src/syntax/node.js';
import { startParser } from '../../src/syntax/parser.js';
import { parse } from '../../src/syntax/tree.js';
import { createTypes } from '../../src/types/file-types.js';
import { signatureOf, typeName } from '../../src/api/index.js';
import { createProjectIndex } from '../../src/project/project-index.js';

await startParser();

export function withoutPackages(text: string) {
  return text.replace(/\b(java|groovy)\.([a-z]+\.)+/g, '');
}

/** Opens a file in which «…» marks the nodes to ask about. The answers come in the order of the opening marks. */
export function open(name: string, marked: string, others: Record<string, string> = {}) {
  const ranges: { start: number; end: number }[] = [];
  const unclosed: typeof ranges = [];
  let removed = 0;
  const source = marked.replace(/[«»]/g, (mark, at: number) => {
    const offset = at - removed++;
    if (mark === '»') unclosed.pop()!.end = offset;
    else unclosed.push(ranges[ranges.push({ start: offset, end: offset }) - 1]!);
    return '';
  });
  const files = new Map(Object.entries({ ...others, [name]: source }).map(([path, text]) => [`/p/${path}`, text]));
  const sources = memorySourceSet('/p', files, (path) => languageOf(path) !== undefined);
  const tree = parse(source, languageOf(name)!);
  onTestFinished(() => tree.dispose());
  if (tree.error) throw tree.error;
  const unresolved: string[] = [];
  const project = createProjectIndex({ sources, release: 21, classpath: [], warn: () => {} });
  const types = createTypes<SyntaxNode>(project.open(tree, `/p/${name}`), (reason) => unresolved.push(reason));
  const nodes = ranges.map((range) => tree.root.nodeAt(range)).map((node) => (node.isNamed ? node : node.parent!));
  const target = (node: SyntaxNode) => {
    const found = types.targetOf(node);
    return found.kind === 'resolved' ? signatureOf(found.target) : `unknown of ${found.candidates.length}`;
  };
  const variable = (node: SyntaxNode) => {
    const found = types.variableOf(node);
    if (found.kind === 'unknown') return `unknown of ${found.candidates.length}`;
    return found.target.kind === 'local'
      ? `local ${typeName(found.target.type)}`
      : `field of ${found.target.owner.name}`;
  };
  return {
    types,
    nodes,
    unresolved,
    typeNames: () => nodes.map((node) => withoutPackages(typeName(types.typeOf(node)))),
    targets: () => nodes.map((node) => withoutPackages(target(node))),
    variables: () => nodes.map((node) => withoutPackages(variable(node))),
    matches: (pattern: string) => nodes.map((node) => types.matchesMethod(node, pattern)),
  };
}

const IMPORTS = 'import java.io.*; import java.util.*; import java.util.function.*; import java.util.stream.*;\n';

export function java(source: string, others?: Record<string, string>) {
  return open('A.java', IMPORTS + source, others);
}

export function groovy(source: string, others?: Record<string, string>) {
  return open('Main.groovy', source, others);
}
