import { createHash } from 'node:crypto';
import { pathToFileURL } from 'node:url';
import { relative } from 'pathe';
import type { Log, PhysicalLocation, Region, ReportingDescriptor, Result, Fix as SarifFix } from 'sarif';
import { name, version } from '../../../../package.json';
import { cached } from '../../collections/caching';
import { childPath } from '../../files/paths';
import { ruleMarkdown, RULES, RULES_BY_ID, type Rule, type Severity } from '../../service';
import { mergeEdits, type Edit } from '../../text/edit';
import type { Lines } from '../../text/lines';
import { slice, type Location, type Span } from '../../text/span';
import { sourceRootOf } from '../repository';
import { lineHashesOf } from './line-hash';
import { regionOf, rowsOf, type FileReport, type Report, type Row } from './report';

const LEVELS: Readonly<Record<Severity, Result.level>> = {
  error: 'error',
  warning: 'warning',
  info: 'note',
  hint: 'note',
};

interface RunState {
  /** The folder that paths start at. */
  readonly root: string;
  readonly lineHashes: Map<FileReport, (line: number) => string>;
  /** What the results so far have held. */
  readonly occurrences: Map<string, number>;
  readonly fixes: Set<readonly Edit[]>;
}

export function sarif(report: Report): string {
  const root = sourceRootOf(report.files.map(({ path }) => path));
  const run: RunState = { root, lineHashes: new Map(), occurrences: new Map(), fixes: new Set() };
  const log: Log = {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name, version, rules: RULES.map(descriptorOf) } },
        originalUriBaseIds: { '%SRCROOT%': { uri: pathToFileURL(childPath(root, '')).href } },
        columnKind: 'utf16CodeUnits',
        results: rowsOf(report).map(row => resultOf(row, run)),
      },
    ],
  };
  return JSON.stringify(log, undefined, 2);
}

const descriptorOf = (rule: Rule): ReportingDescriptor => ({
  id: rule.id,
  shortDescription: { text: rule.summary },
  fullDescription: { text: rule.why },
  help: { text: `${rule.why} ${rule.fix}`, markdown: ruleMarkdown(rule, 1) },
  defaultConfiguration: { level: LEVELS[rule.severity] },
});

/** In a message, square brackets would begin a link, and a single brace a placeholder. */
const messageOf = (text: string) => ({ text: text.replace(/[[\]]/g, '\\$&').replace(/[{}]/g, '$&$&') });

const artifactOf = (root: string, path: string) => ({
  uri: relative(root, path).split('/').map(encodeURIComponent).join('/'),
  uriBaseId: '%SRCROOT%',
});

function sarifRegion(lines: Lines, span: Span): Region {
  const { line, column, endLine, endColumn } = regionOf(lines, span);
  return { startLine: line, startColumn: column, endLine, endColumn };
}

function physicalLocation(root: string, file: FileReport, { path, span }: Location): PhysicalLocation {
  return { artifactLocation: artifactOf(root, path), region: sarifRegion(file.linesOf(path), span) };
}

function resultOf(row: Row, run: RunState): Result {
  const { root, occurrences, lineHashes } = run;
  const { file, diagnostic } = row;
  const { rule, severity, message, span, related, about } = diagnostic;
  const { path, text } = file;
  // No line number goes into the fingerprint, so it survives edits elsewhere in the file.
  const identity = createHash('sha256')
    .update([relative(root, path), rule, about?.[0]?.name, slice(text, span)].join('\0'))
    .digest('hex')
    .slice(0, 32);
  occurrences.set(identity, (occurrences.get(identity) ?? 0) + 1);
  const fixes = fixesIn(row, run);
  return {
    ruleId: rule,
    ruleIndex: RULES.findIndex(({ id }) => id === rule),
    level: LEVELS[severity],
    message: messageOf(message),
    locations: [{ physicalLocation: physicalLocation(root, file, { path, span }) }],
    relatedLocations: related?.map(({ location, message: note }, id) => ({
      id,
      physicalLocation: physicalLocation(root, file, location),
      message: messageOf(note),
    })),
    partialFingerprints: {
      primaryLocationLineHash: cached(lineHashes, file, () => lineHashesOf(text))(row.line),
      'switchHash/v1': `${identity}:${occurrences.get(identity) ?? 1}`,
    },
    fixes: fixes.length > 0 ? fixes : undefined,
  };
}

/** Nobody reads more fixes than these in one file. */
const MOST_WITH_FIXES = 500;
/** Each fix is tried on a draft of its file, so a long file gets fewer: this many characters are read in all. */
const CHARACTERS_TO_TRY = 1_000_000;

/** The fixes within the file. A shared fix goes with its first result. */
function fixesIn({ file, diagnostic }: Row, { root, fixes: given }: RunState): SarifFix[] {
  const limit = Math.min(MOST_WITH_FIXES, Math.ceil(CHARACTERS_TO_TRY / file.text.length));
  const isPastLimit = diagnostic.span.start >= (file.diagnostics[limit]?.span.start ?? Infinity);
  const offered =
    RULES_BY_ID[diagnostic.rule].hasOnlyGuesses || isPastLimit ? [] : file.service.fixesOf(file.path, diagnostic);
  const fixes = offered.filter(({ edits, otherFiles }) => !otherFiles?.length && !given.has(edits));
  for (const { edits } of fixes) given.add(edits);
  return fixes.map(({ title, edits }) => ({
    description: messageOf(title),
    artifactChanges: [
      {
        artifactLocation: artifactOf(root, file.path),
        replacements: mergeEdits(edits).map(({ span, text }) => ({
          deletedRegion: sarifRegion(file.lines(), span),
          insertedContent: { text },
        })),
      },
    ],
  }));
}
