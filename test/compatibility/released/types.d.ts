// Written by `npm run pin-release`.
/* eslint-disable */
declare const ANNOTATIONS: readonly string[];
type AlwaysSet = { readonly default: unknown } | { readonly required: true } | { readonly type: 'boolean' | 'strings' };
interface Answers<File> {
  readonly files: readonly File[];
  readonly errors: readonly FileError[];
}
interface Api<Plan = unknown> {
  readonly j: CollectionMaker;
  readonly jscodeshift: CollectionMaker;
  readonly types: Types<Node>;
  readonly project: ProjectIndex;
  readonly plan: Plan;
  readonly report: (message: string) => void;
  readonly stats: (name: string, quantity?: number) => void;
  readonly emit: (value: unknown) => void;
}
interface ArrayType {
  readonly kind: 'array';
  readonly element: Type;
}
declare const COMMENTS: readonly string[];
declare const CONSTRUCTOR_DECLARATIONS: readonly string[];
declare class Call extends Invocation {
  get nameNode(): Node | null;
  get name(): string | null;
  rename(name: string, message?: string): void;
  get receiver(): Node | null;
  get isCommand(): boolean;
}
type Capital = Characters<'ABCDEFGHIJKLMNOPQRSTUVWXYZ'>;
type Characters<Text, Found = never> = Text extends `${infer First}${infer Rest}`
  ? Characters<Rest, Found | First>
  : Found;
