import type { Environment, FileVariables } from '../../model/environment';
import { startOfLine } from '../../text/layout';
import { span } from '../../text/span';

/** How a format writes a variable's name. */
export interface NameSyntax {
  /** What the line must hold up to the name. */
  readonly before: RegExp;
  /** What joins the name to its value, if that is the same everywhere. */
  readonly separator?: string;
}

/** No variable's name is longer, and no line needs to be searched further. */
const REACH = 200;

/** `environments` is not called until someone asks for them, if the file is known to have no settings. */
export function fileVariables(
  text: string,
  environments: () => readonly Environment[],
  syntax: NameSyntax,
  mayHaveSettings = true,
): FileVariables {
  const all = mayHaveSettings ? environments().flatMap(({ settings }) => settings) : [];
  const byOffset = new Map(all.map(setting => [setting.nameSpan.start, setting]));
  return {
    environments,
    settings: [...byOffset.values()].sort((a, b) => a.nameSpan.start - b.nameSpan.start),
    nameContextAt(offset) {
      const line = text.slice(Math.max(startOfLine(text, offset), offset - REACH), offset);
      const typed = /\b(DOTNET|COMPlus)_\w*$/i.exec(line);
      if (!typed || !syntax.before.test(line.slice(0, typed.index))) return undefined;
      const [, rest = '', next] = /^(\w*)[ \t]*([^\r\n]?)/.exec(text.slice(offset, offset + REACH)) ?? [];
      const isLast = next === '' || next === '\\';
      return {
        span: span(offset - typed[0].length, offset + rest.length),
        after: isLast ? (syntax.separator ?? '') : '',
      };
    },
  };
}
