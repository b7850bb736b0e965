/** What follows the last dot of a name. */
export function simpleNameOf(name: string): string {
  return name.slice(name.lastIndexOf('.') + 1);
}

/** What stands before the last dot of a name; empty if it has none. */
export function qualifierOf(name: string): string {
  return name.slice(0, Math.max(name.lastIndexOf('.'), 0));
}

export function capitalized(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}
