import type { AppReport, ReportedValue } from '../service';
import type { Location } from '../text/span';
import type { FileLines } from './file-lines';
import { displayPath } from './terminal';

interface JsonOptions {
  readonly newTarget: string | undefined;
  readonly includeUnknown: boolean | undefined;
}

/** A row for each known value, or for each change on the way to a new target. */
export function effectiveJson(
  apps: readonly AppReport[],
  lines: FileLines,
  { newTarget, includeUnknown }: JsonOptions,
): object[] {
  const hasRow = ({ text, isKnown, maybe }: ReportedValue) =>
    text !== undefined || (includeUnknown && (!isKnown || maybe.length > 0));
  return apps.flatMap(({ path, target, whyTargetUnknown, values, changes }) => {
    const app = { project: displayPath(path), target: target ?? null, whyTargetUnknown };
    return [
      ...values.filter(hasRow).map(value => ({ ...app, ...rowOf(value, lines) })),
      ...changes.map(({ before, after, kind, reason }) => ({
        ...app,
        ...rowOf(before, lines),
        change: kind,
        newTarget,
        newValue: kind === 'changed' ? (after.text ?? null) : null,
        reason,
      })),
    ];
  });
}

function rowOf(value: ReportedValue, lines: FileLines): object {
  const maybe = value.maybe.map(({ location, text }) => ({ ...positionOf(location, lines), text: text ?? null }));
  return {
    name: value.name,
    value: value.text ?? null,
    origin: value.origin,
    ...positionOf(value.location, lines),
    text: value.written,
    beats: value.overridden.map(({ text, origin, location }) => ({
      value: text,
      origin,
      ...positionOf(location, lines),
    })),
    maybe: maybe.length > 0 ? maybe : undefined,
    insecure: value.isInsecure,
    unread: value.whyIneffective,
  };
}

function positionOf(location: Location | undefined, lines: FileLines): { file: string | null; line: number | null } {
  if (!location) return { file: null, line: null };
  const { path, span } = location;
  return { file: displayPath(path), line: lines.of(path).positionAt(span.start).line + 1 };
}
