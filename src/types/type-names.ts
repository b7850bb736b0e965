import type { PrimitiveName, Type } from '../project/model/model.js';
import { arrayOf, primitive } from '../project/model/forms.js';
import type { Context } from './context.js';

/** The erased type that a user's name stands for: `int`, `String`, `java.util.Map.Entry` or `byte[]`. */
export function typeNamed(context: Context, text: string): Type {
  const erased = text.replace(/<.*>|\s/g, '');
  const name = erased.replace(/(\[\])+$/, '');
  const dimensions = (erased.length - name.length) / 2;
  if (/^(boolean|byte|short|char|int|long|float|double|void)$/.test(name)) {
    return arrayOf(primitive(name as PrimitiveName), dimensions);
  }
  const spellings = [name, ...(name.includes('.') ? [] : [`java.lang.${name}`]), name.replaceAll('$', '.')];
  return arrayOf(context.type(spellings.find((spelling) => context.classNamed(spelling)) ?? name), dimensions);
}
