import { spawnSync } from 'node:child_process';
import type { FileContent, FileSystem } from '../files/file-system';
import { LIMITS } from '../files/limits';
import { Overlay } from '../files/overlay';
import { childPath } from '../files/paths';
import { reasonOf } from '../node/disk';
import { decodeFile } from '../node/encoding';
import { repositoryAround } from './repository';
import { UsageError, workingFolder } from './terminal';

/** What a commit would hold. */
export interface Staged {
  /** The regular files that it adds or changes. */
  readonly paths: readonly string[];
  readonly files: FileSystem;
}

const isRegularFile = (mode: string): boolean => mode.startsWith('100');

export function readStaged(disk: FileSystem): Staged {
  const root = repositoryAround(workingFolder());
  if (root === undefined) throw new UsageError('--staged needs a git repository');
  const untracked = fieldsOf(git(root, 'ls-files', '-z', '--others', '--exclude-standard'));
  const staged = changesIn(root, '--cached').filter(({ to }) => isRegularFile(to));
  const unstaged = changesIn(root).filter(({ from }) => isRegularFile(from));
  return {
    paths: staged.map(({ name }) => childPath(root, name)),
    files: new StagedFiles(
      disk,
      root,
      unstaged.map(({ name }) => name),
      untracked,
    ),
  };
}

/** The disk without the changes that are not staged. Few of those files matter, so git is asked for each on demand. */
class StagedFiles extends Overlay {
  private readonly names: ReadonlyMap<string, string>;

  constructor(
    disk: FileSystem,
    private readonly root: string,
    changed: readonly string[],
    untracked: readonly string[],
  ) {
    const entries = (names: readonly string[], text?: string) =>
      names.map(name => [childPath(root, name), text] as const);
    super(disk, new Map([...entries(untracked), ...entries(changed, '')]));
    this.names = new Map(changed.map(name => [childPath(root, name), name]));
  }

  override read(path: string): FileContent | undefined {
    const name = this.names.get(path);
    if (name === undefined) return super.read(path);
    // The filters give the bytes of a checkout, with its line ends and encoding.
    const bytes = git(this.root, 'cat-file', '--filters', `:0:${name}`);
    const { text, encoding } = decodeFile(bytes.subarray(0, LIMITS.fileBytes));
    return { text, encoding, truncated: bytes.length > LIMITS.fileBytes };
  }
}

/** Each changed file, with its mode before and after. */
function changesIn(root: string, ...options: string[]): { name: string; from: string; to: string }[] {
  const fields = fieldsOf(git(root, 'diff', '--raw', '-z', '--no-renames', ...options));
  return fields.flatMap((field, index) => {
    const [from = '', to = ''] = field.slice(1).split(' ');
    return index % 2 === 0 ? [{ name: fields[index + 1] ?? '', from, to }] : [];
  });
}

const fieldsOf = (output: Buffer): string[] => output.toString().split('\0').slice(0, -1);

function git(cwd: string, ...args: string[]): Buffer {
  const { error, status, stdout, stderr } = spawnSync('git', args, { cwd, maxBuffer: Infinity });
  if (error) throw new UsageError(`cannot run git: ${reasonOf(error)}`);
  if (status !== 0) throw new UsageError(`git ${args[0] ?? ''} failed: ${stderr.toString().trim()}`);
  return stdout;
}
