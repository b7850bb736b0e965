import {
  type Analysis,
  annotationName,
  annotationsOf,
  type Api,
  type ClassInfo,
  classNameOf,
  type Code,
  code,
  enclosingMemberOf,
  type Import,
  kinds,
  type MethodInfo,
  type Method,
  type NewCode,
  type Node,
  type Obstacle,
  possibleTargets,
  type Range,
  type Root,
  simpleNameOf,
  type SymbolUse,
  type TypeDeclaration,
  type Types,
  unparenthesized,
} from 'jvmshift';
import { isOld } from './names.js';

/** What the new code asks of the build, beyond Jupiter 5.5. */
export type Need =
  | 'method-order'
  | 'temp-dir'
  | 'suite'
  | 'suite-fixtures'
  | 'timeout-thread'
  | 'parameterized-class'
  | 'mockito'
  | 'spring'
  | 'hamcrest'
  | 'category-supertypes';

/** What the build of a file offers, where that decides on the new code. */
export interface Offers {
  /** Mockito has an extension for Jupiter since 2.17. */
  readonly hasMockitoExtension: boolean;
  /** Spring Boot's test annotations bring the `SpringExtension` along since 2.1. */
  readonly bootRegistersExtension: boolean;
}

export type NewAnnotation = readonly [qualifiedName: string, values?: NewCode | undefined];

export interface PlacedObstacle extends Obstacle {
  readonly at?: Range;
}

export interface OldUse extends SymbolUse<Node> {
  /** The class of JUnit 3 or 4 that it is, or is a member of. */
  readonly owner: string;
}

export interface TestClass {
  readonly type: TypeDeclaration;
  readonly info: ClassInfo;
}

export interface TestMethod {
  readonly method: Method;
  readonly info: MethodInfo;
}

function oldOwnerOf({ symbol, missingClass }: SymbolUse<Node>): string | undefined {
  const owners = possibleTargets(symbol).map((target) => ('owner' in target ? target.owner.name : target.name));
  return [missingClass ?? '', ...owners].find(isOld);
}

/**
 * The migration of one file. Each step rewrites the uses of JUnit 3 and 4 that it understands, and so claims them.
 * The file can move only if no step refuses and every use is claimed.
 */
export class Migration {
  readonly types: Types<Node>;
  readonly analysis: Analysis;
  readonly allUses: readonly SymbolUse<Node>[];
  readonly uses: readonly OldUse[];
  /** The classes that have a name. */
  readonly classes: readonly TestClass[];
  readonly imports: readonly Import[];
  readonly obstacles: PlacedObstacle[] = [];
  readonly needs = new Set<Need>();
  /** By `keyOf`, the methods that will do something else when code calls or overrides them. */
  readonly reshapedMethods = new Set<string>();
  /** By their declarations, the classes whose tests get other annotations than `@Test`. */
  readonly testAnnotations = new Map<Node, readonly NewAnnotation[]>();
  readonly #unclaimed: Set<OldUse>;
  readonly #newLocals = new Map<Node, string[]>();

  constructor(
    readonly root: Root,
    { types, analysis }: Pick<Api, 'types' | 'analysis'>,
    readonly offers: Offers,
  ) {
    this.types = types;
    this.analysis = analysis;
    this.allUses = analysis.symbolUses();
    this.uses = this.allUses.flatMap((use) => {
      const owner = use.kind === 'import' ? undefined : oldOwnerOf(use);
      return owner ? { ...use, owner } : [];
    });
    this.#unclaimed = new Set(this.uses);
    this.imports = root.imports().toArray();
    this.classes = [...root.types()].flatMap((type) => {
      const info = types.classOf(type.node);
      return info ? { type, info } : [];
    });
  }

  get isGroovy(): boolean {
    return this.root.node.language === 'groovy';
  }

