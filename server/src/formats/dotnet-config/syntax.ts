import { ASP_NET_CORE } from '../../catalog/facts';
import type { SettingSyntax } from '../../model/setting';
import { escapeXml } from '../../syntax/xml/text';

export const ELEMENT = 'AppContextSwitchOverrides';
export const KEY_PREFIX = 'AppContext.SetSwitch:';

const inXml = {
  origin: 'config',
  booleansOnly: true,
  writeName: escapeXml,
  writeValue: value => escapeXml(String(value)),
} satisfies Partial<SettingSyntax>;

export const OVERRIDES: SettingSyntax = { ...inXml, label: `<${ELEMENT}>`, runtime: 'framework' };

/** The element as a declared section, which Microsoft.Data.SqlClient reads for itself on either runtime. */
export const DECLARED_SECTION: SettingSyntax = { ...inXml, label: `the ${ELEMENT} section` };

export const APP_SETTINGS: SettingSyntax = {
  ...inXml,
  label: `${KEY_PREFIX} keys`,
  runtime: 'framework',
  ignoredBy: ASP_NET_CORE,
};

export const NOT_ASP_NET = `Ignored: only ASP.NET reads switches from appSettings. Use <${ELEMENT}> in <runtime> instead.`;
