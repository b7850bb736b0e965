import { type CallNode, literalOf, type ScriptNode } from '../../../project/build/script/nodes.js';
import { VERSION_KEYS } from '../../../project/build/version-catalog.js';
import type { DeclarationRole } from '../contracts.js';
import type { Coordinates } from '../coordinates.js';
import { BuildObstacle, type Declaration, type FileEdit, inserting, replacing } from '../declaration.js';
import { ListLayout, TOML } from '../layout.js';
import { Expressions, type Surroundings } from './expressions.js';
import type { SpelledName } from './notation.js';
import { callChainOf, closureOf, type GradleScript, type Statement } from './script.js';
import { referenceOf, type Variable } from './variables.js';

export interface ScriptDeclaration extends Declaration {
  readonly script: GradleScript;
  readonly statement: Statement;
  /** The expression that names it. */
  readonly notation: ScriptNode;
}

export interface Build extends Surroundings {
  /** The entry for a variable that holds coordinates. */
  entryOf(variable: Variable | undefined): Declaration | undefined;
  managerOf(kind: Declaration['kind'], name: Coordinates, from: GradleScript): Declaration | undefined;
}

/** What one expression names. */
type Named = Pick<Declaration, 'group' | 'artifact' | 'variant' | 'spelling' | 'entry' | 'inBundle'> & {
  readonly removal?: () => FileEdit[];
};

/** Functions that take a notation, and give that artifact or a variant of it. */
const WRAPPERS = new Set(['platform', 'enforcedPlatform', 'testFixtures', 'variantOf', 'create']);
const BLOCKS = ['dependencies', 'constraints', 'imports', 'plugins'];

function spelled(read: SpelledName | undefined): Named[] {
  return read ? [{ ...read.name, variant: read.variant, spelling: read.spelling }] : [];
}

function through(entry: Declaration): Named {
  const { group, artifact, variant, spelling } = entry;
  return { group, artifact, variant, spelling, entry };
}

/** Undefined unless the statement stands where dependencies are declared. */
function roleOf({ path, node }: Statement): DeclarationRole | undefined {
  const block = node.kind === 'call' && referenceOf(node.target) === 'dependencies' ? 'dependencies' : path.at(-1);
  if (path.includes('dependencyManagement'))
    return block === 'dependencies' || block === 'imports' ? 'managed' : undefined;
  if (block === 'constraints') return 'managed';
  if (block !== 'dependencies') return undefined;
  return path.includes('buildscript') ? 'build' : 'module';
}

/** Reads the dependencies and plugins of one script. */
export class ScriptReader {
  readonly #expressions: Expressions;

  constructor(
    private readonly script: GradleScript,
    private readonly build: Build,
  ) {
    this.#expressions = new Expressions(script, build);
  }

  declarations(): ScriptDeclaration[] {
    return this.script.statements().flatMap((statement) => {
      const role = roleOf(statement);
      return role ? this.#dependencies(statement, role) : this.#plugin(statement);
    });
  }

