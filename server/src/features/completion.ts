import type { Catalog } from '../catalog/catalog';
import type { Switch } from '../catalog/entry';
import { usesPackage, versionGap, type Platform } from '../catalog/facts';
import type { Reading } from '../catalog/reading';
import { cached } from '../collections/caching';
import type { FileContext } from '../effective/context';
import type { NameContext, StructureContext, ValueContext } from '../model/completion';
import type { SettingSyntax } from '../model/setting';
import { readsAtStartUp } from '../runtime/readers';
import type { Runtime } from '../runtime/target';
import { slice, touches, type Span } from '../text/span';

export interface Suggestion {
  readonly label: string;
  /** For a structure, a snippet. */
  readonly text: string;
  /** Lower comes first. */
  readonly rank: number;
  /** The switch that it names or sets. */
  readonly entry?: Switch | undefined;
}

export interface Completions {
  readonly kind: 'name' | 'value' | 'structure';
  readonly span: Span;
  readonly suggestions: readonly Suggestion[];
  /** The suggestions depend on what has been typed, so the editor has to ask again. */
  readonly isPartial?: boolean;
  /** A suggestion leaves the cursor where more can be completed. */
  readonly continues: boolean;
}

export const RANKS = { own: 0, common: 1, referenced: 2, plain: 3, unreferenced: 4, ineffective: 5 } as const;

export function complete(context: FileContext, offset: number): Completions | undefined {
  const position = context.document.completionContextAt(offset);
  // An editor can replace text only within the cursor's line.
  if (!position || /[\r\n]/.test(slice(context.document.text, position.span))) return undefined;
  const { kind, span } = position;
  if (position.kind === 'name') {
    const typed = context.document.text.slice(span.start, offset);
    return {
      kind,
      span,
      ...narrow(names(context, position, offset), typed),
      continues: /[=:]/.test(position.after ?? ''),
    };
  }
  if (position.kind === 'value') return { kind, span, suggestions: values(context, position), continues: false };
  return { kind, span, suggestions: structures(context, position), continues: true };
}

/** Among names this long, an editor's fuzzy filter finds "tls" in dozens. Those that really hold the word are meant. */
function narrow(all: Suggestion[], typed: string): Pick<Completions, 'suggestions' | 'isPartial'> {
  if (typed.includes('.')) return { suggestions: all };
  const word = typed.toLowerCase();
  const holding = word.length < 3 ? [] : all.filter(({ label }) => label.toLowerCase().includes(word));
  return { suggestions: holding.length > 0 ? holding : all, isPartial: true };
}

function names(
  context: FileContext,
  { syntax, scope, before = '', after = '' }: NameContext,
  offset: number,
): Suggestion[] {
  const others = context.document.settings.filter(
    setting => scope !== undefined && setting.scope === scope && !touches(setting.nameSpan, offset),
  );
  const taken = new Set(
    others.map(setting => (syntax.namesIgnoreCase ? context.entryOf(setting)?.name : setting.name)),
  );
  // A read that is being typed declares its own half-finished name.
  const typing = context.document.declarations?.find(read => touches(read.nameSpan, offset))?.name;
  const isOnlyHere = ({ name, source }: Switch) =>
    source === 'code' && name === typing && context.workspace.code.readsOf(name).length < 2;
  const runtimes = syntax.runtime ? [syntax.runtime] : context.runtimesOf();
  return rankedSwitches(
    context.catalog,
    runtimes,
    context.apps().map(app => app.facts.platform),
  )
    .filter(({ entry }) => !taken.has(entry.name) && worksIn(syntax, entry) && !isOnlyHere(entry))
    .map(({ entry, rank }) => ({
      label: entry.name,
      text: before + syntax.writeName(entry.name) + after,
      rank,
      entry,
    }));
}

function worksIn(syntax: SettingSyntax, entry: Switch): boolean {
  if (syntax.origin === 'code') return !readsAtStartUp(entry.reader);
  return entry.status !== 'code-only' && (!syntax.booleansOnly || entry.type === 'boolean');
}

interface Ranked {
  readonly entry: Switch;
  readonly rank: number;
}

const rankings = new WeakMap<Catalog, Map<string, readonly Ranked[]>>();

/** The switches that the runtimes read, one for each name, best first for the given platforms. */
export function rankedSwitches(
  catalog: Catalog,
  runtimes: readonly Runtime[] | undefined,
  platforms: readonly Platform[],
): readonly Ranked[] {
  const known = cached(rankings, catalog, () => new Map<string, readonly Ranked[]>());
  const distinct = new Map(
    platforms.map(platform => [
      [platform.project !== undefined, platform.target?.moniker, ...platform.packages].join(),
      platform,
    ]),
  );
  return cached(known, [runtimes, ...distinct.keys()].join('\n'), () => {
    const readable = catalog
      .offered()
      .filter(entry => runtimes?.some(runtime => entry.runtimes.includes(runtime)) ?? true);
    const ranked = readable
      .map(entry => ({ entry, rank: rankOf(entry, [...distinct.values()]) }))
      .sort((a, b) => a.rank - b.rank);
    const seen = new Set<string>();
    return ranked.filter(({ entry }) => !seen.has(entry.name) && seen.add(entry.name));
  });
}

function rankOf(entry: Switch, platforms: readonly Platform[]): number {
  if (platforms.length > 0 && platforms.every(platform => versionGap(entry, platform))) return RANKS.ineffective;
  if (entry.source !== 'built-in') return RANKS.own;
  const owner = entry.package;
  if (!owner) return entry.common ? RANKS.common : RANKS.plain;
  if (platforms.some(platform => usesPackage(platform, owner))) return entry.common ? RANKS.common : RANKS.referenced;
  const isProjectKnown = platforms.some(platform => platform.project !== undefined);
  return entry.common && !isProjectKnown ? RANKS.common : RANKS.unreferenced;
}

function values(context: FileContext, { name, syntax, after = '' }: ValueContext): Suggestion[] {
  const entry = context.entryOf({ name, syntax });
  return choicesFor(syntax.booleansOnly ? undefined : entry).map((value, rank) => ({
    label: String(value),
    text: syntax.writeValue(value) + after,
    rank,
    entry,
  }));
}

/** A name that nobody knows is most likely a boolean. */
function choicesFor(entry: Switch | undefined): Reading[] {
  if (!entry || entry.type === 'boolean') return [true, false];
  const { min = NaN, max = NaN } = entry.range ?? {};
  if (max - min < 10) return Array.from({ length: max - min + 1 }, (_, index) => BigInt(min + index));
  if (entry.default === undefined) return [];
  return [Number.isInteger(entry.default) ? BigInt(entry.default) : String(entry.default)];
}

function structures(context: FileContext, { offers }: StructureContext): Suggestion[] {
  // What MSBuild offers is for modern .NET alone.
  if (context.document.kind === 'msbuild' && context.runtimesOf()?.includes('core') === false) return [];
  const platforms = context.apps().map(app => app.facts.platform);
  return offers.map(({ label, snippet, name }) => {
    const entry = name === undefined ? undefined : context.catalog.find(name, 'core');
    return { label, text: snippet, rank: entry ? rankOf(entry, platforms) : RANKS.own, entry };
  });
}
