// Completion while the server reads a large repository.
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Client } from './client.mjs';
import { OpenFile } from './open-file.mjs';
import { runtimeconfigWith } from './runtimeconfig.mjs';
import { OUR_SERVER } from './servers.mjs';

const SESSIONS = 3;
const PAUSE_MS = 10;

/** The time of every completion that was asked for before the index was complete, each after an edit. */
export async function completionsWhileIndexing(folder, switches) {
  const file = runtimeconfigWith(switches, 10);
  const samples = [];
  for (let session = 0; session < SESSIONS; session++) {
    const client = new Client(OUR_SERVER);
    await client.initialize(folder);
    const open = new OpenFile(client, join(folder, 'src/Area0/Contoso.Module2/App.runtimeconfig.json'), file);
    let isIndexing = true;
    // A client that can't be asked to pull again gets its diagnostics once the index is complete.
    void open.diagnose().finally(() => (isIndexing = false));
    while (isIndexing) {
      const askedAt = performance.now();
      if (!(await open.edit().complete())) throw new Error('Completion offered nothing.');
      samples.push(performance.now() - askedAt);
      await sleep(PAUSE_MS);
    }
    const symbols = await client.request('workspace/symbol', { query: 'DisableIPv6' });
    if (symbols.length === 0) throw new Error('The server found no switches in the repository.');
    await client.stop();
  }
  return samples;
}
