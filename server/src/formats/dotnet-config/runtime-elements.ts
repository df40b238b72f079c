import type { Catalog } from '../../catalog/catalog';
import type { Switch } from '../../catalog/entry';
import { memoized } from '../../collections/caching';
import type { Setting, SettingSyntax, Value } from '../../model/setting';
import { attributeText, escapeXml } from '../../syntax/xml/text';
import { attributeIgnoringCase } from '../../syntax/xml/tree';
import type { Span } from '../../text/span';
import type { ConfigFile } from './config-file';

const syntaxOf = memoized((element): SettingSyntax => ({
  label: `<${element}>`,
  element,
  origin: 'config',
  runtime: 'framework',
  writeName: escapeXml,
  writeValue: value => escapeXml(String(value)),
}));

/** `<gcServer>` and the other elements of `<runtime>` that have a twin on modern .NET, as settings of that switch. */
export function readRuntimeElements(file: ConfigFile, catalog: Catalog): Setting[] {
  // These apply to a whole process, so a site's web.config can't set them.
  if (file.kind === 'web-config' || file.isTransform) return [];
  return (file.runtime?.children ?? []).flatMap((element): Setting[] => {
    const entry = catalog.withElement().find(known => known.element === element.name);
    const enabled = attributeIgnoringCase(element, 'enabled');
    if (!entry || !enabled) return [];
    return [
      {
        name: entry.name,
        nameSpan: element.nameSpan,
        indirect: true,
        value: valueOfAttribute(entry, attributeText(file.text, enabled) ?? '', enabled.valueSpan),
        syntax: syntaxOf(element.name),
        span: element.span,
        holder: element.span,
        effective: true,
      },
    ];
  });
}

/** Only the documented spellings are known. Bare digits are decimal up to 4.7.2, and hexadecimal from 4.8. */
function valueOfAttribute({ type }: Switch, text: string, span: Span): Value {
  const known = type === 'boolean' ? /^(true|false)$/i : /^(\d|0x[\da-f]+)$/i;
  if (known.test(text)) return { span, text: text.toLowerCase() };
  return { span, text: undefined, meant: type === 'integer' && /^[1-9]\d+$/.test(text) ? text : undefined };
}

/** The element that gives a .NET Framework app this value, for a message. */
export function describeElement({ element = '', type }: Switch, text: string | undefined): string {
  const isSpelledAlike = type === 'boolean' && (text === 'true' || text === 'false');
  return isSpelledAlike ? `<${element} enabled="${text}" />` : `<${element}>`;
}
