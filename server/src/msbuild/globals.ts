import { fileNameOf, folderOf } from '../files/paths';
import { splitList } from '../formats/msbuild/syntax';
import { attributeText } from '../syntax/xml/text';
import { attributeOf } from '../syntax/xml/tree';
import { sameIgnoringCase } from '../text/characters';
import { span } from '../text/span';
import type { Environment, MsbuildFile } from './evaluation';
import { escaped } from './expressions';
import type { GlobalProperty } from './properties';
import { UNKNOWN } from './unknown';

export const globalsFrom = (values: Readonly<Record<string, string | undefined>>): GlobalProperty[] =>
  Object.entries(values).flatMap(([name, value]) => (value === undefined ? [] : [{ name, value }]));

/** What MSBuild says of the project itself. */
export function reservedProperties(project: string): GlobalProperty[] {
  const file = escaped(fileNameOf(project));
  const dot = file.lastIndexOf('.');
  return globalsFrom({
    MSBuildProjectDirectory: escaped(folderOf(project)),
    MSBuildProjectFullPath: escaped(project),
    MSBuildProjectFile: file,
    MSBuildProjectName: file.slice(0, dot),
    MSBuildProjectExtension: file.slice(dot),
  });
}

/** The properties that the user gives every build, weakest first. */
export function givenProperties({ path: project, tree }: MsbuildFile, environment: Environment): GlobalProperty[] {
  const path = environment.folders.findUp(folderOf(project), 'Directory.Build.rsp');
  const given = [
    ...(path ? responseFileProperties(path, environment.readText(path) ?? '') : []),
    ...(environment.properties ?? []),
    ...globalsFrom({ Configuration: environment.configuration }),
  ];
  // The project may change those that it names here.
  const local = splitList(attributeText(tree.text, tree.root && attributeOf(tree.root, 'TreatAsLocalProperty')) ?? '');
  return given.map(property =>
    local.some(([name]) => sameIgnoringCase(name, property.name)) ? { ...property, value: UNKNOWN } : property,
  );
}

/** A comment line, or an argument, which ends at white space outside quotes. */
const ARGUMENT = /^[ \t]*#.*|(?:"[^"\r\n]*"|[^\s"])+/gm;
const PROPERTY_SWITCH = /^"?(?:--?|\/)p(?:roperty)?:/i;
const PAIR = /([\w-]+)=((?:"[^"]*"|[^;,])*)/g;

/** The `-p:Name=value` arguments of a response file. */
function responseFileProperties(path: string, text: string): GlobalProperty[] {
  const switches = [...text.matchAll(ARGUMENT)].filter(([argument]) => PROPERTY_SWITCH.test(argument));
  return switches.flatMap(({ 0: argument, index: start }) =>
    [...argument.matchAll(PAIR)].map(({ 1: name = '', 2: value = '', index }) => ({
      name,
      value: value
        .replaceAll('"', '')
        .replace(/%MSBuildThisFileDirectory%/gi, () => escaped(`${folderOf(path)}/`))
        .replace(/%[a-z_]\w*%/gi, UNKNOWN),
      location: { path, span: span(start + index, start + index + name.length) },
    })),
  );
}
