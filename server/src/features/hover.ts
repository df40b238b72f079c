import type { Switch } from '../catalog/entry';
import { targetsOf } from '../effective/app';
import type { FileContext } from '../effective/context';
import { intendedEntry } from '../effective/intended-entry';
import { describeProvenance } from '../effective/provenance';
import { withRegistry } from '../effective/survey';
import { effectiveValueOf } from '../effective/values';
import { fileNameOf } from '../files/paths';
import type { Mention, Setting } from '../model/setting';
import { readInteger } from '../runtime/readers';
import { readableSize } from '../runtime/sizes';
import { touches, type Span } from '../text/span';
import { code, labelled, type Paragraph } from '../wording/prose';
import { describeSwitch, titleOf } from './description';
import { mentionAt } from './mentions';

/** A shared props file can take part in hundreds of builds. */
const MOST_BUILDS = 6;

export function hover(context: FileContext, offset: number): { span: Span; paragraphs: Paragraph[] } | undefined {
  const { document } = context;
  const named = mentionAt(document, offset);
  const valued =
    named || document.kind === 'source'
      ? undefined
      : document.settings.find(({ value }) => value && touches(value.span, offset));
  const mention = named ?? valued;
  if (!mention) return undefined;
  const exact = context.entryOf(mention);
  const entry = exact ?? intendedEntry(context, mention);
  const effective = effectiveParagraphs(context, exact?.name ?? mention.name);
  const span = valued?.value?.span ?? mention.nameSpan;
  if (!entry) return effective.length > 0 ? { span, paragraphs: [[code(mention.name)], ...effective] } : undefined;

  const targets = targetsOf(context.apps());
  const title = exact ? titleOf(entry) : ['Did you mean ', ...titleOf(entry)];
  return {
    span,
    paragraphs: [
      title,
      ...sizeParagraphs(entry, mention),
      ...(exact ? effective : []),
      ...describeSwitch(entry, targets),
      ...declarationParagraphs(context, entry),
    ],
  };
}

/** The size that a setting's value comes to, as .NET reads it. */
export function sizeOf(entry: Switch | undefined, { value }: Setting): string | undefined {
  const bytes =
    entry?.unit === 'bytes' && value?.text !== undefined ? readInteger(entry.reader, value.text) : undefined;
  return bytes !== undefined && bytes >= 1024n ? readableSize(bytes) : undefined;
}

function sizeParagraphs(entry: Switch, mention: Mention | Setting): Paragraph[] {
  const size = 'value' in mention && sizeOf(entry, mention);
  return size ? [[code(mention.value?.text ?? ''), ` is ${size}.`]] : [];
}

function effectiveParagraphs({ workspace, builds }: FileContext, name: string): Paragraph[] {
  return withRegistry(workspace, builds.slice(0, MOST_BUILDS)).flatMap(app => {
    const value = effectiveValueOf(app, name);
    const { build } = app.facts;
    if (!build || (value.text === undefined && !value.winner)) return [];
    const where = `In ${fileNameOf(build.project)}${build.moniker ? `, ${build.moniker}` : ''}`;
    return [
      value.isKnown
        ? labelled(where, code(value.text ?? 'not set'), ` ${describeProvenance(value)}`)
        : labelled(where, 'the value is decided when the app is built or deployed'),
    ];
  });
}

function declarationParagraphs({ workspace }: FileContext, entry: Switch): Paragraph[] {
  const [read] = entry.source === 'code' ? workspace.code.readsOf(entry.name) : [];
  return read ? [labelled('Read in', code(fileNameOf(read.path)))] : [];
}
