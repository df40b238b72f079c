import { ASP_NET_CORE, usesPackage, type Platform } from './facts';

const DESKTOP = [
  'Microsoft.WindowsDesktop.App',
  'Microsoft.WindowsDesktop.App.WPF',
  'Microsoft.WindowsDesktop.App.WindowsForms',
];

const isCore = ({ target }: Platform) => target?.runtime === 'core';
const isWeb = (platform: Platform) => isCore(platform) && usesPackage(platform, ASP_NET_CORE);
const isDesktop = (platform: Platform) => isCore(platform) && DESKTOP.some(id => usesPackage(platform, id));
const isFor =
  (...names: string[]) =>
  ({ target }: Platform) =>
    names.includes(target?.platform ?? '');

/** The catalog's packages that also come with a shared framework or a workload, and for which apps. */
const INCLUDED: Readonly<Partial<Record<string, (platform: Platform) => boolean>>> = {
  'System.Diagnostics.DiagnosticSource': isCore,
  'System.Formats.Asn1': isCore,
  'System.Text.Json': isCore,
  'Microsoft.AspNetCore.DataProtection': isWeb,
  'Microsoft.AspNetCore.Mvc': isWeb,
  'Microsoft.Extensions.DependencyInjection': isWeb,
  'System.Formats.Cbor': isWeb,
  'System.Security.Cryptography.Xml': platform => isWeb(platform) || isDesktop(platform),
  'Microsoft.NET.Sdk.WindowsDesktop': isDesktop,
  'System.Configuration.ConfigurationManager': isDesktop,
  'System.Drawing.Common': isDesktop,
  'System.Resources.Extensions': isDesktop,
  'Microsoft.Android': isFor('android'),
  'Microsoft.iOS': isFor('ios', 'maccatalyst', 'macos', 'tvos'),
  'Microsoft.Windows.CsWinRT': isFor('windows'),
};

/** Whether an app has a package's code without the package. Its own copy then counts only if it is the newer. */
export const isIncludedIn = (platform: Platform, id: string): boolean => INCLUDED[id]?.(platform) ?? false;

/** Whether an app has the code of a package or of a shared framework. */
export const hasLibrary = (platform: Platform, id: string): boolean =>
  usesPackage(platform, id) || isIncludedIn(platform, id);
