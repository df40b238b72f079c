import { fileNameOf } from '../../files/paths';
import type { SwitchDocument } from '../../model/document';
import type { Mention } from '../../model/setting';
import { isSourcePath } from '../../source/languages';
import { printable } from '../../wording/phrases';
import type { Consequence } from './consequence';
import type { Draft } from './draft';

/** A typo works if the code that reads the switch has the same one. Correcting only one of the two ends that. */
export function typosThatWorked({ before, after }: Draft): Consequence[] {
  const { workspace } = after;
  const vanished = (mentionsOf: (document: SwitchDocument) => readonly Mention[] | undefined) => {
    const remaining = new Set(after.documents.flatMap(document => mentionsOf(document) ?? []).map(({ name }) => name));
    const names = before.documents.flatMap(document =>
      (mentionsOf(document) ?? [])
        .map(({ name }) => name)
        .filter(name => !remaining.has(name) && !before.workspace.catalogFor(document.path).find(name)),
    );
    return [...new Set(names)];
  };
  const sets = (path: string, name: string) => workspace.document(path)?.settings.some(each => each.name === name);
  const leftIn = (name: string, path: string | undefined): Consequence[] =>
    path ? [{ kind: 'other-use', text: `leaves the old name in ${printable(fileNameOf(path))}`, names: [name] }] : [];

  return [
    ...vanished(({ settings }) => settings).flatMap(name => leftIn(name, workspace.code.readsOf(name)[0]?.path)),
    ...vanished(({ declarations }) => declarations).flatMap(name => {
      const inCode = workspace.code.uses.find(use => use.name === name && use.access === 'write');
      const isConfiguration = (path: string) => !isSourcePath(path) && sets(path, name);
      return leftIn(name, inCode?.path ?? workspace.allFiles().find(isConfiguration));
    }),
  ];
}
