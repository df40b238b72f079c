const exclude = (kind, reason, ...names) => names.map(name => ({ kind, name, reason }));

/** Differences that are known and right. Each says why the catalog should stay as it is. */
export const EXCLUSIONS = [
  ...exclude(
    'missing',
    'State that a host or library keeps in the AppDomain, not a setting.',
    '.appDomain',
    '_AzureEventSourceNamesInUse',
    'APP_LAUNCH_URL',
  ),
  ...exclude(
    'missing',
    'A boxed bool that a partial-trust host gives its AppDomain; no file can set it.',
    'ALLOW_LOCALDB_IN_PARTIAL_TRUST',
  ),
  ...exclude(
    'missing',
    'Internal to the trimming of expression trees, and declared in .NET 7 only.',
    'System.Linq.Expressions.CanCompileToIL',
    'System.Linq.Expressions.CanCreateArbitraryDelegates',
  ),
  ...exclude(
    'version',
    'WPF still declares it after 9.0, but nothing asks for the value.',
    'Switch.System.Windows.Controls.DisableDynamicResourceOptimization',
  ),
  ...exclude(
    'not-held',
    'The SDK writes it for its own tools, also for targets whose runtime does not know it.',
    'System.AggressiveAttributeTrimming',
    'System.Diagnostics.StackTrace.IsSupported',
    'System.Linq.Expressions.CanEmitObjectArrayDelegate',
    'System.Reflection.Metadata.MetadataUpdater.IsSupported',
  ),
  ...exclude(
    'not-held',
    'Microsoft.Extensions.Http reads it on older targets too.',
    'System.Net.Http.DisableUriRedaction',
  ),
  ...exclude(
    'not-held',
    'Its last part is joined to the rest behind an UnsafeAccessor or reflection, which the scanner cannot follow.',
    'Switch.System.Runtime.Serialization.SerializationGuard.AllowProcessCreation',
  ),
];

export const isExcluded = ({ kind, name }) =>
  EXCLUSIONS.some(exclusion => exclusion.kind === kind && exclusion.name === name);
