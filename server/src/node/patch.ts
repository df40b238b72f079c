import { createHash } from 'node:crypto';
import { deflateSync } from 'node:zlib';
import { structuredPatch } from 'diff';
import { printable } from '../wording/phrases';

/** One state of a file. */
export interface Version {
  readonly text: string;
  readonly bytes: Buffer;
}

/** Finding the shortest diff takes time by the square of its length. Past this, the whole file is one hunk. */
const MOST_CHANGED_LINES = 2000;

/** Bytes that would steer a terminal: the ASCII controls that are not layout, and the C1 controls in UTF-8. */
// eslint-disable-next-line no-control-regex -- these are what it looks for
const CONTROLS = /[\0-\x08\x0e-\x1f\x7f]|\xc2[\x80-\x9f]/;

/** A diff for people, in which no character of the file can steer the terminal. */
export function readableDiff(name: string, before: Version, after: Version): string {
  const lines = [`--- a/${name}`, `+++ b/${name}`, ...hunkLines(before.text, after.text)];
  return lines.map(line => `${line.replace(/\r$/, '').split('\t').map(printable).join('\t')}\n`).join('');
}

/**
 * A patch for `git apply`, in the file's own bytes. Where those hold control characters, as all UTF-16 does, it is
 * a binary patch, with the readable diff as a comment before it.
 */
export function applicablePatch(name: string, before: Version, after: Version): Buffer {
  const [oldName, newName] = [quotedPath(`a/${name}`), quotedPath(`b/${name}`)];
  // Latin-1 has one character for each byte, so it carries any encoding through unchanged.
  const hunks = hunkLines(before.bytes.toString('latin1'), after.bytes.toString('latin1'));
  if (!hunks.some(line => CONTROLS.test(line))) {
    const header = `--- ${endOfName(oldName)}\n+++ ${endOfName(newName)}\n`;
    return Buffer.concat([Buffer.from(header), Buffer.from(`${hunks.join('\n')}\n`, 'latin1')]);
  }
  const comment = asComment(readableDiff(name, before, after));
  const lines = [
    `diff --git ${oldName} ${newName}`,
    `index ${blobId(before.bytes)}..${blobId(after.bytes)}`,
    'GIT binary patch',
    `literal ${after.bytes.length}`,
    ...base85Lines(deflateSync(after.bytes)),
  ];
  return Buffer.from(`${comment}${lines.join('\n')}\n\n`);
}

/** Lines that `git apply` skips. */
export const asComment = (text: string): string => text.replace(/^(?=.)/gm, '# ');

function hunkLines(before: string, after: string): string[] {
  const options = { maxEditLength: MOST_CHANGED_LINES };
  const hunks = structuredPatch('', '', before, after, undefined, undefined, options)?.hunks ?? [
    wholeFile(before, after),
  ];
  return hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
    `@@ -${oldStart},${oldLines} +${newStart},${newLines} @@`,
    ...lines,
  ]);
}

function wholeFile(before: string, after: string) {
  const [old, current] = [before, after].map(text => text.replace(/\n$/, '').split('\n')) as [string[], string[]];
  const ending = (text: string) => (text.endsWith('\n') ? [] : ['\\ No newline at end of file']);
  return {
    oldStart: 1,
    oldLines: old.length,
    newStart: 1,
    newLines: current.length,
    lines: [...old.map(line => `-${line}`), ...ending(before), ...current.map(line => `+${line}`), ...ending(after)],
  };
}

/** As git quotes a path, in the manner of C. */
function quotedPath(path: string): string {
  const octal = (byte: number) => `\\${byte.toString(8).padStart(3, '0')}`;
  const escaped = path.replace(/["\\\p{Cc}\p{Cf}]/gu, character => Array.from(Buffer.from(character), octal).join(''));
  return escaped === path ? path : `"${escaped}"`;
}

/** `patch` ends a name at its first space, unless a tab follows the name. */
const endOfName = (path: string): string => (path.includes(' ') ? `${path}\t` : path);

const blobId = (bytes: Buffer): string =>
  createHash('sha1').update(`blob ${bytes.length}\0`).update(bytes).digest('hex');

const LENGTH_LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';
const BASE85_DIGITS = `0123456789${LENGTH_LETTERS}!#$%&()*+-;<=>?@^_\`{|}~`;

/** Git's form: a letter for the number of bytes on the line, then five digits for every four bytes. */
function base85Lines(bytes: Buffer): string[] {
  const lines: string[] = [];
  for (let start = 0; start < bytes.length; start += LENGTH_LETTERS.length) {
    const chunk = bytes.subarray(start, start + LENGTH_LETTERS.length);
    const padded = Buffer.concat([chunk], Math.ceil(chunk.length / 4) * 4);
    let line = LENGTH_LETTERS.charAt(chunk.length - 1);
    for (let at = 0; at < padded.length; at += 4) {
      const word = padded.readUInt32BE(at);
      for (let power = 4; power >= 0; power--) line += BASE85_DIGITS.charAt(Math.floor(word / 85 ** power) % 85);
    }
    lines.push(line);
  }
  return lines;
}
