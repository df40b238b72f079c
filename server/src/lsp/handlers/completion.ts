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
import { toMarkdown } from '../../wording/prose';
import type { Services } from '../services';

export const TRIGGER_CHARACTERS = ['"', "'", ';', '=', ':', '<', '.', '_'];

const KINDS = {
  name: CompletionItemKind.Property,
  value: CompletionItemKind.Value,
  structure: CompletionItemKind.Snippet,
};
const SUGGEST_AGAIN = { title: '', command: 'editor.action.triggerSuggest' };

export function handleCompletion(services: Services): void {
  const { connection, session, service } = services;
  // Items carry no data of their own, which keeps a list of hundreds small. Only the last list is ever resolved.
  let last: { path: string; completions: Completions } | undefined;

  connection.onCompletion(params => {
    const [path, offset] = session.at(params);
    const completions = service.complete(path, offset);
    if (!completions) return undefined;
    last = { path, completions };
    return toList(services, path, completions);
  });

  connection.onCompletionResolve(item => {
    const entry = last?.completions.suggestions.find(({ label }) => label === item.label)?.entry;
    if (!last || !entry) return item;
    const paragraphs = service.describeSuggestion(last.path, entry, item.label) ?? [];
    return {
      ...item,
      detail: `${entry.type} · ${entry.component}`,
      documentation: { kind: MarkupKind.Markdown, value: toMarkdown(paragraphs) },
    };
  });
}

function toList(
  { client, session, service }: Services,
  path: string,
  { kind, span, suggestions, continues, isPartial = false }: Completions,
): CompletionList {
  const source = service.textOf(path) ?? '';
  const range = session.rangeOf(path, span);
  // The editor filters by the text that is replaced, which may begin with punctuation.
  const lead = /^["'<[]/.exec(source.slice(span.start, Math.min(span.start + 1, span.end)))?.[0];
  const isSnippet = kind === 'structure' && client.hasSnippets;
  const command = continues && client.isVsCode ? SUGGEST_AGAIN : undefined;

  const textOf = ({ text }: Suggestion): string => {
    if (kind !== 'structure') return text;
    if (isSnippet) return text.replaceAll('\\', '\\\\');
    const indented = text.replaceAll('\t', indentUnitOf(source)).replaceAll('\n', `\n${indentAt(source, span.start)}`);
    return indented.replace(/\$\d/g, '');
  };
  const items = suggestions.map(suggestion => {
    const { label, rank } = suggestion;
    const newText = textOf(suggestion);
    const item: CompletionItem = { label, kind: KINDS[kind], sortText: String(rank) };
    if (!client.hasDefaultEditRange) item.textEdit = { range, newText };
    else if (newText !== label) item.textEditText = newText;
    if (lead) item.filterText = lead + label;
    if (isSnippet) item.insertTextFormat = InsertTextFormat.Snippet;
    if (command) item.command = command;
    if (kind !== 'value' && rank === RANKS.ineffective) item.tags = [CompletionItemTag.Deprecated];
    return item;
  });
  return { isIncomplete: isPartial, items, ...(client.hasDefaultEditRange && { itemDefaults: { editRange: range } }) };
}
