import { type Api, defineTransform, type Node, transformFiles } from 'jvmshift';

export type Files = Record<string, string>;

/** Runs `question` on the first file. It gets the nodes that «…» marks there, in the order of the opening marks. */
export async function ask<Answer>(files: Files, question: (api: Api, marked: Node[]) => Answer): Promise<Answer> {
  const [path, text] = Object.entries(files)[0]!;
  const ranges: { start: number; end: number }[] = [];
  const unclosed: typeof ranges = [];
  let removed = 0;
  const source = text.replace(/[«»]/g, (mark, at: number) => {
    const offset = at - removed++;
    if (mark === '»') unclosed.pop()!.end = offset;
    else unclosed.push(ranges[ranges.push({ start: offset, end: offset }) - 1]!);
    return '';
  });
  const asking = defineTransform({
    name: 'ask',
    mayApply: (file) => file.path === path,
    transform(file, api) {
      const root = api.j(file.source).node;
      const nodes = ranges.map((range) => root.nodeAt(range)).map((node) => (node.isNamed ? node : node.parent!));
      api.emit(question(api, nodes));
    },
  });
  const { errors, outputs } = await transformFiles({ ...files, [path]: source }, asking, { release: 21 });
  if (errors[0]) throw new Error(errors[0].error);
  return outputs[0]!.value as Answer;
}

/** The answer for each marked node. */
export function askEach<Answer>(files: Files, question: (api: Api, node: Node) => Answer): Promise<Answer[]> {
  return ask(files, (api, marked) => marked.map((node) => question(api, node)));
}
