import { defineConfig } from 'vitest/config';
import base from '../../vitest.config.js';

export default defineConfig({
  ...base,
  test: {
    ...base.test,
    include: ['test/toolchain/**/*.test.ts'],
    exclude: [],
    isolate: true,
    testTimeout: 900_000,
    hookTimeout: 900_000,
  },
});
