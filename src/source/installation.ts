import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const require = createRequire(import.meta.url);
let packageRoot: string | undefined;

function packageAround(folder: string): string {
  const isTop = dirname(folder) === folder || existsSync(join(folder, 'package.json'));
  return isTop ? folder : packageAround(dirname(folder));
}

/** The absolute path of a file that ships with jvmshift, from the sources and from the bundle alike. */
export function shippedFile(relativePath: string): string {
  packageRoot ??= packageAround(dirname(fileURLToPath(import.meta.url)));
  return join(packageRoot, relativePath);
}

/** Loads a dependency at the moment synchronous code first needs it, which keeps it out of start-up. */
export function loadLibrary<Library>(name: string): Library {
  return require(name) as Library;
}

/** The absolute path of a file that a dependency exports. */
export function libraryFile(name: string): string {
  return require.resolve(name);
}
