import type { Switch } from '../catalog/entry';
import type { Reading } from '../catalog/reading';
import { correctionOf } from '../catalog/spelling';
import type { Fix } from '../formats/finding';
import type { Mention, Setting } from '../formats/model';
import type { FileContext } from '../project/context';
import { replace } from '../text/edit';
import { quote, withoutInvisibles } from '../text/wording';
import type { Subject } from './rule';

type Weight = Pick<Fix, 'certain' | 'preferred'>;

export function renameTo(mention: Mention, name: string, weight: Weight & { title?: string } = {}): Fix[] {
  const span = mention.indirect ? mention.literalSpan : mention.nameSpan;
  return span
    ? [{ title: `Change to ${quote(name)}`, edits: [replace(span, mention.place.writeName(name))], ...weight }]
    : [];
}

export function setTo({ setting, value }: Subject, reading: Reading, weight: Weight = {}): Fix {
  return {
    title: `Change to ${String(reading)}`,
    edits: [replace(value.span, setting.place.writeValue(reading))],
    ...weight,
  };
}

export function removeExactly(
  { document }: FileContext,
  settings: readonly Setting[],
  title: string,
  weight: Weight = {},
): Fix[] {
  const edits = document.writer?.remove(settings) ?? [];
  return edits.length > 0 ? [{ title, edits, ...weight }] : [];
}

export const removal = (context: FileContext, settings: readonly Setting[]): Fix[] =>
  removeExactly(context, context.withDuplicates(settings), 'Remove this setting');

/** The switch that a name will stand for once every certain fix has been applied to it. */
export function intendedEntry(context: FileContext, { name, place }: Mention): Switch | undefined {
  const trimmed = withoutInvisibles(name).replace(/\s+/g, '');
  return (
    context.entryOf({ name: trimmed, place }) ??
    context.entryOf({ name: correctionOf(context.catalog, trimmed)?.name ?? '', place })
  );
}
