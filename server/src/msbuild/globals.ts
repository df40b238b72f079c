import { fileNameOf, folderOf } from '../files/paths';
import { span } from '../text/span';
import type { Environment } from './evaluation';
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
export function givenProperties(project: string, environment: Environment): GlobalProperty[] {
  const path = environment.folders.findUp(folderOf(project), 'Directory.Build.rsp');
  return [
    ...(path ? responseFileProperties(path, environment.readText(path) ?? '') : []),
    ...(environment.properties ?? []),
    ...globalsFrom({ Configuration: environment.configuration }),
  ];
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
