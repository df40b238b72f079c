import { aliasNamed, type Alias } from '../catalog/aliases';
import { withSameEnding } from '../catalog/namespaces';
import { correctionOf, spellerOf, type Correction } from '../catalog/spelling';
import type { FileContext } from '../effective/context';
import { renameTo } from '../fixes/settings';
import type { RuleDiagnostic } from '../model/diagnostic';
import type { Mention } from '../model/setting';
import { withoutInvisibles } from '../text/characters';
import { slice } from '../text/span';
import { quote } from '../wording/phrases';
import { isEvidentTypo } from '../workspace/code';
import { inventedProperties } from './checks/invented-properties';
import { isUsedByBuild } from './checks/mentions';
import { appConfig } from './engine/examples';
import { diagnoseEach, type Rule } from './engine/rule';

const CAUSES: Readonly<Record<Correction['cause'], string>> = {
  case: 'names are case-sensitive',
  misprint: 'this is a known misprint',
  'missing-prefix': "the 'Switch.' prefix is missing",
  'extra-prefix': 'the prefix is not part of the name',
};

export const misspelledName: Rule = {
  id: 'misspelled-name',
  severity: 'warning',
  severityNote: "info for a variable's case where the system is not known",
  summary: 'A name has the wrong case, lacks its prefix, is a known misprint, or is close to a known name.',
  why: "Any name can be set, so a wrong one raises no error. Some misprints come from Microsoft's own documentation. The rule also covers a known ending under another namespace, MSBuild properties that are mistyped or invented (`<GCHeapHardLimit>`) and that nothing in the project uses, and environment variables, whose names are case-sensitive except on Windows.",
  example: appConfig('Switch.System.IO.useLegacyPathHandling=false'),
  fix: '`--fix` corrects case, prefix and known misprints. The nearest names are guesses, so they are quick fixes only.',
  hasSafeFixes: true,
  isNeverFaded: true,
  meansIgnored: true,
  check({ context, written, fromFormat }) {
    const { kind, text, declarations = [] } = context.document;
    const reads = kind === 'source' ? declarations : [];
    return [
      ...fromFormat.filter(
        ({ span }) => (kind !== 'msbuild' && kind !== 'source') || !isUsedByBuild(context, slice(text, span)),
      ),
      ...inventedProperties(context),
      ...diagnoseEach(written, ({ setting, entry }) => {
        const diagnostic = entry
          ? undefined
          : (corrected(context, setting) ?? aliased(context, setting) ?? guessed(context, setting));
        return diagnostic && { ...diagnostic, about: [setting], ineffective: true };
      }),
      ...diagnoseEach(reads, read =>
        !context.entryOf(read) && isEvidentTypo(context.catalog, read.name) ? corrected(context, read) : undefined,
      ),
    ];
  },
};

function corrected(context: FileContext, mention: Mention): RuleDiagnostic | undefined {
  const correction = correctionOf(context.catalog, mention.name);
  // Until the index is ready, the workspace's own code may read the name with or without the prefix.
  if (!correction || (!context.knowsAllNames && !isEvidentTypo(context.catalog, mention.name))) return undefined;
  return {
    span: mention.nameSpan,
    message: `Unknown switch ${quote(mention.name)}: ${CAUSES[correction.cause]}. Write ${quote(correction.name)}.`,
    fixes: () => renameTo(mention, correction.name, { safe: true }),
  };
}

const ALIAS_KINDS: Readonly<Record<Alias['kind'], string>> = {
  property: 'an MSBuild property, not a switch',
  variable: 'an environment variable, not a switch',
  element: 'a .NET Framework element, not a switch',
  invented: 'not a switch',
};

/** A switch's name from somewhere else, written where its own belongs. */
function aliased({ catalog, knowsAllNames }: FileContext, mention: Mention): RuleDiagnostic | undefined {
  const alias = aliasNamed(catalog, mention.name);
  if (!alias || !knowsAllNames) return undefined;
  return {
    span: mention.nameSpan,
    message: `Ignored: ${quote(mention.name)} is ${ALIAS_KINDS[alias.kind]}. Write ${quote(alias.entry.name)}.`,
    fixes: () => renameTo(mention, alias.entry.name, { preferred: true }),
  };
}

function guessed({ catalog, knowsAllNames }: FileContext, mention: Mention): RuleDiagnostic | undefined {
  const { name } = mention;
  if (!knowsAllNames || withoutInvisibles(name) !== name) return undefined;
  const speller = spellerOf(catalog);
  const nearest = speller.correctionsFor(name)[0] ?? withSameEnding(catalog, name)?.name;
  if (!nearest || /\s/.test(name)) return undefined;
  return {
    span: mention.nameSpan,
    message: `Unknown switch ${quote(name)}. Did you mean ${quote(nearest)}?`,
    fixes: () =>
      speller.nearest(name).flatMap((candidate, index) => renameTo(mention, candidate, { preferred: index === 0 })),
  };
}
