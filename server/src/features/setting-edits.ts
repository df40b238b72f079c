// The edits behind the view's menu, and where the editor should look after one.
import { toSwitch, type Switch } from '../catalog/entry';
import type { FileContext } from '../effective/context';
import { intendedEntry } from '../effective/intended-entry';
import { fileNameOf } from '../files/paths';
import { guardChanges } from '../fixes/guard';
import { KINDS } from '../fixes/guard/consequence';
import { withLinkedKeys } from '../fixes/keys';
import { Refusal } from '../fixes/refusal';
import { removal } from '../fixes/settings';
import type { Setting } from '../model/setting';
import { applyEdits, editBetween, replace, type FileChange } from '../text/edit';
import { Lines, type Position } from '../text/lines';
import { overlaps, slice } from '../text/span';
import { quote } from '../wording/phrases';
import type { Workspace } from '../workspace/workspace';
import { valueFor } from './add-switch';
import { namesSwitch } from './navigation';

/** Whoever asks for an edit by name means its effect on that switch. */
const TOLERATED = KINDS.filter(kind => kind !== 'unloadable' && kind !== 'side-effect');

/** A setting as it will stand once some changes are applied. */
export interface EditedSetting {
  readonly path: string;
  readonly range: { readonly start: Position; readonly end: Position };
  readonly text: string;
}

export function changeValue(context: FileContext, offset: number, name: string, typed: string): FileChange[] {
  const setting = settingAt(context, offset, name);
  if (!setting.value) throw new Refusal(`${quote(name)} has no value to change.`);
  const entry = intendedEntry(context, setting) ?? standInFor(setting, typed);
  const edits = [replace(setting.value.span, setting.syntax.writeValue(valueFor(entry, typed)))];
  return guarded(context, setting, [{ path: context.document.path, edits }]);
}

export function removeSetting(context: FileContext, offset: number, name: string): FileChange[] {
  const setting = settingAt(context, offset, name);
  const [fix] = removal(context, [setting]);
  if (!fix) throw new Refusal(`${quote(name)} has to be removed from ${fileNameOf(context.document.path)} by hand.`);
  const { edits, otherFiles = [] } = withLinkedKeys(context, fix);
  return guarded(context, setting, [{ path: context.document.path, edits }, ...otherFiles]);
}

/** The name guards against a position that an edit has outdated. */
function settingAt({ document }: FileContext, offset: number, name: string): Setting {
  const setting = document.settings.find(({ nameSpan }) => nameSpan.start === offset);
  if (setting && namesSwitch(setting, name)) return setting;
  throw new Refusal(`${fileNameOf(document.path)} has changed. Choose the setting again.`);
}

function standInFor({ name, syntax }: Setting, typed: string): Switch {
  const isBoolean = syntax.booleansOnly === true || /^(true|false)$/.test(typed);
  return toSwitch({ name, type: isBoolean ? 'boolean' : 'string' }, '', 'code');
}

function guarded({ workspace }: FileContext, { name }: Setting, changes: FileChange[]): FileChange[] {
  guardChanges(workspace, changes, { names: new Set([name]) }, TOLERATED);
  return changes;
}

export function editedSetting(
  workspace: Workspace,
  changes: readonly FileChange[],
  name: string,
): EditedSetting | undefined {
  for (const { path, edits } of changes) {
    const before = workspace.files.read(path)?.text ?? '';
    const after = applyEdits(before, edits);
    const { span, text } = editBetween(before, after);
    const written = { start: span.start, end: span.start + text.length };
    const document = workspace.withChanges(new Map([[path, after]])).document(path);
    const named = document?.settings.filter(setting => namesSwitch(setting, name)) ?? [];
    const setting = named.findLast(candidate => overlaps(candidate.span, written)) ?? named.at(-1);
    if (!setting) continue;
    const lines = new Lines(after);
    const range = { start: lines.positionAt(setting.span.start), end: lines.positionAt(setting.span.end) };
    return { path, range, text: slice(after, setting.span) };
  }
  return undefined;
}
