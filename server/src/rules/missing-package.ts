import { lacksPackage } from '../effective/libraries';
import { removal } from '../fixes/settings';
import { quote } from '../wording/phrases';
import { restoredApp } from './engine/examples';
import { diagnoseEach, type Rule } from './engine/rule';

export const missingPackage: Rule = {
  id: 'missing-package',
  severity: 'warning',
  summary: 'The switch belongs to a package that the restored app does not have.',
  why: 'Only the package reads it, so the setting is left over, or was meant for another project. The rule needs a current restore, and says nothing where plug-ins or a name that is built at run time leave doubt.',
  example: restoredApp('"Npgsql.EnableLegacyTimestampBehavior": true'),
  fix: 'Remove the setting, or move it to the app that has the package.',
  meansIgnored: true,
  check: ({ context, effective }) =>
    diagnoseEach(effective, ({ setting, entry }) => {
      if (!entry?.package) return undefined;
      const apps = context.programsReading(setting);
      if (apps.isEmpty || !apps.every(app => lacksPackage(context.workspace, app, entry))) return undefined;
      return {
        span: setting.nameSpan,
        message: `Ignored: ${quote(entry.name)} needs the package ${entry.package}, which this app does not have. Remove the setting.`,
        about: [setting],
        ineffective: true,
        fixes: () => removal(context, [setting]),
      };
    }),
};
