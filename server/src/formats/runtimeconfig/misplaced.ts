import { aliasNamed } from '../../catalog/aliases';
import type { Catalog } from '../../catalog/catalog';
import type { FormatDiagnostic } from '../../model/diagnostic';
import type { Fix } from '../../model/fix';
import type { Setting } from '../../model/setting';
import { asObject, contentOf, membersNamed, type JsonContainer, type JsonMember } from '../../syntax/json/tree';
import { sameIgnoringCase } from '../../text/characters';
import { replace } from '../../text/edit';
import { slice } from '../../text/span';
import { quote } from '../../wording/phrases';
import { lift, moveProperties, rewriteAsProperties, unwrap } from './fixes';
import { settingOf } from './members';
import { OPTIONS, PROPERTIES, type RuntimeconfigFile } from './shape';

/** Settings in a place where .NET does not look. */
export interface Misplaced extends FormatDiagnostic {
  readonly about: readonly Setting[];
  /** The member that holds them. */
  readonly member: JsonMember;
}

/** Copied from a generated file. They are harmless in a template's wrapper, and would pin the target outside it. */
const WRITTEN_BY_SDK = ['tfm', 'framework', 'frameworks'];

const isNamed = (member: JsonMember, name: string): boolean => sameIgnoringCase(member.key?.text ?? '', name);
const keySpanOf = (member: JsonMember) => (member.key ? contentOf(member.key) : member.span);

/** Walks the objects along the route, and finds the settings that are not at its end. */
export function findMisplaced(file: RuntimeconfigFile, catalog: Catalog): Misplaced[] {
  return file.objects.flatMap((object, level) => {
    const expected = file.route[level];
    const isAbsent = expected !== undefined && membersNamed(object, expected).length === 0;
    return object.members.flatMap((member): Misplaced[] => {
      if (expected === undefined) {
        if (isNamed(member, PROPERTIES)) return misplacedProperties(file, object, member);
        return asObject(member.value) ? misplacedNames(file, object, member, catalog) : [];
      }
      if (member.value === file.objects[level + 1] || member === file.properties) return [];
      if (isAbsent && isNamed(member, expected)) return [miscased(member, expected)];
      if (isNamed(member, PROPERTIES)) return misplacedProperties(file, object, member);
      if (isNamed(member, OPTIONS)) return misplacedOptions(file, object, member);
      return misplacedAlias(file, object, member, catalog) ?? misplacedNames(file, object, member, catalog);
    });
  });
}

function settingsUnder(member: JsonMember): Setting[] {
  const members = asObject(member.value)?.members ?? [];
  if (isNamed(member, PROPERTIES)) return members.map(inner => settingOf(inner, keySpanOf(member), false));
  return members.filter(inner => isNamed(inner, PROPERTIES)).flatMap(settingsUnder);
}

function misplaced(
  member: JsonMember,
  message: string,
  fix: () => Fix | undefined,
  about = settingsUnder(member),
): Misplaced {
  const fixes = () => [fix()].filter(found => found !== undefined);
  return { rule: 'misplaced-setting', span: keySpanOf(member), message, fixes, about, member };
}

function miscased(member: JsonMember, expected: string): Misplaced {
  return misplaced(member, `Ignored: keys are case-sensitive. Write '${expected}'.`, () => ({
    title: `Change to '${expected}'`,
    edits: [replace(keySpanOf(member), expected)],
    safe: true,
  }));
}

const describeRoute = (file: RuntimeconfigFile): string =>
  file.isTemplate ? `a top-level '${PROPERTIES}'` : `'${OPTIONS}.${PROPERTIES}'`;

function misplacedProperties(file: RuntimeconfigFile, parent: JsonContainer, member: JsonMember): Misplaced[] {
  if (settingsUnder(member).length === 0) return [];
  if (parent === file.properties?.value) {
    const inner = () => asObject(member.value)?.members.map(({ span }) => slice(file.text, span)) ?? [];
    const message = `These switches are ignored: this '${PROPERTIES}' is inside another. Remove the inner one.`;
    const fix = () => ({
      ...rewriteAsProperties(file, parent, member, inner()),
      title: `Remove the inner '${PROPERTIES}'`,
    });
    return [misplaced(member, message, fix)];
  }
  const isRepeated = parent === file.objects[file.route.length - 1];
  const message = isRepeated
    ? `These switches are ignored: only the ${file.isTemplate ? 'last' : 'first'} '${PROPERTIES}' is read. Merge them into it.`
    : `These switches are ignored here. Move them to ${describeRoute(file)}.`;
  return [misplaced(member, message, () => moveProperties(file, parent, member))];
}

