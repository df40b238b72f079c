import { toSwitch, type Switch } from '../catalog/entry';
import { namespaceOf, shortName } from '../catalog/labels';
import { rankedSwitches, rankOf, RANKS } from '../catalog/ranking';
import { contextOf, type FileContext } from '../effective/context';
import { isLate } from '../effective/precedence';
import type { CompletionContext, NameContext, StructureContext, ValueContext } from '../model/completion';
import type { SettingSyntax } from '../model/setting';
import { readsAtStartUp } from '../runtime/readers';
import { applyEdits, type Edit } from '../text/edit';
import { slice, touches, type Span } from '../text/span';
import { FEW_BUILDS } from '../workspace/packages';
import { filterSwitches, mayBeMeant } from './completion-filter';
import { valueChoices, type DefaultSource } from './value-choices';
import { completeVariable } from './variables/completion';

export interface Suggestion {
  /** It begins with what tells it from the others, since a list cuts long labels off. */
  readonly label: string;
  /** Beside the label: a name's namespace, or whether a value is the default or insecure. */
  readonly note?: string;
  /** A switch's whole name, or what a value does. */
  readonly detail?: string | undefined;
  /** What the project lacks to read the switch. */
  readonly needs?: string | undefined;
  /** For a structure, a snippet. */
  readonly text: string;
  /** The switch that it names or sets. */
  readonly entry?: Switch | undefined;
  /** Lower comes first, and equals keep their order. */
  readonly rank: number;
}

export interface Completions {
  readonly kind: CompletionContext['kind'];
  readonly span: Span;
  readonly suggestions: readonly Suggestion[];
  /** The suggestions are those that match what has been typed, so the editor has to ask again as that changes. */
  readonly isPartial?: boolean;
  /** A suggestion leaves the cursor where more can be completed. */
  readonly continues: boolean;
  /** Punctuation that belongs after the cursor, and after whatever is typed next. */
  readonly trailing?: string | undefined;
  /** What else has to change when a suggestion is taken. */
  readonly edits?: readonly Edit[] | undefined;
}

export function complete(context: FileContext, offset: number): Completions | undefined {
  const { document } = context;
  const ofVariable = completeVariable(context, offset);
  if (ofVariable) return ofVariable;
  const position = document.completionContextAt(offset);
  // An editor can replace text only within the cursor's line.
  if (!position || /[\r\n]/.test(slice(document.text, position.span))) return undefined;
  const { kind, span, edits } = position;
  const typed = document.text.slice(span.start, offset);
  switch (position.kind) {
    case 'name': {
      const { after = '', trailing } = position;
      const suggestions = names(context, position, offset, typed);
      return { kind, span, edits, trailing, suggestions, isPartial: true, continues: /[=:]/.test(after) };
    }
    case 'value':
      return { kind, span, edits, suggestions: values(context, position), continues: false };
    case 'structure':
      return { kind, span, edits, suggestions: structures(context, position, typed), isPartial: true, continues: true };
  }
}

/** A file that serves many projects gets by with the packages that each names itself. */
const servesMany = (context: FileContext): boolean => context.apps().hasMoreThan(FEW_BUILDS);

const platformsOf = (context: FileContext) =>
  [...context.apps()].map(({ facts }) => (servesMany(context) ? facts.build : undefined) ?? facts.platform);

function names(context: FileContext, position: NameContext, offset: number, typed: string): Suggestion[] {
  const { syntax, scope, booleansOnly = syntax.booleansOnly, before = '', after = '' } = position;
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
  const { catalog } = servesMany(context) ? context : context.withLibraries();
  const offered = rankedSwitches(catalog, runtimes, platformsOf(context))
    .filter(({ entry }) => worksIn(syntax, entry) && (!booleansOnly || entry.type === 'boolean'))
    .filter(({ entry }) => !taken.has(entry.name) && !isOnlyHere(entry));
  return filterSwitches(offered, typed).map(({ entry, rank, needs }) => ({
    label: shortName(entry),
    needs,
    note: namespaceOf(entry),
    detail: entry.name,
    text: before + syntax.writeName(entry.name) + after,
    entry,
    rank,
  }));
}

const worksIn = (syntax: SettingSyntax, entry: Switch): boolean =>
  isLate(syntax) ? !readsAtStartUp(entry.reader) : entry.status !== 'code-only';

function values(context: FileContext, position: ValueContext): Suggestion[] {
  const { name, syntax, after = '' } = position;
  const known = context.entryOf({ name, syntax });
  const entry = syntax.booleansOnly && known?.type !== 'boolean' ? undefined : known;
  // A name that nobody knows is most likely a boolean.
  const choices = valueChoices(entry ?? toSwitch({ name }, '', 'code'), defaultSourcesOf(context, position, entry));
  return choices.map((choice, rank) => ({
    label: choice.label,
    note: [choice.isDefault && 'default', choice.isInsecure && 'insecure'].filter(Boolean).join(', '),
    detail: choice.effect,
    text: syntax.writeValue(choice.value) + after,
    entry,
    rank,
  }));
}

/** A property hides the SDK's value for it, even while it is empty, so the builds are those without its element. */
function defaultSourcesOf(context: FileContext, { holder }: ValueContext, entry: Switch | undefined): DefaultSource[] {
  const { workspace, document, builds } = context;
  if (builds.isEmpty) return platformsOf(context);
  if (!holder || !entry?.msbuild) return [...builds];
  const text = applyEdits(document.text, [{ span: holder, text: '' }]);
  const without = contextOf(workspace.withChanges(new Map([[document.path, text]])), document.path);
  return [...(without?.builds ?? builds)];
}

function structures(context: FileContext, { offers }: StructureContext, typed: string): Suggestion[] {
  // What MSBuild offers is for modern .NET alone.
  if (context.document.kind === 'msbuild' && context.runtimesOf()?.includes('core') === false) return [];
  const platforms = platformsOf(context);
  return offers
    .filter(({ label }) => mayBeMeant(label, typed))
    .map(({ label, snippet, name }) => {
      const entry = name === undefined ? undefined : context.catalog.find(name, 'core');
      const rank = entry ? rankOf(entry, platforms) : RANKS.own;
      return { label, detail: name, text: snippet, entry, rank };
    });
}
