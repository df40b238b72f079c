import type { VariableSetting } from '../../model/environment';
import { slice, span, type Span } from '../../text/span';
import type { EnvironmentFile, FileEnvironments } from './reader';
import { splitAssignment, wordAssignment } from './words';

/** A here-document's opening, a comment, a line continuation, the end of a command, or a word. */
const TOKEN =
  /<<-?[ \t]*\\?["']?(?<label>[A-Za-z_]\w*)["']?|#.*|\\\r?\n|(?<end>[\n;&|()])|(?<word>(?:\$\{[^${}\n]*\}|\$\([^()\n]*\)|\$|[^\s;&|()<>"'\\$]+|\\[^\r\n]|'[^']*'|"[^"\\]*(?:\\[^][^"\\]*)*")+)|<<</g;

/** After these words, assignments still set variables. */
const BEFORE_ASSIGNMENTS = /^(export|env|declare|typeset|readonly|sudo|exec|time|if|then|else|do|\{|!|-\w+)$/;
/** The options with which `docker run` and its like pass a variable on. */
const PASSES_VARIABLE = /^(-e|--env)$/;

export const readShellScript = (file: EnvironmentFile): FileEnvironments => ({
  environments: [{ settings: shellSettings(file, span(0, file.text.length)), system: 'unix' }],
});

/** The plain assignments in a stretch of shell code. */
export function shellSettings(file: EnvironmentFile, code: Span): VariableSetting[] {
  const { text } = file;
  return commandsIn(text, code).flatMap(({ words, statement }) => {
    const wordAt = (index: number) => slice(text, words[index] ?? span(0, 0));
    const program = words.findIndex((word, at) => !splitAssignment(text, word) && !isBeforeProgram(wordAt(at)));
    const isContainer = /^(docker|podman|kubectl|dotnet)/.test(wordAt(program));
    return words
      .filter((_, at) => program < 0 || at < program || (isContainer && PASSES_VARIABLE.test(wordAt(at - 1))))
      .flatMap(word => wordAssignment(file, word, { statement }));
  });
}

const isBeforeProgram = (word: string): boolean => BEFORE_ASSIGNMENTS.test(word) || /^["'][\w.]+=/.test(word);

interface Command {
  readonly words: Span[];
  /** Where its line begins, before any continuations. */
  readonly statement: number;
}

function commandsIn(text: string, code: Span): Command[] {
  const source = slice(text, code);
  const tokens = new RegExp(TOKEN);
  const commands: Command[] = [];
  let command: Command | undefined;
  let statement: number | undefined;
  let hereDocument: string | undefined;
  for (let token = tokens.exec(source); token; token = tokens.exec(source)) {
    const { label, end, word } = token.groups ?? {};
    const start = code.start + token.index;
    hereDocument ??= label;
    if (word) {
      statement ??= start;
      if (!command) commands.push((command = { words: [], statement }));
      command.words.push(span(start, start + word.length));
    }
    if (end) command = undefined;
    if (end !== '\n') continue;
    if (hereDocument) tokens.lastIndex = endOfHereDocument(source, tokens.lastIndex, hereDocument);
    statement = hereDocument = undefined;
  }
  return commands;
}

function endOfHereDocument(source: string, from: number, label: string): number {
  const closing = new RegExp(String.raw`^[ \t]*${label}$`, 'gm');
  closing.lastIndex = from;
  return closing.test(source) ? closing.lastIndex : source.length;
}
