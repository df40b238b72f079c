import type { FormatDiagnostic } from '../../model/diagnostic';
import { jsonSyntaxDiagnostics } from '../../syntax/json/editing';
import { span } from '../../text/span';
import { OPTIONS, PROPERTIES, type RuntimeconfigFile } from './shape';

/** Who parses the file. The host goes on without a `.dev.json` that it can't read. */
export type Consumer = 'host' | 'host-dev' | 'sdk';

const CONSEQUENCES: Readonly<Record<Consumer, string>> = {
  host: 'The app will not start.',
  'host-dev': 'The host cannot read the file.',
  sdk: 'The SDK cannot read the file.',
};

export function diagnosticsOf(
  file: RuntimeconfigFile,
  misplacements: readonly FormatDiagnostic[],
  consumer: Consumer,
  encoding = '',
): readonly FormatDiagnostic[] {
  const consequence = CONSEQUENCES[consumer];
  if (consumer !== 'sdk' && /^utf-(16|32)/.test(encoding)) {
    const message = `This file is saved as ${encoding.slice(0, 6).toUpperCase()}, and the host reads only UTF-8. ${consequence}`;
    return [{ rule: 'syntax-error', span: span(0, Math.min(file.text.length, 1)), message }, ...misplacements];
  }
  // Members can't be moved safely in a broken file.
  if (file.syntaxError)
    return [
      ...jsonSyntaxDiagnostics(file, consequence),
      ...misplacements.map(misplaced => ({ ...misplaced, fixes: () => [] })),
    ];
  if (misplacements.length === 0) return shapeDiagnostics(file, consumer);
  // A misplaced setting explains what is missing from the proper place.
  const lacksOptions = consumer === 'host' && file.objects.length < 2;
  return lacksOptions
    ? misplacements.map(misplaced => ({ ...misplaced, message: `${misplaced.message} ${consequence}` }))
    : misplacements;
}

function shapeDiagnostics(
  { objects: [root, options], properties }: RuntimeconfigFile,
  consumer: Consumer,
): FormatDiagnostic[] {
  if (consumer === 'host' && root && !options) {
    const message = `The file has no '${OPTIONS}' object, so the app will not start.`;
    return [{ rule: 'syntax-error', span: span(root.span.start, root.span.start + 1), message }];
  }
  if (!properties?.value || properties.value.kind === 'object') return [];
  const message = `'${PROPERTIES}' must be an object of names and values.`;
  return [{ rule: 'malformed-entry', span: properties.value.span, message }];
}