  get unclaimed(): OldUse[] {
    return [...this.#unclaimed];
  }

  /** Takes the uses within these nodes as dealt with. */
  claim(...nodes: readonly (Node | null | undefined)[]): void {
    for (const use of this.#unclaimed) if (nodes.some((node) => node?.contains(use.name))) this.#unclaimed.delete(use);
  }

  /** Keeps the file on JUnit 4. The reason says what to do about it. */
  refuse(node: Node, reason: string, { certain = true } = {}): void {
    this.claim(node);
    this.obstacles.push({ reason, certain, at: { start: node.start, end: node.end } });
  }

  refuseIgnored(node: Node): void {
    this.refuse(node, 'a jvmshift-ignore comment forbids a change here; remove it, or move the class by hand');
  }

  remove(node: Node): void {
    this.claim(node);
    node.remove();
  }

  /** The name by which the new code writes a class. It may take over the simple name of an old one. */
  nameFor(qualifiedName: string, at: Node): string {
    const namesake = this.types.resolveTypeName(simpleNameOf(qualifiedName), this.root.node);
    const old = namesake && classNameOf(namesake);
    return at.importType(qualifiedName, { insteadOf: old && isOld(old) ? old : undefined });
  }

  /** A name for a new local at a statement, which no other new local of the method has. */
  newLocal(base: string, at: Node): string {
    const method = enclosingMemberOf(at) ?? this.root.node;
    const taken = this.#newLocals.get(method) ?? [];
    const isFree = (name: string): boolean =>
      !taken.includes(name) && method.occurrences(name).length === 0 && !this.analysis.variableNamed(name, at);
    let name = base;
    for (let number = 2; !isFree(name); number++) name = `${base}${number}`;
    this.#newLocals.set(method, [...taken, name]);
    return name;
  }

  annotate(declaration: TypeDeclaration | Method, ...annotations: readonly NewAnnotation[]): void {
    if (declaration.node.isIgnored) return this.refuseIgnored(declaration.nameNode);
    for (const annotation of annotations)
      declaration.addAnnotation(String(this.#codeOf(annotation, declaration.nameNode)));
  }

  methodsOf({ type }: TestClass): TestMethod[] {
    return type.methods.flatMap((method) => {
      const info = this.types.methodOf(method.node);
      return info ? { method, info } : [];
    });
  }

  /** A declaration's annotation of the class with this qualified name. */
  annotation({ node }: { readonly node: Node }, name: string): Node | undefined {
    return annotationsOf(node).find((annotation) => this.#classNamed(annotationName(annotation), annotation) === name);
  }

  /** Each annotation of that class in the file. */
  annotations(name: string): Node[] {
    return this.uses.flatMap(({ kind, owner, node }) => {
      const annotation = kind === 'type' && owner === name ? node.parent : null;
      return annotation?.is(kinds.ANNOTATIONS) ? annotation : [];
    });
  }

  replaceAnnotation(old: Node, ...annotations: readonly NewAnnotation[]): void {
    const separator = old.tree.lines.endsLine(old.end) ? '\n' : ' ';
    const written = annotations.map((annotation) => this.#codeOf(annotation, old));
    this.claim(old);
    old.replaceWith(written.reduce((all, next) => code`${all}${separator}${next}`));
  }

  /** The name of the class in `Foo.class`, or in Groovy's `Foo`. */
  classIn(literal: Node): string | undefined {
    const name = typeNodeOf(literal);
    return name && this.#classNamed(name.text, name);
  }

  #codeOf([name, values]: NewAnnotation, at: Node): Code {
    const head = `@${this.nameFor(name, at)}`;
    return values === undefined ? code`${head}` : code`${head}(${values})`;
  }

  #classNamed(name: string, at: Node): string | undefined {
    const type = this.types.resolveTypeName(name, at);
    return type && classNameOf(type);
  }
}

/** The `Foo` of `Foo.class`. In Groovy, a bare name may be a class too. */
export function typeNodeOf(expression: Node): Node | undefined {
  const literal = unparenthesized(expression);
  if (literal.type === 'class_literal') return literal.namedChildren[0];
  if (literal.language !== 'groovy' || !literal.is(['identifier', 'field_access'])) return undefined;
  return literal.field('field')?.text === 'class' ? (literal.field('object') ?? undefined) : literal;
}

/** The values of an annotation's element that takes an array. */
export function elementsOf(value: Node | null): Node[] {
  if (!value) return [];
  return value.is(['element_value_array_initializer', 'array_literal']) ? [...value.namedChildren] : [value];
}