interface ClassInfo extends Declaration {
  readonly kind: 'class' | 'interface' | 'enum' | 'record' | 'annotation' | 'trait' | 'script';
  readonly name: string;
  readonly simpleName: string;
  readonly packageName: string;
  readonly origin: 'source' | 'jar' | 'jdk';
  readonly outer: ClassInfo | undefined;
  readonly typeParameters: readonly TypeVariable[];
  readonly superclass: Type | undefined;
  readonly interfaces: readonly Type[];
  readonly selfTypes: readonly Type[];
  readonly fields: readonly FieldInfo[];
  readonly methods: readonly MethodInfo[];
  readonly constructors: readonly MethodInfo[];
  readonly deprecatedConstructors: readonly MethodInfo[];
  readonly incomplete: { readonly constructors: boolean; readonly members: boolean };
  memberClass(simpleName: string): ClassInfo | undefined;
}
interface ClassLookup {
  classNamed(name: string): unknown;
}
interface ClassOutline extends Span {
  readonly kind: ClassInfo['kind'];
  readonly name: string | null;
  readonly qualifiedName: string;
  readonly nesting: 'top-level' | 'member' | 'local' | 'anonymous';
  readonly enclosing: string | null;
  readonly modifiers: readonly string[];
  readonly annotations: readonly string[];
  readonly typeParameters: readonly string[];
  readonly extends: readonly string[];
  readonly implements: readonly string[];
  readonly permits: readonly string[];
  readonly traits: readonly string[];
  readonly selfTypes: readonly string[];
  readonly unresolved: readonly string[];
  readonly members: readonly MemberOutline[];
}
interface ClassType {
  readonly kind: 'class';
  readonly name: string;
  readonly arguments: readonly Type[];
  readonly outer?: ClassType;
  readonly info: ClassInfo | undefined;
}
declare class Code {
  constructor(parts: readonly CodePart[]);
  toString(): string;
}
type CodePart = string | number | Code | SyntaxNode | readonly SyntaxNode[] | { readonly node: SyntaxNode };
declare class Collection<T = Node> implements Iterable<T> {
  [Symbol.iterator](): Iterator<T>;
  size(): number;
  get length(): number;
  toArray(): T[];
  toJSON(): T[];
  get(index?: number): T | undefined;
  at(index: number): Collection<T>;
  filter(predicate: (item: T, index: number) => unknown): Collection<T>;
  forEach(visit: (item: T, index: number) => void): this;
  map<U extends Item>(convert: (item: T, index: number) => U | readonly U[] | null | undefined): Collection<U>;
  map<U>(convert: (item: T, index: number) => U): Collection<U>;
  join(separator?: string): string;
  some(predicate: (item: T, index: number) => unknown): boolean;
  every(predicate: (item: T, index: number) => unknown): boolean;
  find(type: NodeTypes, filter?: NodeFilter): Collection<Node>;
  closest(type: NodeTypes, filter?: NodeFilter): Collection<Node>;
  match<const Pattern extends string>(pattern: Pattern, options?: MatchOptions): Collection<MatchOf<Pattern>>;
  calls(name?: string): Collection<Call>;
  constructorCalls(name?: string): Collection<ConstructorCall>;
  methods(name?: string): Collection<Method>;
  types(name?: string): Collection<TypeDeclaration>;
  fields(name?: string): Collection<Field>;
  imports(name?: string): Collection<Import>;
  innermostFirst(): Collection<T>;
  replaceWith(newCode: PerItem<T, NewCode | null | undefined>, message?: string): this;
  insertBefore(newCode: PerItem<T, NewCode | null | undefined>, message?: string): this;
  insertAfter(newCode: PerItem<T, NewCode | null | undefined>, message?: string): this;
  remove(message?: string): this;
  report(message: PerItem<T, string>, options?: ReportOptions): this;
  toSource(): string;
}
interface CollectionMaker {
  (source: string): Root;
  <T extends Item>(item: T): Collection<T>;
}
type Constraint = string | RegExp | ((node: Node) => unknown);
interface Construction {
  readonly type: Type;
  readonly argumentCount: number | undefined;
  readonly mayBeDeprecated: boolean;
}
declare class ConstructorCall extends Invocation {
  get typeNode(): Node;
  get name(): string;
  get body(): Node | null;
}
interface DataStatement {
  readonly kind: 'pipe' | 'assignment' | 'condition';
  readonly variables: readonly string[];
  readonly code: string;
}
interface DataTable {
  readonly kind: 'table';
  readonly header: readonly string[];
  readonly rows: readonly (readonly string[])[];
}
interface Declaration {
  readonly name: string;
  readonly modifiers: ReadonlySet<string>;
  readonly annotations: readonly string[];
  readonly deprecation: Deprecation | undefined;
  readonly place: Place | undefined;
}
declare abstract class DeclarationView extends View {
  get nameNode(): Node;
  get name(): string;
  get modifiers(): string[];
  get annotations(): Node[];
  annotation(name: string): Node | null;
  rename(name: string, message?: string): void;
  replaceWith(newCode: NewCode, message?: string): void;
  addModifier(modifier: string, message?: string): void;
  removeModifier(modifier: string, message?: string): void;
  addAnnotation(annotation: string, message?: string): void;
  removeAnnotation(name: string, message?: string): void;
}
type Declared<Text, Value> = Text extends `${Capital}${string}` ? { readonly [Name in NameAt<Text>]: Value } : unknown;
interface Deprecation {
  readonly forRemoval: boolean;
  readonly since?: string;
  readonly advice?: string;
}
interface ExpectedFinding {
  readonly path?: string | undefined;
  readonly line?: number | undefined;
  readonly message?: string | RegExp | undefined;
  readonly certain?: boolean | undefined;
}
declare const FIELD_DECLARATIONS: readonly string[];
declare const FUNCTIONS: readonly string[];
interface Feature {
  readonly name: string;
  readonly status: 'active' | 'ignored' | 'pending' | 'conditional';
  readonly marks: readonly Mark[];
  readonly inheritedFrom: Origin | null;
  readonly line: number;
  readonly blocks: readonly FeatureBlock[];
}
interface FeatureBlock {
  readonly label: 'given' | 'setup' | 'when' | 'then' | 'expect' | 'and' | 'cleanup' | 'where' | 'combined' | 'filter';
  readonly description: string | null;
  readonly line: number;
  readonly data: readonly FeatureData[];
}
type FeatureData = DataTable | DataStatement;
declare class Field extends DeclarationView {
  readonly declarator: Node;
  constructor(node: Node, declarator: Node);
  get nameNode(): Node;
  get value(): Node | null;
  remove(message?: string): void;
  replaceWith(newCode: NewCode, message?: string): void;
}
interface FieldInfo extends Declaration {
  readonly kind: 'field';
  readonly owner: ClassInfo;
  readonly type: Type;
  readonly isProperty: boolean;
}
interface FieldOutline extends MemberBase {
  readonly kind: 'field' | 'property' | 'enum-constant' | 'record-component';
  readonly type: string | null;
}
interface FileError {
  readonly path: string;
  readonly error: string;
}
interface FileInfo {
  readonly path: string;
  readonly absolutePath: string;
  readonly source: string;
  readonly language: Language;
}
interface FileOutline {
  readonly path: string;
  readonly language: Language;
  readonly package: string;
  readonly classes: readonly ClassOutline[];
}
interface FileResult {
  readonly path: string;
  readonly status: 'changed' | 'error';
  readonly diff?: string;
  readonly error?: string;
  readonly output?: string;
}
interface FileScope {
  readonly project: ProjectIndex;
  readonly tree: SyntaxTree;
  readonly path: string;
  readonly packageName: string;
  readonly release: number;
  classNamed(name: string): ClassInfo | undefined;
  classOf(node: SyntaxNode): ClassInfo | undefined;
  methodOf(node: SyntaxNode): MethodInfo | undefined;
  fieldOf(node: SyntaxNode): FieldInfo | undefined;
  resolveType(typeNode: SyntaxNode): Type;
  resolveTypeName(name: string, at: SyntaxNode): Type | undefined;
  staticImports(name: string): readonly { readonly owner: Type; readonly member: string; readonly onDemand: boolean }[];
}
interface FileSpecs {
  readonly path: string;
  readonly specifications: readonly Specification[];
}
type Files = Readonly<Record<string, string>>;
type Files2 = Readonly<Record<string, string>>;
interface FilesResult {
  readonly files: Files;
  readonly findings: readonly Finding[];
  readonly rewrites: readonly Finding[];
  readonly errors: readonly FileError[];
  readonly warnings: readonly string[];
  readonly outputs: { readonly path: string; readonly value: unknown }[];
}
interface Finding extends Region {
  readonly transform: string;
  readonly path: string;
  readonly message: string;
  readonly fixed: boolean;
  readonly certain: boolean;
  readonly sourceLine: string;
  readonly fix?: readonly (Region & { readonly text: string })[] | undefined;
}
declare const INTEGER_LITERALS: readonly string[];
declare class Import extends View {
  get name(): string;
  get isStatic(): boolean;
  get alias(): string | null;
  rename(name: string, message?: string): void;
}
interface ImportOptions {
  readonly insteadOf?: string | undefined;
}
interface IntersectionType {
  readonly kind: 'intersection';
  readonly types: readonly Type[];
}
declare abstract class Invocation extends View {
  get arguments(): Node[];
  addArgument(argument: NewCode, index?: number): void;
  get target(): Resolution<MethodInfo>;
  matches(methodPattern: string): Verdict;
}
type Item = Node | View;
interface JsonReport {
  readonly files: readonly FileResult[];
  readonly findings: readonly Pick<
    Finding,
    'transform' | 'path' | 'line' | 'column' | 'message' | 'fixed' | 'certain'
  >[];
  readonly summary: Summary;
}
type Language = 'java' | 'groovy';
declare class Lines {
  readonly text: string;
  constructor(text: string);
  get count(): number;
  lineAt(offset: number): number;
  positionAt(offset: number): Position;
  startOf(line: number): number;
  endOf(line: number): number;
  textOf(line: number): string;
  isBlank(line: number): boolean;
  indentationAt(offset: number): string;
  lineBreakAt(offset: number): string;
  startsLine(offset: number): boolean;
  endsLine(offset: number): boolean;
}
interface LocalInfo<N> {
  readonly kind: 'local';
  readonly name: string;
  readonly declaration: N;
  readonly type: Type;
}
declare const MEMBER_LISTS: readonly string[];
declare const METHOD_DECLARATIONS: readonly string[];
interface Mark {
  readonly kind: 'ignored' | 'pending';
  readonly annotation: string;
  readonly condition: string | null;
  readonly reason: string | null;
}
declare class Match extends View {
  get nodes(): readonly Node[];
  get text(): string;
  replaceWith(newCode: NewCode, message?: string): boolean;
  insertBefore(newCode: NewCode, message?: string): void;
  insertAfter(newCode: NewCode, message?: string): void;
  remove(message?: string): boolean;
  toString(): string;
  toJSON(): { line: number; column: number; text: string };
}
type MatchOf<Pattern extends string> = Match &
  (string extends Pattern ? Readonly<Record<`${Capital}${string}`, Node & readonly Node[]>> : Variables<Pattern>);
