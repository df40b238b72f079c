import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { inflateRawSync } from 'node:zlib';

const END_OF_DIRECTORY = Buffer.from('PK\x05\x06');
const DIRECTORY_HEADER_SIZE = 46;
const LOCAL_HEADER_SIZE = 30;
const STORED = 0;

/** Extracts the plain kind of ZIP file that vsce writes. Node has no reader, and Windows has no `unzip`. */
export function unzip(archive, destination) {
  const zip = readFileSync(archive);
  const end = zip.lastIndexOf(END_OF_DIRECTORY);
  if (end < 0) throw new Error(`${archive} is not a ZIP file.`);

  for (const { name, content } of readFiles(zip, end)) {
    const file = path.join(destination, name);
    if (!file.startsWith(path.join(destination, path.sep))) throw new Error(`${name} lies outside ${archive}.`);
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, content);
  }
}

function* readFiles(zip, end) {
  for (let header = zip.readUInt32LE(end + 16); header < end;) {
    const method = zip.readUInt16LE(header + 10);
    const compressedSize = zip.readUInt32LE(header + 20);
    const [nameSize, extraSize, commentSize] = [28, 30, 32].map(field => zip.readUInt16LE(header + field));
    const nameStart = header + DIRECTORY_HEADER_SIZE;
    const name = zip.toString('utf8', nameStart, nameStart + nameSize);
    const start = dataOffset(zip, zip.readUInt32LE(header + 42));
    const data = zip.subarray(start, start + compressedSize);

    if (!name.endsWith('/')) yield { name, content: method === STORED ? data : inflateRawSync(data) };
    header = nameStart + nameSize + extraSize + commentSize;
  }
}

function dataOffset(zip, localHeader) {
  const [nameSize, extraSize] = [26, 28].map(field => zip.readUInt16LE(localHeader + field));
  return localHeader + LOCAL_HEADER_SIZE + nameSize + extraSize;
}
