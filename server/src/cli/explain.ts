import { describeSwitch, ruleMarkdown, RULES, titleOf } from '../service';
import { quote, series } from '../wording/phrases';
import { toPlainText } from '../wording/prose';
import { indexWithProgress, openService, resolveArgument } from './opening';
import { colors, EXIT, print, UsageError } from './terminal';

export function runExplain(subject: string): number {
  const rule = RULES.find(({ id }) => id === subject);
  print(rule ? ruleMarkdown(rule, 1) : explainSwitch(subject));
  return EXIT.clean;
}

function explainSwitch(name: string): string {
  const here = resolveArgument('.');
  const service = openService([here]);
  if (service.lookUpSwitch(here.path, name).length === 0) indexWithProgress(service);
  const entries = service.lookUpSwitch(here.path, name);
  if (entries.length === 0) {
    const [title, ...rest] = service.lookUpVariable(here.path, name) ?? [];
    if (title) return `${colors.bold(toPlainText([title]))}\n\n${toPlainText(rest)}`;
    const nearest = service.nearestNames(here.path, name);
    const advice = nearest.length > 0 ? `did you mean ${series(nearest, 'or')}?` : "'list WORDS' searches the catalog";
    throw new UsageError(`${quote(name)} is neither a known switch nor a rule; ${advice}`);
  }
  return entries
    .map(entry => `${colors.bold(toPlainText([titleOf(entry)]))}\n\n${toPlainText(describeSwitch(entry))}`)
    .join('\n\n');
}
