/** Whether a method that a change kept still overrides what it did. Without `@Override`, no compiler says so. */

import { keptStretch } from '../../edit/text-map.js';
import { signatureOf } from '../../project/model/display.js';
import { linearization } from '../../project/model/hierarchy.js';
import type { MethodInfo } from '../../project/model/model.js';
import type { SyntaxNode } from '../../syntax/node.js';
import { methodsNamed } from '../../types/algebra/members.js';
import { whyUnknown } from '../errors/rules/compatibility.js';
import { memberName } from '../errors/wording.js';
import { renamedClass } from '../renamings.js';
import type { Fault } from './problems.js';
import type { FilePair } from './versions.js';

/** The method of the new version that is the same declaration as `old`, among those that `method`'s class inherits. */
function counterpartOf(pair: FilePair, old: MethodInfo, method: MethodInfo): MethodInfo | undefined {
  const { versions, path } = pair;
  const ownerName = renamedClass(old.owner.name, versions.renamings);
  const owner = linearization(method.owner).find(({ name }) => name === ownerName)?.info;
  const was = old.place && versions.originOfPlace('before', path, old.place);
  return (owner ? methodsNamed(owner, old.name) : []).find((other) => {
    if (!was || !other.place) return !was && !other.place && signatureOf(other) === signatureOf(old);
    const is = versions.originOfPlace('after', path, other.place);
    return !is.isNew && is.path === was.path && is.offset === was.offset;
  });
}

export function lostOverrideOf(pair: FilePair, declaration: SyntaxNode): Fault | undefined {
  const name = declaration.field('name');
  const kept = name && keptStretch(pair.history.map, name);
  const method = kept?.kind === 'kept' ? pair.after.types.methodOf(declaration) : undefined;
  if (!name || !kept || !method || whyUnknown(...method.parameters.map(({ type }) => type))) return undefined;
  const oldDeclaration = pair.before.root.nodeAt(kept.from).parent;
  const old = oldDeclaration?.type === declaration.type ? pair.before.types.methodOf(oldDeclaration) : undefined;
  const overridden = pair.after.types.overriddenBy(method);
  const lost = (old ? pair.before.types.overriddenBy(old) : [])
    .flatMap((each) => counterpartOf(pair, each, method) ?? [])
    .find((each) => !overridden.includes(each) && !whyUnknown(...each.parameters.map(({ type }) => type)));
  return (
    lost && {
      node: name,
      code: 'override',
      message: `${memberName(method)} would no longer override ${memberName(lost)}`,
    }
  );
}
