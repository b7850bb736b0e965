import { type MethodInfo, signatureOf } from 'jvmshift';

export interface Rename {
  readonly to: string;
  /** The first release that has the new method. */
  readonly since: number;
}

const ATOMIC = 'java.util.concurrent.atomic.Atomic';
const OPERATING_SYSTEM = 'com.sun.management.OperatingSystemMXBean';

/** Methods that the JDK has given a new name. In each pair one calls the other, or both have the same body. */
export const JDK_RENAMES: readonly (readonly [method: string, to: string, since: number])[] = [
  ['java.lang.Character isJavaLetter(char)', 'isJavaIdentifierStart', 8],
  ['java.lang.Character isJavaLetterOrDigit(char)', 'isJavaIdentifierPart', 8],
  ['java.lang.Runtime.Version major()', 'feature', 10],
  ['java.lang.Runtime.Version minor()', 'interim', 10],
  ['java.lang.Runtime.Version security()', 'update', 10],
  ['java.lang.Thread getId()', 'threadId', 19],

  [`${ATOMIC}Boolean weakCompareAndSet(boolean, boolean)`, 'weakCompareAndSetPlain', 9],
  [`${ATOMIC}Integer weakCompareAndSet(int, int)`, 'weakCompareAndSetPlain', 9],
  [`${ATOMIC}IntegerArray weakCompareAndSet(int, int, int)`, 'weakCompareAndSetPlain', 9],
  [`${ATOMIC}Long weakCompareAndSet(long, long)`, 'weakCompareAndSetPlain', 9],
  [`${ATOMIC}LongArray weakCompareAndSet(int, long, long)`, 'weakCompareAndSetPlain', 9],
  [`${ATOMIC}Reference weakCompareAndSet(java.lang.Object, java.lang.Object)`, 'weakCompareAndSetPlain', 9],
  [`${ATOMIC}ReferenceArray weakCompareAndSet(int, java.lang.Object, java.lang.Object)`, 'weakCompareAndSetPlain', 9],

  ['java.awt.Component bounds()', 'getBounds', 8],
  ['java.awt.Component location()', 'getLocation', 8],
  ['java.awt.Component size()', 'getSize', 8],
  ['java.awt.Container countComponents()', 'getComponentCount', 8],
  ['java.awt.FontMetrics getMaxDecent()', 'getMaxDescent', 8],
  ['java.awt.Polygon getBoundingBox()', 'getBounds', 8],
  ['java.awt.Rectangle inside(int, int)', 'contains', 8],
  ['java.awt.Rectangle move(int, int)', 'setLocation', 8],
  ['java.awt.Rectangle reshape(int, int, int, int)', 'setBounds', 8],
  ['java.awt.Rectangle resize(int, int)', 'setSize', 8],

  [`${OPERATING_SYSTEM} getFreePhysicalMemorySize()`, 'getFreeMemorySize', 14],
  [`${OPERATING_SYSTEM} getSystemCpuLoad()`, 'getCpuLoad', 14],
  [`${OPERATING_SYSTEM} getTotalPhysicalMemorySize()`, 'getTotalMemorySize', 14],
];

export function renameOf(method: MethodInfo): Rename | undefined {
  const signature = method.owner.origin === 'jdk' ? signatureOf(method) : undefined;
  const row = JDK_RENAMES.find(([written]) => written === signature);
  return row && { to: row[1], since: row[2] };
}
