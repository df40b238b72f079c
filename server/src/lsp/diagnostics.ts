import { join } from 'node:path';
import { DiagnosticSeverity, DiagnosticTag, type Diagnostic as LspDiagnostic } from 'vscode-languageserver/node';
import { RULES_BY_ID, type Diagnostic } from '../service';
import type { Client } from './client';
import { SHOW_RULE } from './protocol';
import type { Session } from './session';
import { uriOf } from './uris';

const SOURCE = 'appcontext-switches';

const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Information,
  hint: DiagnosticSeverity.Hint,
};

/** The build puts a page for each rule beside the server. A link to that file would open as source in VS Code. */
const pageOf = ({ isVsCode }: Client, rule: string) => ({
  href: isVsCode
    ? `command:${SHOW_RULE}?${encodeURIComponent(JSON.stringify([rule]))}`
    : uriOf(join(__dirname, 'rules', `${rule}.md`)),
});

export function toLspDiagnostic(session: Session, client: Client, path: string, diagnostic: Diagnostic): LspDiagnostic {
  const { span, rule, severity, message, related, ineffective, obsolete } = diagnostic;
  // Fading says "this does nothing, and can go". An error needs a fix instead.
  const tag = obsolete
    ? DiagnosticTag.Deprecated
    : ineffective && severity !== 'error' && !RULES_BY_ID[rule].isNeverFaded
      ? DiagnosticTag.Unnecessary
      : undefined;
  return {
    range: session.rangeOf(path, span),
    severity: SEVERITIES[severity],
    code: rule,
    codeDescription: pageOf(client, rule),
    source: SOURCE,
    message,
    tags: tag && [tag],
    relatedInformation: related?.map(({ location, message: text }) => ({
      location: session.locationOf(location),
      message: text,
    })),
  };
}

/** Whether VS Code's own JSON support marks the same text for the same reason. */
export function isShownByJsonSupport(languageId: string | undefined, { plainJson, rule }: Diagnostic): boolean {
  return (
    (languageId === 'json' || languageId === 'jsonc') && (plainJson === true || RULES_BY_ID[rule].isPlainJson === true)
  );
}
