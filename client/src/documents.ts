import type { TextDocument } from 'vscode';

/** Not `git` and the like: the old side of a diff needs no findings. */
const SCHEMES = ['file', 'untitled', 'vscode-vfs'];

const ENDINGS = [
  'config',
  'xdt',
  'transform',
  'csproj',
  'vbproj',
  'fsproj',
  'props',
  'targets',
  'pubxml',
  'reg',
  'json',
  'cs',
  'csx',
  'vb',
  'fs',
  'fsx',
];

const inAnyCase = (text: string): string => text.replace(/[a-z]/g, letter => `[${letter}${letter.toUpperCase()}]`);

/** By name, since a new app.config is plain text and other extensions give project files languages of their own. */
export const DOCUMENT_SELECTOR = SCHEMES.flatMap(scheme =>
  ENDINGS.map(ending => ({ scheme, pattern: `**/*.${inAnyCase(ending)}` })),
);

const ALWAYS =
  /(\/(app|web)\.config|\.exe\.config|\.(cs|vb|fs)proj|\/directory\.build\.(props|targets)|runtimeconfig[^/]*\.json|\/\.appcontext-switches\.json)$/i;
const OURS = new RegExp(`\\.(${ENDINGS.join('|')})$`, 'i');
const SIGNS =
  /AppContext|AppDomain\.CurrentDomain\.[GS]etData|FeatureSwitchDefinition|configProperties|<configuration\b|<Project\b/i;

/** Other tools call their INI and Erlang files app.config too. */
const isXmlOrEmpty = (text: string): boolean => /^\s*(<|$)/.test(text);

/** Whether a document is reason enough to start the server. */
export function callsForServer(document: TextDocument): boolean {
  const { scheme, path } = document.uri;
  if (!SCHEMES.includes(scheme) || !OURS.test(path)) return false;
  if (/\.config$/i.test(path) && !isXmlOrEmpty(document.getText())) return false;
  return (
    ALWAYS.test(path) ||
    (/\.json$/i.test(path) ? document.getText().includes('"configProperties"') : SIGNS.test(document.getText()))
  );
}
