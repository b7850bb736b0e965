import { type Api, type FileInfo, kinds, type Root } from 'jvmshift';
import { withAdvice } from '../messages.js';
import type { Offence } from '../offences.js';
import { isWithinClassOf } from '../silence.js';
import { byFactory, hasFactory } from './factories.js';
import { IdentitySearch } from './identity.js';
import type { Replacement } from './replacement.js';
import { byUri } from './url.js';

export type FixResult = { readonly isFixed: true } | { readonly isFixed: false; readonly obstacle: string | undefined };

function replacementFor({ site, target, doubt }: Offence, root: Root, { types }: Api): Replacement {
  if (doubt || (site.form !== 'new' && site.form !== 'reference')) return undefined;
  if (!target)
    return site.type?.kind === 'class' && hasFactory(site.type.name) ? 'the overload is not known' : undefined;
  // The replacement may well be written in terms of the constructor.
  if (isWithinClassOf(target, site.node, types)) return undefined;
  const call = { site, target, root, types };
  const replacement = byFactory(call) ?? byUri(call);
  const isAnnotated =
    site.node.child([...kinds.ANNOTATIONS, 'type_arguments']) ?? site.node.field('type')?.text.includes('@');
  return replacement && isAnnotated
    ? 'its type annotations or type arguments have no place in a method call'
    : replacement;
}

/** Makes the function that rewrites the offences of one file. */
export function fixerFor(file: FileInfo, root: Root, api: Api): (offence: Offence) => FixResult {
  const identity = new IdentitySearch(root.node, api.types, file.absolutePath, api.project);
  return (offence) => {
    const { site, target } = offence;
    const replacement = replacementFor(offence, root, api);
    if (typeof replacement !== 'object') return { isFixed: false, obstacle: replacement };
    const obstacle = target && replacement.sharesInstances ? identity.whyItMatters(site.node, target.owner) : undefined;
    if (obstacle) return { isFixed: false, obstacle };
    site.node.change(withAdvice(offence), replacement.apply);
    return { isFixed: true };
  };
}
