// Our server against VS Code's JSON server and an empty one, on one runtimeconfig.json at a time.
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

const FILES = [
  { title: '10 known names', known: 10, unknown: 0 },
  { title: '1 known, 9 unknown', known: 1, unknown: 9 },
  { title: '300 known names', known: 300, unknown: 0, isClean: true },
  { title: '300 known, with findings', known: 300, unknown: 0 },
  { title: '1 known, 299 unknown', known: 1, unknown: 299 },
];

const MEASURES = {
  start: { title: 'Start to first diagnostics', goal: 1 },
  edit: { title: 'Edit to diagnostics', goal: 0.8, ask: file => file.edit().diagnose() },
  completion: { title: 'Completion', goal: 0.5, ask: file => file.complete() },
  typing: { title: 'Edit, then completion', goal: 0.5, ask: file => file.edit().complete() },
  hover: { title: 'Hover', goal: 0.8, ask: file => file.hover() },
  memory: { title: 'Peak memory', goal: 1, format: megabytes },
};

export async function benchmarkEditing(scratch, switches) {
  const servers = await prepareServers(join(scratch, 'servers'), switches);
  const folder = join(scratch, 'app');
  await mkdir(folder);
  const rows = [['File', 'Measure', 'Ours', 'JSON server', 'Empty server', 'Ratio', 'Goal']];
  for (const { title, ...names } of FILES) {
    const { ours, json, empty } = await compare(servers, folder, runtimeconfigWith(switches, names));
    for (const [measure, { title: measured, goal, format = milliseconds }] of Object.entries(MEASURES)) {
      const medians = [ours, json, empty].map(samples => median(samples[measure]));
      const ratio = against(goal, medians[0] / medians[1], times);
      rows.push([measure === 'start' ? title : '', measured, ...medians.map(format), ratio, `${goal.toFixed(1)}×`]);
    }
  }
  return table(rows);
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
          if (!isAnswered && !servers[name].isEmpty) throw new Error(`Server '${name}' got '${measure}' wrong.`);
        }
      }
    }
    for (const { name, client } of sessions) samples[name].memory.push(await client.stop());
  }
  return samples;
}
