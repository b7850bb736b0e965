import type { Verdict } from '../../project/model/model.js';
import type { Range } from '../../source/lines.js';
import { callTaking, memberNameNodeOf, memberNameOf, writerOf } from '../../syntax/accesses.js';
import { nameText } from '../../syntax/calls.js';
import { stringValue } from '../../syntax/literals.js';
import { simpleNameOf } from '../../syntax/names.js';
import type { SyntaxNode } from '../../syntax/node.js';
import type { Reference, ReferenceKind } from '../contracts.js';

/** Whether a place means the target. Where that is unknown, it has the reason. */
export type Judgement = Exclude<Verdict, 'unknown'> | { readonly reason: string };

/** The methods and annotations that look something up by its name. */
const LOOK_UPS = {
  class: /^(?:forName|loadClass)$/,
  field: /^(?:get(?:Declared)?Field|find(?:Static)?(?:Getter|Setter|VarHandle)|newUpdater)$/,
  method:
    /^(?:get(?:Declared|Meta)?Method|find(?:Virtual|Static|Special)|invoke(?:Static)?Method|respondsTo|MethodSource)$/,
};

export function judged(verdict: Verdict, reason: string): Judgement {
  return verdict === 'unknown' ? { reason } : verdict;
}

/** The reference at a name, or none if it certainly means something else. */
export function referenceAt<N extends SyntaxNode>(
  kind: ReferenceKind,
  node: N,
  name: SyntaxNode | (Range & { readonly text: string }),
  judgement: Judgement,
): Reference<N>[] {
  if (judgement === 'no') return [];
  const { start, end } = name;
  const text = 'tree' in name ? (nameText(name) ?? name.text) : name.text;
  const doubt =
    judgement === 'yes'
      ? ({ verdict: 'yes', reason: undefined } as const)
      : ({ verdict: 'unknown', reason: judgement.reason } as const);
  return [{ kind, node, name: text, start, end, line: node.tree.lines.lineAt(start), ...doubt }];
}

/** A read or a write of a variable. */
export function accessAt<N extends SyntaxNode>(access: N, judgement: Judgement): Reference<N>[] {
  return referenceAt(writerOf(access) ? 'write' : 'read', access, memberNameNodeOf(access) ?? access, judgement);
}

/** Whether a string in the node may end in the word. */
export function isQuotedIn({ text }: SyntaxNode, word: string): boolean {
  return text.includes(`${word}"`) || text.includes(`${word}'`);
}

function isLookUp(literal: SyntaxNode, of: keyof typeof LOOK_UPS): boolean {
  const takers = [callTaking(literal), literal.closest('annotation')];
  return takers.some((taker) => taker && LOOK_UPS[of].test(simpleNameOf(memberNameOf(taker))));
}

/** The string literals that spell a name, which reflection may look up. Groovy's quoted names are not among them. */
export function stringsSpelling<N extends SyntaxNode>(
  root: N,
  word: string,
  of: keyof typeof LOOK_UPS,
  isName = (text: string): boolean => text === word,
): Reference<N>[] {
  if (!isQuotedIn(root, word)) return [];
  return root
    .descendants('string_literal')
    .filter((literal) => literal.text.includes(word) && isName(stringValue(literal) ?? ''))
    .filter(({ fieldName }) => fieldName !== 'name' && fieldName !== 'field')
    .flatMap((literal) =>
      referenceAt(isLookUp(literal, of) ? 'reflection' : 'string', literal, literal, {
        reason: 'a string holds its name',
      }),
    );
}
