import type { SwitchDocument } from '../../model/document';
import type { Fix } from '../../model/fix';
import { insert } from '../../text/edit';
import { insertLineAbove, startsLine } from '../../text/layout';
import { Lines } from '../../text/lines';
import { slice, type Span } from '../../text/span';

export const IGNORE_MARK = 'appcontext-switches-ignore';

const DIRECTIVE = new RegExp(
  String.raw`^(?:<!--|/[/*]+|\(\*|[';#]+|::|REM\b)\s*${IGNORE_MARK}(?![\w-])[ \t]*((?:\w+(?:-\w+)*[ \t]*,[ \t]*)*\w+(?:-\w+)*)?`,
  'i',
);

/** One rule named by one ignore comment. */
export interface Suppression {
  readonly rule: string;
  readonly comment: Span;
  /** The comment names no other rule. */
  readonly isAlone: boolean;
}

/** The ignore comments of a document, and which of them have silenced something. */
export class Suppressions {
  private readonly byTarget = new Map<string, Suppression>();
  private readonly unusedOnes = new Set<Suppression>();
  private readonly lines: Lines | undefined;

  constructor(private readonly document: SwitchDocument) {
    const { text } = document;
    if (!text.includes(IGNORE_MARK)) return;
    const lines = (this.lines = new Lines(text));
    const nextContent = /\S/g;
    // Backwards, so that a comment above another comment inherits its target.
    const targets = new Map<number, number>();
    for (const comment of document.comments().toReversed()) {
      nextContent.lastIndex = comment.end;
      const next = nextContent.exec(text)?.index ?? text.length;
      const target = targets.get(next) ?? next;
      targets.set(comment.start, target);
      const match = DIRECTIVE.exec(slice(text, comment));
      const rules = match ? (match[1] ?? '').split(',').map(rule => rule.trim()) : [];
      for (const rule of rules) {
        const suppression = { rule, comment, isAlone: rules.length === 1 };
        this.byTarget.set(`${rule} ${lines.positionAt(target).line}`, suppression);
        this.unusedOnes.add(suppression);
      }
    }
  }

  /** Whether a comment covers the finding's line, or the first line of the element that holds it. */
  silences(rule: string, offset: number): boolean {
    const { lines } = this;
    if (!lines) return false;
    const covering = [offset, this.document.statementAt(offset)].flatMap(
      at => this.byTarget.get(`${rule} ${lines.positionAt(at).line}`) ?? [],
    );
    for (const suppression of covering) this.unusedOnes.delete(suppression);
    return covering.length > 0;
  }

  get unused(): Suppression[] {
    return [...this.unusedOnes];
  }
}

/** The quick fix that writes an ignore comment. */
export function ignoreHere(document: SwitchDocument, rule: string, offset: number): Fix {
  const { text } = document;
  const at = document.statementAt(offset);
  const comment = document.writeComment(`${IGNORE_MARK} ${rule}: reason`);
  // The line may begin inside another tag, or with a declaration that must stay first.
  const isInline = comment.startsWith('<') && !startsLine(text, at);
  return {
    title: 'Ignore here',
    edits: [isInline ? insert(at, comment) : insertLineAbove(text, at, comment)],
  };
}
