import type { Catalog } from '../catalog/catalog';
import { ASP_NET_CORE } from '../catalog/facts';
import { cached } from '../collections/caching';
import { Folders } from '../files/folders';
import type { SwitchDocument } from '../model/document';
import { scanXml } from '../syntax/xml/scanner';
import { buildFor } from './build';
import { BASE_SDK, FORMER_DESKTOP_DEFAULTS, WEB_SDK } from './sdk-defaults';

const PUBLISHING = ['', '<PublishTrimmed>true</PublishTrimmed>', '<PublishAot>true</PublishAot>'];

const written = new Map<string, ReadonlySet<string>>();

/** Whether the SDK may have put this value into a generated runtimeconfig.json without being asked. */
export function isSdkOutput(
  document: SwitchDocument,
  catalog: Catalog,
  name: string,
  text: string | undefined,
): boolean {
  if (document.kind !== 'runtimeconfig' || !document.target || !catalog.find(name)?.msbuild) return false;
  const isDesktop = document.frameworks?.includes('Microsoft.WindowsDesktop.App') ?? false;
  const sdk = document.frameworks?.includes(ASP_NET_CORE) ? WEB_SDK : BASE_SDK;
  // The generated file does not name the target's platform.
  const moniker =
    isDesktop && !document.target.platform ? `${document.target.moniker}-windows` : document.target.moniker;
  const values = cached(written, `${sdk} ${moniker} ${isDesktop}`, () => {
    const own = isDesktop ? `<UseWindowsForms>true</UseWindowsForms>${FORMER_DESKTOP_DEFAULTS}` : '';
    return new Set(PUBLISHING.flatMap(publishing => sdkValues(catalog, sdk, moniker, own + publishing)));
  });
  return values.has(`${name}=${String(text)}`);
}

function sdkValues(catalog: Catalog, sdk: string, moniker: string, properties: string): string[] {
  const tree = scanXml(`<Project Sdk="${sdk}"><PropertyGroup>${properties}</PropertyGroup></Project>`);
  const nothing = () => undefined;
  const folders = new Folders({ read: nothing, list: () => [] });
  const environment = { folders, catalog, configuration: 'Release', load: nothing, readText: nothing };
  return buildFor({ path: '/App.csproj', tree }, environment, moniker).assignments.map(
    ({ name, text }) => `${name}=${String(text)}`,
  );
}
