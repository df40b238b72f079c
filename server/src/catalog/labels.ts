import { wordsOf } from './search-terms';

/** `Server`, `2` and `IsSupported` say nothing without the part before them. */
const isTelling = (part: string): boolean => wordsOf(part).length > 1 && !/^Is(Supported|Enabled)$/.test(part);

/** The end of a name, where it differs from its neighbours: `HeapHardLimit`, `GC.Server`. */
export function shortName({ name }: { readonly name: string }): string {
  const parts = name.split('.');
  return parts.slice(isTelling(parts.at(-1) ?? '') ? -1 : -2).join('.');
}

/** What `shortName` leaves out, without the beginning that most names share: `GC`, `ServiceModel`. */
export const namespaceOf = (entry: { readonly name: string }): string =>
  entry.name.slice(0, -shortName(entry).length).replace(/^(Switch\.)?(System\.|Microsoft\.)?|\.$/g, '');