  #dependencies(statement: Statement, role: DeclarationRole): ScriptDeclaration[] {
    const [call] = callChainOf(statement.node);
    if (!call) return [];
    const given = call.arguments.filter(({ value }) => value.kind !== 'block');
    const scope = call.name === 'add' ? literalOf(given.shift()?.value) : call.name;
    const declare = (notation: ScriptNode, named: Named, removal?: () => FileEdit[]): ScriptDeclaration => ({
      ...this.#declaration(statement, notation, this.#withRichVersion(named, call), removal),
      ...{ role, scope },
    });
    const [first] = given;
    const inParts = given.length > 1 ? spelled(this.#expressions.parts(given)) : [];
    if (first && inParts.length > 0) return inParts.map((named) => declare(first.value, named));
    const items = given.length === 1 && first?.value.kind === 'list' ? first.value.items : given;
    const values = items.map(({ value }) => value);
    return values.flatMap((value) => {
      const removal = values.length > 1 ? (): FileEdit[] => [this.#removalAmong(values, value)] : undefined;
      return this.#namedBy(value).map((named) => declare(value, named, removal));
    });
  }

  #namedBy(node: ScriptNode): Named[] {
    const wrapped = node.kind === 'call' && WRAPPERS.has(node.name) ? node.arguments[0]?.value : undefined;
    if (wrapped) return this.#namedBy(wrapped);
    if (node.kind === 'map') return spelled(this.#expressions.parts(node.items));
    const { catalog, accessor = '' } = this.#expressions.inCatalog(node) ?? {};
    const inCatalog = (catalog?.resolve(accessor) ?? []).map(({ entry, inBundle }): Named => {
      const removal = catalog && inBundle && ((): FileEdit[] => [catalog.removalFromBundle(accessor, inBundle)]);
      return { ...through(entry), inBundle, removal };
    });
    if (inCatalog.length > 0) return inCatalog;
    const entry = this.build.entryOf(this.build.variables.find(referenceOf(node), this.script));
    return entry ? [through(entry)] : spelled(this.#expressions.notation(node));
  }

  /** `version { strictly '1' }` in the block after a dependency wins over the version in its notation. */
  #withRichVersion(named: Named, call: CallNode): Named {
    const block = closureOf(call)
      ?.statements()
      .find((node) => node.kind === 'call' && node.name === 'version');
    const rules = (block && closureOf(block)?.statements()) ?? [];
    const [only, ...others] = rules.flatMap(
      (node) => (node.kind === 'call' && VERSION_KEYS.includes(node.name) && node.arguments[0]) || [],
    );
    if (!only) return named;
    const refuse = (): never => {
      throw new BuildObstacle('its version block has rules of its own');
    };
    const isPlain = others.length === 0 && !named.spelling.version;
    const version = isPlain ? this.#expressions.version(only.value) : { value: undefined, write: refuse };
    return {
      ...named,
      entry: undefined,
      spelling: { ...named.spelling, version, ...(named.entry && { rename: refuse }) },
    };
  }

  #removalAmong(values: readonly ScriptNode[], value: ScriptNode): FileEdit {
    const { script } = this;
    const index = values.indexOf(value);
    const [previous, next] = [values[index - 1], values[index + 1]];
    const range = previous
      ? { start: previous.end, end: value.end }
      : { start: value.start, end: next?.start ?? value.end };
    if (!/\/[/*]/.test(script.textOf(range))) return replacing(script.siteOf(range), '');
    const layout = new ListLayout(
      script.file,
      { ...TOML, trailer: /^\s*,\s*(?:\/\/.*)?$/ },
      { start: 0, end: script.file.text.length },
      values,
    );
    if (layout.hasOwnLines(value)) return layout.removal(value);
    throw new BuildObstacle('a comment stands between it and the next in its list');
  }

  #plugin(statement: Statement): ScriptDeclaration[] {
    const { node, path } = statement;
    const chain = callChainOf(node);
    const [first] = chain;
    const applied = first?.name === 'apply' ? first.arguments.find(({ name }) => name === 'plugin')?.value : undefined;
    if (!applied && path.at(-1) !== 'plugins') return [];
    const notation = applied ?? first?.arguments[0]?.value ?? node;
    const named = first?.name === 'alias' ? this.#namedBy(notation) : this.#pluginNamedBy(notation, chain, !applied);
    const isUnapplied = chain.some(
      (call, index) => index > 0 && call.name === 'apply' && /false/.test(this.script.textOf(call)),
    );
    const role = isUnapplied || path.includes('pluginManagement') ? 'managed' : 'module';
    return named.map((each) => ({ ...this.#declaration(statement, notation, each, undefined, 'plugin'), role }));
  }

  /** `id 'a' version '1'`, Kotlin's `kotlin("jvm")`, or just its name. */
  #pluginNamedBy(notation: ScriptNode, chain: readonly CallNode[], takesVersion: boolean): Named[] {
    const { script } = this;
    const [first] = chain;
    const written = notation.kind === 'name' && !first ? notation.name : literalOf(notation);
    if (written === undefined || (first && !['id', 'kotlin', 'apply'].includes(first.name))) return [];
    const isPlain = first !== undefined && first.name !== 'kotlin';
    const whole = script.siteOf(first ?? notation);
    const version = chain.find(({ name }) => name === 'version')?.arguments[0]?.value;
    const spelling: Named['spelling'] = {
      version: version && this.#expressions.version(version),
      rename: ({ group, artifact }) => {
        if (group) throw new BuildObstacle('a Gradle plugin has an id, and no group');
        return [isPlain ? replacing(script.contentOf(notation), artifact) : replacing(whole, `id("${artifact}")`)];
      },
      addVersion: (text) => {
        if (!takesVersion || !first) throw new BuildObstacle('no version can be written here');
        return [inserting(script.file, whole.end, ` version ${script.quoted(text, notation)}`)];
      },
    };
    const artifact = first?.name === 'kotlin' ? `org.jetbrains.kotlin.${written}` : written;
    return [{ group: '', artifact, variant: undefined, spelling }];
  }

  #declaration(
    statement: Statement,
    notation: ScriptNode,
    named: Named,
    removalOfItem: (() => FileEdit[]) | undefined,
    kind: Declaration['kind'] = 'dependency',
  ): ScriptDeclaration {
    const { script, build } = this;
    return {
      ...named,
      ...script.siteOf(removalOfItem ? notation : statement.node),
      ...{ script, statement, notation, kind },
      role: 'module',
      scope: undefined,
      list: statement.block,
      manager: (name) => build.managerOf(kind, name, script),
      removal: named.removal ?? removalOfItem ?? (() => [script.removal(statement, BLOCKS)]),
    };
  }
}

/** The entry for a variable such as `junit: "junit:junit:4.12"`, if it holds coordinates. */
export function entryFor(variable: Variable, build: Surroundings): Declaration | undefined {
  const { script, node } = variable.expression ?? {};
  const [named] = script && node ? spelled(new Expressions(script, build).notation(node)) : [];
  // A task's path, a time or a Docker image has colons too.
  if (!script || !node || !named || !(named.spelling.version ?? named.group.includes('.'))) return undefined;
  return {
    ...named,
    ...script.siteOf(node),
    kind: 'dependency',
    role: 'catalog',
    scope: undefined,
    list: undefined,
    manager: () => undefined,
    isUsed: () => build.variables.useCount(variable) > 0,
    removal() {
      throw new BuildObstacle(`the variable ${variable.name} still holds it; delete that if no plugin reads it`);
    },
  };
}
