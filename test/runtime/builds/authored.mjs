import { builtInCatalog } from '../../../server/src/catalog/built-in';
import { BASE, executable, imported, include, items, project, properties, template, WEB, WORKER } from './markup.mjs';

const TEMPLATE = 'runtimeconfig.template.json';
const SERVER = 'System.GC.Server';
const CONCURRENT = 'System.GC.Concurrent';
const IS_RELEASE = "'$(Configuration)' == 'Release'";

const app = (...content) => project(BASE, 'net10.0', ...content);
const web = (...content) => project(WEB, 'net10.0', ...content);
const beforeWriting = content =>
  `<Target Name="Adjust" BeforeTargets="GenerateBuildRuntimeConfigurationFiles">${content}</Target>`;
const sdkImport = file => `<Import Project="${file}" Sdk="${BASE}" />`;

const everyProperty = properties(
  Object.fromEntries(
    builtInCatalog()
      .withProperty()
      .map(({ msbuild, type }) => [msbuild, type === 'integer' ? 1 : true]),
  ),
);

/**
 * Projects that set switches.
 * @type {Record<string, import('./sdk.mjs').Project>}
 */
export const AUTHORED = {
  template: {
    project: app(),
    files: {
      [TEMPLATE]: template({ [SERVER]: true, Text: 'True', Count: 20, Ratio: 1.5, List: [1, 'a'], None: null }),
    },
  },
  'template-in-loose-json': {
    project: app(),
    files: {
      [TEMPLATE]: `\ufeff// note\n{ configProperties: { 'A': 'it\\'s\\n', B: 0x10, "C": 010, /* note */ "D": 1.50, "E": "a\tb\\\\", "F": 'say "\\u0041"', }, }`,
    },
  },
  'template-with-duplicates': {
    project: app(),
    files: { [TEMPLATE]: '{ "configProperties": { "A": 1 }, "configProperties": { "B": 1, "B": 2, "b": 3 } }' },
  },
  'template-in-utf-16': {
    project: app(),
    files: { [TEMPLATE]: Buffer.from(`\ufeff${template({ A: 'é' })}`, 'utf16le') },
  },
  'template-wrapped': {
    project: app(),
    files: { [TEMPLATE]: `{ "runtimeOptions": ${template({ [SERVER]: true })} }` },
  },
  'template-capitalized': { project: app(), files: { [TEMPLATE]: '{ "ConfigProperties": { "A": 1 } }' } },
  'template-misnamed': {
    project: app(),
    files: { 'runtimeconfig.json': template({ A: 1 }), [`../${TEMPLATE}`]: template({ B: 1 }) },
  },
  'template-overridden': {
    project: app(properties({ ConcurrentGarbageCollection: true }), items(include('A', 'item'), include('b', 'item'))),
    files: { [TEMPLATE]: template({ [CONCURRENT]: false, A: 'template', B: 'template' }) },
  },
  'user-runtime-config': {
    project: app(properties({ UserRuntimeConfig: '$(MSBuildProjectDirectory)/../settings/$(Configuration).json' })),
    files: {
      [TEMPLATE]: template({ Unread: true }),
      '../settings/Debug.json': template({ A: 'debug' }),
      '../settings/Release.json': template({ A: 'release' }),
    },
  },
  'user-runtime-config-relative': {
    project: app(properties({ UserRuntimeConfig: 'settings\\host.json' })),
    files: { 'settings/host.json': template({ A: 1 }) },
  },
  'user-runtime-config-missing': {
    project: app(properties({ UserRuntimeConfig: 'missing.json' })),
    files: { [TEMPLATE]: template({ Unread: true }) },
  },
  'item-values': {
    project: app(
      items(
        ...[
          'True',
          ' FALSE ',
          'yes',
          '020',
          '+5',
          ' 7 ',
          '0x10',
          '1.0',
          '2147483648',
          '',
          ' a ',
          'a%3Bb;c',
          '&lt;&amp;',
        ].map((value, index) => include(`Value${index}`, value)),
        'Include="NoValue"',
      ),
    ),
  },
  'item-names': {
    project: app(
      items(
        include('A; B ;;C', 1),
        include('D%3BE', 2),
        include('A', 3),
        include('a', 4),
        `${include('F;G', 5)} Exclude="g"`,
      ),
    ),
  },
  'item-metadata': {
    project: app(`<ItemGroup>
      <runtimehostconfigurationoption Include="A" value="1" />
      <RuntimeHostConfigurationOption Include="B"><Value>1</Value><Value Condition="${IS_RELEASE}">2</Value></RuntimeHostConfigurationOption>
      <RuntimeHostConfigurationOption Include="C"><Value>
        text
      </Value></RuntimeHostConfigurationOption>
      <RuntimeHostConfigurationOption Include="D"><Value><![CDATA[<a>]]></Value></RuntimeHostConfigurationOption>
    </ItemGroup>`),
  },
  'item-definition': {
    project: app(
      items('Include="A"', include('B', 'own')),
      '<ItemDefinitionGroup><RuntimeHostConfigurationOption><Value>shared</Value></RuntimeHostConfigurationOption></ItemDefinitionGroup>',
    ),
  },
  'item-update': {
    project: app(
      properties({ ServerGarbageCollection: true }),
      items('Update="A" Value="early"', include('A;B;C', 1), 'Update="b" Value="2"', 'Update="C" Trim="true"'),
      items(`Update="${SERVER}" Value="false"`),
    ),
  },
  'item-remove': {
    project: web(
      items(
        'Remove="C"',
        include('A;B;C', 1),
        'Remove="a"',
        `Remove="B" Condition="${IS_RELEASE}"`,
        `Remove="${SERVER}"`,
      ),
    ),
    files: { [TEMPLATE]: template({ A: 'template' }) },
  },
  'item-against-property': {
    project: app(properties({ ConcurrentGarbageCollection: false }), items(include(CONCURRENT, true))),
    files: { '../Directory.Build.targets': imported(items(include(CONCURRENT, true))) },
  },
  'items-after-properties': {
    project: app(
      properties({ Mode: 'early' }),
      items(include('$(Prefix).Mode', '$(Mode)')),
      properties({ Mode: 'late', Prefix: 'A' }),
    ),
  },
  'items-in-a-target': {
    project: web(
      beforeWriting(items(include(CONCURRENT, true), include('A', 'target'), `Remove="${SERVER}"`)),
      properties({ ConcurrentGarbageCollection: false }),
      items(include('A;B', 'project')),
    ),
    unknown: [CONCURRENT, 'A'],
  },
  'properties-in-a-target': { project: web(beforeWriting(properties({ ServerGarbageCollection: false }))) },
  'property-spellings': {
    project: app(
      properties({
        servergarbagecollection: 'TRUE',
        ThreadPoolMinThreads: '\n 020\n',
        TieredPGO: '$(ServerGarbageCollection)',
      }),
      properties({ TieredCompilation: false, RetainVMGarbageCollection: true }),
      properties({ TieredCompilation: '' }),
    ),
  },
  'every-property': { project: app(everyProperty) },
  'every-property-on-the-web': { project: web(everyProperty) },
  'every-property-with-a-framework-reference': {
    project: app(everyProperty, '<ItemGroup><FrameworkReference Include="Microsoft.AspNetCore.App" /></ItemGroup>'),
  },
  conditions: {
    project: app(
      properties({ Level: 10, Flag: 'on', Hex: '0x10', Version: '1.10.0' }),
      items(
        ...[
          "'$(Configuration)' == 'release'",
          "'$(Configuration)' != 'Debug' and !('$(Level)' == '9' or false)",
          'true or (false and false)',
          '$(Level) > 9',
          "'$(Level)' == '10.0'",
          "'$(Flag)' == 'true'",
          '!$(Flag)',
          '$(Hex) == 16',
          '1.10 &lt; 1.9',
          "'$(Version)' >= '1.9.0'",
          "'-1' == '-1.0'",
          "'!false' == 'true'",
          "Exists('marker.txt')",
          "Exists('missing.txt')",
          "$(TargetFramework.StartsWith('net1'))",
          "$(Configuration.Contains('debug'))",
          "$([MSBuild]::IsTargetFrameworkCompatible('$(TargetFramework)', 'net8.0'))",
          "$([MSBuild]::VersionLessThan('$(TargetFrameworkVersion)', '9.0'))",
        ].map((condition, index) => include(`Holds${index}`, true, condition)),
      ),
    ),
    files: { 'marker.txt': '' },
  },
  'conditions-beyond-reach': {
    project: app(
      properties({ TieredPGO: false }, '$([System.DateTime]::Now.Year) > 2000'),
      items(
        include('A', '$([System.Math]::Max(1, 2))'),
        include('B', 1),
        include('B', 2, "'$(OS)' != ''"),
        include('C', 1),
      ),
    ),
    unknown: ['System.Runtime.TieredPGO', 'A', 'B'],
  },
  choose: {
    project: app(`<Choose>
      <When Condition="${IS_RELEASE}">${properties({ TieredPGO: false })}
        <Choose><When Condition="false">${items(include('A', 1))}</When><Otherwise>${items(include('A', 2))}</Otherwise></Choose>
      </When>
      <When Condition="true">${items(include('A', 3))}</When>
      <Otherwise>${properties({ TieredPGO: true })}</Otherwise>
    </Choose>`),
  },
  imports: {
    project: app(
      '<Import Project="..\\common\\*.props" /><Import Project="../common/a.props" />',
      `<ImportGroup Condition="${IS_RELEASE}"><Import Project="../common/release.targets" /></ImportGroup>`,
      `<Import Project="missing.props" Condition="Exists('missing.props')" />`,
    ),
    files: {
      '../common/a.props': imported(properties({ ThreadPoolMinThreads: 1 }), items(include('A', '$(MSBuildThisFile)'))),
      '../common/B.props': imported(properties({ ThreadPoolMinThreads: 2 })),
      '../common/release.targets': imported('<Import Project="$(MSBuildThisFileDirectory)inner.targets" />'),
      '../common/inner.targets': imported(properties({ ThreadPoolMaxThreads: 99 })),
    },
  },
  'explicit-sdk-imports': {
    project: imported(
      properties({ TieredPGO: true }),
      sdkImport('Sdk.props'),
      executable('net10.0'),
      properties({ ServerGarbageCollection: true, ConcurrentGarbageCollection: true, RetainVMGarbageCollection: true }),
      sdkImport('Sdk.targets'),
      properties({ ThreadPoolMinThreads: 2, InvariantGlobalization: true }),
      items(include(SERVER, false), `Remove="${CONCURRENT}"`, 'Update="System.GC.RetainVM" Value="false"'),
    ),
    files: {
      '../Directory.Build.props': imported(properties({ TieredPGO: false })),
      '../Directory.Build.targets': imported(properties({ ThreadPoolMinThreads: 1 })),
    },
  },
  'directory-build': {
    project: app(properties({ TieredPGO: true, ThreadPoolMinThreads: 2 }), items(include('A;B', 'project'))),
    files: {
      '../Directory.Build.props': imported(
        properties({ TieredPGO: false, TieredCompilation: true }),
        items(include('A;C', 'props')),
      ),
      '../Directory.Build.targets': imported(
        properties({ ThreadPoolMinThreads: 3 }),
        items('Update="B" Value="targets"'),
      ),
    },
  },
  'directory-build-nearest': {
    project: app(),
    files: {
      'Directory.Build.props': imported(items(include('Near', 1))),
      '../Directory.Build.props': imported(items(include('Far', 1))),
    },
  },
  'directory-build-chained': {
    project: app(properties({ ImportDirectoryBuildTargets: false })),
    files: {
      'Directory.Build.props': imported(
        `<Import Project="$([MSBuild]::GetPathOfFileAbove('Directory.Build.props', '$(MSBuildThisFileDirectory)../'))" />`,
        properties({ ThreadPoolMinThreads: '1$(ThreadPoolMinThreads)' }),
      ),
      '../Directory.Build.props': imported(properties({ ThreadPoolMinThreads: 2 })),
      '../Directory.Build.targets': imported(items(include('Unread', 1))),
    },
  },
  'directory-build-before-the-target': {
    project: app(),
    files: {
      '../Directory.Build.props': imported(
        properties({ TieredPGO: false }, "'$(TargetFramework)' == 'net10.0'"),
        items(include('A', 1, "'$(TargetFramework)' == 'net10.0'")),
      ),
    },
  },
  'several-targets': {
    project: project(
      BASE,
      'net8.0;net10.0',
      properties({ TieredPGO: false }, "'$(TargetFramework)' == 'net8.0'"),
      items(include('A', '$(TargetFramework)')),
    ),
  },
  'web-over-template': { project: web(), files: { [TEMPLATE]: template({ [SERVER]: false }) } },
  'web-under-directory-build': {
    project: web(),
    files: { '../Directory.Build.props': imported(properties({ ServerGarbageCollection: false })) },
  },
  'web-default-comes-first': {
    project: web(properties({ ServerGarbageCollection: false }, "'$(ServerGarbageCollection)' == ''")),
  },
  'worker-under-template': { project: project(WORKER, 'net10.0'), files: { [TEMPLATE]: template({ [SERVER]: true }) } },
  'binary-formatter': {
    project: project(
      BASE,
      'net6.0;net8.0',
      properties(
        { EnableUnsafeBinaryFormatterSerialization: 'maybe' },
        `${IS_RELEASE} and '$(TargetFramework)' == 'net8.0'`,
      ),
    ),
    files: { [TEMPLATE]: template({ 'System.Runtime.Serialization.EnableUnsafeBinaryFormatterSerialization': true }) },
  },
  'aot-from-directory-build': {
    project: web(),
    files: { '../Directory.Build.targets': imported(properties({ PublishAot: true })) },
  },
  'trimmed-with-choices': {
    project: app(
      properties({ PublishTrimmed: true, EnableCppCLIHostActivation: true, StartupHookSupport: true }),
      properties({ EnableGeneratedComInterfaceComImportInterop: true }),
    ),
    files: { [TEMPLATE]: template({ 'System.Text.Json.JsonSerializer.IsReflectionEnabledByDefault': true }) },
  },
};
