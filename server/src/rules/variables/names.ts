import { builtInVariables, isReadOn, namesOf, variableNamed, type Variable } from '../../catalog/variables';
import { cached } from '../../collections/caching';
import type { FileContext } from '../../effective/context';
import type { ResolvedEnvironment } from '../../effective/environments';
import { isFoundOn, type VariableSubject } from '../../effective/variable-subjects';
import type { SwitchDocument } from '../../model/document';
import type { Fix } from '../../model/fix';
import { compareVersions, describeRange } from '../../runtime/version';
import { replace } from '../../text/edit';
import { quote, series } from '../../wording/phrases';
import type { VariableDiagnostic } from './diagnostic';
import { diagnoseValue } from './values';

export function diagnoseName(context: FileContext, subject: VariableSubject): VariableDiagnostic | undefined {
  const { setting, variable, system } = subject;
  const { name, match, nameSpan: span } = setting;
  const rule = 'misspelled-name';
  if (variable.entry.status === 'unread') {
    const meant = variable.replacedBy;
    const advice = meant ? `Did you mean ${quote(meant)}?` : (variable.entry.note ?? 'Remove it.');
    const message = `No version of .NET reads ${quote(name)}. ${advice}`;
    return { rule, span, message, fixes: () => (meant ? renameTo(context, subject, meant) : []) };
  }
  if (isFoundOn(system, setting) !== false) return undefined;
  const messages = {
    case: `Names are case-sensitive except on Windows, so .NET ignores this variable. Write ${quote(match.name)}.`,
    misprint: `.NET has no variable ${quote(name)}. The variable is named ${quote(match.name)}.`,
    typo: `Unknown variable ${quote(name)}. Did you mean ${quote(match.name)}?`,
  };
  if (match.kind === 'exact') return undefined;
  return {
    rule,
    span,
    message: messages[match.kind],
    fixes: () => renameTo(context, subject, match.name, match.kind !== 'typo'),
  };
}

/** A launch profile or a PowerShell script may only ever run on Windows, so this is no more than a note. */
export function diagnoseCase(context: FileContext, subject: VariableSubject): VariableDiagnostic | undefined {
  const { setting, system } = subject;
  if (isFoundOn(system, setting) !== undefined) return undefined;
  return {
    rule: 'misspelled-name',
    span: setting.nameSpan,
    severity: 'info',
    message: `.NET finds this name only on Windows, which ignores case. Write ${quote(setting.match.name)}.`,
    fixes: () => renameTo(context, subject, setting.match.name, true),
  };
}

const setNames = new WeakMap<ResolvedEnvironment, ReadonlySet<string>>();
const references = new WeakMap<SwitchDocument, ReadonlySet<string>>();

const namesIn = (environment: ResolvedEnvironment): ReadonlySet<string> =>
  cached(setNames, environment, () => new Set(environment.settings.map(({ name }) => name)));

/** As in `$NAME`, `${NAME}`, `%NAME%` or `env.NAME`. Those would be left with nothing to read. */
const namesReferredTo = (document: SwitchDocument): ReadonlySet<string> =>
  cached(references, document, () => new Set(document.text.match(/(?<=\$[{(]?|%|env[.:])\w+\b(?! *=(?!=))/gi)));

/** The right name must not put a misread value into effect, so the fix corrects both. */
function renameTo(context: FileContext, subject: VariableSubject, name: string, isEvident = false): Fix[] {
  const { text } = context.document;
  const variable = variableNamed(context.catalog, name) ?? subject.variable;
  const { setting, environments } = subject;
  const isTaken = environments.some(environment => namesIn(environment).has(name));
  const isReferredTo = namesReferredTo(context.document).has(setting.name);
  const isSafe = isEvident && !isTaken && !isReferredTo && setting.value.text !== undefined;
  const rename = { title: `Change to ${quote(name)}`, edits: [replace(setting.nameSpan, name)] };

  const renamed = { ...setting, name, match: { variable, name, kind: 'exact' } } as const;
  const misread = diagnoseValue({ ...subject, variable, setting: renamed }, text);
  if (!misread) return [{ ...rename, safe: isSafe, preferred: true }];
  const both = (misread.fixes?.() ?? []).map(fix => ({
    title: `${rename.title} and ${fix.title.replace(/^Change to /, '').replace(/^[A-Z]/, first => first.toLowerCase())}`,
    edits: [...rename.edits, ...fix.edits],
    safe: isSafe && fix.safe === true,
  }));
  return both.length > 0 ? both : [rename];
}

/** Every version of modern .NET, as far as the variables in the catalog tell them apart. */
const ALL_VERSIONS = ['3.1', '5.0', '6.0', '7.0', '8.0', '9.0', '10.0', '11.0'];

export function diagnoseVersion(context: FileContext, subject: VariableSubject): VariableDiagnostic | undefined {
  const { setting, variable } = subject;
  const { name } = setting.match;
  if (ALL_VERSIONS.every(version => isReadOn(variable, name, version))) return undefined;
  const known = subject.versions();
  const versions = known.length > 0 ? known : ALL_VERSIONS;
  if (versions.some(version => isReadOn(variable, name, version))) return undefined;

  const isReadHere = (other: Variable) => (spelling: string) =>
    known.length > 0 && known.every(version => isReadOn(other, spelling, version));
  const instead = [variable, ...counterpartsOf(variable)].flatMap(other => namesOf(other).filter(isReadHere(other)))[0];
  const where =
    known.length > 0
      ? `${series(
          known.map(version => `.NET ${version.replace(/\.0$/, '')}`),
          'or',
        )} does not read`
      : 'No version of .NET reads';
  const readers =
    known.length > 0 && (variable.since ?? variable.until) ? ` Only ${describeRange(variable)} reads it.` : '';
  return {
    rule: 'unsupported-version',
    span: setting.nameSpan,
    message: `${where} ${quote(setting.name)}.${instead ? ` Write ${quote(instead)}.` : readers}`,
    obsolete: variable.until !== undefined && compareVersions(versions[0] ?? '', variable.until) > 0,
    fixes: () => (instead ? renameTo(context, subject, instead) : []),
  };
}

/** The variable that replaced this one, or that it replaced. */
const counterpartsOf = ({ name, replacedBy }: Variable): Variable[] =>
  builtInVariables().filter(other => !other.entry.status && (other.name === replacedBy || other.replacedBy === name));
