import { MarkupKind } from 'vscode-languageserver/node';
import { hover } from '../../features/hover';
import { inlayHints } from '../../features/inlay-hints';
import { touches } from '../../text/span';
import { toMarkdown, toPlainText } from '../../wording/prose';
import type { Services } from '../services';
import { pathOf } from '../uris';

/** Hover and inlay hints. */
export function handleInformation({ connection, client, session }: Services): void {
  connection.onHover(params =>
    session.at(params, (context, offset) => {
      const result = hover(context, offset);
      if (!result) return undefined;
      const { paragraphs, span } = result;
      const contents = client.hasMarkdown
        ? { kind: MarkupKind.Markdown, value: toMarkdown(paragraphs) }
        : { kind: MarkupKind.PlainText, value: toPlainText(paragraphs) };
      return { contents, range: session.rangeOf(context.document.path, span) };
    }),
  );

  connection.languages.inlayHint.on(({ textDocument, range }) => {
    const path = pathOf(textDocument.uri);
    const context = session.contextOf(path);
    if (!context) return [];
    const visible = session.spanOf(path, range);
    return inlayHints(context, session.diagnosticsOf(context))
      .filter(({ offset }) => touches(visible, offset))
      .map(({ offset, label }) => ({
        label,
        position: session.rangeOf(path, { start: offset, end: offset }).start,
        paddingLeft: true,
      }));
  });
}
