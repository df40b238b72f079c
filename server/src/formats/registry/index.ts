import { lazy } from '../../collections/caching';
import type { FormatDiagnostic } from '../../model/diagnostic';
import type { Writer } from '../../model/document';
import type { Key } from '../../model/key';
import type { Setting } from '../../model/setting';
import { hasPlaceholder } from '../../runtime/intent';
import { insert, replace } from '../../text/edit';
import { layOut, lineEndOf, removeWithLine } from '../../text/layout';
import { span } from '../../text/span';
import type { Format } from '../format';
import { registryCompletionAt } from './completion';
import { isSwitchKey, KEYS, SYNTAXES, resemblesSwitchKey, viewOf } from './keys';
import { keptValues, parseRegistry, type RegistryFile, type RegistrySection } from './parser';
import { readData } from './values';

const HEADER = 'Windows Registry Editor Version 5.00';

export const isRegistryFile = (name: string): boolean => /\.reg$/i.test(name);

/** Files that regedit imports. Only the AppContext key is of interest. */
export const registry: Format = {
  matches: isRegistryFile,

  parse({ path, text }) {
    const file = parseRegistry(text, resemblesSwitchKey);
    const kept = keptValues(file.sections);
    const sections = file.sections.map(section =>
      readSection({ ...section, values: section.values.filter(value => kept.has(value)) }, file.isAnsi),
    );
    return {
      path,
      text,
      kind: 'registry',
      fragment: true,
      settings: sections.flatMap(section => section.settings),
      keys: lazy(() => valueKeysOf(file)),
      diagnostics: () => [...headerDiagnostics(file), ...sections.flatMap(section => section.diagnostics)],
      comments: () => file.comments,
      statementAt: offset => offset,
      writeComment: comment => `; ${comment}`,
      completionContextAt: offset => registryCompletionAt(file, offset),
      writer: writerOf(file),
    };
  },
};

/** `"name"=-` deletes a value, as the file that undoes another does. */
const valueKeysOf = ({ sections }: RegistryFile): Key[] =>
  sections
    .flatMap(({ values }) => values)
    .map(({ name, nameSpan, data }) => ({ text: name, span: nameSpan, name, nameSpan, selects: data?.raw === '-' }));

function readSection(
  { key, keySpan, values }: RegistrySection,
  isAnsi: boolean,
): {
  settings: Setting[];
  diagnostics: FormatDiagnostic[];
} {
  const view = viewOf(key);
  const isRead = isSwitchKey(key);
  const settings = values
    .filter(value => !hasPlaceholder(value.name))
    .map((written): Setting => {
      const value = readData(written, isAnsi);
      const { name, nameSpan, span: whole } = written;
      return {
        name,
        nameSpan,
        value,
        syntax: SYNTAXES[view],
        span: whole,
        holder: whole,
        scope: view,
        effective: isRead && value !== undefined,
      };
    });
  const diagnostics = settings.filter(setting => !setting.value).map(malformed);
  if (!isRead && settings.length > 0) {
    diagnostics.push({
      rule: 'misplaced-setting',
      span: keySpan,
      about: settings,
      message: `.NET Framework ignores this key. Use ${KEYS[view]}.`,
      fixes: () => [{ title: 'Use the AppContext key', edits: [replace(keySpan, KEYS[view])], preferred: true }],
    });
  }
  return { settings, diagnostics };
}

const malformed = (setting: Setting): FormatDiagnostic => ({
  rule: 'malformed-entry',
  span: setting.span,
  about: [setting],
  message: 'regedit skips this line. Write "name"="true", with both parts in straight quotes.',
});

function headerDiagnostics({ text, sections }: RegistryFile): FormatDiagnostic[] {
  if (sections.length === 0 || /^\s*(Windows Registry Editor Version 5\.00|REGEDIT4)/.test(text)) return [];
  return [
    {
      rule: 'syntax-error',
      span: span(0, text.search(/[\r\n]|$/)),
      message: `regedit rejects this file. Make its first line '${HEADER}'.`,
      fixes: () => [
        { title: 'Add the first line', edits: [insert(0, HEADER + lineEndOf(text).repeat(2))], preferred: true },
      ],
    },
  ];
}

function writerOf({ text, sections }: RegistryFile): Writer {
  return {
    add: (settings, only) =>
      (only ? [only] : (['64-bit', '32-bit'] as const)).map((view, index) => {
        const syntax = SYNTAXES[view];
        const lines = settings.map(({ name, value }) => `"${syntax.writeName(name)}"=${syntax.writeValue(value)}`);
        const section = sections.findLast(({ key }) => isSwitchKey(key) && viewOf(key) === view);
        if (section) return insert(section.span.end, layOut(text, lines, ''));
        const header = text.trim() === '' && index === 0 ? HEADER : '';
        return insert(text.trimEnd().length, header + layOut(text, ['', `[${KEYS[view]}]`, ...lines], ''));
      }),
    remove: settings => settings.map(setting => removeWithLine(text, setting.span)),
  };
}
