import type { Flaw } from '../../model/diagnostic';
import type { Writer } from '../../model/document';
import type { Setting } from '../../model/setting';
import { hasPlaceholder } from '../../runtime/intent';
import { insert, replace } from '../../text/edit';
import { layOut, lineEndOf, removeWithLine } from '../../text/layout';
import { span } from '../../text/span';
import type { Format } from '../format';
import { registrySlotAt } from './completion';
import { isSwitchKey, KEYS, PLACES, resemblesSwitchKey, viewOf } from './keys';
import { parseRegistry, type RegistryFile, type RegistrySection } from './parser';
import { valueOf } from './values';

const HEADER = 'Windows Registry Editor Version 5.00';

export const isRegistryFile = (name: string): boolean => /\.reg$/i.test(name);

/** Files that regedit imports. Only the AppContext key is of interest. */
export const registry: Format = {
  matches: isRegistryFile,

  parse({ path, text }) {
    const file = parseRegistry(text, resemblesSwitchKey);
    const sections = file.sections.map(readSection);
    return {
      path,
      text,
      role: 'registry',
      fragment: true,
      settings: sections.flatMap(section => section.settings),
      flaws: () => [...headerFlaws(file), ...sections.flatMap(section => section.flaws)],
      comments: () => file.comments,
      statementAt: offset => offset,
      writeComment: comment => `; ${comment}`,
      slotAt: offset => registrySlotAt(file, offset),
      writer: writerOf(file),
    };
  },
};

function readSection({ key, keySpan, values }: RegistrySection): { settings: Setting[]; flaws: Flaw[] } {
  const view = viewOf(key);
  const isRead = isSwitchKey(key);
  // `"name"=-` deletes a value.
  const settings = values
    .filter(value => value.data?.raw !== '-' && !hasPlaceholder(value.name))
    .map((written): Setting => {
      const value = valueOf(written);
      const { name, nameSpan, span: whole } = written;
      return {
        name,
        nameSpan,
        value,
        place: PLACES[view],
        span: whole,
        holder: whole,
        scope: view,
        live: isRead && value !== undefined,
      };
    });
  const flaws = settings.filter(setting => !setting.value).map(malformed);
  if (!isRead && settings.length > 0) {
    flaws.push({
      rule: 'misplaced-setting',
      span: keySpan,
      about: settings,
      message: `.NET Framework does not read switches from this key, only from ${KEYS[view]}.`,
      fixes: () => [
        { title: 'Change to the key that is read', edits: [replace(keySpan, KEYS[view])], preferred: true },
      ],
    });
  }
  return { settings, flaws };
}

const malformed = (setting: Setting): Flaw => ({
  rule: 'malformed-entry',
  span: setting.span,
  about: [setting],
  message: 'regedit skips this line. A switch is written as "name"="true", with both parts in straight quotes.',
});

function headerFlaws({ text, sections }: RegistryFile): Flaw[] {
  if (sections.length === 0 || /^\s*(Windows Registry Editor Version 5\.00|REGEDIT4)/.test(text)) return [];
  return [
    {
      rule: 'syntax-error',
      span: span(0, text.search(/[\r\n]|$/)),
      message: `regedit refuses a file whose first line is not '${HEADER}'.`,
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
        const place = PLACES[view];
        const lines = settings.map(({ name, value }) => `"${place.writeName(name)}"=${place.writeValue(value)}`);
        const section = sections.findLast(({ key }) => isSwitchKey(key) && viewOf(key) === view);
        if (section) return insert(section.span.end, layOut(text, lines, ''));
        const header = text.trim() === '' && index === 0 ? HEADER : '';
        return insert(text.trimEnd().length, header + layOut(text, ['', `[${KEYS[view]}]`, ...lines], ''));
      }),
    remove: settings => settings.map(setting => removeWithLine(text, setting.span)),
  };
}
