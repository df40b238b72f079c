import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';

export const pathTo = relative => fileURLToPath(new URL(relative, import.meta.url));

/** Variables such as NODE_EXTRA_CA_CERTS add the same time to every start, which would flatter the ratios. */
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('NODE_')));

/** Starts a Node script. `ended` resolves with its exit code, its time and its peak resident memory. */
export function startNode(args, { cwd, ipc = false, variables } = {}) {
  const startedAt = performance.now();
  const child = spawn(process.execPath, ['--require', pathTo('report-memory.cjs'), ...args], {
    cwd,
    env: { ...env, ...variables },
    stdio: ['pipe', 'pipe', 'inherit', 'pipe', ...(ipc ? ['ipc'] : [])],
  });
  const ended = Promise.all([once(child, 'exit'), text(child.stdio[3])]).then(([[code], kilobytes]) => ({
    code,
    ms: performance.now() - startedAt,
    megabytes: Number(kilobytes) / 1024,
  }));
  return { child, startedAt, ended };
}

export async function runNode(args, cwd, variables) {
  const { child, ended } = startNode(args, { cwd, variables });
  const [output, result] = await Promise.all([text(child.stdout), ended]);
  return { ...result, output };
}