const CHOOSE_RUNTIME = ['rollForward', 'rollForwardOnNoCandidateFx', 'applyPatches', 'includedFrameworks'];

/** `"rollForward": "Disable"` stops an app that ran on a later patch. Minor is the default, and Major only adds to it. */
const choosesRuntime = ({ key, value }: JsonMember): boolean =>
  CHOOSE_RUNTIME.includes(key?.text ?? '') && !(value?.kind === 'string' && /^(major|minor)$/i.test(value.text));

function misplacedOptions(file: RuntimeconfigFile, parent: JsonContainer, member: JsonMember): Misplaced[] {
  const wrapper = asObject(member.value);
  if (!wrapper || wrapper.members.length === 0) return [];
  const properties = wrapper.members.find(inner => isNamed(inner, PROPERTIES));
  const move = () => properties && moveProperties(file, wrapper, properties);
  if (!file.isTemplate)
    return [
      misplaced(member, `Ignored: only the first, top-level '${OPTIONS}' is read. Merge this one into it.`, move),
    ];

  const message = `These settings are ignored. Remove '${OPTIONS}': a template starts at '${PROPERTIES}'.`;
  const meant = wrapper.members.filter(inner => !WRITTEN_BY_SDK.includes(inner.key?.text ?? ''));
  const taken = new Set(parent.members.map(outer => outer.key?.text));
  const fix = () => {
    if (meant.some(inner => taken.has(inner.key?.text))) return move();
    const isWhole = meant.length === wrapper.members.length;
    const option = meant.find(choosesRuntime)?.key?.text;
    return {
      ...(isWhole ? unwrap(file.text, member, wrapper) : lift(file.text, parent, wrapper, meant)),
      consequence: option && `brings in ${quote(option)}, which decides the runtime that the app gets`,
    };
  };
  return meant.length > 0 ? [misplaced(member, message, fix)] : [];
}

/** A switch under another of its names, outside `configProperties`: `"gcServer": true`. */
function misplacedAlias(
  file: RuntimeconfigFile,
  parent: JsonContainer,
  member: JsonMember,
  catalog: Catalog,
): Misplaced[] | undefined {
  const { key, value } = member;
  const name = key && aliasNamed(catalog, key.text)?.entry.name;
  if (!name || !value || 'members' in value) return undefined;
  const message = `Ignored: .NET has no option ${quote(key.text)}. Set '${name}' in ${describeRoute(file)}.`;
  const fix = () => ({
    ...rewriteAsProperties(file, parent, member, [`"${name}": ${slice(file.text, value.span)}`]),
    title: `Change to '${name}' in '${PROPERTIES}'`,
  });
  return [misplaced(member, message, fix, [settingOf(member, keySpanOf(member), false, name)])];
}

/** Known switches outside `configProperties`, or spelled as nested objects: `{"System": {"GC": {"Server": true}}}`. */
function misplacedNames(
  file: RuntimeconfigFile,
  parent: JsonContainer,
  member: JsonMember,
  catalog: Catalog,
): Misplaced[] {
  const leaves = leavesOf(member, '');
  const known = leaves.filter(({ name }) => name.includes('.') && catalog.find(name));
  const [first] = known;
  if (!first) return [];
  const isNested = first.leaf !== member;
  const about = known.map(({ leaf, name }) => settingOf(leaf, keySpanOf(member), false, isNested ? name : undefined));
  const isInProperties = parent === file.properties?.value;
  const message = isNested
    ? `Ignored: .NET does not join nested keys. Write ${quote(first.name)} as one key${isInProperties ? '' : ` of '${PROPERTIES}'`}.`
    : `This switch is ignored here. Move it to ${describeRoute(file)}.`;

  const flat = () =>
    leaves.map(({ leaf, name }) => `${JSON.stringify(name)}: ${slice(file.text, (leaf.value ?? leaf).span)}`);
  return [misplaced(member, message, () => rewriteAsProperties(file, parent, member, flat()), about)];
}

function leavesOf(member: JsonMember, prefix: string): { leaf: JsonMember; name: string }[] {
  const name = prefix + (member.key?.text ?? '');
  return asObject(member.value)?.members.flatMap(inner => leavesOf(inner, `${name}.`)) ?? [{ leaf: member, name }];
}
