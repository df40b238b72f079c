// Bundles the extension, the server and the command line into dist/, with a page for each rule.
import { mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { build } from 'esbuild';
import { loadSource } from './load-source.mjs';

/** V8 parses JSON much faster than the same data as code, and `evidence` is for maintainers only. */
const catalogAsJson = {
  name: 'catalog-as-json',
  setup(bundler) {
    bundler.onLoad({ filter: /[\\/]server[\\/](catalog|schemas)[\\/].+\.json$/ }, async ({ path }) => {
      const data = JSON.parse(await readFile(path, 'utf8'));
      for (const entry of data.switches ?? []) delete entry.evidence;
      return { contents: `export default JSON.parse(${JSON.stringify(JSON.stringify(data))})` };
    });
  },
};

const common = {
  bundle: true,
  minify: true,
  platform: 'node',
  target: 'node20',
  outdir: 'dist',
  // jsonc-parser's CommonJS build can't be bundled.
  mainFields: ['module', 'main'],
  plugins: [catalogAsJson],
  logLevel: 'warning',
};

await rm('dist', { recursive: true, force: true });
await Promise.all([
  build({ ...common, entryPoints: { extension: 'client/src/extension.ts' }, external: ['vscode'] }),
  build({ ...common, entryPoints: { server: 'server/src/lsp/main.ts' } }),
  build({ ...common, entryPoints: { cli: 'server/src/cli/main.ts' }, banner: { js: '#!/usr/bin/env node' } }),
]);

const { RULES, ruleMarkdown } = await loadSource('rules/index.ts', 'rules/documentation.ts');
await mkdir('dist/rules');
await Promise.all(RULES.map(rule => writeFile(`dist/rules/${rule.id}.md`, ruleMarkdown(rule, 1))));
