// Files that set environment variables hold secrets, so a report shows only what is ours.
import { cached } from '../../collections/caching';
import { groupBy } from '../../collections/grouping';
import type { SwitchDocument } from '../../model/document';
import type { FileKind } from '../../model/file-kind';
import { Lines } from '../../text/lines';
import { slice, span, type Span } from '../../text/span';
import type { Workspace } from '../../workspace/workspace';

/** The punctuation and keywords with which the formats write an assignment. */
const SYNTAX =
  /^(?:[\s"'=:,;<>/\\@$-]|\b(?:ENV|ARG|export|set|env|Environment|name|value|Include|(?:Container)?EnvironmentVariable)\b)*$/i;
/** Lines that have no place for a value. */
const HARMLESS_LINE =
  /^(?:(?:FROM|WORKDIR|COPY|EXPOSE|USER) [^=#]*|ENTRYPOINT \["dotnet", *"[\w./-]+"\]|#![\w/ ]+|\s*(?:[\w-]+:|[[\]{},]*)\s*)$/;
const XML_VARIABLE = /EnvironmentVariable\b/i;

const mayHoldSecrets = ({ kind, text }: SwitchDocument): boolean =>
  kind === 'environment' || (kind !== 'source' && XML_VARIABLE.test(text));

const isHarmless = (kind: FileKind, line: string): boolean =>
  kind === 'environment' ? HARMLESS_LINE.test(line) : !XML_VARIABLE.test(line);

/** A stretch within one line, with an ellipsis for whatever is neither ours nor mere syntax. */
export function withoutSecrets(document: SwitchDocument, stretch: Span): string {
  const guarded = cached(guardedLines, document, () => guardedLinesOf(document));
  const own = guarded?.ownSpans[guarded.lines.positionAt(stretch.start).line];
  const inStretch = own?.filter(({ start, end }) => start < stretch.end && stretch.start < end);
  return inStretch ? hideAround(document.text, stretch, inStretch) : slice(document.text, stretch);
}

/** A file with another text, line for line, as a diff may show it. Undefined if all of it may be shown. */
export function fileWithoutSecrets(workspace: Workspace, path: string, text: string): string | undefined {
  const document = workspace.withChanges(new Map([[path, text]])).document(path);
  if (!document || !mayHoldSecrets(document)) return undefined;
  return text.replace(/[^\r\n]+/g, (line, start: number) => withoutSecrets(document, span(start, start + line.length)));
}

interface GuardedLines {
  readonly lines: Lines;
  /** For each line that may hold a secret, what can be shown of it, in order. */
  readonly ownSpans: readonly (readonly Span[] | undefined)[];
}

const guardedLines = new WeakMap<SwitchDocument, GuardedLines | undefined>();

function guardedLinesOf(document: SwitchDocument): GuardedLines | undefined {
  if (!mayHoldSecrets(document)) return undefined;
  const { text, kind, variables, settings } = document;
  const lines = new Lines(text);
  // A value that is not known may hold a secret too.
  const own = [...(variables?.settings ?? []), ...settings]
    .flatMap(({ nameSpan, value }) => (value?.text === undefined ? [nameSpan] : [nameSpan, value.span]))
    .sort((a, b) => a.start - b.start);
  const byLine = groupBy(own, ({ start }) => lines.positionAt(start).line);
  const ownSpans = text
    .split(/\r\n?|\n/)
    .map((line, index) => (isHarmless(kind, line) ? undefined : (byLine.get(index) ?? [])));
  return { lines, ownSpans };
}

function hideAround(text: string, stretch: Span, own: readonly Span[]): string {
  let shown = '';
  let from = stretch.start;
  for (const { start, end } of [...own, span(stretch.end, stretch.end)]) {
    const [first, last] = [Math.max(start, from), Math.max(Math.min(end, stretch.end), from)];
    shown += hideGap(text.slice(from, first)) + text.slice(first, last);
    from = last;
  }
  return shown;
}

function hideGap(gap: string): string {
  if (SYNTAX.test(gap)) return gap;
  const [before = '', after = ''] = [/^["']?\s*/.exec(gap)?.[0], /\s?["']?$/.exec(gap)?.[0]];
  return `${before}…${after}`;
}
