import { pathToFileURL } from 'node:url';

/** A file that is open in a server. Each request resolves with whether its answer was a real one. */
export class OpenFile {
  #client;
  #file;
  #textDocument;
  #version = 1;
  #isWrong = false;

  constructor(client, path, file) {
    this.#client = client;
    this.#file = file;
    this.#textDocument = { uri: pathToFileURL(path).href };
    const textDocument = {
      ...this.#textDocument,
      languageId: file.languageId,
      version: this.#version,
      text: file.text,
    };
    client.notify('textDocument/didOpen', { textDocument });
  }

  edit() {
    this.#isWrong = !this.#isWrong;
    this.#client.notify('textDocument/didChange', {
      textDocument: { ...this.#textDocument, version: ++this.#version },
      contentChanges: [this.#file.edit(this.#isWrong)],
    });
    return this;
  }

  async diagnose() {
    const { items } = await this.#client.request('textDocument/diagnostic', { textDocument: this.#textDocument });
    return items.some(({ range }) => range.start.line === this.#file.editedLine) === this.#isWrong;
  }

  async complete() {
    return (await this.#requestInName('textDocument/completion')).items?.length > 0;
  }

  async hover() {
    return (await this.#requestInName('textDocument/hover')) !== null;
  }

  #requestInName(method) {
    return this.#client.request(method, { textDocument: this.#textDocument, position: this.#file.inName });
  }
}
