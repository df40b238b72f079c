import { attributeText } from '../syntax/xml/text';
import { scanXml } from '../syntax/xml/scanner';
import { attributeOf } from '../syntax/xml/tree';
import { ASSEMBLY_LIMITS } from './limits';
import { Cursor, utf8 } from './metadata/cursor';
import type { Members } from './metadata/members';
import { literalText, type Metadata } from './metadata/metadata';
import { rowOf, tableOf, type Token } from './metadata/schema';
import { methodsOf } from './metadata/search';

const FEATURE_SWITCH_DEFINITION = 'System.Diagnostics.CodeAnalysis.FeatureSwitchDefinitionAttribute';

/** The only way to declare a feature switch before .NET 9, and still in use. */
const TRIMMER_RESOURCES = ['ILLink.Substitutions.xml', 'ILLink.LinkAttributes.xml', 'ILLink.Descriptors.xml'];
const MOST_RESOURCE_BYTES = 1024 * 1024;
const STRING_CONSTANT = 0x0e;

export interface FeatureSwitch {
  readonly name: string;
  readonly property?: Token;
}

/** The switches that an assembly declares to the trimmer, which may act on one that no code reads. */
export const featureSwitchesOf = (members: Members): FeatureSwitch[] => [
  ...inAttributes(members),
  ...inTrimmerResources(members.metadata),
];

function inAttributes(members: Members): FeatureSwitch[] {
  const { metadata } = members;
  const { CustomAttribute } = metadata.tables;
  const constructors = new Set(methodsOf(members, FEATURE_SWITCH_DEFINITION));
  if (constructors.size === 0) return [];
  return CustomAttribute.where(row => constructors.has(CustomAttribute.get(row, 'type'))).flatMap(attribute => {
    const property = CustomAttribute.get(attribute, 'parent');
    if (tableOf(property) !== 'Property') return [];
    // The argument follows a prolog of two bytes (II.23.3).
    const name = new Cursor(metadata.blob(CustomAttribute.get(attribute, 'value')), 2).blob();
    return name.length <= ASSEMBLY_LIMITS.nameLength ? [{ name: utf8(name), property }] : [];
  });
}

function inTrimmerResources(metadata: Metadata): FeatureSwitch[] {
  const { ManifestResource } = metadata.tables;
  const embedded = ManifestResource.where(row => !rowOf(ManifestResource.get(row, 'implementation')));
  return TRIMMER_RESOURCES.flatMap(file => {
    const resource = embedded.find(row => metadata.stringIs(ManifestResource.get(row, 'name'), file));
    if (!resource) return [];
    const address = metadata.image.resourcesAddress + ManifestResource.get(resource, 'offset');
    const length = Math.min(new Cursor(metadata.image.read(address, 4)).u32(), MOST_RESOURCE_BYTES);
    const { text, elements } = scanXml(utf8(metadata.image.read(address + 4, length)));
    return elements.flatMap(element => attributeText(text, attributeOf(element, 'feature')) ?? []);
  }).map(name => ({ name }));
}

/** For each of the names that has one, a `const` field that holds it. Its documentation is the switch's. */
export function constantsHolding(metadata: Metadata, names: ReadonlySet<string>): Map<string, Token> {
  const { Constant } = metadata.tables;
  const fields = new Map<string, Token>();
  for (const constant of names.size > 0 ? Constant.tokens() : []) {
    const parent = Constant.get(constant, 'parent');
    if (Constant.get(constant, 'type') !== STRING_CONSTANT || tableOf(parent) !== 'Field') continue;
    const text = literalText(metadata.blob(Constant.get(constant, 'value')));
    if (text !== undefined && names.has(text)) fields.set(text, parent);
  }
  return fields;
}
