/** What the .NET 10 SDK does to a project, with the trimmer's and the AOT compiler's targets for each release. */

/** The projects that something applies to. */
export interface SdkScope {
  /** The SDKs, if not all. */
  readonly sdks?: readonly string[];
  /** An MSBuild condition. */
  readonly when?: string;
}

/** Properties that an SDK sets if they are still empty. */
export interface SdkDefault extends SdkScope {
  readonly properties: Readonly<Record<string, string>>;
  /** It replaces a value that the project gave. */
  readonly forced?: boolean;
}

export const BASE_SDK = 'Microsoft.NET.Sdk';
export const WEB_SDK = 'Microsoft.NET.Sdk.Web';
const WORKER_SDK = 'Microsoft.NET.Sdk.Worker';
const BLAZOR_SDK = 'Microsoft.NET.Sdk.BlazorWebAssembly';

/** Any other SDK may set anything. */
export const KNOWN_SDKS = [
  BASE_SDK,
  WEB_SDK,
  WORKER_SDK,
  'Microsoft.NET.Sdk.Razor',
  'Microsoft.NET.Sdk.WindowsDesktop',
];

const all = (...conditions: string[]) => conditions.join(' and ');
const is = (property: string, value = 'true') => `'$(${property})' == '${value}'`;
const isNot = (property: string, value = 'true') => `!(${is(property, value)})`;
const core = is('TargetFrameworkIdentifier', '.NETCoreApp');
const since = (version: string) =>
  all(core, `$([MSBuild]::VersionGreaterThanOrEquals($(TargetFrameworkVersion), ${version}))`);
const runsOn = (system: string) => `$(RuntimeIdentifier.StartsWith('${system}'))`;
const trimmed = is('PublishTrimmed');
const aot = is('PublishAot');
const windows = is('TargetPlatformIdentifier', 'windows');

const setTo = (value: string, ...names: string[]) => Object.fromEntries(names.map(name => [name, value]));

/** What a build that names neither gets. */
export const CONFIGURATION_DEFAULTS = { Configuration: 'Debug', Platform: 'AnyCPU' };

/** What MSBuild's common targets give a project without an SDK. */
export const CLASSIC_DEFAULTS: readonly SdkDefault[] = [
  { properties: { ...CONFIGURATION_DEFAULTS, OutputType: 'Exe', TargetFrameworkVersion: 'v4.0' } },
];

/** Set after Directory.Build.props and before the project's own content. */
export const EARLY_DEFAULTS: readonly SdkDefault[] = [
  { sdks: [WEB_SDK, WORKER_SDK, BLAZOR_SDK], properties: { OutputType: 'Exe' }, forced: true },
  { sdks: [WEB_SDK], properties: { ServerGarbageCollection: 'true', UsingMicrosoftNETSdkWeb: 'true' } },
  { properties: { ...CONFIGURATION_DEFAULTS, OutputType: 'Library' } },
];

/** Set after the project's own content and before Directory.Build.targets. */
export const MIDDLE_DEFAULTS: readonly SdkDefault[] = [
  { sdks: [WEB_SDK], when: aot, properties: { EventSourceSupport: 'true' } },
];

const BINARY_FORMATTER = 'EnableUnsafeBinaryFormatterSerialization';

const FROM_BASE_SDK: readonly SdkDefault[] = [
  { when: all(is('InvariantGlobalization'), since('6.0')), properties: { PredefinedCulturesOnly: 'true' } },
  { when: all(core, isNot('Configuration', 'Debug')), properties: { MetadataUpdaterSupport: 'false' } },
  {
    when: all(
      `(${since('9.0')} or (${all(since('8.0'), isNot('UseWPF'), isNot('UseWindowsForms'))}))`,
      isNot(BINARY_FORMATTER),
      isNot(BINARY_FORMATTER, 'false'),
    ),
    properties: { [BINARY_FORMATTER]: 'false' },
    forced: true,
  },
  { when: aot, properties: { PublishTrimmed: 'true' } },
];

const FROM_AOT_COMPILER: readonly SdkDefault[] = [
  { when: since('8.0'), properties: setTo('false', 'EventSourceSupport', 'DynamicCodeSupport') },
  { when: all(since('8.0'), runsOn('win')), properties: { UseWindowsThreadPool: 'true' } },
  { when: since('10.0'), properties: { UseSizeOptimizedLinq: 'true' } },
];

