import { type BlockNode, literalOf, type ScriptNode } from '../../../project/build/script/nodes.js';
import type { AddOptions } from '../contracts.js';
import { type Coordinates, nameOf, nameTest, notationOf } from '../coordinates.js';
import { BuildObstacle, type Declaration, type FileEdit } from '../declaration.js';
import { configurationOf, includesScope } from '../scopes.js';
import type { GradleBuild } from './build.js';
import { checkConfiguration, needsQuotes } from './configurations.js';
import type { ScriptDeclaration } from './declarations.js';
import { closureOf, type GradleScript, nodesIn, type Statement } from './script.js';

/** The expression that names something, and the edits that a catalog needs for that. */
interface Reference {
  readonly code: string;
  readonly edits: readonly FileEdit[];
}

/** The words of a call's head that reach a task, such as `tasks.named('test').configure`. */
const TASK_ACCESS = new Set([
  'tasks',
  'named',
  'getByName',
  'withType',
  'configure',
  'configureEach',
  'all',
  'class',
  'java',
]);

/** Adds to one script. No edits mean that it has the thing already. */
export class ScriptAdditions {
  readonly #own: readonly ScriptDeclaration[];

  constructor(
    private readonly script: GradleScript,
    private readonly build: GradleBuild,
  ) {
    this.#own = build.inScripts().filter((declaration) => declaration.script === script);
  }

  dependency(coordinates: Coordinates, { scope, beside }: AddOptions): FileEdit[] {
    const { script } = this;
    const all = this.#dependencies;
    const neighbour = beside === undefined ? undefined : all.find(nameTest(beside));
    const isAtTop = ({ statement }: ScriptDeclaration): boolean =>
      statement.outer !== undefined && !statement.outer.outer;
    const siblings = all.filter((other) => (neighbour ? other.list === neighbour.list : isAtTop(other)));
    const used = all.map((other) => other.scope);
    const configuration =
      scope === undefined && neighbour?.scope ? neighbour.scope : configurationOf(scope ?? 'compile', used);
    const isThere = (other: ScriptDeclaration): boolean =>
      nameOf(other) === nameOf(coordinates) && !other.variant && includesScope(other.scope ?? '', configuration);
    if (siblings.some(isThere)) return [];
    const plugins = this.#own.filter(({ kind, role }) => kind === 'plugin' && role === 'module');
    const destination = { script, plugins, siblings };
    checkConfiguration(configuration, destination, this.build.scripts);

    const isTest = (name: string | undefined): boolean => /test/i.test(name ?? '');
    const anchor =
      neighbour ??
      siblings.findLast((other) => other.scope === configuration) ??
      siblings.findLast((other) => isTest(other.scope) === isTest(configuration));
    const sample = anchor ?? all.at(-1);
    const { code, edits } =
      this.#fromCatalog('dependency', coordinates, all) ?? this.#spelled(coordinates, sample, scope !== 'import');
    const name = needsQuotes(configuration, destination) ? script.quoted(configuration) : configuration;
    const text = this.#call(name, scope === 'import' ? `platform(${code})` : code, sample);
    if (anchor) return [...edits, script.after(anchor.statement, text)];
    const block = this.#blockNamed('dependencies');
    return [
      ...edits,
      block ? script.append(block, text) : script.append(undefined, script.blockText('dependencies', text)),
    ];
  }

