import { join } from 'node:path';
import { writeFiles } from '../../support/disk.mjs';
import { json, properties } from '../../support/files.mjs';
import { randomFrom } from '../values/random.mjs';
import { mapInParallel, startUnder, stringsIn } from './host.mjs';
import { INSECURE, member, seededEntries } from './mistakes.mjs';

const FILE = 'App.runtimeconfig.json';
export const FRAMEWORK = ['"tfm": "net10.0"', '"framework": { "name": "Microsoft.NETCore.App", "version": "10.0.0" }'];

/** Each gives the file's members, and says whether the settings stand where they are read. */
const SHAPES = [
  members => [[json('runtimeOptions', ...FRAMEWORK, properties(...members))], true],
  members => [[json('runtimeOptions', properties(`/* first */ ${members.join(', ')}`), ...FRAMEWORK)], true],
  members => [[json('runtimeOptions', ...FRAMEWORK), properties(...members)], false],
  members => [[json('runtimeOptions', ...FRAMEWORK, json('ConfigProperties', ...members))], false],
  members => [[json('runtimeOptions', ...FRAMEWORK, properties('"Acme.First": 1'), properties(...members))], false],
];

export function runtimeconfigWorkspaces(seed, count) {
  return Array.from({ length: count }, (_, index) => {
    const random = randomFrom(`${seed} runtimeconfig ${index}`);
    const { entries, intended, trap } = seededEntries(random, 2);
    const shape = SHAPES[index % SHAPES.length];
    const [, isRead] = shape([]);
    // Where nothing is read, even the right name does no harm yet.
    const all = isRead || random.between(0, 1) ? entries : [...entries, trap];
    const text = json('', ...shape(all.map(member))[0]);
    return {
      files: { [FILE]: text.replaceAll('\n', random.pick(['\n', '\r\n'])) },
      intended: isRead ? intended : { ...Object.fromEntries(all.map(([name]) => [name, name])), ...intended },
      forbidden: [INSECURE],
      add: { file: FILE, name: 'System.Threading.ThreadPool.MinThreads', value: '8' },
    };
  });
}

export const readWithHost = root => states =>
  mapInParallel(states, async (files, index) => {
    const folder = join(root, String(index));
    writeFiles(folder, files);
    const { failure, texts } = await startUnder(join(folder, FILE), stringsIn(files[FILE]));
    return { failure, values: { app: texts } };
  });
