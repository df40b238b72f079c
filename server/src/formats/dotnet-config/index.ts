import { ASP_NET_CORE } from '../../catalog/facts';
import { lazy } from '../../collections/caching';
import { fileNameOf } from '../../files/paths';
import { xmlComments } from '../../syntax/xml/editing';
import { scanXml } from '../../syntax/xml/scanner';
import { xmlSyntaxDiagnostics } from '../../syntax/xml/well-formed';
import type { Format } from '../format';
import { tooDeep, skippedDocument } from '../limits';
import { readAppSettings } from './app-settings';
import { configCompletionAt } from './completion';
import { configFileOf, kindOf } from './config-file';
import { iisVariables } from './iis-variables';
import { appSettingsKeysOf } from './keys';
import { oneSwitchPerLine } from './list-layout';
import { readOverrides } from './overrides';
import { readRuntimeElements } from './runtime-elements';
import { appSettingsSectionOf, sectionDiagnostics } from './section';
import { targetingOf } from './target';
import { configWriter } from './writer';

/** Other tools' files that happen to be XML with a `<configuration>` root. */
const NOT_DOTNET = /^(nuget|packages)\.config$/i;

/** app.config, web.config, any other .NET Framework configuration file, and transforms of them. */
export const dotnetConfig: Format = {
  matches: name => /\.(config|xdt|config\.transform)$/i.test(name) && !NOT_DOTNET.test(name),

  parse({ path, text }, { catalog }) {
    const kindByName = kindOf(fileNameOf(path));
    const isNew = kindByName !== 'other-config' && /^\s*(<\?[^>]*>\s*)?<?\w*\s*$/.test(text.slice(0, 1000));
    if (!isNew && !(/^\s*</.test(text) && /<(configuration|appSettings)\b|AppContext/i.test(text))) return undefined;
    const tree = scanXml(text);
    if (tree.tooDeepAt !== undefined) return skippedDocument(path, text, kindByName, tooDeep(tree.tooDeepAt));

    const file = configFileOf(tree, path);
    const { kind } = file;
    const lists = [...readOverrides(file), ...readAppSettings(file, catalog)];
    const settings = lists.flatMap(list => list.settings);
    // Under any other name, only a switch shows that .NET will read the file.
    const isNamedForDotnet = kindByName !== 'other-config';
    const isDotnet = !isNew && (isNamedForDotnet || lists.length > 0 || /<(runtime|startup)\b/.test(text));
    return {
      path,
      text,
      kind,
      settings: [...settings, ...readRuntimeElements(file, catalog)],
      fragment: file.isTransform || tree.root?.name !== 'configuration',
      ...targetingOf(file),
      appSettings: appSettingsSectionOf(file),
      frameworks: file.isAspNetCore ? [ASP_NET_CORE] : [],
      variables: iisVariables({ path, text, catalog }, tree),
      keys: lazy(() => appSettingsKeysOf(tree)),
      xmlErrors: () => (isDotnet ? xmlSyntaxDiagnostics(tree, '.NET rejects the whole file.') : []),
      diagnostics: () => [
        ...(tree.syntaxError ? [] : sectionDiagnostics(file, settings)),
        ...lists.flatMap(list => list.diagnostics),
      ],
      ...xmlComments(tree),
      completionContextAt: offset => configCompletionAt(file, offset),
      refactoringsAt: selection => oneSwitchPerLine(file, settings, selection),
      writer: tree.syntaxError ? undefined : configWriter(file, settings),
    };
  },
};

/** Whether a text is an `<appSettings>` and no more. Under any name, a configuration file can hand its section to it. */
export const isSectionText = (text: string): boolean =>
  text.includes('<appSettings') && scanXml(text).root?.name === 'appSettings';
