import { lazy } from '../../collections/caching';
import { groupBy } from '../../collections/grouping';
import type { AppSettingsSection } from '../../model/app-settings';
import type { FormatDiagnostic } from '../../model/diagnostic';
import type { Setting } from '../../model/setting';
import { hasPlaceholder } from '../../runtime/intent';
import { readBoolean } from '../../runtime/readers';
import { attributeText } from '../../syntax/xml/text';
import { attributeOf, childOf, type XmlElement } from '../../syntax/xml/tree';
import { quote } from '../../wording/phrases';
import { sectionsOf, type ConfigFile } from './config-file';
import { KEY_PREFIX } from './syntax';

export const keyOf = ({ text }: ConfigFile, element: XmlElement): string =>
  attributeText(text, attributeOf(element, 'key')) ?? '';

/** The `<add>` elements of a section that no later `<remove>` or `<clear>` takes back. Keys ignore case. */
export function keptAdds(file: ConfigFile, section: XmlElement): XmlElement[] {
  const removed = new Set<string>();
  const kept: XmlElement[] = [];
  for (const element of section.children.toReversed()) {
    if (element.name === 'clear') break;
    const key = keyOf(file, element).toLowerCase();
    if (element.name === 'remove') removed.add(key);
    if (element.name === 'add' && !removed.has(key)) kept.push(element);
  }
  return kept.reverse();
}

/** Whether an `<add>` sets the switch. One with no boolean, or with the name in another case, only displaces it. */
export function setsSwitch(file: ConfigFile, element: XmlElement, name: string): boolean {
  const value = attributeText(file.text, attributeOf(element, 'value')) ?? '';
  const isBoolean = hasPlaceholder(value) || readBoolean('appcontext', value) !== undefined;
  return isBoolean && keyOf(file, element).slice(KEY_PREFIX.length) === name;
}

export function appSettingsSectionOf(file: ConfigFile): AppSettingsSection | undefined {
  const section = file.appSettings;
  if (!section) return undefined;
  const written = (name: string) => attributeText(file.text, attributeOf(section, name));
  const isCleared = childOf(section, 'clear') !== undefined;
  const byKey = lazy(() => groupBy(section.children, child => keyOf(file, child).toLowerCase()));
  const mentionsOf = (name: string) => byKey().get((KEY_PREFIX + name).toLowerCase()) ?? [];
  return {
    span: section.nameSpan,
    configSource: written('configSource'),
    file: written('file'),
    isEncrypted: written('configProtectionProvider') !== undefined,
    unsets: name => isCleared || mentionsOf(name).some(child => child.name !== 'add' || !setsSwitch(file, child, name)),
  };
}

/** What makes System.Configuration reject the section, and ASP.NET the site. */
export function sectionDiagnostics(file: ConfigFile, settings: readonly Setting[]): FormatDiagnostic[] {
  if (file.isTransform || file.kind === 'other-config') return [];
  const [section, ...repeated] = sectionsOf(file, 'appSettings');
  return [
    ...(section ? besideConfigSource(file, section, settings) : []),
    ...repeated.map(({ nameSpan }): FormatDiagnostic => ({
      rule: 'syntax-error',
      span: nameSpan,
      message: '.NET rejects a second <appSettings>. Put all keys in one.',
    })),
  ];
}

function besideConfigSource(file: ConfigFile, section: XmlElement, settings: readonly Setting[]): FormatDiagnostic[] {
  const source = attributeText(file.text, attributeOf(section, 'configSource'));
  const extra = section.children[0] ?? section.attributes.find(({ name }) => name !== 'configSource');
  if (source === undefined || !extra) return [];
  const about = settings.filter(({ span }) => section.span.start < span.start && span.end < section.span.end);
  return [
    {
      rule: 'syntax-error',
      span: extra.nameSpan,
      message: `.NET rejects an <appSettings> that has configSource and anything else. Put this in ${quote(source)}.`,
      about,
      // Moving the switches is a fix only if nothing else remains.
      belongsInAppSettings:
        file.kind === 'web-config' && about.length === section.children.length && section.attributes.length === 1,
    },
  ];
}
