import type { Switch } from '../catalog/entry';
import { describeReaders, isSharedFramework } from '../catalog/facts';
import { describeValues, isRisky } from '../catalog/reading';
import type { FileContext } from '../effective/context';
import { intendedEntry } from '../effective/intended-entry';
import { fileNameOf } from '../files/paths';
import { FILE_KINDS } from '../model/file-kind';
import type { Mention } from '../model/setting';
import { describeLibrary } from '../packages/library';
import { readsAtStartUp } from '../runtime/readers';
import { slice, touches, type Span } from '../text/span';
import { code, labelled, separated, type Paragraph, type Part } from '../wording/prose';
import { FEW_BUILDS } from '../workspace/packages';
import { describeDefault, describeStatus } from './description';
import { elementHover } from './element-hover';
import { mentionAt } from './mentions';
import { valuesHere, type ValuesHere } from './values-here';
import { changesInEnvironments, variableHover } from './variables/hover';

export interface Hover {
  readonly span: Span;
  /** Few and short, since the editor's hover scrolls after twelve lines and shares them with any finding. */
  readonly paragraphs: readonly Paragraph[];
}

export function hover(context: FileContext, offset: number): Hover | undefined {
  const { document } = context;
  const named = mentionAt(document, offset);
  const valued =
    named || FILE_KINDS[document.kind].isForeign
      ? undefined
      : document.settings.find(({ value }) => value && touches(value.span, offset));
  const mention = named ?? valued;
  if (!mention) return variableHover(context, offset) ?? elementHover(document, offset);

  const span = valued?.value?.span ?? mention.nameSpan;
  const exact = context.entryOf(mention);
  const entry = exact ?? intendedEntry(context, mention);
  if (!entry) return undefined;
  // A mistyped name gives the intended switch no value.
  const here = exact && exact.status !== 'unread' ? valuesHere(context, mention, exact) : undefined;
  // The twin's default, range and notes are those of modern .NET.
  if (mention.syntax.element)
    return {
      span,
      paragraphs: [...meaningOf(entry, here), labelled('On modern .NET', code(entry.msbuild ?? entry.name))],
    };

  const paragraphs = [
    ...meaningOf(entry, here),
    exact && changesInEnvironments(context, exact),
    describeStatus(entry),
    limitsOf(context, entry),
    unknownTargetOf(context),
    entry.note === undefined ? undefined : [entry.note],
    referenceOf(context, mention, entry),
  ];
  return { span, paragraphs: paragraphs.filter(paragraph => paragraph !== undefined) };
}

/** The first line gives the value here and what it does. A boolean's other value follows. */
function meaningOf(entry: Switch, here: ValuesHere | undefined): Paragraph[] {
  const effectOf = (value: boolean) => (value ? entry.whenTrue : entry.whenFalse);
  const current = typeof here?.only === 'boolean' ? here.only : undefined;
  const summary = [entry.description, current === undefined ? undefined : effectOf(current)].filter(Boolean).join(' ');
  const warningFor = (value: boolean): Part[] =>
    entry.risk && isRisky(entry, value) ? [' ', { strong: 'Insecure:' }, ` ${entry.risk.why}`] : [];

  const lead: Paragraph = here ? [...here.parts, summary ? `: ${summary}` : '.'] : summary ? [summary] : [];
  const others = (entry.type === 'boolean' ? [true, false] : [])
    .filter(value => value !== current && (effectOf(value) ?? isRisky(entry, value)))
    .map(value => [code(String(value)), `: ${effectOf(value) ?? ''}`, ...warningFor(value)]);
  const risk =
    entry.risk && entry.type !== 'boolean'
      ? labelled('Insecure', code(String(entry.risk.value)), `. ${entry.risk.why}`)
      : [];
  // With nothing else to say what the switch does, the first line takes in what `true` does.
  const [next, ...rest] = others;
  const lines =
    here && !summary && current === undefined && next
      ? [[...lead, ' ', ...next], ...rest]
      : [[...lead, ...(current === undefined ? [] : warningFor(current))], ...others];
  return [...lines, risk].filter(paragraph => paragraph.length > 0);
}

function limitsOf(context: FileContext, entry: Switch): Paragraph | undefined {
  const range = entry.range && labelled('Range', `${describeValues(entry.range, entry.unit)}.`);
  const parts = separated(
    [
      describeDefault(
        entry,
        [...context.apps()].map(app => app.facts.platform),
      ),
      range,
    ],
    ' ',
  );
  return parts.length > 0 ? parts : undefined;
}

/** Without a target most rules are silent, which would otherwise look as if all were well. */
function unknownTargetOf({ builds }: FileContext): Paragraph | undefined {
  const reason = builds.find(build => build.whyTargetUnknown)?.whyTargetUnknown;
  return reason === undefined ? undefined : labelled('Unknown target', reason);
}

/** One line: who reads the switch, its other names, and a link. */
function referenceOf(context: FileContext, mention: Mention, entry: Switch): Paragraph {
  const { workspace, document } = context;
  const { name, source, status, platforms, msbuild, env = [], replacedBy, docs } = entry;
  const written = slice(document.text, mention.nameSpan);
  const otherNames = [name, msbuild, env[0]].filter(other => other !== undefined).filter(other => other !== written);
  const [read] = source === 'code' ? workspace.code.readsOf(name) : [];
  const readers = [
    `Read by ${describeReaders(entry)}`,
    platforms ? ` on ${platforms.join(', ')}` : '',
    readsAtStartUp(entry.reader) ? ', at start-up' : '',
  ];
  const byCatalog = status === 'unread' ? undefined : readers;
  return separated(
    [
      read ? ['Read in ', code(fileNameOf(read.path))] : (readInLibrary(context, entry) ?? byCatalog),
      ...otherNames.map(other => [code(other)]),
      replacedBy === undefined ? undefined : ['Replaced by ', code(replacedBy)],
      docs === undefined ? undefined : [{ link: docs }],
    ],
    ' · ',
  );
}

/** The package, its version in this app, and the member that reads the switch. */
function readInLibrary(context: FileContext, { name, package: id }: Switch): Paragraph | undefined {
  if (!id || isSharedFramework(id)) return undefined;
  const apps = context.apps().take(FEW_BUILDS);
  const reads = apps.flatMap(app => app.facts.packages?.switches()?.readsOf(name) ?? []);
  const read = reads.find(({ library }) => library.id === id) ?? reads[0];
  if (!read) return undefined;
  const member = read.member?.split('.').slice(-2).join('.');
  return [`Read by ${describeLibrary(read.library)}`, ...(member ? [' in ', code(member)] : [])];
}
