// Opens the examples in VS Code with the extension loaded, or else checks them on the command line.
import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';

// On Windows `code` is a batch file, which only a shell can run.
const shell = process.platform === 'win32';
const code = (...args) =>
  spawnSync('code', shell ? args.map(arg => `"${arg}"`) : args, { shell, stdio: 'ignore' }).status === 0;

const opened = code(
  '--new-window',
  `--extensionDevelopmentPath=${resolve('.')}`,
  resolve('examples'),
  resolve('examples/LegacyDesktop/App.config'),
);
if (opened) {
  console.log('Opened examples/ in VS Code with the extension loaded.');
} else {
  const { status } = spawnSync(process.execPath, ['dist/cli.js', 'check', 'examples', '--fail-on', 'never'], {
    stdio: 'inherit',
  });
  console.log(`
VS Code's \`code\` command is not on the PATH, so these findings come from the command line.
To see them in the editor, run \`npm run package\`, choose "Extensions: Install from VSIX..." in
VS Code, pick appcontext-switches.vsix, and open the examples folder.`);
  process.exitCode = status ?? 1;
}
