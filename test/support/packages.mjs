// Restored packages for a workspace in memory or on disk, as NuGet would leave them.
import { itemGroup } from './files.mjs';

export const reference = (id, version, more = '') => `<PackageReference Include="${id}" Version="${version}" ${more}/>`;
export const references = (...items) => ({ rest: [itemGroup(...items)] });

/**
 * A project's assets file, and the files of its packages by path.
 * @param direct The project's own requests, by id.
 * @param packages By `Id/Version`: the package's files by their paths in it, or `{ project: { id: range } }`.
 */
export function restored(
  direct,
  packages,
  { project = 'App.csproj', target = 'net8.0', root = '/nuget', ...more } = {},
) {
  const [targetEntries, libraries, binaries] = [{}, {}, {}];
  for (const [key, { project: requests, ...files }] of Object.entries(packages)) {
    const path = key.toLowerCase();
    const dlls = Object.keys(files).filter(name => /^lib\/.*\.dll$/.test(name));
    targetEntries[key] = requests
      ? { type: 'project', dependencies: requests }
      : { type: 'package', runtime: Object.fromEntries(dlls.map(name => [name, {}])) };
    libraries[key] = { path, files: Object.keys(files) };
    for (const [name, content] of Object.entries(files)) binaries[`${root}/${path}/${name}`] = Buffer.from(content);
  }
  const dependencies = Object.fromEntries(Object.entries(direct).map(([id, min]) => [id, { version: `[${min}, )` }]));
  const assets = {
    version: 3,
    targets: { [more.targetName ?? target]: targetEntries },
    libraries,
    packageFolders: { [`${root}/`]: {} },
    project: {
      restore: { projectPath: `/elsewhere/${project}` },
      frameworks: { [target]: { dependencies, ...more.framework } },
    },
    logs: more.logs,
  };
  return { assets: JSON.stringify(assets), binaries };
}

/** A host over files in memory. `opened` lists each path of which any byte was read. */
export function hostOf(binaries, rest = {}) {
  const opened = new Set();
  const open = path => {
    const bytes = binaries[path];
    const read = (offset, length) => (opened.add(path), bytes.subarray(offset, offset + length));
    return bytes && { size: bytes.length, stamp: bytes.toString('base64'), read };
  };
  return { open, opened, ...rest };
}
