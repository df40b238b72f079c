import { cached } from '../../collections/caching';
import type { VariableSetting, VariableValue } from '../../model/environment';
import {
  childNamed,
  mergedMaps,
  resolved,
  type YamlList,
  type YamlMap,
  type YamlNode,
  type YamlScalar,
} from '../../syntax/yaml/tree';
import { slice } from '../../text/span';
import { settingAt, type EnvironmentFile } from './reader';
import { literalAssignment } from './words';

/** What the tool that reads a file does with a number or a boolean that has no quotes. */
export type BareValues = 'converted' | 'kept' | 'refused';

const NUMBER = /^[-+]?(0x[\da-f_]+|0o[0-7]+|\d[\d_]*(\.\d*)?(e[-+]?\d+)?)$/i;
const BOOLEAN = /^(true|True|TRUE|false|False|FALSE)$/;

/** Reads the variables of a map or a list, each node once however many aliases point to it. */
export class YamlSettings {
  private readonly known = new Map<YamlNode, readonly VariableSetting[]>();
  /** Which lines a template keeps is not known, so a name may rightly stand twice. */
  private readonly isTemplate: boolean;

  constructor(private readonly file: EnvironmentFile) {
    this.isTemplate = /^[ \t]*\{[{%]|\$\{\{ *(if|else|each)\b/m.test(file.text);
  }

  /** Weakest first. */
  of(node: YamlNode | undefined, bare: BareValues): readonly VariableSetting[] {
    const list = resolved(node);
    if (list?.kind === 'list') return this.ownOf(list, bare);
    return mergedMaps(node)
      .reverse()
      .flatMap(map => this.ownOf(map, bare));
  }

  private ownOf(node: YamlMap | YamlList, bare: BareValues): readonly VariableSetting[] {
    const scope = this.isTemplate ? undefined : node.span.start;
    return cached(this.known, node, () => {
      if (node.kind === 'list') return node.items.flatMap(item => this.ofItem(item, bare, scope));
      // GitLab can write a value as a map, beside its description.
      const inner = (value: YamlNode | undefined) => (value?.kind === 'map' ? childNamed(value, 'value') : value);
      return node.pairs.flatMap(({ key, value }) => this.settingOf(key, inner(value), bare, scope));
    });
  }

  /** `NAME=value`, or a map with `name` and `value`. */
  private ofItem(item: YamlNode, bare: BareValues, scope: number | undefined): VariableSetting[] {
    const node = resolved(item);
    if (node?.kind === 'scalar') {
      const isVerbatim = slice(this.file.text, node.span) === node.text;
      return isVerbatim ? literalAssignment(this.file, node.span, { scope }) : [];
    }
    const name = childNamed(node, 'name') ?? childNamed(node, 'key');
    if (name?.kind !== 'scalar') return [];
    return this.settingOf(
      name,
      childNamed(node, 'value') ?? childNamed(node, 'valueFrom'),
      bare,
      scope,
      node?.span.start,
    );
  }

  private settingOf(
    name: YamlScalar,
    node: YamlNode | undefined,
    bare: BareValues,
    scope: number | undefined,
    statement?: number,
  ): VariableSetting[] {
    const isInline = node?.kind === 'scalar' && (node.style === 'plain' || node.style === 'quoted') && !node.isTagged;
    const value = isInline
      ? valueOfScalar(node, bare)
      : { span: { start: name.span.end, end: name.span.end }, text: undefined };
    return settingAt(this.file, name.span, value, { scope, statement });
  }
}

function valueOfScalar({ style, span, text }: YamlScalar, bare: BareValues): VariableValue {
  if (style === 'quoted') return { span, text };
  const value = { span, text, needsQuotes: true };
  // With no value, compose hands on the variable of the shell that runs it.
  if (/^(|~|null)$/.test(text)) return { ...value, text: undefined };
  if (bare === 'kept' || !(NUMBER.test(text) || BOOLEAN.test(text))) return value;
  if (bare === 'refused')
    return { ...value, refusal: 'Kubernetes refuses the manifest, because this value is not a string' };
  if (BOOLEAN.test(text)) return value;
  const converted = decimalOf(text);
  return { ...value, text: converted, convertedBy: converted === text ? undefined : 'YAML' };
}

/** Undefined for the numbers on which the tools' parsers disagree, such as 010. */
function decimalOf(text: string): string | undefined {
  if (/^(0x[\da-fA-F]+|0|-?[1-9]\d*)$/.test(text)) return String(BigInt(text));
  const number = /^\d+(\.\d*)?e[-+]?\d+$|^\d+\.\d+$/i.test(text) ? Number(text) : NaN;
  return Math.abs(number) < 1e6 ? String(number) : undefined;
}
