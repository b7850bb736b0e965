/** The text as one word of a POSIX shell. */
export function shellQuoted(text: string): string {
  return `'${text.replaceAll("'", "'\\''")}'`;
}

/** The same for a person to read, with quotes only where they are needed. */
export function shellWord(text: string): string {
  return /^[\w./\\:-]+$/.test(text) ? text : shellQuoted(text);
}
