import type { App } from '../effective/app';
import { describeSource } from '../effective/assignment';
import { changesOnRetargeting, type Change } from '../effective/retargeting';
import { appsAt } from '../effective/survey';
import type { EffectiveValue } from '../effective/values';
import { fileNameOf } from '../files/paths';
import { Refusal } from '../fixes/refusal';
import { isProjectFile } from '../formats/msbuild';
import { parseTarget, type Target } from '../runtime/target';
import { compareVersions } from '../runtime/version';
import { quote } from '../wording/phrases';
import { code, escapeMarkdown, toMarkdownLines, type Paragraph, type Part } from '../wording/prose';
import type { Workspace } from '../workspace/workspace';
import { readableValue } from './readable-value';

/** Those that people move to. Any other can be typed. */
const USUAL_TARGETS = ['net10.0', 'net9.0', 'net8.0', 'net481', 'net48', 'net472', 'net462'];

/** The projects that a file belongs to, or failing that, all. */
export function retargetable(workspace: Workspace, open: string | undefined): string[] {
  const own = open === undefined ? [] : appsAt(workspace, open).map(app => app.facts.path);
  return own.length > 0 ? [...new Set(own)] : workspace.allFiles().filter(isProjectFile);
}

/** The targets that are newer than a project's oldest, for the platform that it names. */
export function newerTargets(workspace: Workspace, path: string): string[] {
  const current = appsAt(workspace, path).flatMap(app => app.facts.platform.target ?? []);
  const isNewer = (next: Target, { runtime, version }: Target) =>
    next.runtime === runtime ? compareVersions(next.version, version) > 0 : next.runtime === 'core';
  const platform = current.find(target => target.platform)?.platform;
  return USUAL_TARGETS.flatMap(moniker => parseTarget(moniker) ?? [])
    .filter(next => current.length === 0 || current.some(target => isNewer(next, target)))
    .map(({ moniker, runtime }) => (platform && runtime === 'core' ? `${moniker}-${platform}` : moniker));
}

/** `effective --compare` as a Markdown page. */
export function retargetingPreview(workspace: Workspace, path: string, moniker: string): string {
  const target = parseTarget(moniker);
  if (!target) throw new Refusal(`${quote(moniker)} is not a target such as net48 or net8.0.`);
  const apps = appsAt(workspace, path);
  if (apps.length === 0) throw new Refusal(`${quote(fileNameOf(path))} belongs to no project.`);
  const blocks = apps.flatMap(app => {
    const heading = `${fileNameOf(app.facts.path)}: ${app.moniker ?? 'unknown target'} → ${target.moniker}`;
    const sections = sectionsOf(app, changesOnRetargeting(workspace, app, target));
    return [`# ${escapeMarkdown(heading)}`, ...(sections.length > 0 ? sections : ['No switch would change.'])];
  });
  return `${blocks.join('\n\n')}\n`;
}

function sectionsOf(app: App, changes: readonly Change[]): string[] {
  const shown = (value: EffectiveValue) => readableValue(app.entryOf(value.name), value) ?? 'not set';
  const effectOf = ({ name, value }: EffectiveValue) => {
    const { whenTrue, whenFalse, description } = app.entryOf(name);
    return (value === true ? whenTrue : value === false ? whenFalse : undefined) ?? description ?? '';
  };
  const unread = changes.filter(({ kind }) => kind === 'unread');
  const isSetByPeople = ({ before }: Change) => before.winner?.location !== undefined;
  const item = (value: EffectiveValue, ...rest: Part[]): Paragraph => [code(value.name), `: ${shown(value)}`, ...rest];
  const sourceOf = ({ winner }: EffectiveValue) => (winner ? `, from ${describeSource(winner)}` : '');
  return [
    ...section(
      'Your settings that stop working',
      unread
        .filter(isSetByPeople)
        .map(({ before, reason }) => [item(before, sourceOf(before)), [`Because ${reason}.`]]),
    ),
    ...section(
      'Values that change',
      changes
        .filter(({ kind }) => kind === 'changed')
        .map(({ before, after }) => [item(before, ' → ', { strong: shown(after) }), [effectOf(after)]]),
    ),
    ...section(
      'Defaults that no longer apply',
      unread
        .filter(change => !isSetByPeople(change))
        .map(({ before }) => [item(before), [`Until now: ${effectOf(before)}`]]),
    ),
  ];
}

/** A list, since names are too long for a table's column. Each item has a line of explanation. */
function section(title: string, items: readonly (readonly Paragraph[])[]): string[] {
  const list = items.map(lines => `- ${toMarkdownLines(lines).replaceAll('\n', '\n  ')}`);
  return items.length > 0 ? [`## ${title} (${items.length})`, list.join('\n')] : [];
}