interface MatchOptions {
  readonly where?: Readonly<Record<string, Constraint>> | undefined;
}
interface MemberBase extends Readonly<Record<keyof Span, number | null>> {
  readonly name: string;
  readonly modifiers: readonly string[];
  readonly annotations: readonly string[];
  readonly body?: string | null;
  readonly inheritedFrom?: Origin | null;
  readonly overrides?: readonly string[];
}
type MemberOutline = FieldOutline | MethodOutline;
type Mentions = readonly (string | readonly string[])[];
declare class Method extends DeclarationView {
  get parameters(): Parameter<Node>[];
  get body(): Node | null;
  addParameter(parameter: NewCode, index?: number): void;
  addException(type: string): void;
  removeException(name: string): void;
  insertAtStart(statements: NewCode, message?: string): void;
  insertAtEnd(statements: NewCode, message?: string): void;
}
interface MethodInfo extends Declaration {
  readonly kind: 'method' | 'constructor';
  readonly owner: ClassInfo;
  readonly typeParameters: readonly TypeVariable[];
  readonly parameters: readonly ParameterInfo[];
  readonly isVarargs: boolean;
  readonly returnType: Type;
  readonly exceptions: readonly Type[];
  readonly generatedBy: 'compiler' | 'default-arguments' | 'annotation' | undefined;
  readonly returnsField: string | undefined;
}
declare class MethodLink extends Reference {
  readonly targets: readonly MethodInfo[];
}
interface MethodOutline extends MemberBase {
  readonly kind: 'method' | 'constructor' | 'initializer';
  readonly typeParameters: readonly string[];
  readonly returnType: string | null;
  readonly parameters: readonly ParameterOutline[];
  readonly throws: readonly string[];
  readonly default: string | null;
}
interface MethodPattern {
  readonly owner: string;
  readonly name: string;
  readonly parameters: readonly string[];
  readonly isConstructor: boolean;
  readonly exactName: string | undefined;
  matchesName(name: string): boolean;
  matchesOwner(className: string): boolean;
  matchesParameters(typeNames: readonly (string | undefined)[]): boolean;
}
type NameAt<Text, Name extends string = ''> = Text extends `${infer First extends NameCharacter}${infer Rest}`
  ? NameAt<Rest, `${Name}${First}`>
  : Name;
