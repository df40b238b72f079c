// Builders for the small files that tests are made of.

export const PATHS = 'Switch.System.IO.UseLegacyPathHandling';
export const LONG = 'Switch.System.IO.BlockLongPaths';
export const WEAK_TLS = 'Switch.System.Net.DontEnableSchUseStrongCrypto';
export const INVARIANT = 'System.Globalization.Invariant';

const block = (open, close, lines) =>
  [open, ...lines.flatMap(line => line.split('\n')).map(line => `  ${line}`), close].join('\n');
export const xml = (tag, ...lines) => block(`<${tag}>`, `</${tag.split(' ')[0]}>`, lines);
export const json = (key, ...members) =>
  block(key ? `"${key}": {` : '{', '}', members.length > 0 ? [members.join(',\n')] : []);

export const configuration = (...lines) => xml('configuration', ...lines);
export const element = list => `<AppContextSwitchOverrides value="${list}" />`;
export const inRuntime = (...lines) => configuration(xml('runtime', ...lines));
export const appConfig = list => ({ 'app.config': inRuntime(element(list)) });

export const key = (name, value) => `<add key="AppContext.SetSwitch:${name}" value="${value}" />`;
export const webConfig = (...lines) => ({ 'web.config': configuration(xml('appSettings', ...lines)) });

export const properties = (...members) => json('configProperties', ...members);
export const hostFile = (...members) => ({
  'App.runtimeconfig.json': json('', json('runtimeOptions', '"tfm": "net8.0"', properties(...members))),
});
export const template = (...members) => ({ 'runtimeconfig.template.json': json('', properties(...members)) });

export const option = (name, value) => `<RuntimeHostConfigurationOption Include="${name}" Value="${value}" />`;
export const propertyGroup = (...lines) => xml('PropertyGroup', ...lines);
export const itemGroup = (...lines) => xml('ItemGroup', ...lines);

export function projectText({
  target = 'net8.0',
  sdk = 'Microsoft.NET.Sdk',
  output = 'Exe',
  set = [],
  rest = [],
} = {}) {
  const tag = target.includes(';') ? 'TargetFrameworks' : 'TargetFramework';
  const targets = target ? [`<${tag}>${target}</${tag}>`] : [];
  return xml(`Project Sdk="${sdk}"`, propertyGroup(`<OutputType>${output}</OutputType>`, ...targets, ...set), ...rest);
}
export const project = options => ({ 'App.csproj': projectText(options) });

export const classicProject = (version, ...rest) => ({
  'App.csproj': xml(
    'Project ToolsVersion="15.0"',
    propertyGroup('<OutputType>WinExe</OutputType>', `<TargetFrameworkVersion>${version}</TargetFrameworkVersion>`),
    ...rest,
  ),
});

export const KEY_64 = String.raw`HKEY_LOCAL_MACHINE\SOFTWARE\Microsoft\.NETFramework\AppContext`;
export const KEY_32 = String.raw`HKEY_LOCAL_MACHINE\SOFTWARE\Wow6432Node\Microsoft\.NETFramework\AppContext`;
export const registryText = (...lines) => ['Windows Registry Editor Version 5.00', '', ...lines, ''].join('\r\n');
/** Sets a line in the 64-bit view, and another or the same in the 32-bit view. */
export const registry = (line, other = line) => ({
  'switches.reg': registryText(`[${KEY_64}]`, line, `[${KEY_32}]`, other),
});

export const csharp = (...statements) =>
  `using System;\n${block('class Program {', '}', [block('static void Main() {', '}', statements)])}\n`;
export const reading = name => ({ 'Lib/Lib.cs': csharp(`AppContext.TryGetSwitch("${name}", out var on);`) });
export const teamConfiguration = value => ({ '.appcontext-switches.json': JSON.stringify(value, undefined, 2) });
