import { defaultOf } from '../catalog/facts';
import { shortName } from '../catalog/labels';
import { readValue } from '../catalog/reading';
import { groupBy } from '../collections/grouping';
import { targetsOf } from '../effective/app';
import type { FileContext } from '../effective/context';
import { FILE_KINDS } from '../model/file-kind';
import type { Setting } from '../model/setting';
import type { Diagnostic } from '../rules/engine/check';
import { readInteger } from '../runtime/readers';
import { readableSize } from '../runtime/sizes';
import { series } from '../wording/phrases';
import { variableHints } from './variables/hints';

export interface InlayHint {
  readonly offset: number;
  readonly label: string;
}

/** What follows a value and still belongs with it: the rest of a list on that line, a closing quote or an end tag. */
const REST_OF_VALUE = /[ \t]*(?:;[^"'\r\n]*["']?|["']|<\/[\w.-]+>)/y;

/** At most one hint for a setting, and only where the text does not show the fact. */
export function inlayHints(context: FileContext, diagnostics: readonly Diagnostic[]): InlayHint[] {
  const { kind, settings, text } = context.document;
  if (FILE_KINDS[kind].isForeign) return [];
  const rules = new Map(
    diagnostics.flatMap(({ rule, about = [], ineffective }) =>
      ineffective ? about.map(setting => [setting, rule] as const) : [],
    ),
  );
  // Inside the quotes, a hint would look like part of the value.
  const byOffset = groupBy(settings, ({ value }) => value && offsetBehind(text, value.span.end));

  const ofSettings = [...byOffset].flatMap(([offset, neighbours]) =>
    neighbours.flatMap(setting => {
      const rule = rules.get(setting);
      if (offset === undefined || !setting.effective || (rule && rule !== 'overridden-setting')) return [];
      const size = rule ? undefined : sizeOf(context, setting);
      if (size) return [{ offset, label: `= ${size}` }];
      const remark = rule ? 'overridden' : restatedDefault(context, setting);
      const entry = neighbours.length > 1 ? context.entryOf(setting) : undefined;
      return remark ? [{ offset, label: entry ? `(${shortName(entry)}: ${remark})` : `(${remark})` }] : [];
    }),
  );
  return [...ofSettings, ...variableHints(context)];
}

function offsetBehind(text: string, valueEnd: number): number {
  REST_OF_VALUE.lastIndex = valueEnd;
  return valueEnd + (REST_OF_VALUE.exec(text)?.[0].length ?? 0);
}

/** The size that a setting's value comes to, as .NET reads it. */
function sizeOf(context: FileContext, setting: Setting): string | undefined {
  const entry = context.entryOf(setting);
  const text = setting.value?.text;
  const bytes = entry?.unit === 'bytes' && text !== undefined ? readInteger(entry.reader, text) : undefined;
  return bytes !== undefined && bytes >= 1024n ? readableSize(bytes) : undefined;
}

function restatedDefault(context: FileContext, setting: Setting): string | undefined {
  const entry = context.entryOf(setting);
  const text = setting.value?.text;
  if (!entry?.defaultByTarget || text === undefined) return undefined;
  const apps = [...context.appsReading(setting)];
  const agreeing = targetsOf(apps).filter(
    target => String(defaultOf(entry, target)) === String(readValue(entry, text)),
  );
  if (agreeing.length === 0) return undefined;
  return agreeing.length === apps.length ? 'default' : `default for ${series(agreeing.map(target => target.moniker))}`;
}
