import { type Argument, literalOf, type ScriptNode, type StringNode } from '../../../project/build/script/nodes.js';
import type { Range } from '../../../source/lines.js';
import { inserting, type NamedVersion, replacing, type Site, textAt, type WrittenVersion } from '../declaration.js';
import type { Catalog } from './catalog.js';
import { literalVersion, type SpelledName, spellingOfNotation } from './notation.js';
import type { GradleScript } from './script.js';
import { referenceOf, type Variables } from './variables.js';

/** What the names in a script can refer to. */
export interface Surroundings {
  readonly variables: Variables;
  readonly catalogs: readonly Catalog[];
}

const MOST_LINKS = 10;

/** Reads coordinates and versions from the expressions of one script. */
export class Expressions {
  constructor(
    private readonly script: GradleScript,
    private readonly build: Surroundings,
  ) {}

  /** The catalog that `libs.a.b` refers to, and the rest of that name. */
  inCatalog(node: ScriptNode): { catalog: Catalog; accessor: string } | undefined {
    const [name, ...rest] = referenceOf(node)?.split('.') ?? [];
    const catalog = this.build.catalogs.find((other) => other.name === name);
    return catalog && { catalog, accessor: rest.join('.') };
  }

  /** A literal, a variable or an entry of `[versions]`, also as the only thing in a string. */
  version(node: ScriptNode): WrittenVersion {
    const { script } = this;
    if (literalOf(node) !== undefined) return literalVersion(script.contentOf(node));
    if (node.kind === 'string') return this.#versionIn(node, script.contentOf(node));
    const named = this.#named(node);
    return {
      value: named && textAt(named.site),
      named,
      whyFixed: this.#whyFixed(node),
      write: (version) => [replacing(script.siteOf(node), script.quoted(version))],
    };
  }

  /** `'g:a:1'`, `"g:a:$v"` or `'g:a:' + v`. */
  notation(node: ScriptNode): SpelledName | undefined {
    const { script } = this;
    if (node.kind === 'string') {
      const valueAt = (part: Site): string | undefined => this.#valueIn(node, part);
      return spellingOfNotation(script.contentOf(node), { valueAt, versionAt: (part) => this.#versionIn(node, part) });
    }
    if (node.kind !== 'binary' || node.operator !== '+' || !/^[^:]+:[^:]+:$/.test(literalOf(node.left) ?? ''))
      return undefined;
    const head = this.notation(node.left);
    const tail = script.siteOf({ start: script.contentOf(node.left).end, end: node.end });
    const quote = script.textOf({ start: tail.start, end: node.left.end });
    const version: WrittenVersion = { ...this.version(node.right), write: (text) => [replacing(tail, text + quote)] };
    return head && { ...head, spelling: { ...head.spelling, version } };
  }

  /** `group: 'g', name: 'a', version: '1'`, or the same three without their names. */
  parts(list: readonly Argument[]): SpelledName | undefined {
    const { script } = this;
    const isNamed = list.some(({ name }) => name === 'name');
    const [group, artifact, version, classifier] = ['group', 'name', 'version', 'classifier'].map(
      (key, index) => (isNamed ? list.find(({ name }) => name === key) : list[index])?.value,
    );
    const [groupName, artifactName] = [group, artifact].map((node) => node && this.version(node).value);
    if (!group || !artifact || !groupName || !artifactName || `${groupName}${artifactName}`.includes(':'))
      return undefined;
    const label = isNamed ? (script.isKotlin ? 'version = ' : 'version: ') : '';
    return {
      name: { group: groupName, artifact: artifactName },
      variant: literalOf(classifier),
      spelling: {
        version: version && this.version(version),
        rename: (to) => [
          ...(to.group === groupName ? [] : this.version(group).write(to.group)),
          ...(to.artifact === artifactName ? [] : this.version(artifact).write(to.artifact)),
        ],
        addVersion: (text) => [inserting(script.file, artifact.end, `, ${label}${script.quoted(text, artifact)}`)],
      },
    };
  }

  #whyFixed(node: ScriptNode): string | undefined {
    const { variables } = this.build;
    const variable = variables.find(referenceOf(node), this.script);
    return variable && variables.isOwnVersion(variable) ? "it has the project's own version" : undefined;
  }

  #named(node: ScriptNode, links = 0): NamedVersion | undefined {
    const entry = this.inCatalog(node);
    if (entry?.accessor.startsWith('versions.'))
      return entry.catalog.namedVersion(entry.accessor.slice('versions.'.length));
    const { variables } = this.build;
    const variable = variables.find(referenceOf(node), this.script);
    if (!variable || links > MOST_LINKS) return undefined;
    const { name, literal, expression } = variable;
    const useCount = (): number => variables.useCount(variable);
    if (literal) {
      const overrides = variables
        .othersLike(variable)
        .flatMap((other) => (other.file.path.endsWith('.properties') && other.literal?.site) || []);
      return { name, site: literal.site, overrides, useCount, removal: () => undefined };
    }
    const next = expression && new Expressions(expression.script, this.build).#named(expression.node, links + 1);
    return next && { ...next, useCount: () => next.useCount() + useCount() - 1, removal: () => undefined };
  }

  /** The expressions in a part of a string, each with the range of its `$name` or `${…}`. */
  #interpolationsIn({ parts }: StringNode, part: Range): (Range & { node: ScriptNode })[] {
    const { text } = this.script.file;
    return parts.flatMap((node) => {
      if (typeof node === 'string' || node.start < part.start || node.end > part.end) return [];
      const start = text.lastIndexOf('$', node.start - 1);
      return { node, start, end: text[start + 1] === '{' ? text.indexOf('}', node.end) + 1 : node.end };
    });
  }

  #valueIn(string: StringNode, part: Site): string | undefined {
    let [value, from] = ['', part.start];
    for (const { node, start, end } of this.#interpolationsIn(string, part)) {
      const named = this.#named(node);
      if (!named) return undefined;
      value += this.script.textOf({ start: from, end: start }) + textAt(named.site);
      from = end;
    }
    return value + this.script.textOf({ start: from, end: part.end });
  }

  #versionIn(string: StringNode, part: Site): WrittenVersion {
    const [first] = this.#interpolationsIn(string, part);
    const isWhole = first?.start === part.start && first.end === part.end;
    return {
      ...literalVersion(part),
      value: this.#valueIn(string, part),
      named: isWhole ? this.#named(first.node) : undefined,
      whyFixed: first && this.#whyFixed(first.node),
    };
  }
}
