import { join } from 'node:path';
import ts from 'typescript';
import { ROOT } from '../support/project.js';

/** Texts by their absolute paths. They are only ever in memory. */
export type Files = Readonly<Record<string, string>>;

const OUT = join(ROOT, 'dist/in-memory');
/** The declaration file of each entry point, by the name of its namespace in the description of a release. */
export const ENTRY_POINTS = {
  jvmshift: join(OUT, 'src/index.d.ts'),
  testing: join(OUT, 'src/testing/index.d.ts'),
};

export const USER_OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2023,
  lib: ['lib.es2023.d.ts'],
  module: ts.ModuleKind.NodeNext,
  types: ['node'],
  typeRoots: [join(ROOT, 'node_modules/@types')],
  strict: true,
  noUncheckedIndexedAccess: true,
  paths: { jvmshift: [ENTRY_POINTS.jvmshift], 'jvmshift/testing': [ENTRY_POINTS.testing] },
};

const parsedFromDisk = new Map<string, ts.SourceFile | undefined>();

/** A program with these files as its roots, compiled as a user with strict settings would. */
export function programOf(files: Files, options = USER_OPTIONS, roots = Object.keys(files)) {
  const disk = ts.createCompilerHost(options, true);
  return ts.createProgram(roots, options, {
    ...disk,
    directoryExists: (path) => path.startsWith(OUT) || ts.sys.directoryExists(path),
    fileExists: (path) => path in files || disk.fileExists(path),
    getSourceFile(path, settings) {
      if (path in files) return ts.createSourceFile(path, files[path]!, settings, true);
      if (!parsedFromDisk.has(path)) parsedFromDisk.set(path, disk.getSourceFile(path, settings));
      return parsedFromDisk.get(path);
    },
  });
}

/** Today's declaration files as the package ships them, so without what is marked as internal. */
export function emitDeclarations(): Files {
  const { config } = ts.readConfigFile(join(ROOT, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
  const emitting = { declaration: true, emitDeclarationOnly: true, noCheck: true, stripInternal: true, outDir: OUT };
  const roots = [join(ROOT, 'src/index.ts'), join(ROOT, 'src/testing/index.ts')];
  const files: Record<string, string> = {};
  const program = programOf({}, { ...options, ...emitting }, roots);
  // Only the files that the entry points' declarations lead to, which saves time.
  const needed = new Set(roots);
  for (const source of needed) {
    program.emit(program.getSourceFile(source), (path, text) => {
      files[path] = text;
      for (const [, specifier] of text.matchAll(/(?:from |import[ (])['"](.+?)['"]/g)) {
        const imported = ts.resolveModuleName(specifier!, source, options, ts.sys).resolvedModule;
        if (imported && !imported.isExternalLibraryImport) needed.add(imported.resolvedFileName);
      }
    });
  }
  return files;
}

export function exportsOf(checker: ts.TypeChecker, module: ts.Symbol) {
  return new Map(checker.getExportsOfModule(module).map((symbol) => [symbol.name, symbol]));
}

export function withoutAlias(checker: ts.TypeChecker, symbol: ts.Symbol) {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

export function isPublic(member: ts.Declaration) {
  const name = ts.getNameOfDeclaration(member);
  const isHidden = ts.getCombinedModifierFlags(member) & ts.ModifierFlags.NonPublicAccessibilityModifier;
  return !isHidden && !(name && ts.isPrivateIdentifier(name));
}

export function errorsIn(program: ts.Program, path: string) {
  const file = program.getSourceFile(path)!;
  return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map((error) => {
    const { line } = file.getLineAndCharacterOfPosition(error.start ?? 0);
    return `line ${line + 1}: ${ts.flattenDiagnosticMessageText(error.messageText, '\n')}`;
  });
}
