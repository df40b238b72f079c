import type { Catalog } from '../catalog/catalog';
import type { SwitchDocument } from '../formats/model';
import { scanXml } from '../formats/xml/scanner';
import { cached } from '../text/collections';
import { buildFor } from './build';
import { Folders } from './folders';

const written = new Map<string, ReadonlySet<string>>();

/** Whether the SDK may have put this value into a generated runtimeconfig.json without being asked. */
export function isSdkOutput(
  document: SwitchDocument,
  catalog: Catalog,
  name: string,
  text: string | undefined,
): boolean {
  if (document.role !== 'runtimeconfig' || !document.target || !catalog.find(name)?.msbuild) return false;
  const isDesktop = document.frameworks?.includes('Microsoft.WindowsDesktop.App') ?? false;
  const { moniker } = document.target;
  const values = cached(written, `${moniker} ${isDesktop}`, () => {
    const variants = ['', '<PublishAot>true</PublishAot>'].map(extra => `<UseWPF>${isDesktop}</UseWPF>${extra}`);
    return new Set(variants.flatMap(properties => sdkValues(catalog, moniker, properties)));
  });
  return values.has(`${name}=${String(text)}`);
}

function sdkValues(catalog: Catalog, moniker: string, properties: string): string[] {
  const tree = scanXml(`<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup>${properties}</PropertyGroup></Project>`);
  const nothing = () => undefined;
  const folders = new Folders({ read: nothing, list: () => [] });
  const environment = { folders, catalog, configuration: 'Release', load: nothing, readText: nothing };
  return buildFor({ path: '/App.csproj', tree }, environment, moniker).assignments.map(
    ({ name, text }) => `${name}=${String(text)}`,
  );
}
