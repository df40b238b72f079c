import { LIMITS } from '../text/limits';
import { span } from '../text/span';
import type { Flaw } from './finding';
import type { Role, SwitchDocument } from './model';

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
