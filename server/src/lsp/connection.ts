import { createConnection, ProposedFeatures, type Connection } from 'vscode-languageserver/node';
import { DirectReader, DirectWriter } from './stdio';

/** Over the transport that the command line names, or else over standard input and output. */
export function connect(): Connection {
  if (process.argv.some(argument => /^--(node-ipc|socket|pipe)/.test(argument)))
    return createConnection(ProposedFeatures.all);

  const { stdin, stdout } = process;
  const connection = createConnection(ProposedFeatures.all, new DirectReader(stdin), new DirectWriter(stdout));
  let isShutDown = false;
  connection.onShutdown(() => void (isShutDown = true));
  for (const event of ['end', 'close']) stdin.on(event, () => process.exit(isShutDown ? 0 : 1));
  return connection;
}
