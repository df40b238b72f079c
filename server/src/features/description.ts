import type { Scalar, Switch } from '../catalog/entry';
import { defaultOn, describeReaders, type Platform } from '../catalog/facts';
import { describeValues } from '../catalog/reading';
import { readsAtStartUp } from '../runtime/readers';
import { readableSize } from '../runtime/sizes';
import type { Target } from '../runtime/target';
import { describeRange } from '../runtime/version';
import { code, labelled, separated, type Paragraph, type Part } from '../wording/prose';
import { describeVariablesOf } from './variables/description';

const STATUS: Readonly<Record<NonNullable<Switch['status']>, string>> = {
  reserved: 'Setting this in a file breaks the app.',
  'code-only': 'It can be set only from code.',
  unread: 'No version of .NET reads this.',
};

export const titleOf = (entry: Switch): Paragraph => [
  code(entry.name),
  ` · ${entry.type}${entry.unit ? ` (${entry.unit})` : ''} · ${entry.component}`,
];

export const describeStatus = ({ status }: Switch): Paragraph | undefined => status && [STATUS[status]];

/** All that the catalog knows of a switch. `targets` are those of the project at hand. */
export function describeSwitch(entry: Switch, targets: readonly Target[] = []): Paragraph[] {
  const { description, whenTrue, whenFalse, status, range, risk, note, msbuild, platforms, docs } = entry;
  const paragraphs: (Paragraph | '' | false | undefined)[] = [
    description && [description],
    describeStatus(entry),
    whenTrue && labelled('true', whenTrue),
    whenFalse && labelled('false', whenFalse),
    range && labelled('Range', describeValues(range)),
    describeDefault(
      entry,
      targets.map(target => ({ target, packages: new Map() })),
    ),
    risk && labelled('Security', code(String(risk.value)), ` is insecure. ${risk.why}`),
    note && [note],
    entry.source !== 'code' &&
      status !== 'unread' &&
      labelled(
        'Read by',
        describeReaders(entry),
        platforms ? `, on ${platforms.join(', ')}` : '',
        readsAtStartUp(entry.reader) ? ', at start-up' : '',
      ),
    entry.replacedBy && labelled('Replaced by', code(entry.replacedBy)),
    msbuild && labelled('MSBuild property', code(msbuild)),
    entry.element && labelled('On .NET Framework', code(`<${entry.element}>`), " in app.config's ", code('<runtime>')),
    describeVariablesOf(entry),
    docs && [{ link: docs }],
  ];
  return paragraphs.filter(paragraph => typeof paragraph === 'object');
}

function valueParts({ unit }: Switch, value: Scalar): Part[] {
  const isSize = unit === 'bytes' && typeof value === 'number' && Number.isInteger(value) && value >= 1024;
  return [code(String(value)), isSize ? ` (${readableSize(BigInt(value))})` : ''];
}

/** "Default here: false (true when targeting 4.6.1 and earlier)." `platforms` are those of the project at hand. */
export function describeDefault(entry: Switch, platforms: readonly Platform[]): Paragraph | undefined {
  const { default: general, defaultByTarget = [], defaultByVersion = [], defaultNote } = entry;
  const exceptions = [
    ...defaultByTarget.map(range => ({ value: range.value, when: `when targeting ${describeRange(range)}` })),
    ...defaultByVersion.map(range => ({
      value: range.value,
      when: `in ${entry.package ?? ''} ${describeRange(range)}`,
    })),
  ];
  const listed = exceptions.map(({ value, when }) => [...valueParts(entry, value), ` ${when}`]);
  const usual = general === undefined ? undefined : valueParts(entry, general);
  const note = defaultNote ? ` ${defaultNote}` : '';
  if (!usual && listed.length === 0) return defaultNote ? labelled('Default', defaultNote) : undefined;

  const [here, ...others] = platforms
    .filter(({ target }) => !target || entry.runtimes.includes(target.runtime))
    .map(platform => defaultOn(entry, platform));
  if (listed.length === 0 || here === undefined || others.some(other => other !== here))
    return labelled('Default', ...separated([usual, ...listed], '; '), '.', note);

  const conditions = exceptions.map(({ value, when }, index) => (value === here ? [when] : listed[index]));
  const otherwise = usual && general !== here ? ['otherwise ', ...usual] : undefined;
  const rest = separated([...conditions, otherwise], '; ');
  return labelled('Default here', ...valueParts(entry, here), ' (', ...rest, ').', note);
}