type NameCharacter = Capital | Lowercase<Capital> | Characters<'0123456789_'>;
type NewCode = string | Code;
declare class Node extends SyntaxNode {
  get node(): Node;
  get staticType(): Type;
  get isIgnored(): boolean;
  change<Result>(message: string | undefined, body: () => Result): Result;
  replaceWith(newCode: NewCode, message?: string): void;
  replaceThrough(last: Node, newCode: NewCode, message?: string): void;
  wrap(prefix: string, suffix: string): void;
  insertBefore(newCode: NewCode, message?: string): void;
  insertAfter(newCode: NewCode, message?: string): void;
  remove(message?: string): void;
  prepend(newCode: NewCode, message?: string): void;
  append(newCode: NewCode, message?: string): void;
  addModifier(modifier: string, message?: string): void;
  removeModifier(modifier: string, message?: string): void;
  addAnnotation(annotation: string, message?: string): void;
  removeAnnotation(name: string, message?: string): void;
  importType(qualifiedName: string, options?: ImportOptions): string;
  importStatic(qualifiedName: string): string;
  report(message: string, { certain }?: ReportOptions): void;
  toJSON(): { type: string; line: number; column: number; text: string };
  toString(): string;
}
type NodeFilter = ((node: Node) => unknown) | { readonly [field: string]: string | RegExp | NodeFilter };
type NodeTypes = string | readonly string[];
interface NullType {
  readonly kind: 'null';
}
type OptionSpec = {
  [Kind in keyof OptionValueTypes]: {
    readonly type: Kind;
    readonly description?: string;
    readonly default?: OptionValueTypes[Kind];
    readonly required?: boolean;
    readonly choices?: readonly OptionValueTypes[Kind][];
    readonly placeholder?: string;
  };
}[keyof OptionValueTypes];
type OptionSpecs = Readonly<Record<string, OptionSpec>>;
interface OptionValueTypes {
  string: string;
  strings: readonly string[];
  number: number;
  integer: number;
  boolean: boolean;
}
type OptionValues<Specs extends OptionSpecs> = string extends keyof Specs
  ? Options
  : {
      readonly [Name in keyof Specs]:
        OptionValueTypes[Specs[Name]['type']] | (Specs[Name] extends AlwaysSet ? never : undefined);
    };
