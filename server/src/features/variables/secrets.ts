// Files that set environment variables hold secrets, so a report shows only what is ours.
import type { SwitchDocument } from '../../model/document';
import type { FileKind } from '../../model/file-kind';
import { endOfLine, startOfLine } from '../../text/layout';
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
  const { text, kind } = document;
  if (!mayHoldSecrets(document)) return slice(text, stretch);
  const line = text.slice(startOfLine(text, stretch.start), endOfLine(text, stretch.end));
  if (isHarmless(kind, line)) return slice(text, stretch);
  return hideAround(
    text,
    stretch,
    ownSpans(document).filter(({ start, end }) => start < stretch.end && stretch.start < end),
  );
}

/** A file with another text, line for line, as a diff may show it. Undefined if all of it may be shown. */
export function fileWithoutSecrets(workspace: Workspace, path: string, text: string): string | undefined {
  const document = workspace.withChanges(new Map([[path, text]])).document(path);
  if (!document || !mayHoldSecrets(document)) return undefined;
  const own = ownSpans(document).reverse();
  return text.replace(/[^\r\n]+/g, (line, start: number) => {
    const inLine = own.splice(own.findLastIndex(each => each.start >= start + line.length) + 1).reverse();
    return isHarmless(document.kind, line) ? line : hideAround(text, span(start, start + line.length), inLine);
  });
}

/** In the order of the text. A value that is not known may hold a secret too. */
function ownSpans({ variables, settings }: SwitchDocument): Span[] {
  return [...(variables?.settings ?? []), ...settings]
    .flatMap(({ nameSpan, value }) => (value?.text === undefined ? [nameSpan] : [nameSpan, value.span]))
    .sort((a, b) => a.start - b.start);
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
