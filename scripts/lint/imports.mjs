// Reads the imports of source files for the layout rules. All paths are from the top of the project, with `/`.
import { readdirSync, readFileSync } from 'node:fs';
import { join, posix, relative, sep } from 'node:path';
import ts from 'typescript';

/** As in `paths` of tsconfig.json. */
const ALIASES = new Map([['jvmshift', 'src/api/index.ts']]);

/** The path of the file that ESLint is checking. */
export function pathOf({ cwd, filename }) {
  return relative(cwd, filename).replaceAll(sep, '/');
}

/** Whether `path` is `place` itself, or lies in that folder. */
export function isWithin(place, path) {
  return path === place || path.startsWith(`${place}/`);
}

/**
 * The project's files that a text imports, each with the offset of its specifier. The compiler finds every form:
 * `import`, `import type`, `export … from`, `import()` and `import('…').Type`.
 */
export function importsOf(path, text) {
  return ts.preProcessFile(text).importedFiles.flatMap(({ fileName: specifier, pos: offset }) => {
    const target = specifier.startsWith('.')
      ? posix.join(posix.dirname(path), specifier).replace(/\.js$/, '.ts')
      : ALIASES.get(specifier);
    return target ? { target, offset } : [];
  });
}

/** Every import by a TypeScript file in a folder or below it, as `[importer, target]`. */
export function importsUnder(root, folder) {
  return readdirSync(join(root, folder), { recursive: true })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => `${folder}/${name.replaceAll(sep, '/')}`)
    .flatMap((path) => importsOf(path, readFileSync(join(root, path), 'utf8')).map(({ target }) => [path, target]));
}
