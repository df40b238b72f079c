import { pathToFileURL } from 'node:url';
import { startNode } from './process.mjs';

/** What most editors offer. Item defaults, which would shrink our completion lists, are left out. */
const CAPABILITIES = {
  textDocument: {
    diagnostic: {},
    completion: { completionItem: { snippetSupport: true } },
    hover: { contentFormat: ['markdown'] },
  },
};

/** A language client that adds as little time of its own as it can. */
export class Client {
  #process;
  #pending = new Map();
  #lastId = 0;
  #chunks = [];
  #missing = 0;

  constructor(script) {
    this.#process = startNode([script, '--stdio']);
    this.#process.child.stdout.on('data', chunk => this.#receive(chunk));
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
    const body = JSON.stringify({ jsonrpc: '2.0', ...message });
    this.#process.child.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  }

  #receive(chunk) {
    this.#chunks.push(chunk);
    this.#missing -= chunk.length;
    if (this.#missing > 0) return;
    let bytes = Buffer.concat(this.#chunks);
    for (let headerEnd; (headerEnd = bytes.indexOf('\r\n\r\n')) >= 0;) {
      const start = headerEnd + 4;
      const end = start + Number(/\d+/.exec(bytes.toString('ascii', 0, headerEnd)));
      this.#missing = end - bytes.length;
      if (this.#missing > 0) break;
      this.#dispatch(JSON.parse(bytes.toString('utf8', start, end)));
      bytes = bytes.subarray(end);
    }
    this.#chunks = [bytes];
  }

  #dispatch({ id, method, result, error }) {
    if (method !== undefined) return id === undefined ? undefined : this.#send({ id, result: null });
    const { resolve, reject } = this.#pending.get(id);
    this.#pending.delete(id);
    return error ? reject(new Error(error.message)) : resolve(result);
  }
}
