import { basename } from 'node:path';
import { checkImport, fillImporting } from '../../api/match-imports.js';
import { Match } from '../../api/match.js';
import type { Transform } from '../../api/transform.js';
import {
  briefly,
  checkTemplate,
  codeOfRun,
  type EditableNode,
  innermostFirst,
  inOrder,
  type PatternMatch,
  tidied,
  VARIABLE,
  variableOf,
} from '../../patterns/index.js';
import type { Matcher } from '../../patterns/rules/matchers.js';
import { MATCHER_KEYS, MatcherReader } from '../../patterns/rules/read-matcher.js';
import { readYaml, type YamlValue } from '../../patterns/rules/yaml-value.js';
import type { Language } from '../../syntax/language.js';
import { readText } from '../files/read.js';

export interface Example {
  readonly name: string;
  readonly language: Language;
  readonly before: string;
  readonly after: string | undefined;
  /** A part of each finding's message. */
  readonly findings: readonly string[];
}

export interface Rule extends Transform {
  readonly examples: readonly Example[];
}

export const RULE_KEYS = [
  '$schema',
  'name',
  'description',
  'languages',
  ...MATCHER_KEYS,
  'message',
  'replacement',
  'imports',
  'verify',
  'examples',
] as const;
export const EXAMPLE_KEYS = ['name', 'language', 'before', 'after', 'findings'] as const;
const LANGUAGES = ['java', 'groovy'] as const;

function readExample(value: YamlValue, language: Language): Example {
  const fields = value.fields(EXAMPLE_KEYS);
  if (!fields.before) throw value.error('an example needs "before"');
  return {
    name: fields.name?.text() ?? `the example on line ${value.line}`,
    language: fields.language?.oneOf(LANGUAGES) ?? language,
    before: fields.before.text(),
    after: fields.after?.text(),
    findings: fields.findings?.items().map((item) => item.text()) ?? [],
  };
}

/** Of runs that share statements, the first is taken. */
function withoutOverlaps(matches: readonly PatternMatch[]): PatternMatch[] {
  const taken = new Set<EditableNode>();
  return matches.filter(
    ({ nodes }) => !nodes.some((node) => taken.has(node)) && nodes.every((node) => taken.add(node)),
  );
}

function foundIn(root: EditableNode, matcher: Matcher): PatternMatch[] {
  const matches = [...new Set(matcher.candidates?.(root))].flatMap((node) => {
    const { start, end } = node;
    const bare: PatternMatch = {
      start,
      end,
      nodes: [node],
      pattern: '',
      terms: [],
      places: new Map(),
      captures: new Map(),
    };
    return matcher.test({ node, isSubject: true }, bare, (found) => found) ?? [];
  });
  return withoutOverlaps(inOrder(matches));
}

function messageFor({ captures }: PatternMatch, message: string): string {
  return message.replace(new RegExp(VARIABLE, 'g'), (written) => {
    const capture = captures.get(variableOf(written).name ?? '');
    return capture ? briefly(String(codeOfRun(capture))) : written;
  });
}

/** The transform that a YAML file describes. `specifier` names the file in errors. */
export function loadRule(absolutePath: string, specifier: string): Rule {
  const file = readYaml(readText(absolutePath, specifier), specifier, 'a rule');
  const fields = file.fields(RULE_KEYS);
  const reader = new MatcherReader();
  const matcher = reader.fromFields(fields, () => new Map());
  if (!matcher.candidates) throw file.error('a rule needs a "pattern", "kind" or "method" to search for');
  if (!fields.message && !fields.replacement) throw file.error('a rule needs a "message", a "replacement" or both');
  if (fields.imports && !fields.replacement) throw fields.imports.error('"imports" needs a "replacement"');

  const name = fields.name?.text() ?? basename(absolutePath).replace(/\.ya?ml$/i, '');
  const description = fields.description?.text().trim();
  const message = fields.message?.text().trim() ?? description ?? name;
  const replacement = fields.replacement?.text();
  const languages = fields.languages?.items().map((item) => item.oneOf(LANGUAGES));
  if (fields.replacement && replacement !== undefined) {
    reader.later(fields.replacement, () => checkTemplate(tidied(replacement), '', matcher.variables?.() ?? new Map()));
  }
  const imports = (fields.imports?.items() ?? []).map((item) => {
    const imported = item.text();
    item.blame(() => checkImport(imported, replacement ?? ''));
    return imported;
  });

  return {
    name,
    ...(description !== undefined && { description }),
    ...(languages && { languages }),
    ...(fields.verify && { verify: fields.verify.oneOf(['true', 'false']) === 'true' }),
    options: {},
    mentions: matcher.mentions,
    examples: fields.examples?.items().map((item) => readExample(item, languages?.[0] ?? 'java')) ?? [],
    validate: () => reader.checks.forEach((check) => check()),
    transform({ source }, { j }) {
      const root = j(source);
      for (const found of innermostFirst(foundIn(root.node, matcher))) {
        const match = new Match(found);
        const text = messageFor(found, message);
        if (found.doubt !== undefined) match.report(`${text} (${found.doubt})`, { certain: false });
        else if (replacement === undefined) match.report(text);
        else fillImporting(match, replacement, imports, text);
      }
      return root.toSource();
    },
  };
}
