import { lazy } from '../collections/caching';
import type { FileContext } from '../effective/context';
import { folderOf } from '../files/paths';
import { isRegistryFile } from '../formats/registry';
import { KEYS } from '../formats/registry/keys';
import type { RegistryView, Setting } from '../model/setting';
import { readBoolean } from '../runtime/readers';
import { quote } from '../wording/phrases';
import { diagnoseEach, type Rule } from './engine/rule';

const OTHER: Readonly<Record<RegistryView, RegistryView>> = { '32-bit': '64-bit', '64-bit': '32-bit' };

export const registryView: Rule = {
  id: 'registry-view',
  severity: 'warning',
  summary: 'A switch is set for only one of 32-bit and 64-bit programs.',
  why: 'On 64-bit Windows, 32-bit programs read the key under `Wow6432Node`. Another .reg file in the same folder may supply the other view.',
  example: {
    files: {
      'switches.reg': `Windows Registry Editor Version 5.00\n\n[${KEYS['64-bit']}]\n"Switch.System.IO.BlockLongPaths"="false"`,
    },
  },
  fix: 'A quick fix adds the value to the other view.',
  check({ context, effective }) {
    const present = lazy(() => new Set(settingsInFolder(context).map(({ name, syntax }) => keyOf(name, syntax.view))));
    return diagnoseEach(effective, ({ setting, value }) => {
      const { name, syntax } = setting;
      const { view } = syntax;
      if (!view || present().has(keyOf(name, OTHER[view]))) return undefined;
      const reading = readBoolean('appcontext', value.text ?? '');
      const { writer } = context.document;
      const title = `Set it for ${OTHER[view]} programs too`;
      return {
        span: setting.nameSpan,
        message: `On 64-bit Windows this sets ${quote(name)} only for ${view} programs. Also set it under ${KEYS[OTHER[view]]}.`,
        about: [setting],
        fixes: () =>
          writer && reading !== undefined
            ? [{ title, edits: writer.add([{ name, value: reading }], OTHER[view]), preferred: true }]
            : [],
      };
    });
  },
};

const keyOf = (name: string, view: RegistryView | undefined): string => `${String(view)} ${name.trim().toLowerCase()}`;

/** A counterpart with a mistake of its own still counts: that mistake has its own finding. */
function settingsInFolder({ workspace, document }: FileContext): Setting[] {
  const siblings = workspace.folders
    .filesIn(folderOf(document.path), isRegistryFile)
    .filter(path => path !== document.path);
  return [document, ...siblings.map(path => workspace.document(path))].flatMap(file => file?.settings ?? []);
}
