import type { Editor } from '../../edit/editor.js';
import { areSorted, importText } from '../../edit/structure/import-order.js';
import { usesName } from '../../edit/structure/import-uses.js';
import { type ImportAddition, requestImport } from '../../edit/structure/imports.js';
import { lineSequenceOf } from '../../edit/structure/line-sequence.js';
import { isRemoved } from '../../edit/structure/sequence.js';
import type { ClassInfo } from '../../project/model/model.js';
import { UsageError } from '../../source/errors.js';
import { boundName, type ImportParts, importParts, importsOf, packageNameOf } from '../../syntax/declarations.js';
import { TYPE_DECLARATIONS } from '../../syntax/kinds.js';
import { isIdentifier } from '../../syntax/literals.js';
import { qualifierOf } from '../../syntax/names.js';
import { fieldNamed, methodsNamed } from '../../types/algebra/members.js';
import { isDeclaration } from '../../types/scopes/variables.js';
import type { Node } from '../node.js';

/** Without java.time, which only Groovy 5 has. */
const GROOVY_DEFAULTS = /^(?:java\.(?:util|io|net)|groovy\.(?:lang|util))\.[^.]+$|^java\.math\.Big(?:Integer|Decimal)$/;

export interface WrittenImport extends ImportParts {
  readonly node: Node;
}

/** What a file does with a simple name, anywhere in it. */
interface NameFacts {
  readonly isType: boolean;
  readonly isVariable: boolean;
  readonly isUsed: boolean;
}

/** The imports and simple names of one file, with what one transform has decided about them. */
export class ImportScope {
  readonly imports: readonly WrittenImport[];
  readonly isSorted: boolean;
  readonly writtenPackage: string;
  /** The package that the file is in once it is edited. */
  packageName: string;
  /** The class or member for each simple name that the transform has been given to write. */
  readonly claims = new Map<string, string>();
  readonly #names = new Map<string, NameFacts>();

  constructor(readonly root: Node) {
    this.imports = importsOf(root).map((node) => ({ ...importParts(node), node }));
    this.isSorted = areSorted(importsOf(root));
    this.packageName = this.writtenPackage = packageNameOf(root);
  }

  factsOf(simpleName: string): NameFacts {
    const known = this.#names.get(simpleName);
    if (known) return known;
    const words = this.root.occurrences(simpleName);
    const declaresType = (word: Node): boolean =>
      word.parent?.type === 'type_parameter' ||
      (word.parent?.is(TYPE_DECLARATIONS) === true && word.fieldName === 'name');
    const facts = {
      isType: words.some(declaresType),
      isVariable: words.some((word) => word.type === 'identifier' && isDeclaration(word)),
      isUsed: usesName(this.root, simpleName),
    };
    this.#names.set(simpleName, facts);
    return facts;
  }

  isClaimedAgainst(simpleName: string, name: string): boolean {
    return (this.claims.get(simpleName) ?? name) !== name;
  }

  isDefault(name: string): boolean {
    return qualifierOf(name) === 'java.lang' || (this.root.language === 'groovy' && GROOVY_DEFAULTS.test(name));
  }

  isImplicit(name: string): boolean {
    return this.isDefault(name) || qualifierOf(name) === this.packageName;
  }

  has(parts: ImportParts): boolean {
    return this.writtenAs(parts) !== undefined;
  }

  writtenAs(parts: ImportParts): WrittenImport | undefined {
    return this.imports.find((other) => other.name === parts.name && importText(other) === importText(parts));
  }

  /** The single imports that bring in a simple name. */
  binding(simpleName: string): WrittenImport[] {
    return this.imports.filter((parts) => !parts.isWildcard && !parts.isModule && boundName(parts) === simpleName);
  }

  /** The one of those that the transform has removed, which frees the name. */
  vacated(simpleName: string): WrittenImport | undefined {
    return this.binding(simpleName).find(({ node }) => isRemoved(node.editor, lineSequenceOf(this.root), node));
  }

  /** The text of the import on demand that covers a single one. */
  wildcardFor({ name, isStatic }: ImportParts): string | undefined {
    const container = qualifierOf(name);
    const wildcard = this.imports.find(
      (other) => other.isWildcard && other.isStatic === isStatic && other.name === container,
    );
    return wildcard && importText(wildcard);
  }

  add(place: Node, addition: Omit<ImportAddition, 'action'>): void {
    requestImport(place.editor, this.root, place, { action: 'add', ...addition });
  }

  /** Removes an import, whether or not its name is still in the file. */
  drop(place: Node, declaration: Node): void {
    requestImport(place.editor, this.root, place, { action: 'remove', node: declaration, evenIfUsed: true });
  }
}

const scopes = new WeakMap<Editor, ImportScope>();

export function importScopeOf({ editor, document }: Node): ImportScope {
  const scope = scopes.get(editor) ?? new ImportScope(document.root);
  scopes.set(editor, scope);
  return scope;
}

export function singleImport(name: string, isStatic: boolean): ImportParts {
  return { name, isStatic, isWildcard: false, isModule: false, alias: null };
}

export function checkImportable(name: string, written = name): void {
  if (typeof name === 'string' && name.split('.').every((part) => isIdentifier(part, 'java'))) return;
  throw new UsageError(`${JSON.stringify(written)} cannot be imported; write a qualified name such as java.util.List`);
}

export function hasMember(info: ClassInfo, name: string): boolean {
  return methodsNamed(info, name).length > 0 || fieldNamed(info, name) !== undefined;
}