type Options = Readonly<Record<string, unknown>>;
interface Origin {
  readonly class: string;
  readonly path: string | null;
}
interface OutlineOptions {
  readonly bodies?: boolean | undefined;
  readonly inherited?: boolean | undefined;
}
interface Parameter<N> {
  readonly node: N;
  readonly name: string;
  readonly nameNode: N;
  readonly typeNode: N | null;
  readonly defaultValue: N | null;
  readonly isVarargs: boolean;
}
interface ParameterInfo {
  readonly name: string | undefined;
  readonly type: Type;
}
interface ParameterOutline {
  readonly name: string | null;
  readonly type: string | null;
  readonly default: string | null;
  readonly varargs: boolean;
  readonly modifiers: readonly string[];
  readonly annotations: readonly string[];
}
type PerItem<T, Value> = Value | ((item: T, index: number) => Value);
interface Place {
  readonly path: string;
  readonly line: number;
  readonly column: number;
  readonly language: Language;
}
interface Position {
  readonly line: number;
  readonly column: number;
}
type PrimitiveName = 'boolean' | 'byte' | 'short' | 'char' | 'int' | 'long' | 'float' | 'double' | 'void';
interface PrimitiveType {
  readonly kind: 'primitive';
  readonly name: PrimitiveName;
}
interface Progress {
  readonly phase: 'scan' | 'transform';
  readonly done: number;
  readonly total: number;
}
interface ProjectIndex {
  readonly sources: SourceSet;
  releaseOf(path: string): number;
  classNamed(name: string, from: string): ClassInfo | undefined;
  open(tree: SyntaxTree, path: string): FileScope;
  constructionsIn(source: string, path: string): Iterable<Construction>;
}
type QuestionApi = Pick<Api, 'j' | 'project'>;
type QuestionOptions = Omit<RunOptions, 'transforms' | 'options' | 'dry'>;
interface Range {
  readonly start: number;
  readonly end: number;
}
declare abstract class Reference {
  readonly node: Node;
  constructor(node: Node, written: WrittenName);
  get name(): string;
  get text(): string;
  get line(): number;
  get isIgnored(): boolean;
  change<Result>(message: string | undefined, body: () => Result): Result;
  replaceWith(name: string, message?: string): void;
  report(message: string, { certain }?: ReportOptions): void;
}
interface Region {
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}
interface ReportOptions {
  readonly certain?: boolean;
}
type Resolution<Target> =
  | { readonly kind: 'resolved'; readonly target: Target }
  | { readonly kind: 'unknown'; readonly reason: string; readonly candidates: readonly Target[] };
