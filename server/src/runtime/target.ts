/** .NET Framework, or modern .NET (.NET Core and .NET 5 onwards). */
export type Runtime = 'framework' | 'core';

export const RUNTIME_NAMES: Readonly<Record<Runtime, string>> = { framework: '.NET Framework', core: 'modern .NET' };

export interface Target {
  readonly runtime: Runtime;
  readonly version: string;
  /** The short name, such as net48 or net8.0-windows. */
  readonly moniker: string;
  readonly platform?: string | undefined;
}

/** Reads a target framework moniker. .NET Standard and others that name no runtime give undefined. */
export function parseTarget(text: string): Target | undefined {
  const moniker = text.trim().toLowerCase();
  const [, coreApp, digits, platform] = /^net(coreapp)?(\d+(?:\.\d+)*)(?:-([a-z]+)[\d.]*)?$/.exec(moniker) ?? [];
  if (!digits) return undefined;
  // Without dots every digit is a part: net472 is 4.7.2.
  const parts = digits.split(digits.includes('.') ? '.' : '');
  const version = (parts.length > 1 ? parts : [digits, '0']).join('.');
  return { runtime: coreApp || Number(parts[0]) >= 5 ? 'core' : 'framework', version, moniker, platform };
}

/** Reads a .NET Framework version as classic projects and config files write it: v4.7.2 or 4.7.2. */
export function parseFrameworkVersion(text: string): Target | undefined {
  const version = /^v?([1-4](?:\.\d){1,2})$/i.exec(text.trim())?.[1];
  return version ? { runtime: 'framework', version, moniker: `net${version.replaceAll('.', '')}` } : undefined;
}
