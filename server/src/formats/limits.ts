import { LIMITS } from '../files/limits';
import type { Flaw } from '../model/diagnostic';
import type { SwitchDocument } from '../model/document';
import type { Role } from '../model/file-kind';
import { span } from '../text/span';

/** A document of which nothing is known but the reason why it was not read. */
export function unreadDocument(path: string, text: string, role: Role, flaw: Flaw): SwitchDocument {
  return {
    path,
    text,
    role,
    settings: [],
    flaws: () => [flaw],
    comments: () => [],
    statementAt: offset => offset,
    writeComment: comment => comment,
    slotAt: () => undefined,
  };
}

export const tooDeep = (offset: number): Flaw => ({
  rule: 'limit-exceeded',
  span: span(offset, offset + 1),
  message: `This file is not checked: it nests deeper than the limit of ${LIMITS.nesting} levels.`,
});

export const tooLarge = (): Flaw => ({
  rule: 'limit-exceeded',
  span: span(0, 0),
  message: `This file is not checked: its size is over the limit of ${LIMITS.fileBytes / 1024 ** 2} MiB.`,
});
