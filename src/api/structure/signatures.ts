import { thisType } from '../../project/model/forms.js';
import { isOverrideEquivalent } from '../../types/algebra/members.js';
import type { ClassInfo, MethodInfo } from '../../project/model/model.js';

/** Whether two methods, as members of a class, would override or clash with each other if they had one name. */
export function haveSameParameters(info: ClassInfo, first: MethodInfo, second: MethodInfo): boolean {
  return isOverrideEquivalent(thisType(info), first, second);
}
