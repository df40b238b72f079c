import type { SwitchDocument } from '../../model/document';
import { parseFrameworkVersion, type Target } from '../../runtime/target';
import { appendChildren, wrapIn } from '../../syntax/xml/editing';
import { attributeText } from '../../syntax/xml/text';
import { attributeOf, childOf, type XmlElement } from '../../syntax/xml/tree';
import { insert, type Edit } from '../../text/edit';
import { sectionsOf, type ConfigFile } from './config-file';

type Targeting = Pick<SwitchDocument, 'target' | 'missingTarget'>;

/** The target whose defaults the file's app gets, as far as the file says. */
export const targetingOf = (file: ConfigFile): Targeting =>
  file.kind === 'web-config' ? targetingOfSite(file) : { target: supportedTarget(file) };

function supportedTarget({ text, elements }: ConfigFile): Target | undefined {
  return elements
    .filter(element => element.name === 'supportedRuntime')
    .map(element => attributeText(text, attributeOf(element, 'sku')) ?? '')
    .map(sku => parseFrameworkVersion(sku.replace(/^.*Version=|,.*$/gi, '')))
    .find(Boolean);
}

function targetingOfSite(file: ConfigFile): Targeting {
  const { text, root } = file;
  const groups = sectionsOf(file, 'system.web');
  const section = (name: string) => groups.map(group => childOf(group, name)).find(Boolean);
  const versionIn = (element: XmlElement | undefined) =>
    element && attributeText(text, attributeOf(element, 'targetFramework'));

  const httpRuntime = section('httpRuntime');
  const declared = versionIn(httpRuntime);
  if (declared) return { target: parseFrameworkVersion(declared) };
  const isElsewhere = httpRuntime && attributeOf(httpRuntime, 'configSource');
  if (isElsewhere || file.isTransform || file.isAspNetCore || root?.name !== 'configuration') return {};

  const declare = (version: string): Edit => {
    const attribute = `targetFramework="${version}"`;
    const empty = httpRuntime && attributeOf(httpRuntime, 'targetFramework');
    if (empty) return insert(empty.valueSpan.start, version);
    if (httpRuntime) return insert(httpRuntime.nameSpan.end, ` ${attribute}`);
    const lines = [`<httpRuntime ${attribute} />`];
    return groups[0] ? appendChildren(text, groups[0], lines) : appendChildren(text, root, wrapIn('system.web', lines));
  };
  return {
    target: parseFrameworkVersion('4.0'),
    missingTarget: {
      span: (httpRuntime ?? groups[0] ?? root).nameSpan,
      compiledFor: parseFrameworkVersion(versionIn(section('compilation')) ?? ''),
      declare,
    },
  };
}
