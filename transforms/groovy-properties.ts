export interface Property {
  readonly prefix: string;
  readonly name: string;
}

/** The property that Groovy reads or assigns through a method of this name: `name` for `getName`, `URL` for `getURL`. */
export function propertyOf(methodName: string): Property | undefined {
  const [, prefix, rest] = /^(get|is|set)(\p{Lu}.*|\p{Ll}\p{Lu}.*)$/u.exec(methodName) ?? [];
  if (!prefix || !rest) return undefined;
  return { prefix, name: /^.\p{Lu}/u.test(rest) ? rest : rest.charAt(0).toLowerCase() + rest.slice(1) };
}
