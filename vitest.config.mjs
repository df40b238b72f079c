import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    testTimeout: 30_000,
    projects: [
      { extends: true, test: { name: 'product', include: ['test/{unit,protocol,cli}/**/*.test.mjs'] } },
      {
        extends: true,
        test: { name: 'runtime', include: ['test/runtime/**/*.test.mjs'], globalSetup: 'test/runtime/setup.mjs' },
      },
    ],
  },
});
