import { LIMITS } from '../files/limits';
import { isProjectFile } from '../formats/msbuild';
import type { Rule } from './engine/rule';

export const limitExceeded: Rule = {
  id: 'limit-exceeded',
  severity: 'warning',
  summary: 'The file is too large or too deeply nested to be checked.',
  why: `Files over ${LIMITS.fileBytes / 1024 ** 2} MiB, nested more than ${LIMITS.nesting} levels, or importing more than ${LIMITS.importDepth} files deep are not read to the end, so that no file can stall the editor or a build.`,
  fix: 'Exclude the file in `.appcontext-switches.json` if it is generated.',
  isNotToSilence: true,
  check({ fromFormat, context }) {
    const { path } = context.document;
    const mayBeTooDeep = isProjectFile(path) && context.workspace.projects.mayImportTooDeep(path);
    const at = mayBeTooDeep ? context.builds.find(build => build.tooDeepAt)?.tooDeepAt : undefined;
    if (!at) return fromFormat;
    const message = `This project is only partly checked: its imports go deeper than the limit of ${LIMITS.importDepth} files.`;
    return [
      {
        span: { start: 0, end: 1 },
        message,
        related: [{ location: at, message: 'The first import that is not followed.' }],
      },
    ];
  },
};
