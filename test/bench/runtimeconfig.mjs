import { loadSource } from '../../scripts/load-source.mjs';

const HEAD = ['{', '  "runtimeOptions": {', '    "tfm": "net9.0",', '    "configProperties": {'];
const TAIL = ['    }', '  }', '}', ''];
const INDENT = ' '.repeat(6);
const EDITED = `${INDENT}"System.GC.Concurrent": `;

const attributeText = entry =>
  entry.default ?? { boolean: false, integer: entry.range?.min ?? 1, string: 'a' }[entry.type];

/** The switches that completion offers in a runtimeconfig.json. */
export async function offeredSwitches() {
  const { builtInCatalog, summaryOf, versionGap } = await loadSource(
    'catalog/built-in.ts',
    'catalog/search.ts',
    'catalog/facts.ts',
  );
  const platform = { target: { runtime: 'core', version: '9.0' }, packages: new Map() };
  const isHarmless = entry =>
    !versionGap(entry, platform) && !entry.conflicts && (!entry.risk || entry.risk.value !== attributeText(entry));
  return builtInCatalog()
    .offered()
    .filter(({ runtimes, status }) => runtimes.includes('core') && status !== 'code-only')
    .map(entry => ({ ...entry, summary: summaryOf(entry), isHarmless: isHarmless(entry) }));
}

/** A runtimeconfig.json without findings, and the places that the benchmark works on. Its first setting is edited. */
export function runtimeconfigWith(switches, count) {
  const others = switches.filter(entry => !EDITED.includes(`"${entry.name}"`) && entry.isHarmless);
  const settings = [
    `${EDITED}true`,
    ...others.slice(0, count - 1).map(entry => `${INDENT}"${entry.name}": ${JSON.stringify(attributeText(entry))}`),
  ];
  const at = character => ({ line: HEAD.length, character });
  return {
    text: [...HEAD, settings.join(',\n'), ...TAIL].join('\n'),
    languageId: 'json',
    inName: at(INDENT.length + 8),
    /** Edits turn the value into a wrong one and back, and each has the same length. */
    edit: isWrong => ({
      range: { start: at(EDITED.length), end: at(EDITED.length + 4) },
      text: isWrong ? '"on"' : 'true',
    }),
    editedLine: HEAD.length,
  };
}
