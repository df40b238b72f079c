import type { Switch } from '../../catalog/entry';
import { describeReading } from '../../catalog/variable-reading';
import { groupBy } from '../../collections/grouping';
import { appOf } from '../../effective/apps';
import type { FileContext } from '../../effective/context';
import { changesByEnvironment } from '../../effective/environment-changes';
import { labelOf } from '../../effective/environments';
import { variableSubjects, type VariableSubject } from '../../effective/variable-subjects';
import { touches, type Span } from '../../text/span';
import { shortSeries } from '../../wording/phrases';
import { code, separated, type Paragraph } from '../../wording/prose';
import { factsOf, meaningOf } from './description';
import { seenValueOf } from './readings';

/** A shared props file can take part in hundreds of builds. */
const MOST_BUILDS = 6;

export function variableHover(
  context: FileContext,
  offset: number,
): { span: Span; paragraphs: Paragraph[] } | undefined {
  for (const subject of variableSubjects(context)) {
    const { setting, variable } = subject;
    const span = [setting.nameSpan, setting.value.span].find(each => touches(each, offset));
    if (span) return { span, paragraphs: [...readHere(subject), ...meaningOf(variable), ...factsOf(variable)] };
  }
  return undefined;
}

function readHere(subject: VariableSubject): Paragraph[] {
  const { match, value } = subject.setting;
  if (match.kind === 'misprint' || match.kind === 'typo') return [['Did you mean ', code(match.name), '?']];
  const seen = seenValueOf(subject);
  if (!seen) return [];
  const { parsed, taken } = seen;
  const text = code(value.text ?? '');
  if (parsed === undefined) return [['.NET ', { strong: 'ignores' }, ' ', text, '.']];
  const outcome = taken === parsed ? '' : taken === undefined ? ', and ignores that' : `, and uses ${taken}`;
  return [['.NET reads ', text, ' as ', { strong: parsed }, `${outcome}.`]];
}

/** For a switch's hover: "`off` in Dockerfile and compose.yaml#api". */
export function changesInEnvironments(
  { workspace, builds }: FileContext,
  { name, env }: Switch,
): Paragraph | undefined {
  if (!env) return undefined;
  const changes = builds.take(MOST_BUILDS).flatMap(build => {
    const app = appOf(workspace, build);
    return changesByEnvironment(workspace, app).flatMap(({ environment, values }) =>
      values
        .filter(value => value.name === name && value.winner?.variable)
        .map(({ value, isKnown }) => ({
          label: labelOf(environment),
          shown: !isKnown
            ? 'unknown'
            : typeof value === 'bigint'
              ? describeReading(app.entryOf(name), value)
              : String(value ?? 'not set'),
        })),
    );
  });
  const phrases = [...groupBy(changes, ({ shown }) => shown)].map(([shown, group]) => {
    const labels = [...new Set(group.map(({ label }) => label))];
    return [code(shown), ` in ${shortSeries(labels)}`];
  });
  return phrases.length > 0 ? [{ strong: 'By a variable:' }, ' ', ...separated(phrases, '; '), '.'] : undefined;
}
