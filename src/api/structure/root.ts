import { memberLinksIn } from '../../analysis/references/javadoc.js';
import { packageNamesIn } from '../../analysis/references/packages.js';
import { typeNamesIn } from '../../analysis/references/type-names.js';
import type { NewCode } from '../../edit/code.js';
import { FRAMES } from '../../edit/structure/snippet.js';
import { packageNameOf } from '../../syntax/declarations.js';
import { TYPE_DECLARATIONS } from '../../syntax/kinds.js';
import { isIdentifier } from '../../syntax/literals.js';
import { Collection } from '../collection.js';
import type { Node } from '../node.js';
import { MethodLink, PackageReference, TypeReference } from '../references.js';
import { importScopeOf } from './import-scope.js';
import { addImport, removeImport } from './imports.js';
import { checkParses, refuse } from './new-code.js';

/** What `j(source)` gives: a collection of the file's root node, with the edits that concern the file as a whole. */
export class Root extends Collection<Node> {
  constructor(readonly node: Node) {
    super([node], node.document);
  }

  /** Empty for the default package. */
  get packageName(): string {
    return packageNameOf(this.node);
  }

  /** Writes, changes or, for an empty name, removes the package declaration. Call it before importing anything. */
  setPackage(name: string): this {
    const { node } = this;
    const isValid =
      name === '' ||
      String(name)
        .split('.')
        .every((part) => isIdentifier(part, 'java'));
    if (!isValid) refuse(node, `${JSON.stringify(name)} is not a package name`);
    importScopeOf(node).packageName = name;
    const declaration = node.child('package_declaration');
    if (name === '') declaration?.remove();
    else if (declaration) declaration.child(['scoped_identifier', 'identifier'])?.replaceWith(name);
    else node.prepend(`package ${name}`);
    return this;
  }

  /**
   * Adds `java.util.List`, `static org.junit.Assert.*` or `a.B as C`, unless the file has it in scope. With
   * `evenIfCovered`, a class is also imported where a wildcard brings it in.
   */
  addImport(imported: string, { evenIfCovered = false } = {}): this {
    addImport(this.node, imported, evenIfCovered);
    return this;
  }

  /** Removes the import once all edits are made, unless the code or its Javadoc may still need it. */
  removeImport(imported: string, { evenIfUsed = false }: { readonly evenIfUsed?: boolean } = {}): this {
    removeImport(this.node, imported, evenIfUsed);
    return this;
  }

  /** Adds a top-level type at the end of the file. */
  addType(type: NewCode): this {
    checkParses(this.node, type, 'a type declaration', FRAMES.file, TYPE_DECLARATIONS);
    this.node.append(type);
    return this;
  }

  /** The names of types in the code and its Javadoc; with `simpleName`, those that end in it, known or not. */
  typeReferences(simpleName?: string): TypeReference[] {
    return typeNamesIn(this.node.document.analysis, simpleName).map(
      ({ node, name, type }) => new TypeReference(node, name, type),
    );
  }

  /** Where the code spells out this package, outside the imports and the package declaration. */
  packageReferences(packageName: string): PackageReference[] {
    return packageNamesIn(this.node.document.analysis, packageName).map(
      ({ node, name, qualifiedName }) => new PackageReference(node, name, qualifiedName),
    );
  }

  /** The Javadoc links to methods of this name. */
  methodLinks(name: string): MethodLink[] {
    return memberLinksIn(this.node.document.analysis, name)
      .filter(({ field }) => !field)
      .map((link) => new MethodLink(link.scope, link.name, link.methods));
  }
}