type Returned = TransformResult | void;
declare class Root extends Collection<Node> {
  readonly node: Node;
  constructor(node: Node);
  get packageName(): string;
  setPackage(name: string): this;
  addImport(imported: string): this;
  removeImport(imported: string): this;
  addType(type: NewCode): this;
  typeReferences(simpleName?: string): TypeReference[];
  methodLinks(name: string): MethodLink[];
}
interface RunOptions extends TransformSettings {
  readonly transforms: readonly TransformChoice[];
  readonly paths?: readonly string[] | undefined;
  readonly dry?: boolean | undefined;
  readonly extensions?: readonly string[] | undefined;
  readonly ignorePatterns?: readonly string[] | undefined;
  readonly ignoreConfigs?: readonly string[] | undefined;
  readonly encoding?: string | undefined;
  readonly root?: string | undefined;
  readonly staged?: boolean | undefined;
  readonly since?: string | undefined;
  readonly shard?: { readonly index: number; readonly count: number } | undefined;
  readonly cpus?: number | undefined;
  readonly onProgress?: ((progress: Progress) => void) | undefined;
}
interface RunResult extends JsonReport {
  readonly rewrites: readonly Finding[];
  readonly warnings: readonly string[];
  readonly outputs: { readonly path: string; readonly value: unknown }[];
}
declare const STATEMENT_LISTS: readonly string[];
interface ScannedFile {
  readonly path: string;
  readonly selected: boolean;
}
declare class SourceError extends Error {
  readonly line?: number | undefined;
  readonly column?: number | undefined;
  readonly name: string;
  constructor(message: string, line?: number | undefined, column?: number | undefined);
}
interface SourceOptions extends TransformSettings {
  readonly path?: string | undefined;
  readonly language?: Language | undefined;
  readonly files?: Files | undefined;
}
interface SourceResult extends Pick<FilesResult, 'findings' | 'rewrites' | 'warnings'> {
  readonly output: string;
  readonly changed: boolean;
}
interface SourceSet {
  readonly root: string;
  paths(): readonly string[];
  text(path: string): string | undefined;
  bytes(path: string): Buffer | undefined;
}
interface Span {
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}
interface Specification {
  readonly name: string;
  readonly qualifiedName: string;
  readonly title: string | null;
  readonly narrative: string | null;
  readonly abstract: boolean;
  readonly marks: readonly Mark[];
  readonly unresolved: string | null;
  readonly line: number;
  readonly features: readonly Feature[];
}
interface Summary {
  readonly changed: number;
  readonly unchanged: number;
  readonly errors: number;
  readonly findings: number;
  readonly baselined?: number;
  readonly unresolved?: number;
  readonly stats?: Readonly<Record<string, number>>;
}
interface Survey<Fact> {
  readonly facts: readonly (ScannedFile & { readonly fact: Fact })[];
  readonly unreadable: readonly (ScannedFile & { readonly error: string })[];
  again(question: unknown, mentions?: Mentions, skippedPaths?: readonly string[]): Promise<Survey<Fact>>;
}
declare class SyntaxNode implements Range {
  readonly tree: SyntaxTree;
  readonly start: number;
  readonly parent: this | null;
  get type(): string;
  get end(): number;
  get text(): string;
  get language(): Language;
  get line(): number;
  get column(): number;
  get endLine(): number;
  get isNamed(): boolean;
  get isComment(): boolean;
  get children(): readonly this[];
  get namedChildren(): readonly this[];
  get nextSibling(): this | null;
  get previousSibling(): this | null;
  get next(): this | null;
  get previous(): this | null;
  get fieldName(): string | null;
  is(types: NodeTypes): boolean;
  field(name: string): this | null;
  fields(name: string): readonly this[];
  child(types: NodeTypes): this | null;
  ancestors(): Generator<this>;
  closest(types: NodeTypes): this | null;
  descendants(types: NodeTypes): this[];
  occurrences(word: string): this[];
  nodeAt(range: Range): this;
  tokens(): Generator<this>;
  contains(other: Range): boolean;
  firstError(): this | null;
}
declare class SyntaxTree<N extends SyntaxNode = SyntaxNode> {
  readonly source: string;
  readonly language: Language;
  readonly root: N;
  readonly lines: Lines;
  get isDisposed(): boolean;
  get error(): SourceError | undefined;
  dispose(): void;
}
declare const TYPE_DECLARATIONS: readonly string[];
interface TestCase extends TestSettings {
  readonly name?: string | undefined;
  readonly input: string | Files2;
  readonly output?: string | Files2 | undefined;
  readonly findings?: readonly (ExpectedFinding | string | RegExp)[] | undefined;
}
interface TestSettings {
  readonly options?: Options | undefined;
  readonly release?: number | undefined;
  readonly classpath?: readonly string[] | undefined;
  readonly path?: string | undefined;
  readonly language?: Language | undefined;
  readonly error?: string | RegExp | undefined;
  readonly idempotent?: boolean | undefined;
}
interface Transform<Specs extends OptionSpecs = OptionSpecs, Fact = unknown, Plan = unknown> {
  readonly name: string;
  readonly description?: string;
  readonly options?: Specs;
  readonly languages?: readonly Language[];
  readonly repeats?: boolean;
  validate?(options: OptionValues<Specs>): void;
  readonly mentions?:
    | Mentions
    | { of(options: OptionValues<Specs>, plan: Plan | undefined, language: Language): Mentions | undefined }['of'];
  mayApply?(file: FileInfo, api: Pick<Api<Plan>, 'project' | 'plan'>, options: OptionValues<Specs>): boolean;
  scan?(file: FileInfo, api: Api, options: OptionValues<Specs>): Fact | undefined | Promise<Fact | undefined>;
  needsScan?(options: OptionValues<Specs>): boolean;
  plan?(survey: Survey<Fact>, options: OptionValues<Specs>): Plan | Promise<Plan>;
  transform(file: FileInfo, api: Api<Plan>, options: OptionValues<Specs>): Returned | Promise<Returned>;
}
type TransformChoice = TransformSource | TransformEntry;
interface TransformEntry {
  readonly use: TransformSource;
  readonly options?: Options | undefined;
  readonly include?: readonly string[] | undefined;
  readonly exclude?: readonly string[] | undefined;
  readonly base?: string | undefined;
}
type TransformFunction<Values = Options, Plan = unknown> = (
  file: FileInfo,
  api: Api<Plan>,
  options: Values,
) => Returned | Promise<Returned>;
type TransformResult = string | null | undefined;
interface TransformSettings {
  readonly options?: Options | undefined;
  readonly release?: number | undefined;
  readonly classpath?: readonly string[] | undefined;
  readonly prefilter?: boolean | undefined;
  readonly timeout?: number | undefined;
  readonly cwd?: string | undefined;
}
type TransformSource = string | Transform | TransformFunction;
type Transforms = TransformChoice | readonly TransformChoice[];
type Transforms2 = TransformChoice | readonly TransformChoice[];
type Type =
  PrimitiveType | ClassType | ArrayType | TypeVariable | WildcardType | IntersectionType | NullType | UnknownType;
