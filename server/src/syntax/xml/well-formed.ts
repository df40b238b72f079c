/* eslint-disable @typescript-eslint/no-deprecated -- its successor is the same code in a package of its own */
import { lazy } from '../../collections/caching';
import type { FormatDiagnostic } from '../../model/diagnostic';
import { endOfLine } from '../../text/layout';
import { Lines } from '../../text/lines';
import { span } from '../../text/span';
import { printable } from '../../wording/phrases';
import type { XmlSyntaxError, XmlTree } from './tree';

const xmlParser = lazy(() => require('fast-xml-parser') as typeof import('fast-xml-parser'));

/** The first reason why an XML reader rejects the file. `consequence` says what follows from that. */
export function xmlSyntaxDiagnostics(tree: XmlTree, consequence: string): FormatDiagnostic[] {
  // The scanner goes first because it points at the cause, where the validator points at the effect.
  const syntaxError = tree.syntaxError ?? validate(tree.text);
  return syntaxError
    ? [{ rule: 'syntax-error', span: syntaxError.span, message: `${syntaxError.message}. ${consequence}` }]
    : [];
}

function validate(text: string): XmlSyntaxError | undefined {
  // The validator does not count a lone CR as a line end.
  const result = xmlParser().XMLValidator.validate(text.replace(/\r(?!\n)/g, '\n'));
  if (result === true) return undefined;
  const { line, col, msg } = result.err;
  const start = Math.min(new Lines(text).startOf(line - 1) + Math.max((col || 1) - 1, 0), text.length);
  const message = printable(msg.slice(0, 200)).replace(/\.$/, '').replace(/^char/, 'The character');
  return { span: span(start, endOfLine(text, start)), message };
}
