import { execSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { pathTo } from './process.mjs';

export function packageMegabytes() {
  execSync('npm run package', { cwd: pathTo('../..'), stdio: 'pipe' });
  return statSync(pathTo('../../appcontext-switches.vsix')).size / 2 ** 20;
}
