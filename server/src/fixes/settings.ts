import type { Reading } from '../catalog/reading';
import type { FileContext } from '../effective/context';
import type { Fix } from '../model/fix';
import type { Mention, Setting, Value } from '../model/setting';
import { replace } from '../text/edit';
import { quote } from '../wording/phrases';

type Weight = Pick<Fix, 'safe' | 'preferred' | 'keepsValues'>;

export function renameTo(mention: Mention, name: string, weight: Weight & { title?: string } = {}): Fix[] {
  const span = mention.indirect ? mention.literalSpan : mention.nameSpan;
  return span
    ? [{ title: `Change to ${quote(name)}`, edits: [replace(span, mention.syntax.writeName(name))], ...weight }]
    : [];
}

export function setTo(
  { setting, value }: { readonly setting: Setting; readonly value: Value },
  reading: Reading,
  weight: Weight = {},
): Fix {
  return {
    title: `Change to ${String(reading)}`,
    edits: [replace(value.span, setting.syntax.writeValue(reading))],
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
