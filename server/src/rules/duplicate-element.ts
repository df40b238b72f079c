import { groupBy } from '../collections/grouping';
import type { FileContext } from '../effective/context';
import { fileNameOf } from '../files/paths';
import { OVERRIDES } from '../formats/dotnet-config/syntax';
import type { RuleDiagnostic } from '../model/diagnostic';
import { printable } from '../wording/phrases';
import { transformedBy } from '../workspace/config-files';
import { inRuntime, overrides } from './engine/examples';
import type { Rule, Subject } from './engine/rule';

export const duplicateElement: Rule = {
  id: 'duplicate-element',
  severity: 'error',
  summary: 'A second `<AppContextSwitchOverrides>`.',
  why: 'The runtime reads only one of the elements, so the switches of the other are lost. That includes an element that a transform inserts into a file which has one.',
  example: {
    files: {
      'app.config': inRuntime(
        overrides('Switch.System.IO.UseLegacyPathHandling=false'),
        overrides('Switch.System.IO.BlockLongPaths=false'),
      ),
    },
  },
  fix: 'A quick fix merges the elements.',
  check: ({ context, fromFormat, effective }) => [...fromFormat, ...insertedBesideAnother(context, effective)],
};

function insertedBesideAnother({ workspace, document }: FileContext, effective: readonly Subject[]): RuleDiagnostic[] {
  const inserted = effective.map(({ setting }) => setting).filter(each => each.inserted && each.syntax === OVERRIDES);
  const base = inserted.length > 0 ? transformedBy(workspace, document) : undefined;
  if (!base?.settings.some(setting => setting.effective && setting.syntax === OVERRIDES)) return [];
  return [...groupBy(inserted, ({ holder }) => holder.start).values()].map(about => ({
    span: about[0].holder,
    message: `${printable(fileNameOf(base.path))} has this element already, and .NET reads only one. Use xdt:Transform="SetAttributes", and list all switches.`,
    about,
    ineffective: true,
  }));
}
