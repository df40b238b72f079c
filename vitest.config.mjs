import { resolve } from 'node:path';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    testTimeout: 30_000,
    // Scans of packages stay out of the user's own cache.
    env: { XDG_CACHE_HOME: resolve('.cache/test') },
    projects: [
      { extends: true, test: { name: 'product', include: ['test/{unit,protocol,cli}/**/*.test.mjs'] } },
      {
        extends: true,
        test: { name: 'runtime', include: ['test/runtime/**/*.test.mjs'], globalSetup: 'test/runtime/setup.mjs' },
      },
    ],
  },
});
