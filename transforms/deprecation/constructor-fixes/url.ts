import { stringValue, unparenthesized } from 'jvmshift';
import { isObscured, replaceCallee } from './factories.js';
import type { Call, Replacement } from './replacement.js';

const SEGMENT = String.raw`(?:[\w.!~*'();:@&=+$,-]|%[0-9A-Fa-f]{2})`;
const FREE = String.raw`(?:${SEGMENT}|[/?])`;
const PATH = String.raw`/(?:${SEGMENT}|/)*`;
const HIERARCHICAL = String.raw`(?://[\w.:@-]+(?:${PATH})?|//${PATH}|(?!//)${PATH})(?:\?${FREE}*)?`;
/**
 * Absolute URIs of RFC 2396 in ASCII. `URI.create` takes them all, and `toURL` hands their very text to the parser of
 * `URL`. The constructor takes more, such as spaces and braces, on which `URI.create` throws.
 */
const PLAINLY_VALID = new RegExp(
  String.raw`^(?!jrt:)[a-z][a-z0-9+.-]*:(?:${HIERARCHICAL}|${SEGMENT}${FREE}*)(?:#${FREE}*)?$`,
  'i',
);

export function byUri({ site, target, root, analysis }: Call): Replacement {
  if (target.owner.name !== 'java.net.URL') return undefined;
  const [argument, second] = site.arguments ?? [];
  const address = argument && !second ? stringValue(unparenthesized(argument)) : undefined;
  if (address === undefined) return 'URI is stricter than URL, so only a single literal is known to be safe';
  if (!PLAINLY_VALID.test(address)) return 'URI.create may reject this literal';
  const { node } = site;
  if (isObscured(analysis, 'java', node)) return 'a variable hides the package java here';
  return {
    sharesInstances: false,
    apply() {
      replaceCallee(node, `${node.importType('java.net.URI')}.create`);
      node.wrap('', '.toURL()');
      root.removeImport('java.net.URL');
    },
  };
}
