// Our server against VS Code's JSON server, on a runtimeconfig.json of ten settings.
import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Client } from './client.mjs';
import { against, megabytes, milliseconds, table, times } from './markdown.mjs';
import { OpenFile } from './open-file.mjs';
import { runtimeconfigWith } from './runtimeconfig.mjs';
import { prepareServers } from './servers.mjs';
import { median, rotated } from './statistics.mjs';

const SESSIONS = 15;
/** Few, and none thrown away, because a person's requests also meet code that V8 has not optimized yet. */
const REQUESTS = 40;

const MEASURES = {
  start: { title: 'Start to first diagnostics', goal: 1 },
  edit: { title: 'Edit to diagnostics', goal: 1.2, ask: file => file.edit().diagnose() },
  completion: { title: 'Completion', goal: 0.5, ask: file => file.complete() },
  hover: { title: 'Hover', goal: 1, ask: file => file.hover() },
  memory: { title: 'Peak memory', goal: 1, format: megabytes },
};

export async function benchmarkEditing(scratch, switches) {
  const servers = await prepareServers(join(scratch, 'servers'), switches);
  const folder = join(scratch, 'app');
  await mkdir(folder);
  const { ours, json } = await compare(servers, folder, runtimeconfigWith(switches, 10));
  const rows = Object.entries(MEASURES).map(([measure, { title, goal, format = milliseconds }]) => {
    const medians = [ours, json].map(samples => median(samples[measure]));
    return [title, ...medians.map(format), against(goal, medians[0] / medians[1], times), `${goal.toFixed(1)}×`];
  });
  return table([['Measure', 'Ours', 'JSON server', 'Ratio', 'Goal'], ...rows]);
}

/** The samples of each server for each measure. The servers take turns, at starting and at every request. */
async function compare(servers, folder, file) {
  const path = join(folder, 'App.runtimeconfig.json');
  await writeFile(path, file.text);
  const noSamples = () => Object.fromEntries(Object.keys(MEASURES).map(measure => [measure, []]));
  const samples = Object.fromEntries(Object.keys(servers).map(name => [name, noSamples()]));

  for (let round = 0; round < SESSIONS; round++) {
    const sessions = [];
    for (const [name, server] of rotated(Object.entries(servers), round)) {
      const client = new Client(server.script);
      await client.initialize(folder, server);
      const open = new OpenFile(client, path, file);
      await open.diagnose();
      samples[name].start.push(performance.now() - client.startedAt);
      sessions.push({ name, client, open });
    }
    for (const [measure, { ask }] of Object.entries(MEASURES).filter(([, { ask }]) => ask)) {
      for (let request = 0; request < REQUESTS; request++) {
        for (const { name, open } of rotated(sessions, request)) {
          const askedAt = performance.now();
          const isAnswered = await ask(open);
          samples[name][measure].push(performance.now() - askedAt);
          if (!isAnswered) throw new Error(`Server '${name}' got '${measure}' wrong.`);
        }
      }
    }
    for (const { name, client } of sessions) samples[name].memory.push(await client.stop());
  }
  return samples;
}
