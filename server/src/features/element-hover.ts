import type { SwitchDocument } from '../model/document';
import { FILE_KINDS } from '../model/file-kind';
import { span, touches, type Span } from '../text/span';
import { code, type Paragraph } from '../wording/prose';

const ELEMENTS: Readonly<Record<string, readonly Paragraph[]>> = {
  AppContextSwitchOverrides: [
    ['Sets the switches of a .NET Framework app, as ', code('value="Name=true;Other.Name=false"'), '.'],
    ['Names are case-sensitive and not trimmed, so a line break goes before a ', code(';'), ', never after it.'],
    [
      'Read from ',
      code('<configuration><runtime>'),
      " of the app's own configuration file · ",
      {
        link: 'https://learn.microsoft.com/dotnet/framework/configure-apps/file-schema/runtime/appcontextswitchoverrides-element',
      },
    ],
  ],
  RuntimeHostConfigurationOption: [
    ['Sets one switch of a modern .NET app: ', code('Include'), ' is its name and ', code('Value'), ' its value.'],
    [
      "The SDK writes it to the app's runtimeconfig.json, where it overrides the template · ",
      { link: 'https://learn.microsoft.com/dotnet/core/runtime-config/' },
    ],
  ],
};

const TAG = new RegExp(`(?<=</?)(${Object.keys(ELEMENTS).join('|')})(?![\\w.-])`, 'g');

/** Explains the XML element that holds switches. */
export function elementHover(
  document: SwitchDocument,
  offset: number,
): { span: Span; paragraphs: readonly Paragraph[] } | undefined {
  if (FILE_KINDS[document.kind].isForeign) return undefined;
  for (const { index, 0: name } of document.text.matchAll(TAG)) {
    const nameSpan = span(index, index + name.length);
    if (!touches(nameSpan, offset)) continue;
    const paragraphs = ELEMENTS[name];
    const isComment = document.comments().some(comment => touches(comment, index));
    return paragraphs && !isComment ? { span: nameSpan, paragraphs } : undefined;
  }
  return undefined;
}
