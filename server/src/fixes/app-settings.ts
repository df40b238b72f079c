import { cached } from '../collections/caching';
import { groupBy } from '../collections/grouping';
import { appSettingsFilesOf, configsAbove } from '../workspace/config-files';
import type { FileContext } from '../effective/context';
import { fileNameOf } from '../files/paths';
import { APP_SETTINGS } from '../formats/dotnet-config/syntax';
import type { FormatDiagnostic, RuleDiagnostic } from '../model/diagnostic';
import type { SwitchDocument } from '../model/document';
import type { Fix } from '../model/fix';
import type { NewSetting, Setting } from '../model/setting';
import { decode } from '../syntax/xml/text';
import { removeWithLine } from '../text/layout';
import type { Workspace } from '../workspace/workspace';

/** The file in which a site's key for a switch has the last word. Undefined if that file can't be read. */
export function fileForKey(workspace: Workspace, site: SwitchDocument, name: string): SwitchDocument | undefined {
  const { main, extra } = appSettingsFilesOf(workspace, site);
  // The extra file is often one developer's own, so it gets only the keys that it would override.
  return extra && (extra.appSettings?.unsets(name) || setsKey(extra, name)) ? extra : main;
}

/** Adds the fix that a format can't make, since the site's `<appSettings>` may be in another file. */
export const withMoveToAppSettings = (context: FileContext, diagnostic: FormatDiagnostic): RuleDiagnostic =>
  diagnostic.belongsInAppSettings
    ? { ...diagnostic, fixes: () => moveToAppSettings(context, diagnostic.about ?? []) }
    : diagnostic;

/** Moves settings that ASP.NET does not read to where it does. A switch that the site sets already keeps its value. */
export function moveToAppSettings(context: FileContext, settings: readonly Setting[]): Fix[] {
  const { workspace, document } = context;
  const [site = document] = configsAbove(workspace, document);
  const keys = settings.flatMap(setting => keyFor(document, setting) ?? []);
  if (keys.length === 0 || keys.length < settings.length) return [];
  const holders = new Map(settings.map(({ holder }) => [holder.start, holder]));
  const removal = [...holders.values()].map(holder => removeWithLine(document.text, holder));

  const { main, extra } = appSettingsFilesOf(workspace, site);
  const isInForce = (name: string) => [main, extra].some(file => file && setsKey(file, name));
  const arriving = [...new Map(keys.map(key => [key.name, key])).values()].filter(({ name }) => !isInForce(name));
  if (arriving.length === 0) return [{ title: "Remove, and keep the site's own value", edits: removal }];

  const changes = [...groupBy(arriving, ({ name }) => fileForKey(workspace, site, name))].map(([file, added]) => ({
    path: file?.path ?? site.path,
    edits: file?.writer?.add(added) ?? [],
  }));
  if (changes.some(({ edits }) => edits.length === 0)) return [];
  const own = changes.find(({ path }) => path === document.path)?.edits ?? [];
  const otherFiles = changes.filter(({ path }) => path !== document.path);
  return [
    { title: titleOf(settings, site, otherFiles[0]?.path), edits: [...removal, ...own], otherFiles, preferred: true },
  ];
}

const keysByFile = new WeakMap<SwitchDocument, ReadonlySet<string>>();

/** A file can have thousands of findings that each ask. */
function setsKey(file: SwitchDocument, name: string): boolean {
  const isKey = ({ syntax, effective }: Setting) => effective && syntax === APP_SETTINGS;
  return cached(keysByFile, file, () => new Set(file.settings.filter(isKey).map(key => key.name))).has(name);
}

/** A placeholder is written as it stands. */
const keyFor = ({ text }: SwitchDocument, { name, value }: Setting): NewSetting | undefined =>
  value && { name: name.trim(), value: decode(text, value.span).text };

function titleOf(settings: readonly Setting[], site: SwitchDocument, otherFile: string | undefined): string {
  const file = otherFile === site.path ? `the site's ${fileNameOf(otherFile)}` : otherFile && fileNameOf(otherFile);
  if (settings[0]?.syntax === APP_SETTINGS) return `Move to ${file ?? "the site's <appSettings>"}`;
  return `Convert to appSettings keys${file ? ` in ${file}` : ''}`;
}
