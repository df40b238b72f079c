import { createRequire } from 'node:module';
import { join } from 'node:path';
import { build } from 'esbuild';
import { pathTo } from './process.mjs';

const JSON_SERVER = 'vscode-langservers-extracted/lib/json-language-server/node/jsonServerMain.js';

export const OUR_SERVER = pathTo('../../dist/server.js');

/** Both servers, the JSON server bundled and minified into a folder as ours is into dist/. */
export async function prepareServers(folder, switches) {
  await build({
    entryPoints: { json: createRequire(import.meta.url).resolve(JSON_SERVER) },
    bundle: true,
    minify: true,
    platform: 'node',
    target: 'node20',
    mainFields: ['module', 'main'],
    outdir: folder,
    logLevel: 'error',
  });
  const schemas = [{ fileMatch: ['*.runtimeconfig.json'], schema: schemaOf(switches) }];
  return {
    ours: { script: OUR_SERVER },
    json: {
      script: join(folder, 'json.js'),
      // It fetches nothing.
      initializationOptions: { handledSchemaProtocols: [] },
      settings: { json: { validate: { enable: true }, schemas } },
    },
  };
}

/** The same names, with a type and one line of description each. Like us, it reports any other name. */
function schemaOf(switches) {
  const object = properties => ({ type: 'object', properties });
  const properties = switches.map(({ name, type, summary }) => [name, { type, description: summary }]);
  const configProperties = { ...object(Object.fromEntries(properties)), additionalProperties: false };
  return object({ runtimeOptions: object({ configProperties }) });
}
