import { pathToFileURL } from 'node:url';
import { startNode } from './process.mjs';

/** As in VS Code. */
const CAPABILITIES = {
  textDocument: {
    diagnostic: {},
    completion: {
      completionItem: { snippetSupport: true, labelDetailsSupport: true },
      completionList: { itemDefaults: ['commitCharacters', 'editRange', 'insertTextFormat', 'insertTextMode', 'data'] },
    },
    hover: { contentFormat: ['markdown'] },
  },
};

/** A language client that talks over Node's IPC channel, as VS Code does. */
export class Client {
  #process;
  #pending = new Map();
  #lastId = 0;

  constructor(script, variables) {
    this.#process = startNode([script, '--node-ipc'], { ipc: true, variables });
    this.#process.child.on('message', message => this.#dispatch(message));
    void this.#process.ended.then(({ code }) => {
      for (const { reject } of this.#pending.values()) reject(new Error(`${script} exited with code ${code}`));
    });
  }

  get startedAt() {
    return this.#process.startedAt;
  }

  async initialize(folder, { initializationOptions, settings } = {}) {
    const rootUri = pathToFileURL(folder).href;
    await this.request('initialize', { processId: null, rootUri, capabilities: CAPABILITIES, initializationOptions });
    this.notify('initialized', {});
    if (settings) this.notify('workspace/didChangeConfiguration', { settings });
  }

  notify(method, params) {
    this.#send({ method, params });
  }

  request(method, params) {
    const id = ++this.#lastId;
    this.#send({ id, method, params });
    return new Promise((resolve, reject) => this.#pending.set(id, { resolve, reject }));
  }

  /** Resolves with the server's peak memory in megabytes. */
  async stop() {
    await this.request('shutdown');
    this.notify('exit');
    return (await this.#process.ended).megabytes;
  }

  #send(message) {
    this.#process.child.send({ jsonrpc: '2.0', ...message });
  }

  #dispatch({ id, method, result, error }) {
    if (method !== undefined) return id === undefined ? undefined : this.#send({ id, result: null });
    const { resolve, reject } = this.#pending.get(id);
    this.#pending.delete(id);
    return error ? reject(new Error(error.message)) : resolve(result);
  }
}
