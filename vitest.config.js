import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.js', 'property-tests/**/*.test.js'],
    globalSetup: ['scripts/build.js', 'test/web/browser.js'],
    setupFiles: ['property-tests/seed.js'],
    testTimeout: 60_000,
  },
});
