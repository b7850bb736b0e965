import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const source = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  resolve: {
    alias: { 'jvmshift/testing': source('src/testing/index.ts'), jvmshift: source('src/index.ts') },
  },
  test: {
    root: source('.'),
    include: ['test/**/*.test.ts'],
    exclude: ['test/toolchain/**'],
    globalSetup: ['test/support/build.ts'],
    // The default leaves one core idle, which on two cores doubles the time.
    maxWorkers: availableParallelism(),
    // Loading the sources anew for each file would take a quarter of the time.
    isolate: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
