// Bundles the extension, the server and the command line into dist/, with the catalog and a page for each rule.
import { mkdir, rm, writeFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { build } from 'esbuild';
import { buildDeferred, deferImports } from './deferred-imports.mjs';
import { loadSource } from './load-source.mjs';
import { thirdPartyNotices } from './notices.mjs';

/** V8 parses a JSON file much faster than the same data in a script, and both programs share the one copy. */
const catalogAsJson = {
  name: 'catalog-as-json',
  setup(bundler) {
    bundler.onLoad({ filter: /[\\/]server[\\/]catalog[\\/]index\.ts$/ }, () => ({
      contents: `import { readFileSync } from 'node:fs';
        export const catalogFiles = JSON.parse(readFileSync(__dirname + '/catalog.json', 'latin1'));`,
    }));
  },
};

/** esbuild copies a CommonJS package's exports for each file that imports it, and this package has hundreds. */
const importLspOnce = {
  name: 'import-lsp-once',
  setup(bundler) {
    bundler.onResolve({ filter: /^vscode-languageserver\/node$/, namespace: 'file' }, ({ path }) => ({
      path,
      namespace: 'once',
    }));
    bundler.onLoad({ filter: /./, namespace: 'once' }, ({ path }) => ({
      contents: `export * from '${path}';`,
      resolveDir: '.',
    }));
  },
};

/** `evidence` is for maintainers only. The text is all ASCII, so that it needs no decoding. */
const compact = files =>
  JSON.stringify(files, (key, value) => (key === 'evidence' || key === '$schema' ? undefined : value)).replace(
    /[\u0080-\uffff]/g,
    character => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

const common = {
  bundle: true,
  minify: true,
  metafile: true,
  platform: 'node',
  target: 'node20',
  outdir: 'dist',
  // jsonc-parser's CommonJS build can't be bundled.
  mainFields: ['module', 'main'],
  logLevel: 'warning',
};
const program = { ...common, plugins: [catalogAsJson, importLspOnce, deferImports] };

async function buildServer() {
  const entryPoints = { server: 'server/src/lsp/main.ts' };
  const bundle = await build({ ...program, entryPoints, entryNames: '[name]-[hash]' });
  const define = { SERVER_BUNDLE: JSON.stringify(basename(Object.keys(bundle.metafile.outputs)[0])) };
  await build({ ...common, entryPoints: { server: 'server/src/lsp/launch.ts' }, define });
  return bundle;
}

await rm('dist', { recursive: true, force: true });
const builds = await Promise.all([
  build({ ...common, entryPoints: { extension: 'client/src/extension.ts' }, external: ['vscode'] }),
  buildServer(),
  build({ ...program, entryPoints: { cli: 'server/src/cli/main.ts' }, banner: { js: '#!/usr/bin/env node' } }),
  ...buildDeferred(common),
]);

const { RULES, ruleMarkdown, catalogFiles } = await loadSource(
  'rules/index.ts',
  'rules/engine/documentation.ts',
  '../catalog/index.ts',
);
await writeFile('dist/catalog.json', compact(catalogFiles));
await writeFile('dist/third-party-notices.txt', thirdPartyNotices(builds));
await mkdir('dist/rules');
await Promise.all(RULES.map(rule => writeFile(`dist/rules/${rule.id}.md`, ruleMarkdown(rule, 1))));
