import type { Switch } from '../catalog/entry';
import { dependsOnVersion, describeReaders, isSharedFramework, versionGap, type VersionGap } from '../catalog/facts';
import type { App } from '../effective/app';
import { removal, renameTo } from '../fixes/settings';
import { isSdkOutput } from '../msbuild/sdk-output';
import { quote, series } from '../wording/phrases';
import { runtimeconfig } from './engine/examples';
import { diagnoseEach, type Rule } from './engine/rule';

export const unsupportedVersion: Rule = {
  id: 'unsupported-version',
  severity: 'warning',
  summary: "The project's version of .NET or of the package does not read this switch.",
  why: "Switches come and go with releases. For a package's switch the package version decides, not the target. On .NET Framework the installed runtime decides, so a switch that is newer than the target is no mistake.",
  example: runtimeconfig('"System.Net.Http.UseSocketsHttpHandler": false'),
  fix: 'Quick fixes remove the setting, or change it to the name that replaced it.',
  check: ({ context, effective }) =>
    diagnoseEach(effective, ({ setting, entry, value }) => {
      if (!entry || !dependsOnVersion(entry)) return undefined;
      const gaps = context.appsReading(setting).map(app => gapOf(app, entry.name, setting.syntax.origin === 'code'));
      if (gaps.length === 0 || !gaps.every(gap => gap !== undefined)) return undefined;
      const isOwn = context.workspace.code.readsOf(entry.name).length > 0;
      if (isOwn || isSdkOutput(context.document, context.catalog, entry.name, value.text)) return undefined;
      const isGone = gaps.every(gap => gap.kind === 'no-longer');
      const successor = isGone ? entry.replacedBy : undefined;
      const removeOrUpgrade = gaps.some(gap => gap.kind === 'not-yet') ? 'Upgrade, or remove it.' : 'Remove it.';
      const advice = successor ? `Use ${quote(successor)} instead.` : removeOrUpgrade;
      return {
        span: setting.nameSpan,
        message: `${describe(entry, gaps)} ${advice}`,
        about: [setting],
        ineffective: true,
        obsolete: isGone,
        fixes: () => [
          ...(successor ? renameTo(setting, successor, { preferred: true }) : []),
          ...removal(context, [setting]),
        ],
      };
    }),
};

function gapOf(app: App, name: string, isInCode: boolean): VersionGap | undefined {
  const entry = app.entryOf(name);
  const gap = versionGap(entry, app.facts.platform);
  // A library's code also runs on runtimes that are newer than its target.
  const followsTarget = !entry.package || isSharedFramework(entry.package);
  const mayRunLater = isInCode && app.facts.build?.output !== 'app' && followsTarget;
  return mayRunLater && gap?.kind !== 'no-longer' && gap?.kind !== 'never' ? undefined : gap;
}

function describe(entry: Switch, gaps: readonly VersionGap[]): string {
  if (entry.status === 'unread') return `Ignored: no version of .NET reads ${quote(entry.name)}.`;
  const subjects = series(gaps.map(gap => gap.subject));
  return `Ignored on ${subjects}: ${quote(entry.name)} works only on ${describeReaders(entry)}.`;
}
