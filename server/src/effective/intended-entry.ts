import type { Switch } from '../catalog/entry';
import { correctionOf } from '../catalog/spelling';
import type { Mention } from '../model/setting';
import { withoutInvisibles } from '../text/characters';
import type { FileContext } from './context';

/** The switch that a name will stand for once every safe fix has been applied to it. */
export function intendedEntry(context: FileContext, { name, syntax }: Mention): Switch | undefined {
  const trimmed = withoutInvisibles(name).replace(/\s+/g, '');
  return (
    context.entryOf({ name: trimmed, syntax }) ??
    context.entryOf({ name: correctionOf(context.catalog, trimmed)?.name ?? '', syntax })
  );
}
