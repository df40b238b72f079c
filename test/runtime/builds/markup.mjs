export const BASE = 'Microsoft.NET.Sdk';
export const WEB = `${BASE}.Web`;
export const WORKER = `${BASE}.Worker`;

const conditionOf = condition => (condition ? ` Condition="${condition}"` : '');

export function properties(values, condition) {
  const elements = Object.entries(values).map(([name, value]) => `<${name}>${value}</${name}>`);
  return `<PropertyGroup${conditionOf(condition)}>${elements.join('')}</PropertyGroup>`;
}

/** Each item is given by its attributes. */
export const items = (...attributes) =>
  `<ItemGroup>${attributes.map(each => `<RuntimeHostConfigurationOption ${each} />`).join('')}</ItemGroup>`;

export const include = (name, value, condition) => `Include="${name}" Value="${value}"${conditionOf(condition)}`;

export const imported = (...content) => `<Project>${content.join('\n')}</Project>`;

export const template = switches => JSON.stringify({ configProperties: switches });

export const executable = target =>
  properties({ OutputType: 'Exe', [target.includes(';') ? 'TargetFrameworks' : 'TargetFramework']: target });

export const project = (sdk, target, ...content) =>
  `<Project Sdk="${sdk}">${[executable(target), ...content].join('\n')}</Project>`;
