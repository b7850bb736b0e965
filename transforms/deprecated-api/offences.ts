import type { Node, Types } from 'jvmshift';
import { describeDeprecation, nameOf, qualifiedNameOf } from '../deprecation/messages.js';
import {
  type Objection,
  objectionAmong,
  objectionUnlessSilenced,
  type Offence,
  type ApiSymbol,
} from '../deprecation/offence.js';
import { adviceOn } from './advice.js';
import type { Releases, Status } from './releases.js';
import type { Use } from './uses.js';

export interface ApiOffence extends Offence {
  readonly use: Use;
  /** The name and status under which it is counted. */
  readonly api: string;
}

const INTERNAL_CLASS = /^(sun|jdk\.internal|com\.sun(\.\w+)+\.internal)\./;
/** JEP 211. */
const LAST_TO_WARN_OF_IMPORTS = 8;
const FIRST_WITH_MODULES = 9;

/** javac looks up the enum constant of a `case` without checking it. */
function isUnchecked({ kind, node }: Use, symbol: ApiSymbol, { last }: Releases): boolean {
  if (kind === 'import') return last > LAST_TO_WARN_OF_IMPORTS || node.language !== 'java';
  const isLabel = node.language === 'java' && node.type === 'identifier' && node.parent?.type === 'switch_label';
  return isLabel && symbol.kind === 'field' && symbol.owner.kind === 'enum';
}

function objectionTo(symbol: ApiSymbol, status: Status, use: Use, types: Types<Node>): Objection | undefined {
  const advice = adviceOn(symbol);
  if (status.kind === 'removed') {
    return {
      wording: { subject: nameOf(symbol), status: `removed in Java ${status.release}`, advice },
      doubt: undefined,
    };
  }
  const { deprecation, release } = status;
  const described = describeDeprecation(symbol, deprecation);
  const wording = {
    ...described,
    status: release === undefined ? described.status : `${described.status} in Java ${release}`,
    advice: described.advice ?? advice,
  };
  return objectionUnlessSilenced(symbol, deprecation, wording, use.name, types);
}

export function offenceAt(use: Use, releases: Releases, types: Types<Node>): ApiOffence | undefined {
  const found = objectionAmong(use.symbol, (symbol) => {
    const status = releases.statusOf(symbol);
    if (!status || (status.kind === 'deprecated' && isUnchecked(use, symbol, releases))) return undefined;
    return objectionTo(symbol, status, use, types);
  });
  if (!found) return undefined;
  const { symbol, wording, doubt } = found;
  return { use, form: use.kind, wording, doubt, api: `${qualifiedNameOf(symbol)}, ${wording.status}` };
}

/** With a target, a class that was not found may be one that the JDK has dropped, or hides. */
export function missingClassAt(use: Use, releases: Releases): ApiOffence | undefined {
  const { missingClass: name, kind: form } = use;
  if (name === undefined || releases.target === undefined) return undefined;
  const offence = (status: string, doubt?: string): ApiOffence => ({
    use,
    form,
    wording: { subject: name, status, advice: adviceOn(name) },
    doubt,
    api: `${name}, ${status}`,
  });
  const removal = releases.removalOf(name);
  if (removal !== undefined) return offence(`removed in Java ${removal}`, 'a jar that was not found may provide it');
  const isHidden = INTERNAL_CLASS.test(name) && releases.last >= FIRST_WITH_MODULES;
  const isOffered = releases.targetHas(name);
  return isHidden && !isOffered ? offence(`internal to the JDK, and no API of Java ${releases.last}`) : undefined;
}
