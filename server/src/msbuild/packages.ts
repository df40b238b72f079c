import { ASP_NET_CORE } from '../catalog/facts';
import type { Evaluation } from './evaluation';
import { evaluateItems } from './items';
import { WEB_SDK } from './sdk-defaults';
import { isTrue } from './unknown';

const DESKTOP = 'microsoft.windowsdesktop.app';

/** How a project asks for each desktop framework: by a property, or in a classic project by a reference. */
const DESKTOP_FRAMEWORKS = [
  { id: `${DESKTOP}.wpf`, property: 'UseWPF', assembly: 'presentationframework' },
  { id: `${DESKTOP}.windowsforms`, property: 'UseWindowsForms', assembly: 'system.windows.forms' },
];

/** A floating version or a range is unknown: restore decides. */
const exactVersion = (version: string): string | undefined =>
  /^\[?(\d+(?:\.\d+)*(?:-[\w.-]+)?)\]?$/.exec(version.trim())?.[1];

/** The packages and shared frameworks that a project names itself, by lower-case id. */
export function packagesOf(evaluation: Evaluation, packagesConfig: string): Map<string, string | undefined> {
  const itemsOf = (type: string, ...metadata: string[]) =>
    evaluateItems(evaluation, type, ...metadata).map(({ name, value }) => [name.toLowerCase(), value] as const);
  const central = new Map(itemsOf('PackageVersion', 'Version'));
  const packages = new Map<string, string | undefined>();

  for (const [, id = '', version = ''] of packagesConfig.matchAll(/<package\s+id="([^"]+)"\s+version="([^"]+)"/g)) {
    packages.set(id.toLowerCase(), exactVersion(version));
  }
  for (const [id, version] of [
    ...itemsOf('GlobalPackageReference', 'Version'),
    ...itemsOf('PackageReference', 'VersionOverride', 'Version'),
  ]) {
    packages.set(id, exactVersion(version || (central.get(id) ?? '')));
  }

  for (const [id] of itemsOf('FrameworkReference')) packages.set(id, undefined);
  if (evaluation.usesSdk(WEB_SDK)) packages.set(ASP_NET_CORE.toLowerCase(), undefined);
  const assemblies = itemsOf('Reference').map(([name]) => name.replace(/,.*/, ''));
  // A WPF app often refers to Windows Forms for one dialog, so a reference counts only if it is the only one.
  const [referenced, another] = DESKTOP_FRAMEWORKS.filter(({ assembly }) => assemblies.includes(assembly));
  for (const { id, property } of DESKTOP_FRAMEWORKS) {
    if (isTrue(evaluation.properties.get(property)) || (id === referenced?.id && !another)) packages.set(id, undefined);
  }
  return packages;
}
