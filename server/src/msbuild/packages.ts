import { ASP_NET_CORE } from '../catalog/facts';
import { exactVersion } from '../runtime/ranges';
import { packageRequestsOf } from './dependencies';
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

/** The packages and shared frameworks that a project names itself, by lower-case id. */
export function packagesOf(evaluation: Evaluation): Map<string, string | undefined> {
  const namesOf = (type: string) => evaluateItems(evaluation, type).map(({ name }) => name.toLowerCase());
  const packages = new Map(
    packageRequestsOf(evaluation).map(({ id, range }) => [id.toLowerCase(), exactVersion(range)]),
  );
  for (const id of namesOf('FrameworkReference')) packages.set(id, undefined);
  if (evaluation.usesSdk(WEB_SDK)) packages.set(ASP_NET_CORE.toLowerCase(), undefined);
  const assemblies = namesOf('Reference').map(name => name.replace(/,.*/, ''));
  // A WPF app often refers to Windows Forms for one dialog, so a reference counts only if it is the only one.
  const [referenced, another] = DESKTOP_FRAMEWORKS.filter(({ assembly }) => assemblies.includes(assembly));
  for (const { id, property } of DESKTOP_FRAMEWORKS) {
    if (isTrue(evaluation.properties.get(property)) || (id === referenced?.id && !another)) packages.set(id, undefined);
  }
  return packages;
}
