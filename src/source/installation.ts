import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const require = createRequire(import.meta.url);
let packageRoot: string | undefined;

/** The absolute path of a file that ships with jvmshift, from the sources and from the bundle alike. */
export function shippedFile(relativePath: string): string {
  packageRoot ??= dirname(require.resolve('jvmshift/package.json'));
  return join(packageRoot, relativePath);
}

/** Loads a dependency at the moment synchronous code first needs it, which keeps it out of start-up. */
export function loadLibrary<Library>(name: string): Library {
  return require(name) as Library;
}
