import { classType, unknown } from '../model/forms.js';
import type { ClassInfo, Type, TypeVariable } from '../model/model.js';
import { type ClassData, type ClassEntry, type ClassHeader, INCOMPLETE, qualify, type TypeRef } from '../declared.js';
import { mayHaveBuilder } from '../generated/builders.js';
import { delegatedInterfaces } from '../generated/delegates.js';
import { classRefsIn } from '../generated/draft.js';
import { impliedHeader } from '../generated/headers.js';
import { allMembers } from '../generated/members.js';
import type { SourceFile } from '../source/source-file.js';
import { LinkedDeclaration } from './linked-declaration.js';
import { LinkedField, LinkedMethod } from './linked-members.js';
import { linkedClassOf, type Scope } from './scope.js';

export interface ClassSite {
  readonly origin: ClassInfo['origin'];
  readonly file: SourceFile | undefined;
  /** The scope in which the class is declared. */
  readonly scope: Scope;
  /** The unique name of a local or anonymous class. */
  readonly localName?: string;
}

interface LinkedMembers {
  readonly fields: readonly LinkedField[];
  readonly methods: readonly LinkedMethod[];
  readonly constructors: readonly LinkedMethod[];
  readonly classes: readonly ClassData[];
  readonly incomplete: ClassInfo['incomplete'];
}

const BEING_LINKED: LinkedMembers = { fields: [], methods: [], constructors: [], classes: [], incomplete: INCOMPLETE };

export class LinkedClass extends LinkedDeclaration implements ClassInfo {
  readonly kind: ClassInfo['kind'];
  readonly name: string;
  readonly simpleName: string;
  readonly packageName: string;
  readonly origin: ClassInfo['origin'];
  readonly outer: LinkedClass | undefined;
  readonly typeParameters: readonly TypeVariable[];
  readonly #entry: ClassEntry;
  readonly #header: ClassHeader;
  readonly #site: ClassSite;
  readonly #headerScope: Scope;
  readonly #bodyScope: Scope;
  #memberClasses: Map<string, LinkedClass | undefined> | undefined;
  #rawSupertypes: readonly Type[] | undefined;
  #supertypes: readonly Type[] | undefined;
  #delegatedInterfaces: readonly Type[] | undefined;
  #members: LinkedMembers | undefined;

  constructor(entry: ClassEntry, site: ClassSite) {
    const { scope, file, localName } = site;
    const outer = scope.enclosing;
    const header = file
      ? impliedHeader(entry.header, file.language, scope.namespace.packageName, localName ? 'method' : outer?.kind)
      : entry.header;
    super(header, scope, file);
    this.kind = header.kind;
    this.simpleName = header.name;
    this.packageName = scope.namespace.packageName;
    this.name = localName ?? qualify(outer?.name ?? this.packageName, header.name);
    this.origin = site.origin;
    this.outer = outer;
    this.typeParameters = scope.declare(header.typeParameters);
    this.#entry = entry;
    this.#header = header;
    this.#site = site;
    this.#headerScope = scope.withVariables(this.typeParameters);
    this.#bodyScope = scope.with((name) => this.#typeInBody(name), this);
  }

  get file(): SourceFile | undefined {
    return this.#site.file;
  }

  /** The scope of its body. */
  get scope(): Scope {
    return this.#bodyScope;
  }

  get superclass(): Type | undefined {
    return this.#header.superclass && this.#allSupertypes[0];
  }

  /** Without type arguments, which may take other files to resolve. */
  get rawSuperclass(): Type | undefined {
    const { superclass } = this.#header;
    return superclass && this.#headerScope.resolveRaw(superclass);
  }

