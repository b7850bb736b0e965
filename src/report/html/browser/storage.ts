/** What the reader has chosen outlasts a reload, unless the browser denies storage, as it does in a sandbox. */

export function stored(key: string): string | undefined {
  try {
    return localStorage.getItem(`jvmshift ${key}`) ?? undefined;
  } catch {
    return undefined;
  }
}

export function store(key: string, value: string): void {
  try {
    localStorage.setItem(`jvmshift ${key}`, value);
  } catch {
    // The choice then holds until the page is closed.
  }
}
