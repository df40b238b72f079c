import { createConnection, ProposedFeatures } from 'vscode-languageserver/node';
import { Disk } from '../node/disk';
import { packagesOnDisk } from '../node/package-host';
import { startServer } from './server';

const namesTransport = process.argv.some(argument => /^--(stdio|node-ipc|socket|pipe)/.test(argument));
const connection = namesTransport
  ? createConnection(ProposedFeatures.all)
  : createConnection(ProposedFeatures.all, process.stdin, process.stdout);

startServer(connection, { files: new Disk(), packages: packagesOnDisk() });
