import { correctionOf, spellerOf, type Correction } from '../catalog/spelling';
import type { FileContext } from '../effective/context';
import { renameTo } from '../fixes/settings';
import type { RuleDiagnostic } from '../model/diagnostic';
import type { Mention } from '../model/setting';
import { withoutInvisibles } from '../text/characters';
import { quote } from '../wording/phrases';
import { isEvidentTypo } from '../workspace/code';
import { appConfig } from './engine/examples';
import { diagnoseEach, type Rule } from './engine/rule';

const CAUSES: Readonly<Record<Correction['cause'], string>> = {
  case: 'Names are case-sensitive',
  misprint: 'This spelling is a known misprint',
  'missing-prefix': "The 'Switch.' prefix is part of the name",
  'extra-prefix': 'The prefix is not part of the name',
};

export const misspelledName: Rule = {
  id: 'misspelled-name',
  severity: 'warning',
  summary: 'A name has the wrong case, lacks its prefix, is a known misprint, or is close to a known name.',
  why: "Any name can be set, so a wrong one raises no error. Some misprints come from Microsoft's own documentation. The rule also covers near misses of the MSBuild properties that stand for switches.",
  example: appConfig('Switch.System.IO.useLegacyPathHandling=false'),
  fix: '`--fix` corrects case, prefix and known misprints. The nearest names are guesses, so they are quick fixes only.',
  hasSafeFixes: true,
  check({ context, written, fromFormat }) {
    const reads = context.document.kind === 'source' ? (context.document.declarations ?? []) : [];
    return [
      ...fromFormat,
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
  // The workspace's code may yet turn out to read a name that merely lacks or adds a prefix.
  if (!correction || (!context.workspace.isIndexed && !isEvidentTypo(context.catalog, mention.name))) return undefined;
  return {
    span: mention.nameSpan,
    message: `${CAUSES[correction.cause]}, so nothing reads ${quote(mention.name)}. The switch is named ${quote(correction.name)}.`,
    fixes: () => renameTo(mention, correction.name, { safe: true }),
  };
}

/** A switch's MSBuild property or environment variable, written where its name belongs. */
function aliased({ catalog, workspace }: FileContext, mention: Mention): RuleDiagnostic | undefined {
  const { name } = mention;
  const byProperty = catalog.forProperty(name);
  const entry = byProperty ?? catalog.forVariable(name);
  if (!entry || !workspace.isIndexed) return undefined;
  return {
    span: mention.nameSpan,
    message: `${quote(name)} is the name of an ${byProperty ? 'MSBuild property' : 'environment variable'}. The switch is named ${quote(entry.name)}.`,
    fixes: () => renameTo(mention, entry.name, { preferred: true }),
  };
}

function guessed({ catalog, workspace }: FileContext, mention: Mention): RuleDiagnostic | undefined {
  const { name } = mention;
  if (!workspace.isIndexed || withoutInvisibles(name) !== name) return undefined;
  const speller = spellerOf(catalog);
  const [nearest] = speller.correctionsFor(name);
  if (!nearest || /\s/.test(name)) return undefined;
  return {
    span: mention.nameSpan,
    message: `Nothing known reads ${quote(name)}. Did you mean ${quote(nearest)}?`,
    fixes: () =>
      speller.nearest(name).flatMap((candidate, index) => renameTo(mention, candidate, { preferred: index === 0 })),
  };
}
