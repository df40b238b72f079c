import { inRuntime, overrides } from './engine/examples';
import { reportFromFormat, type Rule } from './engine/rule';

export const duplicateElement: Rule = {
  id: 'duplicate-element',
  severity: 'error',
  summary: 'A second `<AppContextSwitchOverrides>`.',
  why: 'The runtime reads only one of the elements, so the switches of the other are lost.',
  example: {
    files: {
      'app.config': inRuntime(
        overrides('Switch.System.IO.UseLegacyPathHandling=false'),
        overrides('Switch.System.IO.BlockLongPaths=false'),
      ),
    },
  },
  fix: 'A quick fix merges the elements.',
  check: reportFromFormat,
};
