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

/** Other tools' files, in which only .NET's environment variables are ours. */
const VARIABLE_ENDINGS =
  'yml yaml tpl tmpl gotmpl j2 template sh bash zsh ps1 psm1 cmd bat service conf env dockerfile containerfile'.split(
    ' ',
  );
const VARIABLE_BEGINNINGS = ['dockerfile', 'containerfile', '.env'];

const NAME_PATTERNS = [
  ...[...ENDINGS, ...VARIABLE_ENDINGS].map(ending => `*.${ending}`),
  ...VARIABLE_BEGINNINGS.map(beginning => `${beginning}*`),
];

const inAnyCase = (text: string): string => text.replace(/[a-z]/g, letter => `[${letter}${letter.toUpperCase()}]`);

/** By name, since a new app.config is plain text and other extensions give project files languages of their own. */
export const DOCUMENT_SELECTOR = SCHEMES.flatMap(scheme =>
  NAME_PATTERNS.map(name => ({ scheme, pattern: `**/${inAnyCase(name)}` })),
);

const ALWAYS =
  /(\/(app|web)\.config|\.exe\.config|\.(cs|vb|fs)proj|\/directory\.build\.(props|targets)|runtimeconfig[^/]*\.json|\/\.appcontext-switches\.json)$/i;
const OURS = new RegExp(`\\.(${ENDINGS.join('|')})$`, 'i');
const MAY_SET_VARIABLES = new RegExp(
  `\\.(${VARIABLE_ENDINGS.join('|')})$|/(${VARIABLE_BEGINNINGS.join('|')}|launch)[^/]*$|\\.run\\.json$`,
  'i',
);
const SIGNS =
  /AppContext|AppDomain\.CurrentDomain\.[GS]etData|FeatureSwitchDefinition|configProperties|#:property|<configuration\b|<Project\b/i;

/** Other tools call their INI and Erlang files app.config too. */
const isXmlOrEmpty = (text: string): boolean => /^\s*(<|$)/.test(text);

/** Whether a document is reason enough to start the server. */
export function callsForServer(document: TextDocument): boolean {
  const { scheme, path } = document.uri;
  if (!SCHEMES.includes(scheme)) return false;
  if (MAY_SET_VARIABLES.test(path) && /DOTNET_|COMPlus_/i.test(document.getText())) return true;
  if (!OURS.test(path)) return false;
  if (/\.config$/i.test(path) && !isXmlOrEmpty(document.getText())) return false;
  return (
    ALWAYS.test(path) ||
    (/\.json$/i.test(path) ? document.getText().includes('"configProperties"') : SIGNS.test(document.getText()))
  );
}
