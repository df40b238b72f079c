import { accessSync, constants } from 'node:fs';
import path from 'node:path';

export const findChromium = () => findProgram(['chromium', 'chromium-browser', 'google-chrome'], 'chromium');
export const findRipgrep = () => findProgram(['rg'], 'ripgrep');

function findProgram(names, debianPackage) {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const program = names.flatMap(name => folders.map(folder => path.resolve(folder, name))).find(isExecutable);
  if (!program) {
    throw new Error(`code-server needs ${names[0]} on the PATH. On Debian: apt-get install ${debianPackage}`);
  }
  return program;
}

function isExecutable(file) {
  try {
    accessSync(file, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}
