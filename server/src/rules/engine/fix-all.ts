import { FileContext } from '../../effective/context';
import { applyEdits, type Edit } from '../../text/edit';
import { safeFixOf, check } from './check';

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
    const fixes = independentFixes(context);
    if (fixes.length === 0) break;
    text = applyEdits(text, fixes.flat());
    count += fixes.length;
    const draft = workspace.draft(document.path, text);
    context = draft && new FileContext(workspace, draft);
  }
  return { text, count };
}

/** Of fixes that touch each other only the first is taken. The others get their turn in the next round. */
function independentFixes(context: FileContext): (readonly Edit[])[] {
  const offered = check(context).map(diagnostic => safeFixOf(context, diagnostic)?.edits);
  const isClaimed = new Uint8Array(context.document.text.length + 1);
  const taken: (readonly Edit[])[] = [];
  for (const edits of new Set(offered)) {
    if (!edits || edits.some(({ span }) => isClaimed.subarray(span.start, span.end + 1).includes(1))) continue;
    for (const { span } of edits) isClaimed.fill(1, span.start, span.end + 1);
    taken.push(edits);
  }
  return taken;
}
