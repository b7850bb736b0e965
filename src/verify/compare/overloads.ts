import { typeName } from '../../project/model/display.js';
import { isPrimitive, OBJECT } from '../../project/model/forms.js';
import type { MethodInfo } from '../../project/model/model.js';

/** Each overload of these writes the text of its argument. */
const PRINTING =
  /^java\.(io\.Print(Stream|Writer) (print|println)|lang\.String(Builder|Buffer) append|lang\.String valueOf)$/;
const NOT_WHOLE = ['char', 'float', 'double'];

/** Whether two overloads of a library do the same, so that a call may go from one to the other as a type changes. */
export function areInterchangeable(first: MethodInfo, second: MethodInfo): boolean {
  const { owner, name, parameters } = first;
  const areOverloads = owner.name === second.owner.name && name === second.name;
  if (!areOverloads || owner.origin === 'source' || parameters.length !== second.parameters.length) return false;
  const prints = PRINTING.test(`${owner.name} ${name}`);
  return parameters.every(({ type }, index) => {
    const [from, to] = [type, second.parameters[index]?.type ?? type].map(typeName) as [string, string];
    if (from === to || (from === 'int' && to === 'long')) return true;
    // Only boxing keeps the text of a character or a fraction, and nothing that of a char[].
    const isBoxing = [from, to].includes(OBJECT.name);
    return (
      prints && ![from, to].includes('char[]') && (isBoxing || ![from, to].some((each) => NOT_WHOLE.includes(each)))
    );
  });
}

/** As in `remove(0)` on a list that has become a set. */
export function takesIndexAsElement(old: MethodInfo, next: MethodInfo): boolean {
  const [was, is] = [old.parameters[0]?.type, next.parameters[0]?.type];
  return old.name === 'remove' && isPrimitive(was, 'int') && !!is && is.kind !== 'primitive';
}
