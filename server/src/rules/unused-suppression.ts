import { removeWithLine } from '../text/layout';
import { quote } from '../wording/phrases';
import { inRuntime, overrides } from './engine/examples';
import type { Rule } from './engine/rule';
import { IGNORE_MARK } from './engine/suppression';

export const unusedSuppression: Rule = {
  id: 'unused-suppression',
  severity: 'hint',
  summary: 'An ignore comment silences nothing.',
  why: 'Left in place, it would hide a later mistake on that line.',
  example: {
    files: {
      'app.config': inRuntime(
        `<!-- ${IGNORE_MARK} insecure-setting: old partner -->`,
        overrides('Switch.System.IO.BlockLongPaths=false'),
      ),
    },
  },
  fix: 'A quick fix removes the comment.',
  isNotToSilence: true,
  // Some findings wait for the index, and the comment may be meant for one of those.
  check: ({ context: { workspace, document }, suppressions }) =>
    (workspace.isIndexed && !workspace.packages.isBusy ? suppressions.unused : []).map(
      ({ rule, comment, isAlone }) => ({
        span: comment,
        message: rule
          ? `Unused ignore comment: the next line has no ${quote(rule)} finding. Remove the comment.`
          : 'This ignore comment names no rule. Add a rule id, or remove the comment.',
        ineffective: true,
        fixes: () =>
          isAlone
            ? [{ title: 'Remove the comment', edits: [removeWithLine(document.text, comment)], preferred: true }]
            : [],
      }),
    ),
};
