import { env, Uri } from 'vscode';
import { ChangeValueRequest, RemoveSettingRequest, ValuesRequest } from '../../server/src/lsp/protocol';
import { addValue } from './add-switch';
import { fileNameOf } from './labels';
import type { Server } from './server';
import { applyAndShow, setValue } from './set-value';
import type { RowNode } from './switches-view';

/** A setting is changed where it stands. A default gets a new setting. */
export async function changeValue(server: Server, { project, row: { name, at } }: RowNode): Promise<void> {
  if (!at) return addValue(server, project, name);
  await setValue(server, {
    title: `Set ${name} in ${fileNameOf(Uri.parse(at.uri))}`,
    values: await server.request(ValuesRequest, { uri: project, name }),
    editFor: value => server.request(ChangeValueRequest, { at, name, value }),
  });
}

export async function removeSetting(server: Server, { row: { name, at } }: RowNode): Promise<void> {
  if (at) await applyAndShow(server, await server.request(RemoveSettingRequest, { at, name }));
}

export const copyName = ({ row }: RowNode): Thenable<void> => env.clipboard.writeText(row.name);

export const copySetting = ({ row }: RowNode): Thenable<void> =>
  env.clipboard.writeText(`${row.name}=${row.text ?? ''}`);
