import type { Place, Setting, SwitchDocument } from '../formats/model';
import { readBoolean } from '../runtime/readers';
import { fileNameOf } from '../text/paths';
import type { Location } from '../text/span';
import { printable } from '../text/wording';

export type Origin = Place['origin'] | 'sdk' | 'default';

/** One attempt to give a switch a value. */
export interface Assignment {
  readonly name: string;
  /** Undefined if the value is unknown, or if it is unknown whether the assignment happens. */
  readonly text: string | undefined;
  readonly origin: Exclude<Origin, 'default'>;
  /** Of the name. The SDK's own assignments have none. */
  readonly location?: Location;
  /** The MSBuild property that made it, and the SDK that set the property. */
  readonly property?: string;
  readonly sdk?: string | undefined;
  /** It takes only booleans, and anything else is as if it were not there. */
  readonly booleansOnly?: boolean | undefined;
}

export function assignmentsOf(
  document: SwitchDocument | undefined,
  applies: (setting: Setting) => boolean = () => true,
): Assignment[] {
  if (!document) return [];
  return document.settings
    .filter(setting => setting.live && !setting.value?.rejected && !setting.conditional && applies(setting))
    .map(({ name, value, place, nameSpan }) => ({
      name,
      text: value?.text,
      origin: place.origin,
      location: { path: document.path, span: nameSpan },
      booleansOnly: place.booleansOnly,
    }));
}

/** .NET Framework drops what is not a boolean and looks further down. Modern .NET keeps the last text, whatever it is. */
export const isDropped = ({ booleansOnly, text }: Assignment): boolean =>
  booleansOnly === true && text !== undefined && readBoolean('appcontext', text) === undefined;

export const isMadeBy = ({ location }: Assignment, path: string, setting: Setting): boolean =>
  location?.path === path && location.span.start === setting.nameSpan.start;

/** "<ServerGarbageCollection> in App.csproj", "the default of Microsoft.NET.Sdk.Web". */
export function describeSource({ origin, location, property, sdk }: Assignment): string {
  if (!location) return `${printable(sdk ?? 'the SDK')}'s default for ${property ?? 'it'}`;
  const file = printable(fileNameOf(location.path));
  return origin === 'code' ? `code in ${file}` : property ? `${property} in ${file}` : file;
}
