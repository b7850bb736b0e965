import { transformSource } from 'jvmshift';

export type Options = Record<string, string | number>;

/** A class whose members start on line 2. */
export function java(...members: string[]) {
  return `import java.util.*; class Doc {\n${members.map((member) => `    ${member}\n`).join('')}}\n`;
}

export function groovy(...members: string[]) {
  return `class Doc {\n${members.map((member) => `    ${member}\n`).join('')}}\n`;
}

/** Runs on the list `tags`, in Groovy unless the source starts with an import. */
export async function renumber(source: string, options: Options = {}) {
  const path = source.startsWith('import') ? 'Doc.java' : 'Doc.groovy';
  const result = await transformSource(source, 'renumber-getters', { path, options: { list: 'tags', ...options } });
  return { ...result, messages: result.findings.map(({ line, message }) => `${line}: ${message}`) };
}
