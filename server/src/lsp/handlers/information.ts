import { MarkupKind } from 'vscode-languageserver/node';
import { toMarkdownLines, toPlainText } from '../../wording/prose';
import { SCAN_PATIENCE_MS } from '../indexer';
import type { Services } from '../services';
import { pathOf } from '../uris';

/** Hover and inlay hints. */
export function handleInformation({ connection, client, session, service, scanner }: Services): void {
  connection.onHover(async params => {
    const [path, offset] = session.at(params);
    const hover = await scanner.answer(() => service.hover(path, offset), SCAN_PATIENCE_MS);
    if (!hover) return undefined;
    const contents = client.hasMarkdown
      ? { kind: MarkupKind.Markdown, value: toMarkdownLines(hover.paragraphs) }
      : { kind: MarkupKind.PlainText, value: toPlainText(hover.paragraphs) };
    return { contents, range: session.rangeOf(path, hover.span) };
  });

  connection.languages.inlayHint.on(({ textDocument, range }) => {
    const path = pathOf(textDocument.uri);
    return service.inlayHints(path, session.spanOf(path, range)).map(({ offset, label }) => ({
      label,
      position: session.rangeOf(path, { start: offset, end: offset }).start,
      paddingLeft: true,
    }));
  });
}
