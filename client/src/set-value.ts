import { Uri, window, workspace } from 'vscode';
import type { SettingEdit, SwitchValues } from '../../server/src/lsp/protocol';
import { fileNameOf, plain } from './labels';
import { errorItem, pick, type Item } from './picker';
import { selectSetting } from './selected-text';
import type { Server } from './server';

interface ValueQuestion {
  readonly title: string;
  readonly values: SwitchValues;
  /** Rejects with the reason if the value can't be written. */
  readonly editFor: (value: string) => Promise<SettingEdit>;
}

/** Asks for a value, judging it as it is typed, and writes it. */
export async function setValue(server: Server, { title, values, editFor }: ValueQuestion): Promise<void> {
  async function itemsFor(typed: string): Promise<Item<string>[]> {
    const matching = values.choices.filter(({ label }) => label.toLowerCase().startsWith(typed.toLowerCase()));
    const offered = matching.map(choiceItem);
    if (typed === '') return offered.length > 0 ? offered : [{ label: plain(values.summary) }];
    if (matching.some(({ label }) => label.length === typed.length)) return offered;
    try {
      const edit = await editFor(typed);
      // "t" is on its way to "true", even where it would do as a value.
      return values.isBoolean && offered.length > 0 ? offered : [typedItem(typed, edit), ...offered];
    } catch (error) {
      return offered.length > 0 ? offered : [errorItem(error)];
    }
  }
  const value = await pick({ title, placeholder: values.prompt, itemsFor });
  if (value !== undefined) await applyAndShow(server, await editFor(value));
}

function choiceItem({ text, label, effect, isDefault, isInsecure }: SwitchValues['choices'][number]): Item<string> {
  const marks = [...(isDefault ? ['default'] : []), ...(isInsecure ? ['$(warning) insecure'] : [])];
  return { label: plain(label), description: marks.join(' · '), detail: plain(effect), answer: text };
}

function typedItem(typed: string, { setting }: SettingEdit): Item<string> {
  const detail = setting && `${fileNameOf(Uri.parse(setting.uri))}: ${setting.text}`;
  return { label: plain(typed), detail: plain(detail ?? ''), answer: typed };
}

/** Ends with the setting selected and in view. */
export async function applyAndShow(server: Server, { setting, ...edit }: SettingEdit): Promise<void> {
  const converter = (await server.client()).protocol2CodeConverter;
  if (!(await workspace.applyEdit(await converter.asWorkspaceEdit(edit))))
    throw new Error('The edit was not applied, since a file is read-only or has just changed.');
  if (!setting) return;
  const editor = await window.showTextDocument(Uri.parse(setting.uri), { preview: false });
  selectSetting(editor, converter.asRange(setting.range));
}
