import { execFile, spawn } from 'node:child_process';
import { mkdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { promisify } from 'node:util';
import { deferCleanup, temporaryFolder } from './cleanup.mjs';
import { installCodeServer } from './install-code-server.mjs';

const START_TIMEOUT_MS = 60_000;

/**
 * Starts code-server on a free loopback port, with a profile of its own.
 * @returns {Promise<{ url: URL, stop: () => void }>}
 */
export async function startCodeServer({ vsix, settings, trusted }) {
  const entry = await installCodeServer();
  const profile = temporaryFolder('code-server-');
  let kill;
  const stop = () => {
    kill?.();
    profile.remove();
  };

  try {
    const { args, env } = await createProfile(profile.folder, settings);
    if (vsix) await promisify(execFile)(process.execPath, [entry, ...args, '--install-extension', vsix], { env });

    const serverArgs = [entry, ...args, ...(trusted ? ['--disable-workspace-trust'] : [])];
    // Detached, it leads a process group, through which its extension hosts and language servers end with it.
    const server = spawn(process.execPath, serverArgs, { env, detached: true, stdio: ['ignore', 'pipe', 'pipe'] });
    kill = deferCleanup(() => killProcessGroup(server.pid));
    return { url: await listeningUrl(server), stop };
  } catch (error) {
    stop();
    throw error;
  }
}

async function createProfile(folder, settings) {
  const config = path.join(folder, 'config.yaml');
  const userData = path.join(folder, 'data');
  await mkdir(path.join(userData, 'User'), { recursive: true });
  await writeFile(path.join(userData, 'User/settings.json'), JSON.stringify(settings));
  await writeFile(config, 'auth: none\n');

  return {
    args: [
      `--config=${config}`,
      `--user-data-dir=${userData}`,
      `--extensions-dir=${path.join(folder, 'extensions')}`,
      '--bind-addr=127.0.0.1:0',
      '--disable-proxy',
      '--disable-telemetry',
      '--disable-update-check',
    ],
    env: {
      ...process.env,
      EXTENSIONS_GALLERY: '{}',
      // Keeps its logs, sockets and scratch files inside the profile.
      TMPDIR: folder,
      XDG_DATA_HOME: folder,
      XDG_RUNTIME_DIR: folder,
      // Set in VS Code's terminal, where it makes code-server hand over to the running editor.
      VSCODE_IPC_HOOK_CLI: undefined,
    },
  };
}

function listeningUrl(server) {
  return new Promise((resolve, reject) => {
    let log = '';
    const fail = reason => reject(new Error(`code-server ${reason}:\n${log}`));
    const read = text => {
      log += text;
      const url = /listening on (http:\/\/127\.0\.0\.1:\d+\/)/.exec(log)?.[1];
      if (url) resolve(new URL(url));
    };
    server.stdout.on('data', read);
    server.stderr.on('data', read);
    server.on('error', reject);
    server.on('close', () => fail('ended before it listened'));
    setTimeout(() => fail(`did not listen within ${START_TIMEOUT_MS / 1000} s`), START_TIMEOUT_MS).unref();
  });
}

function killProcessGroup(leader) {
  try {
    process.kill(-leader, 'SIGKILL');
  } catch (error) {
    if (error.code !== 'ESRCH') throw error;
  }
}
