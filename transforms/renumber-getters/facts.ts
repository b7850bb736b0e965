import type { MethodSet, Range } from 'jvmshift';

/** Where a node stands. Facts outlive the tree, so they hold these instead of nodes. */
export interface Location extends Range {
  readonly path: string;
  readonly line: number;
  readonly isIgnored: boolean;
}

export interface Remark {
  readonly location: Location;
  readonly text: string;
}

/** A variable that holds an index and is never assigned again. */
export interface Constant {
  readonly name: string;
  readonly declarator: Location;
  /** Nothing outside its file can use it. */
  readonly isPrivate: boolean;
  readonly useCount: number;
}

/** A comment that gives a number, such as `// 1`. */
export interface IndexComment {
  readonly location: Location;
  readonly value: number;
}

/** An index whose value is known. */
export interface Index {
  readonly location: Location;
  readonly value: number;
  /** The number to rewrite, here or in the constant. `first()` has none. */
  readonly literal: Location | undefined;
  readonly constant: Constant | undefined;
  /** A comment on the literal's line that repeats its value. */
  readonly comment?: IndexComment | undefined;
}

/** The method around a read. */
export interface Accessor {
  readonly location: Location;
  readonly name: string;
  readonly methods: MethodSet | undefined;
  readonly returnsValue: boolean;
}

export interface Read {
  readonly index: Index;
  /** `end` is the exclusive end of a range: it follows the item before it. */
  readonly role: 'read' | 'write' | 'bound' | 'end';
  /** On the second bound of a range, the first. */
  readonly rangeStart?: number | undefined;
  readonly accessor: Accessor | undefined;
  readonly classChain: ClassChain;
}

/** The class through which a field is reached, then its supertypes that have the field. Empty for a local. */
export type ClassChain = readonly string[];

export interface Item {
  readonly location: Location;
  /** The names that select it: a literal's value, or a constant's name and value. Empty when it is computed. */
  readonly names: readonly string[];
  /** One of several in a literal or call, all that a statement or a link of `<<` adds, or all that a builder's call does. */
  readonly form: 'element' | 'statement' | 'call';
  readonly comment: IndexComment | undefined;
}

/** What a piece of code does to a list. */
export type Action =
  | { readonly kind: 'reset'; readonly size?: Index | 'computed' | undefined }
  | { readonly kind: 'add'; readonly item: Item; readonly at?: Index | undefined }
  | { readonly kind: 'put'; readonly item: Item; readonly at: Index }
  /** `grow` appends any number of items, and `escape` may; `shift` and `reorder` move those that are there. */
  | { readonly kind: 'grow' | 'escape' | 'shift' | 'reorder'; readonly reason: string }
  | { readonly kind: 'call'; readonly callee: string; readonly isSuper: boolean; readonly arity: number };

export type Step = Action & {
  readonly location: Location;
  /** Why it may not run exactly once: "inside an if". */
  readonly condition: string | undefined;
};

/** The callee of `this(…)` and `super(…)`. */
export const CONSTRUCTOR = '<init>';

/** Code that runs from top to bottom. The scope of a local counts as an initializer. */
export interface Routine {
  readonly kind: 'static' | 'initializer' | 'constructor' | 'method';
  readonly name: string;
  readonly arity: number;
  readonly classChain: ClassChain;
  readonly steps: readonly Step[];
}

/** The dotted names around a node: package, classes, method. */
export type Scope = string;

/** A number that is named like an index: a constant, or an index into another list in a getter. */
export interface Lookalike {
  readonly location: Location;
  readonly value: number;
  /** The keys of the items that it may be named after. */
  readonly keys: readonly string[];
  readonly label: string;
}

/** All that one file, or the whole project, does with one variable. */
export interface ListFacts {
  readonly id: string;
  /** The files that use it. */
  readonly paths: readonly string[];
  readonly kind: 'local' | 'private' | 'shared' | 'unresolved';
  readonly declaration: { readonly location: Location; readonly scope: Scope } | undefined;
  readonly routines: readonly Routine[];
  readonly reads: readonly Read[];
  readonly computed: readonly (Remark & { readonly isLoopCounter: boolean })[];
  /** Other uses that may depend on positions. */
  readonly hazards: readonly (Remark & { readonly isAboutFirst?: boolean | undefined })[];
  /** The items whose positions are looked up, as by `indexOf`. */
  readonly lookups: readonly Item[];
  readonly lookalikes: readonly Lookalike[];
  /** Where a name is not resolved because a supertype is missing, and which. */
  readonly missingSupertype?: Remark | undefined;
  readonly filledIn: readonly Scope[];
  readonly usedIn: readonly Scope[];
}

/** An index that `--from` may shift, or the reason why it cannot. */
export type Shiftable =
  | { readonly kind: 'index'; readonly index: Index; readonly isEnd: boolean; readonly base: number }
  | {
      readonly kind: 'doubtful';
      readonly remark: Remark;
      readonly value?: number | undefined;
      /** The method that gets the receiver, and whose indexes are shifted if it is selected. */
      readonly shiftedIn?: Scope;
    };

export interface FileFacts {
  readonly lists?: readonly ListFacts[];
  readonly receivers?: readonly { readonly scope: Scope; readonly indexes: readonly Shiftable[] }[];
  readonly variables?: readonly string[];
  readonly callers?: readonly Remark[];
}

/** What a second scan looks for: names to suggest, or the uses of getters that are about to go. */
export type Question =
  { readonly kind: 'variables' } | { readonly kind: 'callers'; readonly getters: readonly Accessor[] };

export function keyOf({ path, start, end }: Location): string {
  return `${path}:${start}:${end}`;
}

export function placeOf({ path, line }: Location): string {
  return `${path}:${line}`;
}

export function isInside(inner: Location, outer: Location): boolean {
  return inner.path === outer.path && outer.start <= inner.start && inner.end <= outer.end;
}
