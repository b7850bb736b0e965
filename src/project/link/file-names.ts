import type { ImportParts } from '../../syntax/declarations.js';
import { qualifierOf, simpleNameOf } from '../../syntax/names.js';
import { classType, unknown } from '../model/forms.js';
import type { Type } from '../model/model.js';
import { type ClassData, type FileData, qualify } from '../declared.js';
import { isGenerator } from '../generated/generators.js';
import type { SourceFile } from '../source/source-file.js';
import { GROOVY_DEFAULT_PACKAGES } from './groovy-defaults.js';
import { LinkedClass, memberAlong } from './linked-class.js';
import type { LinkedMethod } from './linked-members.js';
import type { Linker } from './linker.js';
import { linkedClassOf, looksLikeClassName, memberTypeOf, missingClass, type Namespace, Scope } from './scope.js';

export interface StaticImport {
  readonly owner: Type;
  readonly member: string;
  readonly onDemand: boolean;
}

function firstFound<Item, Found>(items: readonly Item[], find: (item: Item) => Found | undefined): Found | undefined {
  for (const item of items) {
    const found = find(item);
    if (found) return found;
  }
  return undefined;
}

/** The classes of one source file, and what a simple name means given its package and imports (JLS 6.4.1, 7.5). */
export class FileNames implements Namespace {
  readonly packageName: string;
  readonly scope: Scope = Scope.of(this);
  readonly #data: FileData;
  readonly #linker: Linker;
  readonly #classes = new Map<string, LinkedClass>();
  readonly #meanings = new Map<string, Type | undefined>();
  #script: LinkedClass | undefined;

  constructor(
    readonly file: SourceFile,
    linker: Linker,
  ) {
    this.#data = file.outline;
    this.#linker = linker;
    this.packageName = this.#data.packageName;
  }

