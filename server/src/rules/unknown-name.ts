import { spellerOf } from '../catalog/spelling';
import { CONFIGURATION_NAME } from '../configuration/configuration';
import { declareSwitch } from '../configuration/document';
import type { FileContext } from '../effective/context';
import { childPath, folderOf, isInside } from '../files/paths';
import { renameTo } from '../fixes/settings';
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

function declaration({ workspace, document }: FileContext, { setting, value }: Subject): Fix[] {
  const root = workspace.roots.findLast(folder => isInside(folder, document.path)) ?? folderOf(document.path);
  const [existing] = workspace.configurationFor(document.path).documents;
  const isBoolean = setting.syntax.booleansOnly ?? /^(true|false)$/i.test(value.text ?? '');
  const edits = declareSwitch(existing?.text ?? '', { name: setting.name, type: isBoolean ? 'boolean' : 'string' });
  if (!edits) return [];
  const change = existing
    ? { path: existing.path, edits }
    : ({ path: childPath(root, CONFIGURATION_NAME), edits, operation: 'create' } as const);
  return [{ title: `Add to ${CONFIGURATION_NAME}`, edits: [], otherFiles: [change] }];
}
