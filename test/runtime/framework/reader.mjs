// Has System.Configuration and Microsoft.Web.Xdt read workspaces.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { dotnet } from '../../../scripts/audit/dotnet.mjs';
import { writeFiles } from '../../support/disk.mjs';

const PROJECT = fileURLToPath(new URL('../config-reader', import.meta.url));
const ARTIFACTS = fileURLToPath(new URL('../../../.cache/config-reader', import.meta.url));
const ASSEMBLY = join(ARTIFACTS, 'bin/ConfigReader/release/ConfigReader.dll');

const PREFIX = 'AppContext.SetSwitch:';

export function buildConfigReader() {
  dotnet(['build', PROJECT, '--configuration', 'Release', '--artifacts-path', ARTIFACTS, '--disable-build-servers']);
}

/** On Windows a backslash separates folders. Here only a slash does. */
const forThisSystem = text => text.replace(/\b(configSource|file)="[^"]*"/g, path => path.replaceAll('\\', '/'));

/**
 * Loads each workspace's Web.config or App.config, after its Release transform if `isRelease`.
 * @param {{ files: Record<string, string>, isRelease?: boolean }[]} cases
 * @returns {{ failure?: string, values?: Record<string, string>, text: string }[]}
 */
export function load(folder, cases) {
  const requests = cases.map(({ files, isRelease }, index) => {
    const own = join(folder, String(index));
    writeFiles(own, Object.fromEntries(Object.entries(files).map(([name, text]) => [name, forThisSystem(text)])));
    const stem = 'Web.config' in files ? 'Web' : 'App';
    const transform = isRelease && `${stem}.Release.config` in files ? join(own, `${stem}.Release.config`) : undefined;
    return { config: join(own, `${stem}.config`), transform, isSite: stem === 'Web' };
  });
  const input = requests.map(request => JSON.stringify(request)).join('\n');
  const lines = execFileSync('dotnet', [ASSEMBLY], { input, encoding: 'utf8', maxBuffer: Infinity }).trim().split('\n');
  return requests.map(({ config, isSite }, index) => {
    const { failure, appSettings, lists } = JSON.parse(lines[index]);
    const text = readFileSync(config, 'utf8');
    if (failure) return { failure, text };
    const pairs = isSite ? switchKeys(appSettings) : entriesOf(lists[0] ?? '');
    const others = appSettings.filter(([key]) => key.startsWith('Acme:'));
    return { values: Object.fromEntries([...others, ...booleans(pairs)]), text };
  });
}

// The last step runs only on Windows, so it follows .NET Framework's source: ApplicationManager.cs for the keys, and
// AppContextDefaultValues.DesktopOverrides.cs for the list.

const switchKeys = appSettings =>
  appSettings
    .filter(([key]) => key.toLowerCase().startsWith(PREFIX.toLowerCase()))
    .map(([key, value]) => [key.slice(PREFIX.length), value]);

const entriesOf = list =>
  list
    .trim()
    .split(';')
    .flatMap(entry => (entry.includes('=') ? [entry.split(/=(.*)/s, 2)] : []));

const booleans = pairs =>
  pairs.map(([name, text]) => [name, text.trim().toLowerCase()]).filter(([, text]) => /^(true|false)$/.test(text));

/** The reader for `proveEdits`. */
export const readAsBuiltAndPublished = folder => async workspaces => {
  const [built, published] = [false, true].map(isRelease =>
    load(
      join(folder, isRelease ? 'published' : 'built'),
      workspaces.map(files => ({ files, isRelease })),
    ),
  );
  return built.map(({ failure, values }, index) => ({
    failure: failure ?? published[index].failure,
    values: { built: values, published: published[index].values },
  }));
};
