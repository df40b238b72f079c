import { spellerOf } from '../catalog/spelling';
import { CONFIGURATION_NAME } from '../configuration/configuration';
import { declareSwitch } from '../configuration/document';
import type { FileContext } from '../effective/context';
import { renameTo } from '../fixes/settings';
import { inTeamConfiguration } from '../fixes/team-configuration';
import type { Fix } from '../model/fix';
import { quote } from '../wording/phrases';
import { appConfig } from './engine/examples';
import { diagnoseEach, type Rule, type Subject } from './engine/rule';

const MICROSOFT_PREFIX = /^(Switch\.)?(System|Microsoft|MS)\./i;

export const unknownName: Rule = {
  id: 'unknown-name',
  severity: 'hint',
  severityNote: "info under Microsoft's prefixes",
  summary: 'The name is not in the catalog, and no code in the workspace or in a restored package reads it.',
  why: 'This need not be a mistake, because any library can define a switch. Once a name is declared, its values and its typos are checked too.',
  example: appConfig('Contoso.Reports.UseOldRounding=true'),
  fix: `A quick fix adds the name to \`${CONFIGURATION_NAME}\`.`,
  hasOnlyGuesses: true,
  check: ({ context, effective }) =>
    diagnoseEach(context.knowsAllNames ? effective : [], subject => {
      const { setting, entry } = subject;
      if (entry) return undefined;
      const isMicrosofts = MICROSOFT_PREFIX.test(setting.name);
      return {
        span: setting.nameSpan,
        severity: isMicrosofts ? 'info' : 'hint',
        message: `Unknown switch ${quote(setting.name)}. If a library reads it, add it to ${CONFIGURATION_NAME}.`,
        fixes: () => [
          ...spellerOf(context.catalog)
            .nearest(setting.name)
            .flatMap(name => renameTo(setting, name)),
          ...declaration(context, subject),
        ],
      };
    }),
};

function declaration(context: FileContext, { setting, value }: Subject): Fix[] {
  const isBoolean = setting.syntax.booleansOnly ?? /^(true|false)$/i.test(value.text ?? '');
  return inTeamConfiguration(context, `Add to ${CONFIGURATION_NAME}`, text =>
    declareSwitch(text, { name: setting.name, type: isBoolean ? 'boolean' : 'string' }),
  );
}
