// The library's own stream classes wait for a turn of the event loop before each message that they read or write, and
// write its header and body apart. For most requests that takes longer than the answer does.
import type { Readable, Writable } from 'node:stream';
import {
  AbstractMessageReader,
  AbstractMessageWriter,
  Disposable,
  RAL,
  type DataCallback,
  type Message,
  type MessageWriter,
} from 'vscode-languageserver/node';

export class DirectReader extends AbstractMessageReader {
  private readonly buffer = RAL().messageBuffer.create('utf-8');
  /** Of the message whose header has been read. */
  private length: number | undefined;

  constructor(private readonly input: Readable) {
    super();
    input.on('error', error => this.fireError(error)).on('close', () => this.fireClose());
  }

  listen(deliver: DataCallback): Disposable {
    const receive = (chunk: Buffer) => {
      this.buffer.append(chunk);
      while (this.readMessage(deliver));
    };
    this.input.on('data', receive);
    return Disposable.create(() => this.input.off('data', receive));
  }

  /** Says whether another message may follow. A broken one is reported and skipped. */
  private readMessage(deliver: DataCallback): boolean {
    try {
      this.length ??= this.readHeader();
      const body = this.length === undefined ? undefined : this.buffer.tryReadBody(this.length);
      if (!body) return false;
      this.length = undefined;
      deliver(JSON.parse(Buffer.from(body.buffer, body.byteOffset, body.length).toString()) as Message);
    } catch (error) {
      this.fireError(error);
    }
    return true;
  }

  private readHeader(): number | undefined {
    const headers = this.buffer.tryReadHeaders(true);
    if (!headers) return undefined;
    const length = Number.parseInt(headers.get('content-length') ?? '');
    if (length >= 0) return length;
    throw new Error('A message has no valid Content-Length.');
  }
}

export class DirectWriter extends AbstractMessageWriter implements MessageWriter {
  constructor(private readonly output: Writable) {
    super();
    output.on('error', error => this.fireError(error)).on('close', () => this.fireClose());
  }

  write(message: Message): Promise<void> {
    return new Promise(resolve => {
      const body = JSON.stringify(message);
      // A failure reaches the stream's error listener.
      this.output.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`, () => resolve());
    });
  }

  end(): void {
    this.output.end();
  }
}
