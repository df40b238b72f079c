import { memoized } from '../collections/caching';
import { wordsOf } from './search-terms';

/** `Server`, `2` and `IsSupported` say nothing without the part before them. */
const isTelling = (part: string): boolean => wordsOf(part).length > 1 && !/^Is(Supported|Enabled)$/.test(part);

const endOf = memoized(name => {
  const parts = name.split('.');
  return parts.slice(isTelling(parts.at(-1) ?? '') ? -1 : -2).join('.');
});

const startOf = memoized(name =>
  name.slice(0, -endOf(name).length).replace(/^(Switch\.)?(System\.|Microsoft\.)?|\.$/g, ''),
);

/** The end of a name, where it differs from its neighbours: `HeapHardLimit`, `GC.Server`. */
export const shortName = ({ name }: { readonly name: string }): string => endOf(name);

/** What `shortName` leaves out, without the beginning that most names share: `GC`, `ServiceModel`. */
export const namespaceOf = ({ name }: { readonly name: string }): string => startOf(name);
