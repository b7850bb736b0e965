import { type Analysis, classNameOf, classOf, kinds, type MethodInfo, type Root } from 'jvmshift';
import { BOX_NAMES, withAdvice } from '../messages.js';
import type { ConstructorOffence } from '../offence.js';
import { isWithinClassOf } from '../silence.js';
import { byFactory, hasFactory } from './factories.js';
import { whyIdentityMatters } from './identity.js';
import type { Replacement } from './replacement.js';
import { byUri } from './url.js';

export type FixResult = { readonly isFixed: true } | { readonly isFixed: false; readonly obstacle: string | undefined };

/** The constructor that is called, or for a box any one, since Java then picks the same overload of valueOf. */
function constructorOf({ site, target }: ConstructorOffence): MethodInfo | undefined {
  const info = site.type && classOf(site.type);
  const isBox = info && BOX_NAMES.some((box) => box !== 'Float' && info.name === `java.lang.${box}`);
  return target ?? (isBox && site.form === 'new' && site.node.language === 'java' ? info.constructors[0] : undefined);
}

function replacementFor(
  { site, doubt }: ConstructorOffence,
  target: MethodInfo | undefined,
  root: Root,
  analysis: Analysis,
): Replacement {
  if (doubt) return undefined;
  const hasReplacement = hasFactory((site.type && classNameOf(site.type)) ?? '');
  if (site.form === 'coercion' && hasReplacement) return 'only a call that is written with new is rewritten';
  if (site.form !== 'new' && site.form !== 'reference') return undefined;
  if (!target) return hasReplacement ? 'the overload is not known' : undefined;
  // The replacement may well be written in terms of the constructor.
  if (isWithinClassOf(target, site.node, analysis.types)) return undefined;
  const call = { site, target, root, analysis };
  const replacement = byFactory(call) ?? byUri(call);
  const isAnnotated =
    site.node.child([...kinds.ANNOTATIONS, 'type_arguments']) ??
    site.node.field('type')?.descendants(kinds.ANNOTATIONS)[0];
  return replacement && isAnnotated
    ? 'its type annotations or type arguments have no place in a method call'
    : replacement;
}

/** Rewrites a call, if it has a replacement that behaves the same. */
export function fix(offence: ConstructorOffence, root: Root, analysis: Analysis): FixResult {
  const [{ site }, target] = [offence, constructorOf(offence)];
  const replacement = replacementFor(offence, target, root, analysis);
  if (typeof replacement !== 'object') return { isFixed: false, obstacle: replacement };
  const obstacle = target && replacement.sharesInstances && whyIdentityMatters(analysis, site.node, target.owner);
  if (obstacle) return { isFixed: false, obstacle };
  site.node.change(withAdvice(offence), replacement.apply);
  return { isFixed: true };
}
