import { fileNameOf } from '../files/paths';
import type { Assignment } from '../model/assignment';
import type { SwitchDocument } from '../model/document';
import type { Setting } from '../model/setting';
import { readBoolean } from '../runtime/readers';
import { printable } from '../wording/phrases';

export function assignmentsOf(
  document: SwitchDocument | undefined,
  applies: (setting: Setting) => boolean = () => true,
): Assignment[] {
  if (!document) return [];
  return document.settings
    .filter(setting => setting.effective && !setting.value?.rejected && !setting.conditional && applies(setting))
    .map(({ name, value, syntax, nameSpan }) => ({
      name,
      text: value?.text,
      origin: syntax.origin,
      location: { path: document.path, span: nameSpan },
      booleansOnly: syntax.booleansOnly,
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
