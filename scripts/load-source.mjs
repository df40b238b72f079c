import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

/** The exports of some of the server's TypeScript modules, for a script to use. */
export async function loadSource(...modules) {
  const { outputFiles } = await build({
    stdin: {
      contents: modules.map(module => `export * from './${module}';`).join('\n'),
      resolveDir: fileURLToPath(new URL('../server/src', import.meta.url)),
    },
    bundle: true,
    write: false,
    platform: 'node',
    mainFields: ['module', 'main'],
  });
  const module = { exports: {} };
  new Function('module', 'require', outputFiles[0].text)(module, createRequire(import.meta.url));
  return module.exports;
}
