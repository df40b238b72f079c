import { window, type QuickPickItem } from 'vscode';
import { messageOf, plain } from './labels';

/** An item without an answer is a message, and can't be accepted. */
export interface Item<Answer> extends QuickPickItem {
  readonly answer?: Answer;
}

interface Question<Answer> {
  readonly title: string;
  readonly placeholder: string;
  /** What is typed already. */
  readonly text?: string | undefined;
  /** Shown as they are: neither filtered nor sorted. */
  readonly itemsFor: (typed: string) => Promise<readonly Item<Answer>[]>;
}

export const errorItem = (error: unknown): Item<never> => ({ label: `$(error) ${plain(messageOf(error))}` });

/** A quick pick whose items are worked out anew as the user types. */
export function pick<Answer>({
  title,
  placeholder,
  text = '',
  itemsFor,
}: Question<Answer>): Promise<Answer | undefined> {
  const picker = window.createQuickPick<Item<Answer>>();
  // VS Code has had `sortByLabel` since 1.41, but leaves it out of its stable typings.
  Object.assign(picker, { title: plain(title), placeholder, value: text, sortByLabel: false });
  let pending: Promise<readonly Item<Answer>[]> | undefined;

  async function update(typed: string): Promise<void> {
    const request = (pending = itemsFor(typed.trim()).catch((error: unknown) => [errorItem(error)]));
    picker.busy = true;
    const items = await request;
    if (request !== pending) return;
    pending = undefined;
    picker.busy = false;
    picker.items = items.map(item => ({ ...item, alwaysShow: true }));
  }

  return new Promise(resolve => {
    picker.onDidChangeValue(update);
    picker.onDidAccept(async () => {
      // Enter can come before the items for the last key.
      const [item] = pending ? await pending : picker.selectedItems;
      if (item?.answer === undefined) return;
      resolve(item.answer);
      picker.hide();
    });
    picker.onDidHide(() => {
      resolve(undefined);
      picker.dispose();
    });
    picker.show();
    void update(text);
  });
}