declare class TypeDeclaration extends DeclarationView {
  get body(): Node;
  get fields(): Field[];
  get methods(): Method[];
  get constructors(): Method[];
  get initializers(): Node[];
  rename(name: string, message?: string): void;
  addField(field: NewCode): void;
  addInitializer(initializer: NewCode): void;
  addMethod(method: NewCode): void;
  addType(type: NewCode): void;
  addInterface(type: string): void;
  removeInterface(name: string): void;
  setSuperclass(type: string | null): void;
}
declare class TypeReference extends Reference {
  readonly type: Type | undefined;
  replaceWith(name: string, message?: string): void;
}
interface TypeVariable {
  readonly kind: 'variable';
  readonly name: string;
  readonly bounds: readonly Type[];
  readonly captured?: WildcardType;
}
interface Types<N extends SyntaxNode = SyntaxNode> {
  readonly release: number;
  typeOf(node: N): Type;
  targetOf(node: N): Resolution<MethodInfo>;
  implicitSuperOf(declaration: N): Resolution<MethodInfo> | undefined;
  variableOf(node: N): Resolution<LocalInfo<N> | FieldInfo>;
  usesOf(variable: LocalInfo<N> | FieldInfo): N[];
  localsAt(node: N): LocalInfo<N>[];
  isEffectivelyFinal(local: LocalInfo<N>): boolean;
  checkedExceptionsOf(node: N): Type[];
  expectedTypeOf(node: N): Type | undefined;
  isSubtypeOf(type: Type, supertype: Type | string): Verdict;
  isAssignable(from: Type, to: Type): Verdict;
  matchesMethod(node: N, pattern: string): Verdict;
  overriddenBy(method: MethodInfo): MethodInfo[];
  classNamed(name: string): ClassInfo | undefined;
  classOf(declaration: N): ClassInfo | undefined;
  methodOf(declaration: N): MethodInfo | undefined;
  enclosingClassOf(node: N): ClassInfo | undefined;
  resolveTypeName(name: string, at: N): Type | undefined;
}
interface UnknownType {
  readonly kind: 'unknown';
  readonly reason: string;
}
declare class UsageError extends Error {
  readonly name: string;
}
type Variables<Text, Found = unknown> = Text extends `${string}$${infer Rest}`
  ? Rest extends `$$${infer Tail}`
    ? Variables<Tail, Found & Declared<Tail, readonly Node[]>>
    : Variables<Rest, Found & Declared<Rest, Node>>
  : Found;
type Verdict = 'yes' | 'no' | 'unknown';
declare abstract class View {
  readonly node: Node;
  constructor(node: Node);
  get line(): number;
  get column(): number;
  get text(): string;
  replaceWith(newCode: NewCode, message?: string): void;
  insertBefore(newCode: NewCode, message?: string): void;
  insertAfter(newCode: NewCode, message?: string): void;
  remove(message?: string): void;
  report(message: string, options?: ReportOptions): void;
  toString(): string;
}
interface WildcardType {
  readonly kind: 'wildcard';
  readonly upper?: Type;
  readonly lower?: Type;
}
interface WrittenName extends Range {
  readonly text: string;
}
declare function annotationName(annotation: SyntaxNode): string;
declare function annotationValue<N extends SyntaxNode>(annotation: N, element?: string): N | null;
declare function annotationsOf<N extends SyntaxNode>(declaration: N): N[];
declare function argumentsOf<N extends SyntaxNode>(call: N): N[];
declare function checkCase(transforms: Transforms2, testCase: TestCase): Promise<void>;
declare function code(strings: TemplateStringsArray, ...parts: readonly CodePart[]): Code;
declare function commentText(text: string): string;
declare function defineInlineTest(transforms: Transforms2, testCase: TestCase): void;
declare function defineTest(transforms: Transforms2, fixtures?: string | URL, settings?: TestSettings): void;
declare function defineTransform<
  const Specs extends OptionSpecs = OptionSpecs,
  Fact = unknown,
  Plan = Survey<Fact>['facts'],
