import { directivesOf, isFileBasedApp, type Directive } from '../source/directives';
import { scanXml } from '../syntax/xml/scanner';
import { escapeXml } from '../syntax/xml/text';
import { sameIgnoringCase } from '../text/characters';
import { span, type Location } from '../text/span';
import { buildFor, buildsOf, type Build, type BuildEnvironment } from './build';
import { BASE_SDK } from './sdk-defaults';

/** What the .NET 10 SDK sets before anything else. */
const DEFAULTS = { FileBasedProgram: 'true', OutputType: 'Exe', TargetFramework: 'net10.0', PublishAot: 'true' };

/** The builds of `dotnet run app.cs`. None if the file has no directive to say that it is run so. */
export function buildsOfFileBasedApp(path: string, environment: BuildEnvironment, target?: string): Build[] {
  const source = environment.readText(path) ?? '';
  if (!isFileBasedApp(path, source)) return [];
  const directives = directivesOf(path, source).filter(({ name }) => /^[\w.-]+$/.test(name));
  const text = projectOf(directives);
  const project = { path, tree: scanXml(text) };
  const properties = directives.filter(({ kind }) => kind === 'property');
  const inSource = (location: Location): Location => {
    if (location.path !== path) return location;
    const name = text.slice(location.span.start, location.span.end);
    return { path, span: properties.find(directive => directive.name === name)?.nameSpan ?? span(0, 0) };
  };
  // Native AOT is only a default here, and most such apps are never published.
  const isPublished = properties.some(({ name }) =>
    ['PublishAot', 'PublishTrimmed'].some(own => sameIgnoringCase(own, name)),
  );

  return (target ? [buildFor(project, environment, target)] : buildsOf(project, environment)).map(build => ({
    ...build,
    isNativeAot: build.isNativeAot && isPublished,
    isTrimmed: build.isTrimmed && isPublished,
    webConfig: undefined,
    compiles: file => file === path,
    assignments: build.assignments.map(made => (made.location ? { ...made, location: inSource(made.location) } : made)),
  }));
}

/** The project that the SDK makes up, as far as it bears on switches. */
function projectOf(directives: readonly Directive[]): string {
  const each = (wanted: string, write: (name: string, value: string | undefined) => string) =>
    directives.flatMap(({ kind, name, value }) => (kind === wanted ? [write(name, value?.text)] : []));
  const property = (name: string, value = '') => `<${name}>${escapeXml(value)}</${name}>`;
  const reference = (name: string, version?: string) =>
    `<PackageReference Include="${name}" ${version ? `Version="${escapeXml(version)}"` : ''} />`;
  const named = each('sdk', name => name);
  const imports = (file: string) =>
    (named.length > 0 ? named : [BASE_SDK]).map(sdk => `<Import Project="${file}" Sdk="${sdk}" />`);
  return [
    '<Project>',
    ['<PropertyGroup>', ...Object.entries(DEFAULTS).map(([name, value]) => property(name, value)), '</PropertyGroup>'],
    imports('Sdk.props'),
    ['<PropertyGroup>', ...each('property', property), '</PropertyGroup>'],
    ['<ItemGroup>', ...each('package', reference), '</ItemGroup>'],
    imports('Sdk.targets'),
    '</Project>',
  ]
    .flat()
    .join('\n');
}