  get interfaces(): readonly Type[] {
    const declared = this.#allSupertypes.slice(this.#header.superclass ? 1 : 0);
    return this.file?.language === 'groovy' ? [...declared, ...this.#interfacesOfDelegates] : declared;
  }

  get selfTypes(): readonly Type[] {
    const selfType = this.#header.annotations[this.annotations.indexOf('groovy.transform.SelfType')];
    return classRefsIn(selfType?.values['value']).map((ref) => this.#headerScope.resolve(ref));
  }

  get targets(): readonly string[] | undefined {
    const target = this.#header.annotations[this.annotations.indexOf('java.lang.annotation.Target')];
    return target && (target.values['value']?.match(/\b[A-Z_]+\b/g) ?? []);
  }

  get fields(): readonly LinkedField[] {
    return this.#linked.fields;
  }

  get methods(): readonly LinkedMethod[] {
    return this.#linked.methods;
  }

  get constructors(): readonly LinkedMethod[] {
    return this.#linked.constructors;
  }

  get deprecatedConstructors(): readonly LinkedMethod[] {
    return this.#entry.mayDeprecate ? this.constructors.filter(({ deprecation }) => deprecation) : [];
  }

  get incomplete(): ClassInfo['incomplete'] {
    return this.#linked.incomplete;
  }

  get builderNamedBy(): ClassInfo['builderNamedBy'] {
    const generated = this.outer?.generatedClass(this.simpleName);
    return generated && (generated.isNamedAfterOuter ? 'class' : 'setting');
  }

  /** Whether it may inherit member classes from a missing supertype. */
  get hasMissingAncestor(): boolean {
    const isMissing = (type: Type): boolean => !linkedClassOf(type);
    return [this, ...this.#ancestors()].some((linked) => linked.#directSupertypes.some(isMissing));
  }

  memberClass(simpleName: string): LinkedClass | undefined {
    const known = (this.#memberClasses ??= new Map<string, LinkedClass | undefined>());
    if (known.has(simpleName)) return known.get(simpleName);
    const entry = this.#entry.memberClass(simpleName) ?? this.#generatedEntry(simpleName);
    const linked = entry && new LinkedClass(entry, { origin: this.origin, file: this.file, scope: this.#bodyScope });
    // Failed look-ups are many, and are cached only for compiled classes, where they are slow.
    if (linked || !this.file) known.set(simpleName, linked);
    return linked;
  }

  /** What an annotation generates as a member class of this name, or adds to the one that is written. */
  generatedClass(simpleName: string): ClassData | undefined {
    const mayExist = this.file && mayHaveBuilder(this, this.#header, simpleName);
    return mayExist ? this.#linked.classes.find(({ name }) => name === simpleName) : undefined;
  }

  /** JLS 8.5: a member class that cannot be inherited still hides those of its name further up. */
  inheritedClass(simpleName: string): LinkedClass | undefined {
    for (const ancestor of this.#ancestors((linked) => !linked.memberClass(simpleName))) {
      const member = ancestor.memberClass(simpleName);
      if (member?.modifiers.has('protected') || member?.isVisibleIn(this.packageName)) return member;
    }
    return undefined;
  }

  isVisibleIn(packageName: string): boolean {
    return this.modifiers.has('public') || (packageName === this.packageName && !this.modifiers.has('private'));
  }

  #generatedEntry(simpleName: string): ClassEntry | undefined {
    const data = this.generatedClass(simpleName);
    return data && this.file?.entryOf(data);
  }

  /** A delegate's type may lead back to this class, which until then counts as having no such interfaces. */
  get #interfacesOfDelegates(): readonly Type[] {
    if (!this.#delegatedInterfaces) {
      this.#delegatedInterfaces = [];
      this.#delegatedInterfaces = delegatedInterfaces({ owner: this, header: this.#header, ...this.#entry.members() });
    }
    return this.#delegatedInterfaces;
  }

  #typeInBody(name: string): Type | undefined {
    const variable = this.typeParameters.find((parameter) => parameter.name === name);
    // A class file names classes in full, so a simple name in it is that of a type variable.
    const member = this.file && (this.memberClass(name) ?? (variable ? undefined : this.inheritedClass(name)));
    return member ? classType(member) : variable;
  }

  get #supertypeRefs(): readonly TypeRef[] {
    const { superclass, interfaces } = this.#header;
    return superclass ? [superclass, ...interfaces] : interfaces;
  }

  /** Resolving a supertype's name may look into this same class, which until then counts as having no supertypes. */
  get #directSupertypes(): readonly Type[] {
    if (!this.#rawSupertypes) {
      this.#rawSupertypes = [];
      this.#rawSupertypes = this.#supertypeRefs.map((ref) => this.#headerScope.resolveRaw(ref));
    }
    return this.#rawSupertypes;
  }

  /** Nearest first, each once. The supertypes of an ancestor are visited only if it passes `isOpen`. */
  *#ancestors(isOpen: (ancestor: LinkedClass) => boolean = () => true): Generator<LinkedClass> {
    const seen = new Set<LinkedClass>();
    const pending: LinkedClass[] = [this];
    for (const linked of pending) {
      for (const supertype of linked.#directSupertypes) {
        const ancestor = linkedClassOf(supertype);
        if (!ancestor || seen.has(ancestor)) continue;
        seen.add(ancestor);
        yield ancestor;
        if (isOpen(ancestor)) pending.push(ancestor);
      }
    }
  }

  get #allSupertypes(): readonly Type[] {
    if (!this.#supertypes) {
      const cycle = unknown(`class ${this.name} inherits from itself`);
      const isCyclic = this.origin !== 'jdk' && [...this.#ancestors()].includes(this);
      this.#supertypes = this.#supertypeRefs.map(() => cycle);
      if (!isCyclic) this.#supertypes = this.#supertypeRefs.map((ref) => this.#headerScope.resolve(ref));
    }
    return this.#supertypes;
  }

  get #linked(): LinkedMembers {
    if (!this.#members) {
      this.#members = BEING_LINKED;
      const declared = this.#entry.members();
      const members = this.file ? allMembers(this, this.#header, declared) : { ...declared, classes: [] };
      this.#members = {
        fields: members.fields.map((data) => new LinkedField(data, this)),
        methods: members.methods.map((data) => new LinkedMethod('method', data, this)),
        constructors: members.constructors.map((data) => new LinkedMethod('constructor', data, this)),
        classes: members.classes,
        incomplete: members.incomplete,
      };
    }
    return this.#members;
  }
}

/** The member class, declared or inherited, that a dotted name such as `Inner.Deeper` reaches from `start`. */
export function memberAlong(start: LinkedClass | undefined, names: readonly string[]): LinkedClass | undefined {
  return names.reduce((owner, name) => owner?.memberClass(name) ?? owner?.inheritedClass(name), start);
}
