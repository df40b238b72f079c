import { fileNameOf } from '../../files/paths';
import type { SwitchDocument } from '../../model/document';
import { printable } from '../../wording/phrases';
import type { Consequence } from './consequence';
import type { Draft } from './draft';

const errorsIn = (document: SwitchDocument | undefined): number =>
  (document?.xmlErrors?.().length ?? 0) +
  (document?.diagnostics().filter(({ rule }) => rule === 'syntax-error').length ?? 0);

export const loads = (document: SwitchDocument): boolean => errorsIn(document) === 0;

/** The files that their real reader would reject after the edit, and not before. */
export function brokenFiles({ before, after, changes }: Draft): Consequence[] {
  return changes
    .filter(({ path, operation }) => {
      const [old, current] = [before.workspace.document(path), after.workspace.document(path)];
      if (!current) return operation !== 'delete' && old?.kind === 'msbuild';
      const errors = errorsIn(current);
      return errors > 0 && errors > errorsIn(old);
    })
    .map(({ path }) => ({ kind: 'unloadable', text: `keeps ${printable(fileNameOf(path))} from loading`, names: [] }));
}
