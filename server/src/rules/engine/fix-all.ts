import { contextOf, type FileContext } from '../../effective/context';
import { applyEdits } from '../../text/edit';
import { check } from './check';
import { nextSafeFixes } from './fixes';

/** One fix can uncover the next. Real files need two or three rounds. */
const MOST_ROUNDS = 10;

export interface Fixed {
  readonly text: string;
  readonly count: number;
}

/** The file's text with every safe fix applied. */
export function fixAll(start: FileContext): Fixed {
  const { workspace, document } = start;
  let { text } = document;
  let count = 0;
  let context: FileContext | undefined = start;
  for (let round = 0; context && round < MOST_ROUNDS; round++) {
    const fixes = nextSafeFixes(context, check(context));
    if (fixes.length === 0) break;
    text = applyEdits(
      text,
      fixes.flatMap(fix => fix.edits),
    );
    count += fixes.length;
    context = contextOf(workspace.withChanges(new Map([[document.path, text]])), document.path);
  }
  return { text, count };
}
