import { fileNameOf, folderOf } from '../../files/paths';
import type { VariableSetting } from '../../model/environment';
import { slice, span } from '../../text/span';
import { programNamedIn } from './programs';
import type { EnvironmentFile, FileEnvironments } from './reader';
import { groupSpan, wordAssignment } from './words';

/** A section's heading, or a key with its value and any continuation lines. */
const LINE = /^[ \t]*(?:\[(\w+)\]|(\w+)[ \t]*=((?:.*\\\r?\n)*.*))/dgm;
/** A comment can stand between continuation lines. */
const WORD = /\n[ \t]*[#;].*|((?:[^\s"'\\]+|\\.|"[^"]*"|'[^']*')+)/g;

/** A systemd unit, or a drop-in for one. */
export function readUnit(file: EnvironmentFile): FileEnvironments {
  const { text, path } = file;
  const settings: VariableSetting[] = [];
  let section: string | undefined;
  let command = '';
  for (const line of text.matchAll(LINE)) {
    const [, heading, key, value = ''] = line;
    section = heading ?? section;
    if (section !== 'Service') continue;
    if (key === 'ExecStart') command = value;
    if (key !== 'Environment') continue;
    // An empty assignment resets the list.
    if (value.trim() === '') settings.length = 0;
    const list = groupSpan(line, 3);
    for (const { index, 1: word } of slice(text, list).matchAll(WORD)) {
      const start = list.start + index;
      if (word)
        settings.push(...wordAssignment(file, span(start, start + word.length), { statement: line.index, scope: 0 }));
    }
  }
  const name = programNamedIn(command) ?? fileNameOf(command.trim().split(/\s/, 1).join());
  return { environments: [{ settings, system: 'unix', program: { name, folder: folderOf(path) } }] };
}
