import { window, type Uri } from 'vscode';
import {
  AddSwitchRequest,
  ChoicesRequest,
  DestinationRequest,
  ProjectsRequest,
  ValuesRequest,
  type SwitchChoice,
} from '../../server/src/lsp/protocol';
import { plain } from './labels';
import { pickProject } from './pick-project';
import { pick, type Item } from './picker';
import { selectedInEditor } from './selected-text';
import type { Server } from './server';
import { setValue } from './set-value';

/** Asks for a switch and its value, and writes it where the project reads it. Selected text starts the search. */
export async function addSwitch(
  server: Server,
  { resource, query }: { resource?: Uri; query?: string },
): Promise<void> {
  const text = query ?? selectedInEditor();
  const current = resource ?? window.activeTextEditor?.document.uri;
  const uris = await server.request(ProjectsRequest, { uri: current?.toString() });
  if (uris.length === 0)
    void window.showInformationMessage(
      'Open a .NET project, an app.config or a runtimeconfig file to add a switch to.',
    );
  const uri = await pickProject('Add Switch', uris);
  if (uri === undefined) return;

  const name = await pick({
    title: `Add Switch to ${await server.request(DestinationRequest, { uri })}`,
    placeholder: 'A name, a symptom such as "long paths", or an error message',
    text,
    itemsFor: async typed => switchItems(await server.request(ChoicesRequest, { uri, query: typed })),
  });
  if (name === undefined) return;
  await addValue(server, uri, name);
}

/** Asks for the value of a switch that is already chosen. */
export async function addValue(server: Server, uri: string, name: string): Promise<void> {
  await setValue(server, {
    title: `Set ${name} in ${await server.request(DestinationRequest, { uri, name })}`,
    values: await server.request(ValuesRequest, { uri, name }),
    editFor: value => server.request(AddSwitchRequest, { uri, name, value }),
  });
}

function switchItems(choices: readonly SwitchChoice[]): Item<string>[] {
  if (choices.length === 0)
    return [{ label: '$(info) No switch matches', detail: 'Only switches that work in this project are searched.' }];
  return choices.map(({ name, shortName, namespace, needs, summary }) => ({
    label: plain(shortName),
    description: plain(needs ? `${namespace} · ${needs}` : namespace),
    detail: plain(summary),
    answer: name,
  }));
}
