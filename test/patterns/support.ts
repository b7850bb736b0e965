import { transformSource } from 'jvmshift';

export type Language = 'java' | 'groovy';

/** Java statements are given a method to stand in, on lines of their own and without indentation. */
export function inFile(code: string, language: Language) {
  const isWhole = language === 'groovy' || /^(import|class|interface|enum)\b/.test(code);
  return isWhole ? code : `class A { void m() {\n${code}\n} }`;
}

export async function matchesIn(code: string, language: Language, pattern: string, where = {}) {
  const texts: string[] = [];
  await transformSource(
    inFile(code, language),
    (file, { j }) =>
      void j(file.source)
        .match(pattern, { where })
        .forEach((match) => texts.push(match.text)),
    { language },
  );
  return texts;
}

export function rewriting(pattern: string, replacement) {
  return (file, { j }) => j(file.source).match(pattern).replaceWith(replacement).toSource();
}
