import ts from 'typescript';
import { emitDeclarations, ENTRY_POINTS, exportsOf, isPublic, programOf, withoutAlias } from './declarations.js';

/** One declaration file with all that the entry points lead to, without comments and private members. */
export function rollUpTypes(): string {
  const files = emitDeclarations();
  const program = programOf(files);
  const checker = program.getTypeChecker();
  /** The declarations to write. The loop at the end also visits those that are added while it runs. */
  const names = new Map<ts.Symbol, string>();

  function nameOf(symbol: ts.Symbol, wanted = symbol.name): string {
    if (!names.has(symbol)) {
      const taken = new Set(names.values());
      let name = wanted;
      for (let count = 2; taken.has(name); count++) name = `${wanted}${count}`;
      names.set(symbol, name);
    }
    return names.get(symbol)!;
  }

  function statementOf(declaration: ts.Node): ts.Node {
    return ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
  }

  function isOwnTopLevel(symbol: ts.Symbol): boolean {
    const parent = symbol.declarations?.[0] && statementOf(symbol.declarations[0]).parent;
    return parent !== undefined && ts.isSourceFile(parent) && parent.fileName in files;
  }

  /** What `Owner['member']` stands for, where `Owner` is a class: the rest of it is not thereby public. */
  function borrowedType(node: ts.Node): ts.TypeNode | undefined {
    if (!ts.isIndexedAccessTypeNode(node)) return undefined;
    const [owner, key] = [node.objectType, node.indexType].map((part) => checker.getTypeFromTypeNode(part));
    const member = owner?.isClass() && key?.isStringLiteral() && owner.getProperty(key.value)?.valueDeclaration;
    return member && ts.isPropertyDeclaration(member) ? member.type : undefined;
  }

  function textOf(node: ts.Node): string {
    if (ts.isJSDoc(node) || node.kind === ts.SyntaxKind.ExportKeyword) return '';
    if (ts.isClassElement(node) && !ts.isConstructorDeclaration(node) && !isPublic(node)) return '';
    if (ts.isImportTypeNode(node) && node.qualifier) {
      const typeArguments = node.typeArguments ? `<${node.typeArguments.map(textOf).join(', ')}>` : '';
      return `${node.isTypeOf ? 'typeof ' : ''}${textOf(node.qualifier)}${typeArguments}`;
    }
    const borrowed = borrowedType(node);
    if (borrowed) return textOf(borrowed);
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol && isOwnTopLevel(withoutAlias(checker, symbol))) return nameOf(withoutAlias(checker, symbol));
    if (ts.isToken(node) || ts.isTemplateLiteralTypeNode(node)) return tokenText(node);
    return node.getChildren().map(textOf).join(' ');
  }

  /** Spaces must not be put between the parts of a template. */
  function tokenText(node: ts.Node): string {
    if (!ts.isTemplateLiteralTypeNode(node)) return node.getText();
    return node.head.getText() + node.templateSpans.map((span) => textOf(span.type) + span.literal.getText()).join('');
  }

  function namespaceOf(name: string, module: ts.Symbol): string {
    const values: string[] = [];
    const types: string[] = [];
    for (const [exported, symbol] of [...exportsOf(checker, module)].sort(([a], [b]) => (a < b ? -1 : 1))) {
      const target = withoutAlias(checker, symbol);
      const local = nameOf(target, exported);
      const isValue = target.flags & ts.SymbolFlags.Value && !symbol.declarations?.some(ts.isTypeOnlyExportDeclaration);
      (isValue ? values : types).push(local === exported ? local : `${local} as ${exported}`);
    }
    const typeExports = types.length > 0 ? `export type { ${types.join(', ')} };` : '';
    return `declare namespace ${name} { export { ${values.join(', ')} }; ${typeExports} }`;
  }

  const entryPoints = Object.entries(ENTRY_POINTS).map(
    ([name, path]) => `export ${namespaceOf(name, checker.getSymbolAtLocation(program.getSourceFile(path)!)!)}`,
  );
  const declarations: [name: string, text: string][] = [];
  for (const [symbol, name] of names) {
    const texts = symbol.declarations!.map((declaration) =>
      ts.isSourceFile(declaration) ? namespaceOf(name, symbol) : textOf(statementOf(declaration)),
    );
    declarations.push([name, texts.join('\n')]);
  }
  declarations.sort(([a], [b]) => (a < b ? -1 : 1));
  return [...declarations.map(([, text]) => text), ...entryPoints, 'export {};'].join('\n');
}
