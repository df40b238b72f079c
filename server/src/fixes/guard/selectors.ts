import { fileNameOf } from '../../files/paths';
import type { Key } from '../../model/key';
import { printable } from '../../wording/phrases';
import { linkedKeysOf } from '../keys';
import type { Consequence } from './consequence';
import type { Draft } from './draft';

/** A `Remove` or a locator that found an entry before the edit, and would be left with nothing to find. */
export function selectorsLeftBehind({ before, after }: Draft): Consequence[] {
  const links = before.documents.flatMap(document => linkedKeysOf(before.workspace, document));
  const groups = new Set(links.filter(({ key }) => !key.selects).map(({ group }) => group));
  const paths = new Set([...groups].flat().map(({ path }) => path));
  const remaining = [...paths].flatMap(path => after.workspace.document(path)?.keys?.() ?? []);
  const identityOf = ({ text }: Key) => text.toLowerCase();
  const selected = new Set(remaining.filter(key => key.selects).map(identityOf));
  const present = new Set(remaining.filter(key => !key.selects).map(identityOf));

  return [...groups].flatMap((group): Consequence[] => {
    const selector = group.find(key => key.selects);
    if (!selector || !selected.has(identityOf(selector)) || present.has(identityOf(selector))) return [];
    const text = `leaves an entry in ${printable(fileNameOf(selector.path))} with nothing to act on`;
    return [{ kind: 'other-use', text, names: [selector.name] }];
  });
}
