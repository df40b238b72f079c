import { createConnection, ProposedFeatures, type Connection } from 'vscode-languageserver/node';

/** Over the transport that the command line names, or else over standard input and output. */
export function connect(): Connection {
  const namesTransport = process.argv.some(argument => /^--(stdio|node-ipc|socket|pipe)/.test(argument));
  return namesTransport
    ? createConnection(ProposedFeatures.all)
    : createConnection(ProposedFeatures.all, process.stdin, process.stdout);
}
