import { join } from 'node:path';
import { DiagnosticSeverity, DiagnosticTag, type Diagnostic as LspDiagnostic } from 'vscode-languageserver/node';
import { cached } from '../collections/caching';
import type { Diagnostic } from '../service';
import type { Session } from './session';
import { fileUriOf } from './uris';

const SOURCE = 'appcontext-switches';

const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Information,
  hint: DiagnosticSeverity.Hint,
};

const pages = new Map<string, { href: string }>();

/** The build puts a page for each rule beside the server. */
const pageOf = (rule: string) =>
  cached(pages, rule, () => ({ href: fileUriOf(join(__dirname, 'rules', `${rule}.md`)) }));

export function toLspDiagnostic(session: Session, path: string, diagnostic: Diagnostic): LspDiagnostic {
  const { span, rule, severity, message, related, ineffective, obsolete } = diagnostic;
  // Fading says "this does nothing, and can go". An error needs a fix instead.
  const tag = obsolete
    ? DiagnosticTag.Deprecated
    : ineffective && severity !== 'error' && rule !== 'misspelled-name'
      ? DiagnosticTag.Unnecessary
      : undefined;
  return {
    range: session.rangeOf(path, span),
    severity: SEVERITIES[severity],
    code: rule,
    codeDescription: pageOf(rule),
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
  return (languageId === 'json' || languageId === 'jsonc') && (plainJson === true || rule === 'duplicate-name');
}
