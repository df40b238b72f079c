import { ASP_NET_CORE } from '../../catalog/facts';
import { lazy } from '../../collections/caching';
import { fileNameOf } from '../../files/paths';
import { parseFrameworkVersion, type Target } from '../../runtime/target';
import { xmlComments } from '../../syntax/xml/editing';
import { scanXml } from '../../syntax/xml/scanner';
import { attributeText } from '../../syntax/xml/text';
import { attributeOf } from '../../syntax/xml/tree';
import { xmlSyntaxDiagnostics } from '../../syntax/xml/well-formed';
import type { Format } from '../format';
import { tooDeep, skippedDocument } from '../limits';
import { readAppSettings } from './app-settings';
import { configCompletionAt } from './completion';
import { configFileOf, kindOf, type ConfigFile } from './config-file';
import { iisVariables } from './iis-variables';
import { appSettingsKeysOf } from './keys';
import { readOverrides } from './overrides';
import { configWriter } from './writer';

/** Other tools' files that happen to be XML with a `<configuration>` root. */
const NOT_DOTNET = /^(nuget|packages)\.config$/i;

/** app.config, web.config, any other .NET Framework configuration file, and transforms of them. */
export const dotnetConfig: Format = {
  matches: name => /\.(config|xdt|config\.transform)$/i.test(name) && !NOT_DOTNET.test(name),

  parse({ path, text }, { catalog }) {
    const kind = kindOf(fileNameOf(path));
    const isNew = kind !== 'other-config' && /^\s*(<\?[^>]*>\s*)?<?\w*\s*$/.test(text.slice(0, 1000));
    if (!isNew && !(/^\s*</.test(text) && /<(configuration|appSettings)\b|AppContext/i.test(text))) return undefined;
    const tree = scanXml(text);
    if (tree.tooDeepAt !== undefined) return skippedDocument(path, text, kind, tooDeep(tree.tooDeepAt));

    const file = configFileOf(tree, path, kind);
    const lists = [...readOverrides(file), ...readAppSettings(file, catalog)];
    const settings = lists.flatMap(list => list.settings);
    // Under any other name, only a switch shows that .NET will read the file.
    const isDotnet = !isNew && (kind !== 'other-config' || lists.length > 0 || /<(runtime|startup)\b/.test(text));
    return {
      path,
      text,
      kind,
      settings,
      fragment: file.isTransform || tree.root?.name !== 'configuration',
      target: targetOf(file),
      frameworks: tree.elements.some(({ name }) => name === 'aspNetCore') ? [ASP_NET_CORE] : [],
      variables: iisVariables({ path, text, catalog }, tree),
      keys: lazy(() => appSettingsKeysOf(tree)),
      diagnostics: () => [
        ...(isDotnet ? xmlSyntaxDiagnostics(tree, '.NET rejects the whole file.') : []),
        ...lists.flatMap(list => list.diagnostics),
      ],
      ...xmlComments(tree),
      completionContextAt: offset => configCompletionAt(file, offset),
      writer: tree.syntaxError ? undefined : configWriter(file, settings),
    };
  },
};

function targetOf({ text, elements, kind }: ConfigFile): Target | undefined {
  const [name, attribute] = kind === 'web-config' ? ['httpRuntime', 'targetFramework'] : ['supportedRuntime', 'sku'];
  const versions = elements
    .filter(element => element.name === name)
    .map(element => attributeText(text, attributeOf(element, attribute)));
  return versions.map(version => parseFrameworkVersion(version?.replace(/^.*Version=|,.*$/gi, '') ?? '')).find(Boolean);
}
