/** Describes a fault in the new text of a file in terms of the old one, with what may have caused it. */

import { originalRange, originOf, stretchesIn } from '../../edit/text-map.js';
import type { Range } from '../../source/lines.js';
import { boundName, importParts, importsOf } from '../../syntax/declarations.js';
import { STATEMENT_LISTS } from '../../syntax/kinds.js';
import type { SyntaxNode } from '../../syntax/node.js';
import type { Problem, Site } from '../contracts.js';
import { isMember, memberAround } from '../errors/rules/surroundings.js';
import { keptUseOf } from './kept-uses.js';
import { declarationOf, NAME_TYPES, referentOf, useOf } from './referents.js';
import type { FilePair } from './versions.js';

export interface Fault {
  readonly node: SyntaxNode;
  readonly code: string;
  readonly message: string;
  readonly related?: SyntaxNode | undefined;
  readonly newName?: Problem['newName'];
}

const MOST_NAMES_FOLLOWED = 12;

function siteOf({ path, history }: FilePair, range: Range): Site {
  return { path, ...originalRange(history.map, range) };
}

/** The lines that declare what the names in a node mean, and meant. */
function declarationsUsedIn(pair: FilePair, node: SyntaxNode): Site[] {
  const names = node.is(NAME_TYPES) ? [node] : node.descendants(NAME_TYPES).slice(0, MOST_NAMES_FOLLOWED);
  return names.flatMap((name) => {
    const use = useOf(name);
    if (!use) return [];
    const old = keptUseOf(pair, use)?.before;
    const origins = [
      declarationOf(pair, pair.after, referentOf(pair.after, use)),
      old && declarationOf(pair, pair.before, referentOf(pair.before, old)),
    ];
    return origins.flatMap((origin) => (origin ? pair.versions.lineAround(origin) : []));
  });
}

/** What the old text imported for a name of the node. A whole import would touch the removals of its neighbours. */
function importsUsedIn({ path, before }: FilePair, node: SyntaxNode): Site[] {
  return importsOf(before.root)
    .filter((each) => node.occurrences(boundName(importParts(each))).length > 0)
    .flatMap((each) => each.namedChildren.map(({ start, end }) => ({ path, start, end })));
}

function statementAround(node: SyntaxNode): SyntaxNode {
  return [node, ...node.ancestors()].find((each) => isMember(each) || each.parent?.is(STATEMENT_LISTS)) ?? node;
}

function authorsOf({ history }: FilePair, node: SyntaxNode): string[] {
  return [...new Set(stretchesIn(history.map, node).flatMap(({ author }) => author ?? []))];
}

/** The message with the line numbers of the original text. */
export function withOldLines(pair: FilePair, message: string): string {
  const { lines } = pair.after.root.tree;
  return message.replace(/(?<=\bon line )\d+/g, (line) => {
    const start = lines.startOf(Number(line)) + lines.indentationAt(lines.startOf(Number(line))).length;
    return String(pair.before.root.tree.lines.lineAt(originOf(pair.history.map, start)));
  });
}

function problemAt(pair: FilePair, node: SyntaxNode, { code, message, related, newName }: Fault): Problem {
  const site = siteOf(pair, node);
  const statement = statementAround(node);
  const lineOf = (other: SyntaxNode): Site =>
    pair.versions.lineAround({ path: pair.path, offset: originOf(pair.history.map, other.start), isNew: false });
  return {
    id: `${pair.path} ${originOf(pair.history.map, node.start)} ${code}`,
    site,
    line: pair.before.root.tree.lines.lineAt(site.start),
    message,
    authors: authorsOf(pair, node),
    leads: [
      ...(related ? [siteOf(pair, related), lineOf(related)] : []),
      site,
      ...(code === 'undeclared' ? importsUsedIn(pair, node) : []),
      ...declarationsUsedIn(pair, node),
      ...(isMember(statement) ? [lineOf(node)] : [siteOf(pair, statement), ...declarationsUsedIn(pair, statement)]),
    ],
    member: siteOf(pair, memberAround(node) ?? node),
    newName,
  };
}

/** An import that was added for the changes which use its name is a problem of each of them. */
export function problemsOf(pair: FilePair, fault: Fault): Problem[] {
  const { node } = fault;
  const isAdded = node.type === 'import_declaration' && authorsOf(pair, node).length === 0;
  const name = isAdded ? boundName(importParts(node)) : undefined;
  const uses = name ? pair.after.root.occurrences(name).filter((use) => authorsOf(pair, use).length > 0) : [];
  return (uses.length > 0 ? uses : [node]).map((each) => problemAt(pair, each, fault));
}
