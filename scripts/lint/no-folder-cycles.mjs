import { importsOf, importsUnder, isWithin, pathOf } from './imports.mjs';

/** For how long the imports that were read from the disk are reused. An editor keeps ESLint running between edits. */
const CACHE_MS = 10_000;
const graphs = new Map();

/** The file or subfolder of `folder` that a path lies in. */
function childOf(folder, path) {
  return path.slice(folder.length + 1).split('/', 1)[0];
}

function isFolder(child) {
  return !child.endsWith('.ts');
}

function commonFolder(first, second) {
  const [these, those] = [first.split('/'), second.split('/')];
  const depth = these.findIndex((name, index) => name !== those[index]);
  return these.slice(0, depth).join('/');
}

/** For each file and subfolder of a folder, the others that it imports. */
function graphOf(root, folder) {
  const key = `${root}/${folder}`;
  if (graphs.get(key)?.expires > Date.now()) return graphs.get(key).graph;
  const graph = new Map();
  for (const [importer, target] of importsUnder(root, folder).filter(([, path]) => isWithin(folder, path))) {
    const child = childOf(folder, importer);
    graph.set(child, (graph.get(child) ?? new Set()).add(childOf(folder, target)));
  }
  graphs.set(key, { graph, expires: Date.now() + CACHE_MS });
  return graph;
}

/** The shortest chain of imports from `start` to `goal`, with both ends. */
function chainBetween(graph, start, goal) {
  const chains = new Map([[start, [start]]]);
  for (const [child, chain] of chains) {
    for (const next of graph.get(child) ?? []) if (!chains.has(next)) chains.set(next, [...chain, next]);
  }
  return chains.get(goal);
}

/**
 * No subfolder may lead back to itself through the subfolders and files beside it. Cycles between files alone are
 * allowed. So are those of the `recursive` folders, and the children of a `layered` folder are left to `layers`.
 */
export const noFolderCycles = {
  meta: {
    type: 'problem',
    schema: [{ type: 'object', required: ['layered', 'recursive'] }],
    messages: { cycle: 'This import is part of a cycle in {{folder}}: {{chain}}.' },
  },
  create: (context) => ({
    Program() {
      const { cwd, options, sourceCode } = context;
      const [{ layered, recursive }] = options;
      const path = pathOf(context);
      for (const { target, offset } of importsOf(path, sourceCode.text)) {
        const folder = commonFolder(path, target);
        if (folder === '' || layered.includes(folder)) continue;
        const [own, other] = [childOf(folder, path), childOf(folder, target)];
        const isChecked = isFolder(own) && !recursive.includes(`${folder}/${own}`);
        const back = isChecked ? chainBetween(graphOf(cwd, folder), other, own) : undefined;
        if (!back) continue;
        const data = { folder, chain: [own, ...back].join(' → ') };
        context.report({ loc: sourceCode.getLocFromIndex(offset), messageId: 'cycle', data });
      }
    },
  }),
};
