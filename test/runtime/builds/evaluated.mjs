import { BASE, executable, imported, include, items, project, properties, template, WEB } from './markup.mjs';

const TEMPLATE = 'runtimeconfig.template.json';
const SERVER = 'System.GC.Server';
const PGO = 'System.Runtime.TieredPGO';
const MINIMUM = 'System.Threading.ThreadPool.MinThreads';
const UPDATER = 'System.Reflection.Metadata.MetadataUpdater.IsSupported';
const FORMATTER = 'System.Runtime.Serialization.EnableUnsafeBinaryFormatterSerialization';

const app = (...content) => project(BASE, 'net10.0', ...content);
const importOf = (path, condition) => `<Import Project="${path}"${condition ? ` Condition="${condition}"` : ''} />`;
const values = (...texts) => items(...texts.map((text, index) => include(`Value${index}`, text)));
const conditions = (...texts) => items(...texts.map((text, index) => include(`Holds${index}`, true, text)));
const packageOf = (id, version) => `<ItemGroup><PackageReference Include="${id}" Version="${version}" /></ItemGroup>`;

/** A file that adds its mark to $(Order), which shows whether it was imported, and when. */
const marking = mark => imported(properties({ Order: `$(Order)${mark}` }));
const START_ORDER = properties({ Order: '-' });
const SHOW_ORDER = items(include('Order', '$(Order)'));

const HOOKS = [
  'CustomAfterDirectoryBuildProps',
  'CustomBeforeMicrosoftCommonProps',
  'CustomAfterMicrosoftCommonProps',
  'AfterMicrosoftNetSdkProps',
  'BeforeMicrosoftNETSdkTargets',
  'CustomBeforeMicrosoftCSharpTargets',
  'CustomBeforeMicrosoftCommonTargets',
  'CustomBeforeDirectoryBuildTargets',
  'CustomAfterDirectoryBuildTargets',
  'CustomAfterMicrosoftCSharpTargets',
];

/**
 * Projects that try how MSBuild itself evaluates: imports, functions and where properties come from.
 * @type {Record<string, import('./sdk.mjs').Project>}
 */