  get script(): LinkedClass | undefined {
    const { script } = this.#data;
    return script && (this.#script ??= this.#link(script));
  }

  /** The top-level class that other files see under this name. */
  declared(name: string): LinkedClass | undefined {
    const data = this.file.declared(name);
    return data && (data === this.#data.script ? this.script : this.#topLevel(data));
  }

  /** The top-level class that is written in this file under this name. */
  written(name: string): LinkedClass | undefined {
    const data = this.#data.classes.find((candidate) => candidate.name === name);
    return data && this.#topLevel(data);
  }

  simple(name: string): Type | undefined {
    if (!this.#meanings.has(name)) this.#meanings.set(name, this.#meaningOf(name));
    return this.#meanings.get(name);
  }

  get hasMissingImports(): boolean {
    return this.#data.imports.some(({ name, isWildcard, isModule }) => {
      if (isModule) return this.#linker.packagesOfModule(name) === undefined;
      if (!isWildcard || this.#linker.hasPackage(name, this.file.path)) return false;
      return this.canonical(name)?.hasMissingAncestor ?? true;
    });
  }

  hasPackage(name: string): boolean {
    return this.#linker.isPackageDeclared(name, this.file.path);
  }

  canonical(name: string): LinkedClass | undefined {
    const prefix = qualify(this.packageName, '');
    const [first = '', ...members] = name.startsWith(prefix) ? name.slice(prefix.length).split('.') : [];
    return memberAlong(this.written(first), members) ?? this.#linker.canonical(name, this.file.path);
  }

  binary(name: string): LinkedClass | undefined {
    return this.#linker.binary(name, this.file.path);
  }

  extensionMethods(name: string): readonly LinkedMethod[] {
    return this.#linker.extensionMethods(name, this.file.path);
  }

  annotationName(written: string, scope: Scope): string {
    const type = scope.typeNamed(written);
    if (type?.kind === 'class') return type.name;
    const onDemand = this.#onDemand.map(({ name }) => `${name}.${written}`);
    return onDemand.find(isGenerator) ?? written;
  }

  staticImports(name: string): StaticImport[] {
    const single = this.#single(name).filter(({ isStatic }) => isStatic);
    const onDemand = this.#onDemand.filter(({ isStatic }) => isStatic);
    return [
      ...single.map((parts) => ({
        owner: this.#imported(qualifierOf(parts.name)),
        member: simpleNameOf(parts.name),
        onDemand: false,
      })),
      ...onDemand.map((parts) => ({ owner: this.#imported(parts.name), member: name, onDemand: true })),
    ];
  }

  #link(data: ClassData): LinkedClass {
    return new LinkedClass(this.file.entryOf(data), { origin: 'source', file: this.file, scope: this.scope });
  }

  #topLevel(data: ClassData): LinkedClass {
    let linked = this.#classes.get(data.name);
    if (!linked) this.#classes.set(data.name, (linked = this.#link(data)));
    return linked;
  }

  get #isGroovy(): boolean {
    return this.file.language === 'groovy';
  }

  get #onDemand(): ImportParts[] {
    return this.#data.imports.filter(({ isWildcard }) => isWildcard);
  }

  #single(simpleName: string): ImportParts[] {
    return this.#data.imports.filter(
      ({ name, alias, isWildcard, isModule }) =>
        (alias ?? name).endsWith(simpleName) &&
        !isWildcard &&
        !isModule &&
        (alias ?? simpleNameOf(name)) === simpleName,
    );
  }

  #imported(name: string): Type {
    const linked = this.canonical(name) ?? this.written(name);
    return linked ? classType(linked) : missingClass(name);
  }

  #meaningOf(name: string): Type | undefined {
    const own = this.written(name);
    if (own) return classType(own);
    const imported = firstFound(this.#single(name), (parts) => this.#singlyImported(parts));
    if (imported) return imported;
    const sibling = this.#linker.sibling(this.packageName, name, this.file.path);
    if (sibling) return classType(sibling);
    return (
      this.#importedOnDemand(name) ?? this.#importedWithModule(name) ?? this.#misplaced(name) ?? this.#missing(name)
    );
  }

  #singlyImported({ name, isStatic }: ImportParts): Type | undefined {
    if (!isStatic) return this.#imported(name);
    // A static import may name a class or a field. If its owner is missing, ALL_CAPITALS is taken for a constant.
    const member = memberTypeOf(this.#imported(qualifierOf(name)), simpleNameOf(name));
    return linkedClassOf(member) || /\p{Ll}/u.test(simpleNameOf(name)) ? member : undefined;
  }

  /**
   * In Java one match is the answer: if a missing package had the name too, the file would not compile. In Groovy the
   * first import wins, and written imports come before the default ones.
   */
  #importedOnDemand(name: string): Type | undefined {
    const written = this.#onDemand.flatMap((parts) => this.#memberOnDemand(parts, name) ?? []);
    if (!this.#isGroovy) return this.#only([...written, ...this.#inPackages(['java.lang'], name)], name);
    if (written.length > 0) return this.#only(written, name);
    const math = name === 'BigInteger' || name === 'BigDecimal' ? ['java.math'] : [];
    const [byDefault] = this.#inPackages([...math, ...GROOVY_DEFAULT_PACKAGES], name);
    // Libraries have many a Node, Proxy and Factory of their own.
    const mayBeHidden = byDefault?.packageName === 'groovy.util' && this.hasMissingImports;
    return byDefault && !mayBeHidden ? classType(byDefault) : undefined;
  }

  #memberOnDemand({ name: container, isStatic }: ImportParts, name: string): LinkedClass | undefined {
    const isClass = isStatic || looksLikeClassName(simpleNameOf(container));
    const owner = isClass ? this.canonical(container) : undefined;
    if (!owner) return this.#inPackages([container], name)[0];
    const member = owner.memberClass(name) ?? (isStatic ? owner.inheritedClass(name) : undefined);
    return member?.isVisibleIn(this.packageName) && (!isStatic || member.modifiers.has('static')) ? member : undefined;
  }

  #inPackages(packages: readonly string[], name: string): LinkedClass[] {
    return packages
      .flatMap((packageName) => this.#linker.topLevel(packageName, name, this.file.path, 'public') ?? [])
      .filter((linked) => linked.isVisibleIn(this.packageName));
  }

  #importedWithModule(name: string): Type | undefined {
    const modules = this.#data.imports.filter(({ isModule }) => isModule).map((parts) => parts.name);
    if (this.#data.script && !this.#isGroovy) modules.push('java.base');
    const packages = modules.flatMap((module) => this.#linker.packagesOfModule(module) ?? []);
    return this.#only(this.#inPackages(packages, name), name);
  }

  #only(candidates: readonly LinkedClass[], name: string): Type | undefined {
    const [first] = candidates;
    const other = candidates.find((linked) => linked.name !== first?.name);
    return other ? unknown(`${name} may be ${first?.name} or ${other.name}`) : first && classType(first);
  }

  #misplaced(name: string): Type | undefined {
    if (!looksLikeClassName(name)) return undefined;
    const packages = [this.packageName, ...this.#onDemand.map((parts) => parts.name)];
    const linked = firstFound(packages, (packageName) => this.#linker.misplaced(packageName, name, this.file.path));
    return linked?.isVisibleIn(this.packageName) ? classType(linked) : undefined;
  }

  /** Lombok's `val` is known without its jar. */
  #missing(name: string): Type | undefined {
    const isVal = name === 'val' && this.#onDemand.some((parts) => parts.name === 'lombok');
    return isVal ? missingClass('lombok.val') : undefined;
  }
}
