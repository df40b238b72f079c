import { ASP_NET_CORE } from '../../catalog/facts';
import type { Place } from '../../model/setting';
import { escapeXml } from '../../syntax/xml/text';

export const ELEMENT = 'AppContextSwitchOverrides';
export const KEY_PREFIX = 'AppContext.SetSwitch:';

const inXml = {
  origin: 'config',
  booleansOnly: true,
  writeName: escapeXml,
  writeValue: value => escapeXml(String(value)),
} satisfies Partial<Place>;

export const OVERRIDES: Place = { ...inXml, label: `<${ELEMENT}>`, runtime: 'framework' };

/** The element as a declared section, which Microsoft.Data.SqlClient reads for itself on either runtime. */
export const DECLARED_SECTION: Place = { ...inXml, label: `the ${ELEMENT} section` };

export const APP_SETTINGS: Place = {
  ...inXml,
  label: `${KEY_PREFIX} keys`,
  runtime: 'framework',
  unreadBy: ASP_NET_CORE,
};
