import { thisType } from '../../types/attribution/algebra/forms.js';
import { isOverrideEquivalent } from '../../types/attribution/algebra/members.js';
import type { ClassInfo, MethodInfo } from '../../types/model.js';

/** Whether two methods, as members of a class, would override or clash with each other if they had one name. */
export function haveSameParameters(info: ClassInfo, first: MethodInfo, second: MethodInfo): boolean {
  return isOverrideEquivalent(thisType(info), first, second);
}
