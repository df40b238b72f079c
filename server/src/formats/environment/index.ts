import { lazy } from '../../collections/caching';
import { fileNameOf } from '../../files/paths';
import type { SwitchDocument } from '../../model/document';
import type { Environment } from '../../model/environment';
import { span, touches } from '../../text/span';
import type { Format } from '../format';
import { readDockerfile } from './dockerfile';
import { readEnvFile } from './env-file';
import { readDebugConfigurations, readLaunchProfiles } from './launch';
import { mentionsVariables, namesKnownVariable, type EnvironmentFile, type FileEnvironments } from './reader';
import { readShellScript } from './shell';
import { readUnit } from './systemd';
import { fileVariables, type NameSyntax } from './variables';
import { readBatchFile, readPowerShellScript } from './windows-scripts';
import { mayNameImageOrEnvFile, readYaml } from './yaml';

interface Dialect extends NameSyntax {
  readonly fileNames: RegExp;
  readonly read: (file: EnvironmentFile) => FileEnvironments;
  readonly commentMark: '#' | '//' | 'REM';
  readonly mayInherit?: (text: string) => boolean;
}

/** The start of a word that is neither in a comment nor a reference such as `$NAME`. */
const WORD = /^([^#]*[\s=,])?["']?$/;
const inLines = { before: WORD, separator: '=', commentMark: '#' } as const;
const inJson = { before: /(^|[{,])\s*"$/, commentMark: '//' } as const;

/** The first whose name matches reads the file. */
const DIALECTS: readonly Dialect[] = [
  {
    fileNames: /\.ya?ml(\.(tpl|tmpl|gotmpl|j2|template))?$|^_.*\.tpl$/i,
    read: readYaml,
    mayInherit: mayNameImageOrEnvFile,
    before: WORD,
    commentMark: '#',
  },
  { fileNames: /^launchSettings\.json$|\.run\.json$/i, read: readLaunchProfiles, ...inJson },
  { fileNames: /^launch\.json$/i, read: readDebugConfigurations, ...inJson },
  { fileNames: /\.(sh|bash|zsh)$/i, read: readShellScript, ...inLines },
  { fileNames: /\.psm?1$/i, read: readPowerShellScript, before: /^[^#]*\$env:$/i, commentMark: '#' },
  { fileNames: /\.(cmd|bat)$/i, read: readBatchFile, before: /^[\s@]*set\s+"?$/i, separator: '=', commentMark: 'REM' },
  { fileNames: /\.service$|^override\.conf$/i, read: readUnit, ...inLines },
  { fileNames: /^\.env(\.|$)|\.env$/i, read: readEnvFile, ...inLines },
  {
    fileNames: /^(docker|container)file(?!.*\.md$)([._-]|$)|\.(docker|container)file$/i,
    read: readDockerfile,
    ...inLines,
  },
];

const COMMENTS = { '#': /^[ \t]*(#.*)/gm, '//': /^[ \t]*(\/\/.*)/gm, REM: /^[ \t@]*((?:REM\b|::).*)/gim };

const ANY_FILE_NAME = new RegExp(DIALECTS.map(({ fileNames }) => fileNames.source).join('|'), 'i');

const dialectOf = (path: string): Dialect | undefined =>
  DIALECTS.find(({ fileNames }) => fileNames.test(fileNameOf(path)));

/** Also of a file that mentions no variable, since its services may get some from their images. */
export const environmentsIn = (file: EnvironmentFile): readonly Environment[] =>
  dialectOf(file.path)?.read(file).environments ?? [];

/** Files of other tools, of which only the environment variables are ours. */
export const environment: Format = {
  matches: name => ANY_FILE_NAME.test(name),

  parse({ path, text }, { catalog }): SwitchDocument | undefined {
    const dialect = mentionsVariables(text) ? dialectOf(path) : undefined;
    if (!dialect) return undefined;
    const file = { path, text, catalog };
    const read = lazy(() => dialect.read(file));
    const isOurs = namesKnownVariable(file);
    const variables = fileVariables(text, () => read().environments, dialect, isOurs);
    return {
      path,
      text,
      kind: 'environment',
      fragment: true,
      settings: [],
      variables: { ...variables, mayInherit: dialect.mayInherit?.(text) },
      diagnostics: () => (isOurs ? (read().diagnostics ?? []) : []),
      comments: () => read().comments ?? commentLines(text, dialect),
      statementAt: offset =>
        variables.settings.find(({ nameSpan, value }) => touches(nameSpan, offset) || touches(value.span, offset))
          ?.statement ?? offset,
      writeComment: comment => `${dialect.commentMark} ${comment}`,
      completionContextAt: () => undefined,
    };
  },
};

const commentLines = (text: string, { commentMark }: Dialect) =>
  [...text.matchAll(COMMENTS[commentMark])].map(({ index, 0: line, 1: comment = '' }) =>
    span(index + line.length - comment.length, index + line.length),
  );
