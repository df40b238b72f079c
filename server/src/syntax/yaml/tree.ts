import type * as Yaml from 'yaml';
import { lazy } from '../../collections/caching';
import { groupBy } from '../../collections/grouping';
import { LIMITS } from '../../files/limits';
import { span, type Span } from '../../text/span';

const library = lazy(() => require('yaml') as typeof Yaml);

export interface YamlScalar {
  readonly kind: 'scalar';
  readonly style: 'plain' | 'quoted' | 'literal' | 'folded';
  /** Without quotes, or the heading of a block. */
  readonly span: Span;
  /** As written, whatever type YAML gives it. */
  readonly text: string;
  readonly isTagged: boolean;
}

export interface YamlMap {
  readonly kind: 'map';
  readonly span: Span;
  readonly pairs: readonly { readonly key: YamlScalar; readonly value: YamlNode | undefined }[];
}

export interface YamlList {
  readonly kind: 'list';
  readonly span: Span;
  readonly items: readonly YamlNode[];
}

/** It points to its anchor's node, and is never expanded. That node is complete, so aliases form no cycle. */
export interface YamlAlias {
  readonly kind: 'alias';
  readonly span: Span;
  readonly target: YamlNode | undefined;
}

export type YamlNode = YamlScalar | YamlMap | YamlList | YamlAlias;

export interface YamlTree {
  /** One for each document. */
  readonly roots: readonly YamlNode[];
  readonly tooDeepAt?: number;
}

export const resolved = (node: YamlNode | undefined): YamlNode | undefined =>
  node?.kind === 'alias' ? node.target : node;

/** A map and those that `<<` merges into it, strongest first. Each comes once, and no more than the nesting limit. */
export function mergedMaps(node: YamlNode | undefined): YamlMap[] {
  const maps = new Set<YamlMap>();
  const pending = [node];
  while (pending.length > 0 && maps.size < LIMITS.nesting) {
    const map = resolved(pending.pop());
    if (map?.kind !== 'map' || maps.has(map)) continue;
    maps.add(map);
    const merged = map.pairs.find(({ key }) => key.text === '<<')?.value;
    for (const source of merged?.kind === 'list' ? merged.items.toReversed() : [merged]) pending.push(source);
  }
  return [...maps];
}

/** A map's own pairs, and the merged ones that it does not replace. */
export function mergedPairs(node: YamlNode | undefined): YamlMap['pairs'] {
  const pairs = mergedMaps(node).flatMap(map => map.pairs);
  return [...groupBy(pairs, ({ key }) => key.text).values()].map(([strongest]) => strongest);
}

export const childNamed = (node: YamlNode | undefined, name: string): YamlNode | undefined =>
  mergedMaps(node)
    .flatMap(({ pairs }) => pairs.filter(({ key }) => key.text === name))
    .at(0)?.value;

export function textOf(node: YamlNode | undefined): string | undefined {
  const scalar = resolved(node);
  return scalar?.kind === 'scalar' ? scalar.text : undefined;
}

/** Reads what it can of any text, templates included. */
export function parseYaml(text: string): YamlTree {
  const { Lexer, Parser, Composer } = library();
  const parser = new Parser();
  const tokens: Yaml.CST.Token[] = [];
  for (const lexeme of new Lexer().lex(withoutTemplates(text))) {
    for (const token of parser.next(lexeme)) tokens.push(token);
    if (parser.stack.length > LIMITS.nesting) return { roots: [], tooDeepAt: parser.offset - 1 };
  }
  const composer = new Composer({ schema: 'failsafe', uniqueKeys: false });
  const documents = [...composer.compose([...tokens, ...parser.end()])];
  return { roots: documents.flatMap(({ contents }) => convert(contents, text, new Map()) ?? []) };
}

const TEMPLATE = /\{\{(?:(?!\{\{)[^])*?\}\}|\{%(?:(?!\{%).)*?%\}/g;
const FILLER = '\u0001';

/** Keeps every offset. A template on a line of its own becomes blank, and any other a word that begins with `$`. */
function withoutTemplates(text: string): string {
  if (!/\{[{%]/.test(text)) return text;
  const fill = (template: string) => template.replace(/[^\r\n]/g, FILLER);
  const blank = (line: string) => (line.replaceAll(FILLER, '').trim() === '' ? ' '.repeat(line.length) : line);
  return text.replace(TEMPLATE, fill).replace(/.+/g, blank).replaceAll(FILLER, '$');
}

function convert(node: unknown, text: string, anchors: Map<string, YamlNode>): YamlNode | undefined {
  const { isNode, isAlias, isMap, isSeq } = library();
  if (!isNode(node) || !node.range) return undefined;
  const whole = span(node.range[0], node.range[1]);
  if (isAlias(node)) return { kind: 'alias', span: whole, target: anchors.get(node.source) };
  const child = (inner: unknown) => convert(inner, text, anchors);
  const pairOf = (pair: Yaml.Pair) => {
    const [key, value] = [child(pair.key), child(pair.value)];
    return key?.kind === 'scalar' ? [{ key, value }] : [];
  };
  let converted: YamlNode;
  if (isMap(node)) converted = { kind: 'map', span: whole, pairs: node.items.flatMap(pairOf) };
  else if (isSeq(node)) converted = { kind: 'list', span: whole, items: node.items.flatMap(item => child(item) ?? []) };
  else converted = scalarOf(node, text, whole);
  if (node.anchor) anchors.set(node.anchor, converted);
  return converted;
}

function scalarOf({ type, source = '', tag }: Yaml.Scalar, text: string, whole: Span): YamlScalar {
  const scalar = { kind: 'scalar', text: source, isTagged: tag !== undefined } as const;
  if (type === 'QUOTE_DOUBLE' || type === 'QUOTE_SINGLE') {
    const isClosed = whole.end - whole.start > 1 && text[whole.end - 1] === text[whole.start];
    return { ...scalar, style: 'quoted', span: span(whole.start + 1, whole.end - (isClosed ? 1 : 0)) };
  }
  if (type !== 'BLOCK_LITERAL' && type !== 'BLOCK_FOLDED') return { ...scalar, style: 'plain', span: whole };
  const body = span(Math.min(text.indexOf('\n', whole.start) + 1 || whole.end, whole.end), whole.end);
  return { ...scalar, style: type === 'BLOCK_LITERAL' ? 'literal' : 'folded', span: body };
}
