import { basename } from 'node:path';
import type { AST } from 'toml-eslint-parser';
import { accessorOf, entriesOf, VERSION_KEYS } from '../../../project/build/version-catalog.js';
import { append } from '../../../source/groups.js';
import { loadLibrary } from '../../../source/installation.js';
import type { Range } from '../../../source/lines.js';
import { once } from '../../../source/once.js';
import type { ProjectFile } from '../../project.js';
import { type Coordinates, nameOf, notationOf } from '../coordinates.js';
import {
  BuildObstacle,
  type Declaration,
  type FileEdit,
  inserting,
  type NamedVersion,
  replacing,
  type Site,
  type Spelling,
  textAt,
  type WrittenVersion,
} from '../declaration.js';
import { ListLayout, TOML } from '../layout.js';
import { literalVersion, spellingOfNotation } from './notation.js';

type Table = 'versions' | 'libraries' | 'plugins';

export interface CatalogEntry extends Declaration {
  /** What follows `libs.` in a script. */
  readonly accessor: string;
}

export interface ParsedCatalog {
  readonly tables: readonly AST.TOMLTable[];
  /** Each value, by its path with dots for dashes, as in `libraries.junit.api.version.ref`. */
  readonly values: ReadonlyMap<string, AST.TOMLContentNode>;
  /** The paths of the entries. */
  readonly entries: readonly string[];
}

/** It throws where the text is not TOML. The catalog's usual reader starts faster, but gives no positions. */
export function parseCatalog(text: string): ParsedCatalog {
  const toml = loadLibrary<typeof import('toml-eslint-parser')>('toml-eslint-parser');
  const program = toml.parseTOML(text);
  const values = new Map<string, AST.TOMLContentNode>();
  const collect = (nodes: readonly (AST.TOMLKeyValue | AST.TOMLTable)[], outer: readonly string[]): void => {
    for (const node of nodes) {
      const path = [...outer, ...toml.getStaticTOMLValue(node.key)];
      const content = node.type === 'TOMLTable' ? node : node.value;
      if (content.type !== 'TOMLTable') values.set(accessorOf(path.join('.')), content);
      if ('body' in content) collect(content.body, path);
    }
  };
  const { body } = program.body[0];
  collect(body, []);
  const entries = entriesOf(toml.getStaticTOMLValue(program), []).map(([path]) => path);
  return { tables: body.filter((node) => node.type === 'TOMLTable'), values, entries };
}

function rangeOf({ range: [start, end] }: { readonly range: readonly [number, number] }): Range {
  return { start, end };
}

/** A version catalog, such as gradle/libs.versions.toml. */
export class Catalog {
  readonly name: string;

  constructor(
    readonly file: ProjectFile,
    private readonly parsed: ParsedCatalog,
    /** The code of the build's scripts and plugins, which may refer to its entries. */
    private readonly buildCode: () => string,
  ) {
    this.name = basename(file.path).replace(/\..*/, '');
  }