const FROM_TRIMMER: readonly SdkDefault[] = [
  {
    when: all(since('6.0'), is('EnableCppCLIHostActivation')),
    properties: { _EnableConsumingManagedCodeFromNativeHosting: 'true' },
    forced: true,
  },
  {
    when: since('6.0'),
    properties: {
      ...setTo(
        'false',
        'AutoreleasePoolSupport',
        'BuiltInComInteropSupport',
        'CustomResourceTypesSupport',
        'EnableCppCLIHostActivation',
        'EnableUnsafeBinaryFormatterInDesigntimeLicenseContextSerialization',
        BINARY_FORMATTER,
        'EnableUnsafeUTF7Encoding',
        'StartupHookSupport',
        '_EnableConsumingManagedCodeFromNativeHosting',
      ),
      VerifyDependencyInjectionOpenGenericServiceTrimmability: 'true',
    },
  },
  {
    when: all(since('8.0'), is('BuiltInComInteropSupport', 'false')),
    properties: { EnableGeneratedComInterfaceComImportInterop: 'false' },
    forced: true,
  },
  {
    when: since('8.0'),
    properties: setTo(
      'false',
      'EnableGeneratedComInterfaceComImportInterop',
      'JsonSerializerIsReflectionEnabledByDefault',
    ),
  },
  {
    when: since('9.0'),
    properties: {
      ...setTo(
        'false',
        'UseSystemResourceKeys',
        '_ComObjectDescriptorSupport',
        '_DefaultValueAttributeSupport',
        '_DesignerHostSupport',
      ),
      DynamicCodeSupport: 'true',
    },
  },
  { when: all(since('9.0'), runsOn('linux-bionic')), properties: { _UseManagedNtlm: 'true' } },
  { when: all(since('9.0'), runsOn('linux')), properties: { _UseManagedNtlm: 'false' } },
  { when: since('10.0'), properties: setTo('false', 'Http3Support', '_DataSetXmlSerializationSupport') },
  { when: is('TargetFrameworkVersion', 'v10.0'), properties: { MetadataUpdaterSupport: 'false' } },
];

const XAML_PROJECTIONS = 'CsWinRTUseWindowsUIXamlProjections';
const FORMS_FEATURES = [
  '_ActiveXImplSupport',
  '_MdiWindowDialogSupport',
  '_WinFormsBindingSupport',
  '_WinFormsDesignTimeFeaturesSupport',
  '_WinFormsImageIndexConverterSupport',
  '_WinFormsUITypeEditorSupport',
];

const FROM_WINDOWS_SDK: readonly SdkDefault[] = [
  { when: all(since('8.0'), is('UseUwp')), properties: { [XAML_PROJECTIONS]: 'true' } },
  { when: since('8.0'), properties: { [XAML_PROJECTIONS]: 'false' } },
  {
    when: all(trimmed, is('UseWindowsForms')),
    properties: { ...setTo('false', ...FORMS_FEATURES), _UseComponentModelRegisteredTypes: 'true' },
  },
];

const WEB_FEATURES = [
  'BlazorDisableThrowNavigationException',
  'MvcEnhancedModelMetadataSupport',
  'SignalRCustomAwaitableSupport',
];

const FROM_WEB_SDK: readonly SdkDefault[] = [
  { when: core, properties: { [BINARY_FORMATTER]: 'false' } },
  { when: all(aot, is('ServerGarbageCollection')), properties: { GarbageCollectionAdaptationMode: '1' } },
  { when: `${trimmed} or ${aot}`, properties: setTo('false', ...WEB_FEATURES) },
];

/** Set after Directory.Build.targets, in the order in which the SDK imports its parts. Most projects get few of them. */
export const LATE_PARTS: readonly (SdkScope & { readonly defaults: readonly SdkDefault[] })[] = [
  { defaults: FROM_BASE_SDK },
  { when: aot, defaults: FROM_AOT_COMPILER },
  { when: trimmed, defaults: FROM_TRIMMER },
  { when: windows, defaults: FROM_WINDOWS_SDK },
  { sdks: [WEB_SDK], defaults: FROM_WEB_SDK },
];

/** What SDKs before 10 also wrote for a desktop app, as a project would say it. */
export const FORMER_DESKTOP_DEFAULTS = `<${BINARY_FORMATTER} Condition="${is('TargetFramework', 'net8.0-windows')}">true</${BINARY_FORMATTER}>`;

/** Switches that an SDK sets without a property. */
export const FIXED_SWITCHES: readonly (SdkScope & { readonly name: string; readonly value: string })[] = [
  { when: all(aot, since('8.0')), name: 'System.Linq.Expressions.CanEmitObjectArrayDelegate', value: 'false' },
];

/** Properties for a package's switches that an SDK passes on, whether or not the project uses the package. */
export const SDK_MAPPINGS: readonly (SdkScope & { readonly properties: readonly string[] })[] = [
  {
    properties: [
      'JsonSerializerIsReflectionEnabledByDefault',
      'MetricsSupport',
      'VerifyDependencyInjectionOpenGenericServiceTrimmability',
      '_UseComponentModelRegisteredTypes',
      ...FORMS_FEATURES,
    ],
  },
  { when: all(windows, since('8.0')), properties: [XAML_PROJECTIONS] },
  { sdks: [WEB_SDK], properties: WEB_FEATURES },
  { sdks: [BLAZOR_SDK], properties: ['BlazorRoutingEnableRegexConstraint'] },
];
