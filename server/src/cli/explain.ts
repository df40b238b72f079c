import type { Catalog } from '../catalog/catalog';
import type { Switch } from '../catalog/entry';
import { correctionOf, spellerOf } from '../catalog/spelling';
import { CONFIGURATION_NAME } from '../configuration/configuration';
import { describeSwitch, titleOf } from '../features/description';
import { childPath } from '../files/paths';
import { RULES } from '../rules';
import { ruleMarkdown } from '../rules/engine/documentation';
import { quote, series } from '../wording/phrases';
import { toPlainText } from '../wording/prose';
import { openWorkspace, resolveArgument } from './opening';
import { colors, EXIT, print, UsageError } from './terminal';

export function runExplain(subject: string): number {
  const rule = RULES.find(({ id }) => id === subject);
  print(rule ? ruleMarkdown(rule, 1) : explainSwitch(subject));
  return EXIT.clean;
}

function explainSwitch(name: string): string {
  const here = resolveArgument('.');
  const workspace = openWorkspace([here]);
  const catalog = () => workspace.catalogFor(childPath(here.path, CONFIGURATION_NAME));
  if (lookUp(catalog(), name).length === 0) workspace.indexNow();
  const entries = lookUp(catalog(), name);
  if (entries.length === 0) {
    const nearest = spellerOf(catalog()).nearest(name);
    const advice = nearest.length > 0 ? `did you mean ${series(nearest, 'or')}?` : "'list WORDS' searches the catalog";
    throw new UsageError(`${quote(name)} is neither a known switch nor a rule; ${advice}`);
  }
  return entries
    .map(entry => `${colors.bold(toPlainText([titleOf(entry)]))}\n\n${toPlainText(describeSwitch(entry))}`)
    .join('\n\n');
}

/** By name, by an evident misspelling of one, or by MSBuild property. */
function lookUp(catalog: Catalog, name: string): readonly Switch[] {
  const spelled = catalog.find(name) ? name : (correctionOf(catalog, name) ?? catalog.forProperty(name))?.name;
  return spelled === undefined ? [] : catalog.named(spelled);
}
