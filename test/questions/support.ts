import { defineTransform, outlineOf, specsOf, transformFiles } from 'jvmshift';
import type { FileOutline, FileSpecs, OutlineOptions } from 'jvmshift';

type Files = Record<string, string>;

/** The answer about the first of the files. */
async function answer<Answer>(files: Files, ask: (...args: Parameters<typeof specsOf>) => Answer) {
  const [path] = Object.keys(files);
  const asking = defineTransform({ name: 'asking', transform: (file, api) => api.emit(ask(file, api)) });
  const { outputs, errors } = await transformFiles(files, asking);
  const output = outputs.find((candidate) => candidate.path === path);
  if (!output) throw new Error(errors[0]?.error);
  return output.value as Answer;
}

export async function classesOf(files: Files, options?: OutlineOptions) {
  return (await answer<FileOutline>(files, (file, api) => outlineOf(file, api, options))).classes;
}

export async function specificationsOf(files: Files) {
  return (await answer<FileSpecs>(files, specsOf)).specifications;
}
