/** Properties that an SDK sets if they are still empty. `when` is an MSBuild condition. */
export interface SdkDefault {
  /** The SDKs that it applies to, if not all. */
  readonly sdks?: readonly string[];
  readonly when?: string;
  readonly properties: Readonly<Record<string, string>>;
  /** It replaces a value that the project gave. */
  readonly forced?: boolean;
}

export const WEB_SDK = 'Microsoft.NET.Sdk.Web';

/** Any other SDK may set anything. */
export const KNOWN_SDKS = [
  'Microsoft.NET.Sdk',
  WEB_SDK,
  'Microsoft.NET.Sdk.Worker',
  'Microsoft.NET.Sdk.Razor',
  'Microsoft.NET.Sdk.WindowsDesktop',
];

const core = "'$(TargetFrameworkIdentifier)' == '.NETCoreApp'";
const since = (version: string) =>
  `${core} and $([MSBuild]::VersionGreaterThanOrEquals($(TargetFrameworkVersion), ${version}))`;
const desktop = "('$(UseWPF)' == 'true' or '$(UseWindowsForms)' == 'true')";

/** Set after Directory.Build.props and before the project's own content. */
export const EARLY_DEFAULTS: readonly SdkDefault[] = [
  {
    sdks: [WEB_SDK, 'Microsoft.NET.Sdk.Worker', 'Microsoft.NET.Sdk.BlazorWebAssembly'],
    properties: { OutputType: 'Exe' },
    forced: true,
  },
  { sdks: [WEB_SDK], properties: { ServerGarbageCollection: 'true' } },
];

/** Set after Directory.Build.targets. */
export const LATE_DEFAULTS: readonly SdkDefault[] = [
  { when: "'$(PublishAot)' == 'true'", properties: { PublishTrimmed: 'true' } },
  { sdks: [WEB_SDK], when: core, properties: { EnableUnsafeBinaryFormatterSerialization: 'false' } },
  { sdks: [WEB_SDK], when: "'$(PublishAot)' == 'true'", properties: { EventSourceSupport: 'true' } },
  {
    sdks: [WEB_SDK],
    when: "'$(PublishAot)' == 'true' and '$(ServerGarbageCollection)' == 'true'",
    properties: { GarbageCollectionAdaptationMode: '1' },
  },
  {
    when: `${since('6.0')} and '$(PublishTrimmed)' == 'true'`,
    properties: {
      AutoreleasePoolSupport: 'false',
      BuiltInComInteropSupport: 'false',
      CustomResourceTypesSupport: 'false',
      EnableCppCLIHostActivation: 'false',
      EnableUnsafeBinaryFormatterInDesigntimeLicenseContextSerialization: 'false',
      EnableUnsafeBinaryFormatterSerialization: 'false',
      EnableUnsafeUTF7Encoding: 'false',
      StartupHookSupport: 'false',
      VerifyDependencyInjectionOpenGenericServiceTrimmability: 'true',
    },
  },
  {
    when: `${since('8.0')} and '$(PublishTrimmed)' == 'true'`,
    properties: { JsonSerializerIsReflectionEnabledByDefault: 'false' },
  },
  {
    when: `${core} and '$(TargetFrameworkVersion)' == 'v8.0' and ${desktop}`,
    properties: { EnableUnsafeBinaryFormatterSerialization: 'true' },
  },
  {
    when: `${since('8.0')} and '$(EnableUnsafeBinaryFormatterSerialization)' != 'true' and '$(EnableUnsafeBinaryFormatterSerialization)' != 'false'`,
    properties: { EnableUnsafeBinaryFormatterSerialization: 'false' },
    forced: true,
  },
  { when: `${since('6.0')} and '$(InvariantGlobalization)' == 'true'`, properties: { PredefinedCulturesOnly: 'true' } },
  { when: `${core} and '$(Configuration)' != 'Debug'`, properties: { MetadataUpdaterSupport: 'false' } },
];