>(transform: Transform<Specs, Fact, Plan>): Transform<Specs, Fact, Plan>;
declare function didYouMean(word: string, candidates: Iterable<string>): string;
declare function docCommentOf<N extends SyntaxNode>(declaration: N): N | null;
declare function erasure(type: Type): Type;
declare function haveSameParameters(info: ClassInfo, first: MethodInfo, second: MethodInfo): boolean;
declare function integerValue(node: SyntaxNode): number | undefined;
declare function isCommandCall(node: SyntaxNode): boolean;
declare function isIdentifier(name: string, language: Language): boolean;
declare function isPrimary(expression: SyntaxNode): boolean;
declare function isSameCode(first: SyntaxNode, second: SyntaxNode): boolean;
declare namespace kinds {
  export {
    ANNOTATIONS,
    COMMENTS,
    CONSTRUCTOR_DECLARATIONS,
    FIELD_DECLARATIONS,
    FUNCTIONS,
    INTEGER_LITERALS,
    MEMBER_LISTS,
    METHOD_DECLARATIONS,
    STATEMENT_LISTS,
    TYPE_DECLARATIONS,
  };
}
declare function linearization(info: ClassInfo): ClassType[];
declare function membersOf(info: ClassInfo): { fields: FieldInfo[]; methods: MethodInfo[] };
declare function modifiersOf(declaration: SyntaxNode): string[];
declare function nameText(name: SyntaxNode | null): string | null;
declare function needsParentheses(expression: SyntaxNode, place: SyntaxNode): boolean;
declare function outline(options?: QuestionOptions & OutlineOptions): Promise<Answers<FileOutline>>;
declare function outlineOf(file: FileInfo, api: QuestionApi, options?: OutlineOptions): FileOutline;
declare function parametersOf<N extends SyntaxNode>(declaration: N): Parameter<N>[];
declare function parseMethodPattern(text: string, classes?: ClassLookup): MethodPattern;
declare function rawTypeName(type: SyntaxNode): string;
declare function run(options: RunOptions): Promise<RunResult>;
declare function signatureOf(method: MethodInfo): string;
declare function specs(options?: QuestionOptions): Promise<Answers<FileSpecs>>;
declare function specsOf(file: FileInfo, api: QuestionApi): FileSpecs;
declare function stringLiteral(value: string, language: Language, quote?: '"' | "'"): string;
declare function stringValue(node: SyntaxNode): string | undefined;
declare function transformFiles(
  files: Files,
  transforms: Transforms,
  settings?: TransformSettings,
): Promise<FilesResult>;
declare function transformSource(
  source: string,
  transforms: Transforms,
  options?: SourceOptions,
): Promise<SourceResult>;
declare function typeName(type: Type): string;
declare function unparenthesized<N extends SyntaxNode>(node: N): N;
declare function withParentheses<N extends SyntaxNode>(node: N): N;
declare function wordsOf(pattern: string): string[];
export declare namespace jvmshift {
  export {
    Call,
    ConstructorCall,
    Field,
    Import,
    Method,
    SourceError,
    TypeDeclaration,
    UsageError,
    annotationName,
    annotationValue,
    annotationsOf,
    argumentsOf,
    code,
    commentText,
    defineTransform,
    didYouMean,
    docCommentOf,
    erasure,
    haveSameParameters,
    integerValue,
    isCommandCall,
    isIdentifier,
    isPrimary,
    isSameCode,
    kinds,
    linearization,
    membersOf,
    modifiersOf,
    nameText,
    needsParentheses,
    outline,
    outlineOf,
    parametersOf,
    parseMethodPattern,
    rawTypeName,
    run,
    signatureOf,
    specs,
    specsOf,
    stringLiteral,
    stringValue,
    transformFiles,
    transformSource,
    typeName,
    unparenthesized,
    withParentheses,
    wordsOf,
  };
  export type {
    Answers,
    Api,
    ArrayType,
    ClassInfo,
    ClassOutline,
    ClassType,
    Code,
    Collection,
    Constraint,
    Construction,
    Declaration,
    Deprecation,
    Feature,
    FeatureBlock,
    FeatureData,
    FieldInfo,
    FieldOutline,
    FileInfo,
    FileOutline,
    FileResult,
    FileSpecs,
    FilesResult,
    Finding,
    ImportOptions,
    IntersectionType,
    Language,
    Lines,
    LocalInfo,
    Mark,
    Match,
    MatchOf,
    MatchOptions,
    MemberOutline,
    Mentions,
    MethodInfo,
    MethodLink,
    MethodOutline,
    MethodPattern,
    NewCode,
    Node,
    NodeFilter,
    NullType,
    OptionSpec,
    OptionSpecs,
    OptionValues,
    OutlineOptions,
    Parameter,
    ParameterInfo,
    ParameterOutline,
    Place,
    PrimitiveName,
    PrimitiveType,
    ProjectIndex,
    QuestionOptions,
    Range,
    ReportOptions,
    Resolution,
    Root,
    RunOptions,
    RunResult,
    SourceOptions,
    SourceResult,
    Specification,
    Summary,
    Survey,
    Transform,
    TransformChoice,
    TransformEntry,
    TransformFunction,
    Type,
    TypeReference,
    TypeVariable,
    Types,
    UnknownType,
    Verdict,
    WildcardType,
  };
}
export declare namespace testing {
  export { checkCase, defineInlineTest, defineTest };
  export type { ExpectedFinding, TestCase, TestSettings };
}
export {};
