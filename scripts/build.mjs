// Bundles the extension, the server and the command line into dist/, with the catalog and a page for each rule.
// With --watch it bundles again whenever a source file changes.
import { mkdir, rm, writeFile } from 'node:fs/promises';
import { parseArgs } from 'node:util';
import { context } from 'esbuild';
import { LAZY_LIBRARIES } from './lazy-libraries.mjs';
import { loadSource } from './load-source.mjs';
import { thirdPartyNotices } from './notices.mjs';

const { watch } = parseArgs({ options: { watch: { type: 'boolean', default: false } } }).values;

/** The server and the command line share one copy of the catalog. */
const catalogAsFile = {
  name: 'catalog-as-file',
  setup(bundler) {
    bundler.onLoad({ filter: /[\\/]server[\\/]catalog[\\/]index\.ts$/ }, () => ({
      contents: `import { readFileSync } from 'node:fs';
        export const catalogFiles = JSON.parse(readFileSync(__dirname + '/catalog.json', 'utf8'));`,
    }));
  },
};

const fileOf = library => `libraries/${library.replace('@', '').replace('/', '-')}`;

/** A library that is required on first use is not even parsed before. */
const librariesAsFiles = {
  name: 'libraries-as-files',
  setup(bundler) {
    bundler.onResolve({ filter: /^[^.]/ }, ({ path }) =>
      LAZY_LIBRARIES.includes(path) ? { path: `./${fileOf(path)}.js`, external: true } : undefined,
    );
  },
};

const common = {
  bundle: true,
  minify: !watch,
  sourcemap: true,
  sourcesContent: false,
  metafile: true,
  platform: 'node',
  target: 'node20',
  outdir: 'dist',
  // jsonc-parser's CommonJS build can't be bundled.
  mainFields: ['module', 'main'],
  logLevel: watch ? 'info' : 'warning',
};

const plugins = [catalogAsFile, librariesAsFiles];
const BUNDLES = [
  { entryPoints: { extension: 'client/src/extension.ts' }, external: ['vscode'] },
  { entryPoints: { server: 'server/src/lsp/main.ts' }, plugins },
  { entryPoints: { cli: 'server/src/cli/main.ts' }, plugins, banner: { js: '#!/usr/bin/env node' } },
  ...LAZY_LIBRARIES.map(library => ({
    stdin: { contents: `module.exports = require('${library}');`, resolveDir: '.' },
    outfile: `dist/${fileOf(library)}.js`,
    outdir: undefined,
    sourcemap: false,
  })),
];

async function bundle(options) {
  const bundler = await context({ ...common, ...options });
  const result = await bundler.rebuild();
  await (watch ? bundler.watch() : bundler.dispose());
  return result;
}

/** `evidence` is for maintainers only. */
const forUsers = (key, value) => (key === 'evidence' || key === '$schema' ? undefined : value);

await rm('dist', { recursive: true, force: true });
await mkdir('dist/rules', { recursive: true });

const { RULES, ruleMarkdown, catalogFiles } = await loadSource(
  'rules/index.ts',
  'rules/engine/documentation.ts',
  '../catalog/index.ts',
);
await writeFile('dist/catalog.json', JSON.stringify(catalogFiles, forUsers));
await Promise.all(RULES.map(rule => writeFile(`dist/rules/${rule.id}.md`, ruleMarkdown(rule, 1))));

const builds = await Promise.all(BUNDLES.map(bundle));
await writeFile('dist/third-party-notices.txt', thirdPartyNotices(builds));