export const EVALUATED = {
  'import-beyond-reach': {
    project: app(
      properties({ ServerGarbageCollection: true }),
      items(include('Before', 1)),
      importOf("$([System.Text.RegularExpressions.Regex]::Replace('x.props', 'x', 'later'))"),
      properties({ TieredPGO: false }),
      items(include('After', 1)),
    ),
    files: {
      'later.props': imported(
        properties({ ServerGarbageCollection: false }),
        items('Update="Before" Value="2"', include('Template', 2)),
      ),
      [TEMPLATE]: template({ Template: 1 }),
    },
    unknown: [SERVER, 'Before', 'Template', FORMATTER],
    unknownInRelease: [UPDATER],
  },
  'import-for-each-configuration': {
    project: app(properties({ TieredPGO: true }), importOf('build/$(Configuration).props')),
    files: { 'build/Debug.props': imported(), 'build/Release.props': imported(properties({ TieredPGO: false })) },
  },
  'import-at-any-depth': {
    project: app(START_ORDER, importOf('../eng/**/*.props'), importOf('../none/*.props'), SHOW_ORDER),
    files: {
      '../eng/a.props': marking('a'),
      '../eng/B/deep/x.props': marking('b'),
      '../eng/c.props': marking('c'),
      '../eng/d.targets': marking('d'),
    },
  },
  'path-functions': {
    project: app(
      START_ORDER,
      importOf("$([MSBuild]::NormalizeDirectory('$(MSBuildThisFileDirectory)', '..', 'eng'))a.props"),
      importOf("$([MSBuild]::NormalizePath('$(MSBuildProjectDirectory)', '../eng/b.props'))"),
      importOf("$([System.IO.Path]::Combine('ignored', $(MSBuildProjectDirectory), '..', 'eng', 'c.props'))"),
      importOf("$([System.IO.Path]::GetFullPath('$(MSBuildThisFileDirectory)../eng/'))d.props"),
      importOf(
        '$([MSBuild]::EnsureTrailingSlash($([System.IO.Path]::GetDirectoryName($(MSBuildProjectDirectory)))))eng/e.props',
      ),
      importOf('$([MSBuild]::GetDirectoryNameOfFileAbove($(MSBuildProjectDirectory), eng/f.props))/eng/f.props'),
      SHOW_ORDER,
      values(
        '$([System.IO.Path]::GetFileName($(MSBuildProjectDirectory)))',
        '$([System.IO.Path]::GetFileNameWithoutExtension($(MSBuildProjectFile)))',
        '$([System.IO.Path]::GetExtension($(MSBuildThisFile)))',
        "$([MSBuild]::MakeRelative($(MSBuildProjectDirectory), '$(MSBuildProjectDirectory)/a/b.txt'))",
      ),
    ),
    files: Object.fromEntries([...'abcdef'].map(mark => [`../eng/${mark}.props`, marking(mark)])),
  },
  'string-functions': {
    project: app(
      properties({ Text: 'One, Two (2);3%25', Escaped: 'a%3Bb' }),
      values(
        "$(Text.Replace(', ', '+'))",
        "$(Text.Replace(')', ']').ToUpper())",
        '$(Text.Substring(5, 3))',
        '$(Text.Length)',
        "$(Text.Split(',')[0])",
        "$(Text.IndexOf('two', StringComparison.OrdinalIgnoreCase))",
        "$(Text.TrimEnd('%25').TrimStart('O'))",
        "x$(Text.Contains('2);'))",
        "$([MSBuild]::ValueOrDefault('', 'a, b'))",
        "$([System.String]::Copy('$(Escaped)').Length)",
        '$([MSBuild]::Subtract(3, 5))',
        "$([MSBuild]::GetTargetPlatformIdentifier('net8.0-windows10.0.19041'))",
        "$([MSBuild]::GetTargetFrameworkIdentifier('netstandard2.0'))",
        '$(AssemblyName)',
      ),
      conditions(
        "$(Text.StartsWith('one'))",
        "$(Text.StartsWith('one', StringComparison.OrdinalIgnoreCase))",
        "$(Text.StartsWith('one', System.StringComparison.Ordinal))",
        "$(Text.Contains('TWO', System.StringComparison.InvariantCultureIgnoreCase))",
        "$(Text.Equals('x'))",
        "'$(Escaped)' == 'a;b'",
        "$(Escaped.EndsWith(';b'))",
        "$([System.String]::IsNullOrEmpty('$(Text)'))",
        "HasTrailingSlash('$(MSBuildThisFileDirectory)')",
        "$([MSBuild]::IsTargetFrameworkCompatible('net8.0-windows', 'net6.0-windows'))",
        "$([MSBuild]::IsTargetFrameworkCompatible('netstandard2.0', 'net6.0'))",
      ),
    ),
  },
  'exists-in-an-import': {
    project: app(importOf('../eng/shared.props')),
    files: {
      'near-project.txt': '',
      '../eng/near-import.txt': '',
      '../eng/shared.props': imported(
        properties({ TieredPGO: false }, "Exists('near-import.txt')"),
        properties({ TieredCompilation: false }, "Exists('near-project.txt')"),
        `<PropertyGroup><ThreadPoolMinThreads Condition="Exists('near-project.txt')">2</ThreadPoolMinThreads></PropertyGroup>`,
        `<Choose><When Condition="Exists('near-project.txt')">${items(include('Chosen', 1))}</When></Choose>`,
        conditions("Exists('near-import.txt')", "Exists('near-project.txt')"),
      ),
    },
  },
  hooks: {
    project: app(properties({ Order: '$(Order)project,' }), SHOW_ORDER),
    files: {
      '../Directory.Build.props': imported(
        START_ORDER,
        properties(Object.fromEntries(HOOKS.map(hook => [hook, `$(MSBuildThisFileDirectory)${hook}.props`]))),
      ),
      '../Directory.Build.targets': marking('targets,'),
      'hooks.csproj.user': marking('user,'),
      ...Object.fromEntries(HOOKS.map(hook => [`../${hook}.props`, marking(`${hook},`)])),
    },
  },
  'directory-build-targets-path': {
    project: app(properties({ DirectoryBuildTargetsPath: '$(MSBuildThisFileDirectory)../other.targets' })),
    files: {
      '../Directory.Build.targets': imported(properties({ TieredPGO: true })),
      '../other.targets': imported(properties({ TieredPGO: false })),
    },
  },
  'directory-build-chained-by-name': {
    project: app(SHOW_ORDER),
    files: {
      'Directory.Build.props': imported(
        importOf("$([MSBuild]::GetPathOfFileAbove('$(_DirectoryBuildPropsFile)', '$(MSBuildThisFileDirectory)..'))"),
      ),
      '../Directory.Build.props': imported(START_ORDER),
    },
  },
  'publish-profile': {
    project: project(WEB, 'net10.0', properties({ PublishProfile: 'Small', TieredPGO: true })),
    files: {
      'Properties/PublishProfiles/Small.pubxml': imported(properties({ ServerGarbageCollection: false })),
      'Properties/PublishProfiles/Small.pubxml.user': imported(properties({ TieredPGO: false })),
      'Properties/PublishProfiles/Other.pubxml': imported(properties({ TieredCompilation: false })),
    },
  },
  'response-file': {
    project: app(properties({ TieredPGO: true, ThreadPoolMinThreads: 1 }), values('$(Spaced)')),
    files: {
      '../Directory.Build.rsp':
        '# -p:TieredCompilation=false\n-nologo /p:TieredPGO=false;ThreadPoolMinThreads=4\r\n--property:Spaced="a b"',
    },
    arguments: [],
  },
  'global-properties': {
    project: app(properties({ TieredPGO: true }), properties({ TieredCompilation: false }, "'$(Small)' == 'true'")),
    files: { '../.appcontext-switches.json': JSON.stringify({ properties: { TieredPGO: 'false', Small: true } }) },
    arguments: ['-p:TieredPGO=false', '-p:Small=true'],
  },
  'test-project': {
    project: `<Project Sdk="${BASE}">${properties({ TargetFramework: 'net10.0' })}
      ${properties({ InProject: '$(IsTestProject) $(OutputType)' })}
      ${packageOf('Microsoft.NET.Test.Sdk', '17.12.0')}
      ${values('[$(InProps)]', '$(InProject)', '$(OutputType)')}</Project>`,
    files: {
      '../Directory.Build.props': imported(properties({ InProps: '$(IsTestProject) $(OutputType)' })),
      '../Directory.Build.targets': imported(properties({ TieredPGO: false }, "'$(IsTestProject)' != 'true'")),
    },
  },
  'default-output-type': {
    project: `<Project Sdk="${BASE}">${properties({ TargetFramework: 'net10.0', EnableDynamicLoading: true })}
      ${properties({ TieredPGO: false }, "'$(OutputType)' == 'Library'")}</Project>`,
  },
  'configuration-and-platform': {
    project: app(
      properties({ TieredPGO: false }, "'$(Configuration)|$(Platform)' == 'Debug|AnyCPU'"),
      properties({ TieredPGO: true }, " '$(Configuration)|$(Platform)' == 'Release|AnyCPU' "),
      properties({ TieredCompilation: false }, "'$(Configuration)|$(Platform)' == 'Release|x64'"),
    ),
  },
  'metadata-in-a-target': {
    project: app(
      properties({ ServerGarbageCollection: true, TieredPGO: true, ThreadPoolMinThreads: 2 }),
      `<Target Name="Tune" BeforeTargets="GenerateBuildRuntimeConfigurationFiles">${items(
        `Condition="'%(Identity)' == '${SERVER}'" Value="false"`,
        `Update="Ignored" Condition="'%(RuntimeHostConfigurationOption.Identity)' == '${MINIMUM}'" Value="3"`,
      )}</Target>`,
    ),
    unknown: [SERVER, MINIMUM],
  },
  'item-definition-elsewhere': {
    project: app(items('Include="A"')),
    files: {
      '../Directory.Build.targets': imported(
        '<ItemDefinitionGroup><RuntimeHostConfigurationOption Value="shared" /></ItemDefinitionGroup>',
      ),
    },
  },
  'sdk-in-an-import': {
    project: imported(importOf('../common.proj'), properties({ TieredPGO: false })),
    files: { '../common.proj': `<Project Sdk="${WEB}">${executable('net10.0')}</Project>` },
  },
  'target-of-a-plain-build': {
    project: `<Project Sdk="${BASE}">${properties({ OutputType: 'Exe', TargetFramework: 'net10.0$(Suffix)' })}
      ${properties({ TargetFramework: '$(Pinned)' }, "'$(Pinned)' != ''")}
      ${properties({ TargetFramework: 'net8.0' }, "'$(Configuration)' == 'Release'")}
      ${values('$(TargetFramework)')}
      ${items(include(PGO, false, "'$(Unset)' == ''"))}</Project>`,
    unknown: [PGO],
    arguments: [],
  },
};
