import { fileNameOf } from '../files/paths';
import type { Assignment } from '../model/assignment';
import type { Setting } from '../model/setting';
import { readBoolean } from '../runtime/readers';
import { printable } from '../wording/phrases';
import { isLate } from './precedence';

/** .NET Framework drops what is not a boolean and looks further down. Modern .NET keeps the last text, whatever it is. */
export const isDropped = ({ booleansOnly, text, variable }: Assignment): boolean =>
  variable?.isDropped ?? (booleansOnly === true && text !== undefined && readBoolean('appcontext', text) === undefined);

export const isMadeBy = ({ location }: Assignment, path: string, setting: Setting): boolean =>
  location?.path === path && location.span.start === setting.nameSpan.start;

/** "<ServerGarbageCollection> in App.csproj", "the default of Microsoft.NET.Sdk.Web". */
export function describeSource({ origin, location, property, sdk, variable }: Assignment): string {
  if (!location) return `${printable(sdk ?? 'the SDK')}'s default for ${property ?? 'it'}`;
  const file = printable(fileNameOf(location.path));
  if (variable) return `${printable(variable.name)} in ${file}`;
  return isLate({ origin }) ? `code in ${file}` : property ? `${property} in ${file}` : file;
}
