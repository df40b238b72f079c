// Typing in a Directory.Build.props that sets a switch for every project.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Client } from './client.mjs';
import { OpenFile } from './open-file.mjs';
import { OUR_SERVER } from './servers.mjs';

const SESSIONS = 3;
const EDITS = 20;
const START_TAG = '<TieredPGO>';

/** The time from each edit to its diagnostics. The edits make the switch's value wrong and right in turns. */
export async function editsToSharedProps(folder) {
  const path = join(folder, 'Directory.Build.props');
  const samples = [];
  for (let session = 0; session < SESSIONS; session++) {
    const client = new Client(OUR_SERVER);
    await client.initialize(folder);
    const open = new OpenFile(client, path, editable(readFileSync(path, 'utf8')));
    await open.diagnose();
    for (let edit = 0; edit < EDITS; edit++) {
      const askedAt = performance.now();
      if (!(await open.edit().diagnose())) throw new Error('An edit to Directory.Build.props got the wrong findings.');
      samples.push(performance.now() - askedAt);
    }
    await client.stop();
  }
  return samples;
}

function editable(text) {
  const lines = text.split('\n');
  const line = lines.findIndex(content => content.includes(START_TAG));
  const start = lines[line].indexOf(START_TAG) + START_TAG.length;
  const range = { start: { line, character: start }, end: { line, character: start + 'true'.length } };
  return { text, languageId: 'xml', editedLine: line, edit: isWrong => ({ range, text: isWrong ? 'ture' : 'true' }) };
}