  plugin(coordinates: Coordinates): FileEdit[] {
    const { script } = this;
    if (coordinates.group) throw new BuildObstacle('a Gradle plugin has an id, and no group');
    const plugins = this.#own.filter(
      ({ kind, role, statement }) => kind === 'plugin' && role === 'module' && !statement.outer?.outer,
    );
    if (plugins.some(({ artifact }) => artifact === coordinates.artifact)) return [];
    const sample = plugins.findLast(({ statement }) => statement.outer);
    // Gradle refuses a second version for a plugin that the settings or the root project have brought in.
    const version =
      this.build.managerOf('plugin', coordinates, script)?.role === 'managed' ? undefined : coordinates.version;
    const alias =
      version === undefined
        ? undefined
        : this.#fromCatalog(
            'plugin',
            coordinates,
            plugins.filter(({ spelling }) => spelling.version),
          );
    const id = this.#call('id', script.quoted(coordinates.artifact, sample?.notation), sample);
    const text = alias
      ? `alias(${alias.code})`
      : id + (version ? ` version ${script.quoted(version, sample?.notation)}` : '');
    const block = this.#blockNamed('plugins');
    return [
      ...(alias?.edits ?? []),
      block ? script.append(block, text) : script.prepend(script.blockText('plugins', text)),
    ];
  }

  /** With `beside`, the task is configured for the same projects as that dependency, as in `subprojects { … }`. */
  taskStatement(task: string, statement: string, beside: string | undefined): FileEdit[] {
    const { script } = this;
    let around = beside === undefined ? undefined : this.#dependencies.find(nameTest(beside))?.statement;
    while (around?.path.includes('dependencies')) around = around.outer;
    const home = around?.block;
    const blocks = script
      .statements()
      .filter((each) => each.block === home && this.#configures(each, task))
      .flatMap(({ node }) => closureOf(node) ?? []);
    // `useJUnitPlatform { … }` stands for `useJUnitPlatform()`.
    const bare = (code: string): string => code.replace(/\{[^]*\}$|\(\)|\s/g, '');
    if (blocks.some((block) => block.statements().some((node) => bare(script.textOf(node)) === bare(statement))))
      return [];
    const block = blocks.at(-1);
    if (block) return [script.append(block, statement)];
    // In Kotlin, `tasks.test` exists only where the script's own plugins block has added the task.
    const kotlinHead = home && task === 'test' ? 'tasks.named<Test>("test")' : `tasks.${task}`;
    const text = script.blockText(script.isKotlin ? kotlinHead : task, statement);
    return [around && home ? script.after(around, text, true) : script.append(undefined, text)];
  }

  get #dependencies(): ScriptDeclaration[] {
    return this.#own.filter(({ kind, role }) => kind === 'dependency' && role === 'module');
  }

  /** `test`, `tasks.test`, `tasks.named('test')` and `tasks.withType(Test)` all reach the task `test`. */
  #configures({ node }: Statement, task: string): boolean {
    const wordOf = (part: ScriptNode): string[] => {
      const word = 'name' in part ? part.name : literalOf(part);
      return word === undefined || TASK_ACCESS.has(word) ? [] : [word.toLowerCase()];
    };
    const words = closureOf(node) ? nodesIn(node).flatMap(wordOf) : [];
    return words.length > 0 && words.every((word) => word === task.toLowerCase());
  }

  #blockNamed(name: string): BlockNode | undefined {
    const found = this.script
      .statements()
      .findLast(({ node, outer }) => !outer && node.kind === 'call' && node.name === name && !node.target);
    return found && closureOf(found.node);
  }

  #call(name: string, code: string, sample: ScriptDeclaration | undefined): string {
    const written = sample ? this.script.textOf(sample.statement.node) : '';
    // A dependency with a block after it needs parentheses, and so says nothing about the style.
    const hasParentheses = /^\w+\(/.test(written) && !written.endsWith('}') && !written.startsWith('alias');
    return this.script.isKotlin || hasParentheses ? `${name}(${code})` : `${name} ${code}`;
  }

  #spelled(coordinates: Coordinates, sample: ScriptDeclaration | undefined, mayBeMap: boolean): Reference {
    const { script } = this;
    const isManaged = this.build.managerOf('dependency', coordinates, script)?.file === script.file;
    const { group, artifact } = coordinates;
    const version = isManaged ? undefined : coordinates.version;
    const quoted = (text: string): string => script.quoted(text, sample?.notation);
    const node = sample?.statement.node;
    if (!mayBeMap || node?.kind !== 'call' || !node.arguments.some(({ name }) => name === 'name')) {
      return { code: quoted(notationOf({ group, artifact, version })), edits: [] };
    }
    const parts = Object.entries({ group, name: artifact, ...(version && { version }) });
    return {
      code: parts.map(([key, text]) => `${key}${script.isKotlin ? ' =' : ':'} ${quoted(text)}`).join(', '),
      edits: [],
    };
  }

  /** An entry that the catalog has, or a new one if most of `siblings`, or else of the build, come from the catalog. */
  #fromCatalog(
    kind: Declaration['kind'],
    coordinates: Coordinates,
    siblings: readonly Declaration[],
  ): Reference | undefined {
    const samples = siblings.length > 0 ? siblings : this.build.inScripts().filter((other) => other.kind === kind);
    for (const catalog of this.build.catalogs) {
      const users = samples.filter(({ entry }) => entry?.file === catalog.file);
      const entry = catalog.entries().find((other) => other.kind === kind && nameOf(other) === nameOf(coordinates));
      if (entry && users.length > 0) return { code: `${catalog.name}.${entry.accessor}`, edits: [] };
      const added =
        users.length * 2 > samples.length && catalog.file.selected ? catalog.addition(kind, coordinates) : undefined;
      if (added) return { code: `${catalog.name}.${added.accessor}`, edits: added.edits };
    }
    return undefined;
  }
}
