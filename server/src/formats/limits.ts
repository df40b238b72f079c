import { LIMITS } from '../files/limits';
import type { FormatDiagnostic } from '../model/diagnostic';
import type { SwitchDocument } from '../model/document';
import type { FileKind } from '../model/file-kind';
import { span } from '../text/span';

/** A document of which nothing is known but the reason why it was not read. */
export function skippedDocument(
  path: string,
  text: string,
  kind: FileKind,
  diagnostic: FormatDiagnostic,
): SwitchDocument {
  return {
    path,
    text,
    kind,
    settings: [],
    diagnostics: () => [diagnostic],
    comments: () => [],
    statementAt: offset => offset,
    writeComment: comment => comment,
    completionContextAt: () => undefined,
  };
}

export const tooDeep = (offset: number): FormatDiagnostic => ({
  rule: 'limit-exceeded',
  span: span(offset, offset + 1),
  message: `This file is not checked: it nests deeper than the limit of ${LIMITS.nesting} levels.`,
});

export const tooLarge = (): FormatDiagnostic => ({
  rule: 'limit-exceeded',
  span: span(0, 0),
  message: `This file is not checked: its size is over the limit of ${LIMITS.fileBytes / 1024 ** 2} MiB.`,
});
