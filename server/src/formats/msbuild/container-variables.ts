import { fileNameOf } from '../../files/paths';
import type { Environment, FileVariables } from '../../model/environment';
import { attributeOf, type XmlTree } from '../../syntax/xml/tree';
import { sameIgnoringCase } from '../../text/characters';
import { trimSpan } from '../../text/span';
import { programNamedIn } from '../environment/programs';
import { mentionsVariables, settingAt, type EnvironmentFile } from '../environment/reader';
import { fileVariables } from '../environment/variables';
import { metadataOf, unescapeMsbuild } from './syntax';

/** What the SDK puts into the image that it publishes: `ContainerEnvironmentVariable` items. */
export function containerVariables(file: EnvironmentFile, { elements }: XmlTree): FileVariables | undefined {
  const { text, path } = file;
  if (!mentionsVariables(text)) return undefined;
  const settings = elements
    .filter(
      ({ name, parent }) => parent?.name === 'ItemGroup' && sameIgnoringCase(name, 'ContainerEnvironmentVariable'),
    )
    .flatMap(item => {
      const name = attributeOf(item, 'Include');
      const value = metadataOf(text, item, 'Value').at(-1);
      if (!name || !value) return [];
      const content = {
        span: trimSpan(text, value.span),
        text: /[@%]\(/.test(value.text) ? undefined : unescapeMsbuild(value.text),
      };
      return settingAt(file, trimSpan(text, name.valueSpan), content, { statement: item.span.start });
    });
  const isWindows = /<Container(BaseImage|Family|RuntimeIdentifiers?)>[^<]*(win|nanoserver|servercore)/i.test(text);
  const program = { name: programNamedIn(fileNameOf(path)) };
  const environment: Environment = { settings, system: isWindows ? 'windows' : 'unix', program };
  return fileVariables(text, () => [environment], { before: /<ContainerEnvironmentVariable\s[^<>]*Include=["']$/i });
}
