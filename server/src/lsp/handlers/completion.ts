import {
  CompletionItemKind,
  CompletionItemTag,
  InsertTextFormat,
  MarkupKind,
  type CompletionItem,
  type CompletionList,
} from 'vscode-languageserver/node';
import { RANKS, type Completions, type Suggestion } from '../../service';
import { indentAt, indentUnitOf } from '../../text/layout';
import { printable } from '../../wording/phrases';
import { toMarkdown, toPlainText } from '../../wording/prose';
import type { Client } from '../client';
import { SCAN_PATIENCE_MS } from '../indexer';
import type { Services } from '../services';

/** Not ';': Enter after it has to make a new line, and would take a suggestion. */
export const TRIGGER_CHARACTERS = ['"', "'", '=', ':', '<', '.', '_'];

const KINDS = {
  name: CompletionItemKind.Property,
  value: CompletionItemKind.Value,
  structure: CompletionItemKind.Snippet,
};
const SUGGEST_AGAIN = { title: '', command: 'editor.action.triggerSuggest' };

export function handleCompletion(services: Services): void {
  const { connection, client, session, service, scanner, publisher } = services;
  // Items carry no data of their own, which keeps a list of hundreds small. Only the last list is ever resolved.
  let last: { path: string; completions: Completions } | undefined;

  connection.onCompletion(async params => {
    const [path, offset] = session.at(params);
    const completions = await scanner.answer(() => service.complete(path, offset), SCAN_PATIENCE_MS);
    if (!completions) return undefined;
    last = { path, completions };
    if (completions.suggestions.length > 0) publisher.entryInProgress.begin(path, completions);
    return toList(services, path, offset, completions);
  });

  connection.onCompletionResolve(item => {
    if (!last) return item;
    const { kind, suggestions } = last.completions;
    const suggestion = suggestions.find(candidate => {
      const { label, detail } = captionOf(client, kind, candidate);
      return label === item.label && detail === item.detail;
    });
    if (!suggestion?.entry) return item;
    const paragraphs = service.describeSuggestion(last.path, suggestion.entry, suggestion.label) ?? [];
    const documentation = client.hasMarkdownInCompletion
      ? { kind: MarkupKind.Markdown, value: toMarkdown(paragraphs) }
      : { kind: MarkupKind.PlainText, value: toPlainText(paragraphs) };
    return { ...item, documentation };
  });
}

/** What a row shows. A name's note is a part of its detail; a value's is not, and must be seen in any editor. */
function captionOf(
  { hasLabelDetails }: Client,
  kind: Completions['kind'],
  { label, note, detail }: Suggestion,
): Pick<CompletionItem, 'label' | 'labelDetails' | 'detail'> {
  const details = printable([kind === 'value' && note, detail].filter(Boolean).join(': ')) || undefined;
  // One text, since the editor would cut a note off to make room for a description beside it.
  const beside = kind === 'value' ? details : note;
  return { label, labelDetails: hasLabelDetails && beside ? { detail: `  ${beside}` } : undefined, detail: details };
}

function toList(
  { client, session, service }: Services,
  path: string,
  offset: number,
  { kind, span, suggestions, continues, trailing, edits = [], isPartial = false }: Completions,
): CompletionList {
  const source = service.textOf(path) ?? '';
  const range = session.rangeOf(path, span);
  const typed = source.slice(span.start, offset);
  // The editor sorts by how well this matches the typed text. Where all match alike, our order stays.
  const filterTextOf = (label: string) => (isPartial ? typed : (/^["'<[]/.exec(typed)?.[0] ?? '') + label);
  const isSnippet = client.hasSnippets && (kind === 'structure' || Boolean(trailing));
  const command = continues && client.isVsCode ? SUGGEST_AGAIN : undefined;
  const otherEdits = edits.map(edit => ({ range: session.rangeOf(path, edit.span), newText: edit.text }));

  const textOf = ({ text }: Suggestion): string => {
    if (kind !== 'structure') return isSnippet ? `${text.replace(/[\\$]/g, '\\$&')}$0${trailing ?? ''}` : text;
    if (isSnippet) return text.replaceAll('\\', '\\\\');
    const indented = text.replaceAll('\t', indentUnitOf(source)).replaceAll('\n', `\n${indentAt(source, span.start)}`);
    return indented.replace(/\$\d/g, '');
  };
  const items = suggestions
    .toSorted((a, b) => a.rank - b.rank)
    .map((suggestion, index) => {
      const { label, rank } = suggestion;
      const [newText, filterText] = [textOf(suggestion), filterTextOf(label)];
      const item: CompletionItem = captionOf(client, kind, suggestion);
      item.kind = KINDS[kind];
      item.sortText = String(index).padStart(String(suggestions.length).length, '0');
      if (!client.hasDefaultEditRange) item.textEdit = { range, newText };
      else if (newText !== label) item.textEditText = newText;
      if (filterText !== '' && filterText !== label) item.filterText = filterText;
      if (isSnippet) item.insertTextFormat = InsertTextFormat.Snippet;
      if (otherEdits.length > 0) item.additionalTextEdits = otherEdits;
      if (command) item.command = command;
      if (kind !== 'value' && rank === RANKS.ineffective) item.tags = [CompletionItemTag.Deprecated];
      return item;
    });
  return { isIncomplete: isPartial, items, ...(client.hasDefaultEditRange && { itemDefaults: { editRange: range } }) };
}
