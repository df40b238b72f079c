// Reading the packages of a large restored app. It needs the .NET 10 SDK, and fills 4 GB of the NuGet cache once.
import { cpSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { dotnet } from '../../scripts/audit/dotnet.mjs';
import { Client } from './client.mjs';
import { against, count, megabytes, milliseconds, table } from './markdown.mjs';
import { pathTo, runNode } from './process.mjs';
import { OUR_SERVER } from './servers.mjs';
import { median, percentile } from './statistics.mjs';

const RUNS = 3;
const PAUSE_MS = 10;
const TEMPLATE = 'runtimeconfig.template.json';
/** Only a package's code knows the first, and the second needs no package. */
const [FOUND, KNOWN] = ['Azure.Storage.DisableExpectContinueHeader', 'System.GC.Concurrent'];
const templateWith = name => `{ "configProperties": {\n"${name}": true } }`;

export async function benchmarkPackages(scratch) {
  const folder = join(scratch, 'app');
  const variables = { XDG_CACHE_HOME: join(scratch, 'cache') };
  cpSync(pathTo('many-packages'), folder, { recursive: true });
  dotnet(['restore', folder, '--disable-build-servers']);

  const [first, later, added] = [[], [], []];
  for (let run = 0; run < RUNS; run++) {
    rmSync(variables.XDG_CACHE_HOME, { recursive: true, force: true });
    first.push(await session(folder, variables, FOUND, { completes: true }));
    later.push((await session(folder, variables, FOUND)).ms - (await session(folder, variables, KNOWN)).ms);
    added.push((await timeCheck(folder, variables, FOUND)) - (await timeCheck(folder, variables, KNOWN)));
  }
  const completion = percentile(
    first.flatMap(run => run.completions),
    95,
  );
  return table([
    [describe(folder), 'Result', 'Goal'],
    [
      'First scan, from the start to the findings',
      against(10_000, median(first.map(run => run.ms)), milliseconds),
      '10 s',
    ],
    ['Peak memory meanwhile', against(400, Math.max(...first.map(run => run.megabytes)), megabytes), '400 MB'],
    ['Completion meanwhile, 95th percentile', against(50, completion, milliseconds), '50 ms'],
    ['Added to a later start of the server', against(300, median(later), milliseconds), '300 ms'],
    ['Added to a later `check`', against(300, median(added), milliseconds), '300 ms'],
  ]);
}

/** Starts a server, opens a template with the name, and waits for its final findings. */
async function session(folder, variables, name, { completes = false } = {}) {
  const text = templateWith(name);
  writeFileSync(join(folder, TEMPLATE), text);
  const client = new Client(OUR_SERVER, variables);
  await client.initialize(folder);
  const textDocument = { uri: pathToFileURL(join(folder, TEMPLATE)).href };
  client.notify('textDocument/didOpen', { textDocument: { ...textDocument, languageId: 'json', version: 1, text } });

  let ms;
  // A client that can't be asked to pull again gets its diagnostics once the scan is done.
  const findings = client.request('textDocument/diagnostic', { textDocument });
  void findings.finally(() => (ms = performance.now() - client.startedAt));
  const completions = [];
  while (completes && ms === undefined) {
    const askedAt = performance.now();
    const { items } = await client.request('textDocument/completion', {
      textDocument,
      position: { line: 1, character: 1 },
    });
    if (items.length === 0) throw new Error('Completion offered nothing.');
    completions.push(performance.now() - askedAt);
    await sleep(PAUSE_MS);
  }
  const [finding] = (await findings).items;
  if (finding) throw new Error(`The server does not know ${name}: ${finding.message}`);
  return { ms, completions, megabytes: await client.stop() };
}

async function timeCheck(folder, variables, name) {
  writeFileSync(join(folder, TEMPLATE), templateWith(name));
  const { ms, output } = await runNode([pathTo('../../dist/cli.js'), 'check', '--format', 'json'], folder, variables);
  if (JSON.parse(output).diagnostics.length > 0) throw new Error(`check does not know ${name}:\n${output}`);
  return ms;
}

function describe(folder) {
  const { targets, libraries, packageFolders } = JSON.parse(
    readFileSync(join(folder, 'obj/project.assets.json'), 'utf8'),
  );
  const packages = Object.entries(Object.values(targets)[0]);
  const sizes = packages.flatMap(([key, { runtime = {}, runtimeTargets = {} }]) =>
    Object.entries({ ...runtime, ...runtimeTargets })
      .filter(([file, { assetType = 'runtime' }]) => assetType === 'runtime' && file.endsWith('.dll'))
      .map(([file]) => statSync(join(Object.keys(packageFolders)[0], libraries[key].path, file)).size),
  );
  return `${count(packages.length)} packages, ${megabytes(sizes.reduce((sum, size) => sum + size) / 2 ** 20)} of DLLs`;
}