  readonly entries = once((): CatalogEntry[] =>
    this.parsed.entries.flatMap((path) => (/^(?:libraries|plugins)\./.test(path) && this.#entry(path)) || []),
  );

  /** The entries that an accessor gives: one, or the members of a bundle, each with its place there. */
  resolve(accessor: string): { entry: CatalogEntry; inBundle?: Site }[] {
    const bundle = accessor.startsWith('bundles.') ? this.parsed.values.get(accessor) : undefined;
    if (bundle?.type !== 'TOMLArray')
      return this.entries().flatMap((entry) => (entry.accessor === accessor ? { entry } : []));
    return bundle.elements.flatMap((item) => {
      const entry = this.entries().find((other) => other.accessor === accessorOf(this.#string(item)?.value ?? ''));
      return entry ? { entry, inBundle: this.#siteOf(item) } : [];
    });
  }

  removalFromBundle(accessor: string, member: Range): FileEdit {
    const bundle = this.parsed.values.get(accessor) as AST.TOMLArray;
    if (bundle.elements.length === 1) throw new BuildObstacle(`it is all that ${this.name}.${accessor} holds`);
    const { start, end } = rangeOf(bundle);
    return new ListLayout(this.file, TOML, { start: start + 1, end: end - 1 }, bundle.elements.map(rangeOf)).removal(
      member,
    );
  }

  namedVersion(alias: string): NamedVersion | undefined {
    const accessor = accessorOf(alias);
    const version = this.#versionAt(`versions.${accessor}`);
    if (!version) return undefined;
    return {
      name: alias,
      site: version.site,
      overrides: [],
      useCount: () => this.#aliasesUnder('.version.ref', accessor) + this.#usesInCode(`versions.${accessor}`),
      removal: () =>
        this.parsed.values.has(`versions.${accessor}`) ? this.#removal(`versions.${accessor}`) : undefined,
    };
  }

  /** The edits that add an entry in the form of its neighbours, and its accessor. */
  addition(kind: Declaration['kind'], coordinates: Coordinates): { accessor: string; edits: FileEdit[] } | undefined {
    const table = kind === 'plugin' ? 'plugins' : 'libraries';
    const siblings = this.entries().filter((entry) => entry.kind === kind);
    const sample = siblings.findLast(({ spelling }) => spelling.version) ?? siblings.at(-1);
    const alias = this.#freeAlias(table, coordinates);
    if (!sample || alias === undefined || !this.#table(table)?.body.length) return undefined;
    const { group, artifact, version } = coordinates;
    const path = `${kind === 'plugin' ? '' : 'libraries.'}${sample.accessor}`;
    const hasRefs = siblings.filter(({ spelling }) => spelling.version?.named).length * 2 > siblings.length;
    const ref = hasRefs && this.#table('versions')?.body.length ? version : undefined;
    const quoted = (text: string): string => (/^[^"]*'/.test(textAt(sample)) ? `'${text}'` : `"${text}"`);
    const names = this.#stringAt(`${path}.group`)
      ? `group = ${quoted(group)}, name = ${quoted(artifact)}`
      : `${kind === 'plugin' ? 'id' : 'module'} = ${quoted(nameOf(coordinates))}`;
    const versions = ref ? `, version.ref = ${quoted(alias)}` : version ? `, version = ${quoted(version)}` : '';
    const padding = /\{(?! )/.test(textAt(sample)) ? '' : ' ';
    const isNotation = this.#stringAt(path) && version && !ref;
    const value = isNotation ? quoted(notationOf(coordinates)) : `{${padding}${names}${versions}${padding}}`;
    const edits = [...(ref ? [this.#add('versions', alias, quoted(ref))] : []), this.#add(table, alias, value)];
    return { accessor: `${kind === 'plugin' ? 'plugins.' : ''}${accessorOf(alias)}`, edits };
  }

  /** An alias that is the start of another one would change how scripts must write that, or this. */
  #freeAlias(table: Table, { group, artifact }: Coordinates): string | undefined {
    const words = (text: string): string[] => text.toLowerCase().split(/[^a-z0-9]+/);
    const last = words(group).slice(-1);
    // Beside an alias `junit`, `org.junit.vintage:junit-vintage-engine` becomes `vintage-engine`.
    const repeatedAt = words(artifact).findIndex((word) => last.includes(word));
    const candidates = group
      ? [words(artifact), repeatedAt > 0 ? words(artifact).slice(repeatedAt) : [...last, ...words(artifact)]]
      : [words(artifact).slice(-1), words(artifact).slice(-2), words(artifact)];
    const isFree = (accessor: string): boolean =>
      !this.parsed.entries.some(
        (path) =>
          path === `versions.${accessor}` ||
          `${table}.${accessor}.`.startsWith(`${path}.`) ||
          path.startsWith(`${table}.${accessor}.`),
      );
    return candidates
      .map((parts) => parts.join('-').replace(/-(?=\d)/g, ''))
      .find(
        (alias) =>
          /^[a-z]/.test(alias) &&
          !/^(?:bundles|versions|plugins)|\b(?:class|extensions|convention)\b/.test(alias) &&
          isFree(accessorOf(alias)),
      );
  }

  #table(name: Table): AST.TOMLTable | undefined {
    return this.parsed.tables.find(({ resolvedKey }) => resolvedKey.join('.') === name);
  }

  /** In its place by the alphabet if the table is sorted, and otherwise last. */
  #add(name: Table, alias: string, value: string): FileEdit {
    const table = this.#table(name) as AST.TOMLTable;
    const keys = table.body.map(({ key }) => textAt(this.#siteOf(key)).toLowerCase());
    const isSorted = keys.length > 2 && keys.every((key, index) => key >= (keys[index - 1] ?? ''));
    const anchor = table.body[isSorted ? keys.findLastIndex((key) => key < alias) : keys.length - 1] ?? {
      range: [table.range[0], table.key.range[1] + 1] as const,
    };
    return this.#layoutOf(table).after(rangeOf(anchor), `${alias} = ${value}`, false);
  }

  #layoutOf(table: AST.TOMLTable): ListLayout {
    const inner = { start: table.range[0], end: this.file.text.length };
    return new ListLayout(this.file, TOML, inner, table.body.map(rangeOf));
  }

  #removal(path: string): FileEdit[] {
    const pair = this.parsed.values.get(path)?.parent;
    if (pair?.parent?.type !== 'TOMLTable') throw new BuildObstacle('its entry is spread over several keys');
    return [this.#layoutOf(pair.parent).removal(rangeOf(pair))];
  }

  #siteOf(node: AST.TOMLNode): Site {
    return { file: this.file, ...rangeOf(node) };
  }

  #string(node: AST.TOMLContentNode | undefined): { value: string; site: Site } | undefined {
    if (node?.type !== 'TOMLValue' || node.kind !== 'string' || node.multiline) return undefined;
    return { value: node.value, site: { file: this.file, start: node.range[0] + 1, end: node.range[1] - 1 } };
  }

  #stringAt(path: string): { value: string; site: Site } | undefined {
    return this.#string(this.parsed.values.get(path));
  }

  /** A plain version, or a rich one that has just one part. */
  #versionAt(path: string): { value: string; site: Site } | undefined {
    const parts = VERSION_KEYS.flatMap((key) => this.#stringAt(`${path}.${key}`) ?? []);
    return this.#stringAt(path) ?? (parts.length === 1 ? parts[0] : undefined);
  }

  readonly #references = once((): Map<string, string[]> => {
    const byAccessor = new Map<string, string[]>();
    for (const [path, node] of this.parsed.values) {
      for (const item of node.type === 'TOMLArray' ? node.elements : [node]) {
        append(byAccessor, accessorOf(this.#string(item)?.value ?? ''), path);
      }
    }
    return byAccessor;
  });

  /** How many values of the catalog name an alias, among those whose paths hold `part`. */
  #aliasesUnder(part: string, accessor: string): number {
    return (this.#references().get(accessor) ?? []).filter((path) => path.includes(part)).length;
  }

  /** By its accessor, or by a call such as `findLibrary("alias")`. */
  #usesInCode(accessor: string): number {
    const alias = accessor.replace(/^(?:versions|plugins)\./, '').replaceAll('.', '[-_.]');
    const ending = String.raw`(?!\w|\.(?!get|asProvider|map|orNull|toString)\w)`;
    const uses = new RegExp(
      String.raw`\b${this.name}\.${accessor.replaceAll('.', '\\.')}${ending}|(?:find\w+|versionRef)\(\s*["']${alias}["']`,
      'g',
    );
    return this.buildCode().match(uses)?.length ?? 0;
  }

  #versionOf(path: string): WrittenVersion | undefined {
    const literal = this.#versionAt(`${path}.version`);
    if (literal) return literalVersion(literal.site);
    const ref = this.parsed.values.get(`${path}.version.ref`);
    const pair = (this.parsed.values.get(`${path}.version`) ?? ref)?.parent;
    if (pair?.type !== 'TOMLKeyValue') return undefined;
    const named = this.namedVersion(this.#string(ref)?.value ?? '');
    const key = textAt(this.#siteOf(pair.key)).replace(/\.ref$/, '');
    return {
      value: named && textAt(named.site),
      named,
      write: (version) => [replacing(this.#siteOf(pair), `${key} = "${version}"`)],
    };
  }

  #spellingOf(path: string, isPlugin: boolean): { name: Coordinates; spelling: Spelling } | undefined {
    const notation = this.#stringAt(path);
    if (notation) return spellingOfNotation(notation.site, { isPlugin });
    const [whole, group, name] = [isPlugin ? 'id' : 'module', 'group', 'name'].map((key) =>
      this.#stringAt(`${path}.${key}`),
    );
    const written = whole ?? name;
    const [first = '', second = ''] = whole
      ? isPlugin
        ? ['', whole.value]
        : whole.value.split(':')
      : [group?.value, name?.value];
    if (!written || !second) return undefined;
    const spelling: Spelling = {
      version: this.#versionOf(path),
      rename: (to) =>
        group && name
          ? [replacing(group.site, to.group), replacing(name.site, to.artifact)]
          : [replacing(written.site, nameOf(to))],
      addVersion: (version) => {
        if (!this.parsed.values.has(path)) throw new BuildObstacle('its entry is spread over several keys');
        return [inserting(this.file, written.site.end + 1, `, version = "${version}"`)];
      },
    };
    return { name: { group: first, artifact: second }, spelling };
  }

  #entry(path: string): CatalogEntry | undefined {
    const isPlugin = path.startsWith('plugins.');
    const read = this.#spellingOf(path, isPlugin);
    const node = ['', '.module', '.name', '.id'].map((key) => this.parsed.values.get(path + key)).find(Boolean);
    if (!read || !node) return undefined;
    const accessor = path.replace(/^libraries\./, '');
    return {
      ...this.#siteOf(node.parent),
      ...read.name,
      accessor,
      kind: isPlugin ? 'plugin' : 'dependency',
      role: 'catalog',
      scope: undefined,
      variant: undefined,
      list: undefined,
      spelling: read.spelling,
      manager: () => undefined,
      removal: () => this.#removal(path),
      isUsed: () => this.#usesInCode(accessor) + this.#aliasesUnder('bundles.', accessor) > 0,
    };
  }
}
