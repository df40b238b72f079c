import type { Scalar, Switch } from '../catalog/entry';
import { defaultOf, describeReaders } from '../catalog/facts';
import { describeValues } from '../catalog/reading';
import { readsAtStartUp } from '../runtime/readers';
import { readableSize } from '../runtime/sizes';
import type { Target } from '../runtime/target';
import { describeRange } from '../runtime/version';
import { code, labelled, type Paragraph, type Part } from '../wording/prose';

const PRECEDENCE: Readonly<Record<NonNullable<Switch['envPrecedence']>, string>> = {
  env: 'the variable wins',
  config: 'the file wins',
  'env-since-9': 'the variable wins from .NET 9, the file before',
  either: 'true in either is enough',
  both: 'false in either turns it off',
};

const STATUS: Readonly<Record<NonNullable<Switch['status']>, string>> = {
  reserved: 'Setting this in a file breaks the app.',
  'code-only': 'It can be set only from code.',
  unread: 'No version of .NET reads this.',
};

export const titleOf = (entry: Switch): Paragraph => [
  code(entry.name),
  ` · ${entry.type}${entry.unit ? ` (${entry.unit})` : ''} · ${entry.component}`,
];

/** All that the catalog knows of a switch. `targets` are those of the project at hand. */
export function describeSwitch(entry: Switch, targets: readonly Target[] = []): Paragraph[] {
  const { description, whenTrue, whenFalse, status, range, risk, note, msbuild, env, envPrecedence, platforms, docs } =
    entry;
  const paragraphs: (Paragraph | '' | false | undefined)[] = [
    description && [description],
    status && [STATUS[status]],
    whenTrue && labelled('true', whenTrue),
    whenFalse && labelled('false', whenFalse),
    range && labelled('Range', describeValues(range)),
    defaultsOf(entry, targets),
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
    env &&
      labelled(
        'Environment variable',
        ...joined(env.map(code)),
        envPrecedence ? ` (${PRECEDENCE[envPrecedence]})` : '',
      ),
    docs && [{ link: docs }],
  ];
  return paragraphs.filter(paragraph => typeof paragraph === 'object');
}

const joined = (parts: readonly Part[]): Part[] => parts.flatMap((part, index) => (index > 0 ? [', ', part] : [part]));

function valueParts({ unit }: Switch, value: Scalar): Part[] {
  const isSize = unit === 'bytes' && typeof value === 'number' && Number.isInteger(value) && value >= 1024;
  return [code(String(value)), isSize ? ` (${readableSize(BigInt(value))})` : ''];
}

function defaultsOf(entry: Switch, targets: readonly Target[]): Paragraph | undefined {
  const { defaultByTarget = [], defaultNote } = entry;
  const general = entry.default === undefined ? [] : valueParts(entry, entry.default);
  const exceptions = defaultByTarget.flatMap(range => [
    '; ',
    ...valueParts(entry, range.value),
    ` when targeting ${describeRange(range)}`,
  ]);
  const own = new Map(
    targets
      .filter(({ runtime }) => entry.runtimes.includes(runtime))
      .map(target => [target.moniker, defaultOf(entry, target)]),
  );
  const here = [...(defaultByTarget.length > 0 ? own : [])].flatMap(([moniker, value]) =>
    value === undefined ? [] : [` For ${moniker} it is `, code(String(value)), '.'],
  );
  const known = general.length > 0 ? [...general, ...exceptions] : exceptions.slice(1);
  if (known.length === 0) return defaultNote ? labelled('Default', defaultNote) : undefined;
  return labelled('Default', ...known, '.', ...here, defaultNote ? ` ${defaultNote}` : '');
}
