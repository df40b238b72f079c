import {
  CompletionItemKind,
  CompletionItemTag,
  InsertTextFormat,
  MarkupKind,
  type CompletionItem,
  type CompletionList,
} from 'vscode-languageserver/node';
import { targetsOf } from '../../effective/app';
import type { FileContext } from '../../effective/context';
import { complete, RANKS, type Completions, type Suggestion } from '../../features/completion';
import { describeSwitch } from '../../features/description';
import { indentAt, indentUnitOf } from '../../text/layout';
import { toMarkdown, type Paragraph } from '../../wording/prose';
import type { Services } from '../services';

export const TRIGGER_CHARACTERS = ['"', "'", ';', '=', ':', '<', '.'];

const KINDS = {
  name: CompletionItemKind.Property,
  value: CompletionItemKind.Value,
  structure: CompletionItemKind.Snippet,
};
const SUGGEST_AGAIN = { title: '', command: 'editor.action.triggerSuggest' };

export function handleCompletion(services: Services): void {
  const { connection, session } = services;
  // Items carry no data of their own, which keeps a list of hundreds small. Only the last list is ever resolved.
  let last: { context: FileContext; completions: Completions } | undefined;

  connection.onCompletion(params =>
    session.at(params, (context, offset) => {
      const completions = complete(context, offset);
      if (!completions) return undefined;
      last = { context, completions };
      return toList(services, context, completions);
    }),
  );

  connection.onCompletionResolve(item => {
    const entry = last?.completions.suggestions.find(({ label }) => label === item.label)?.entry;
    if (!last || !entry) return item;
    const targets = targetsOf(last.context.apps());
    const effect = item.label === 'true' ? entry.whenTrue : item.label === 'false' ? entry.whenFalse : undefined;
    const risk = entry.risk && String(entry.risk.value) === item.label ? [[`Insecure: ${entry.risk.why}`]] : [];
    const paragraphs: Paragraph[] = effect ? [[effect], ...risk] : describeSwitch(entry, targets);
    return {
      ...item,
      detail: `${entry.type} · ${entry.component}`,
      documentation: { kind: MarkupKind.Markdown, value: toMarkdown(paragraphs) },
    };
  });
}

function toList(
  { client, session }: Services,
  { document }: FileContext,
  { kind, span, suggestions, continues, isPartial = false }: Completions,
): CompletionList {
  const range = session.rangeOf(document.path, span);
  // The editor filters by the text that is replaced, which may begin with punctuation.
  const lead = /^["'<[]/.exec(document.text.slice(span.start, Math.min(span.start + 1, span.end)))?.[0];
  const isSnippet = kind === 'structure' && client.hasSnippets;
  const command = continues && client.isVsCode ? SUGGEST_AGAIN : undefined;

  const textOf = ({ text }: Suggestion): string => {
    if (kind !== 'structure') return text;
    if (isSnippet) return text.replaceAll('\\', '\\\\');
    const indented = text
      .replaceAll('\t', indentUnitOf(document.text))
      .replaceAll('\n', `\n${indentAt(document.text, span.start)}`);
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
