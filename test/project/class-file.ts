/** A public class with one public constructor, which is deprecated. */
export function classFile(name: string, descriptor: string) {
  const u2 = (...values: number[]) => values.flatMap((value) => [value >> 8, value & 0xff]);
  const texts = [name, 'java/lang/Object', '<init>', descriptor, 'Deprecated'];
  const pool = [...texts.flatMap((text) => [1, ...u2(text.length), ...Buffer.from(text)]), 7, ...u2(1), 7, ...u2(2)];
  return Uint8Array.from([
    ...u2(0xcafe, 0xbabe, 0, 52, 8),
    ...pool,
    ...u2(1, 6, 7, 0, 0, 1),
    ...u2(1, 3, 4, 1, 5, 0, 0),
    ...u2(0),
  ]);
}
