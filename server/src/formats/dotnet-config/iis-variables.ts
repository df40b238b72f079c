import { folderOf } from '../../files/paths';
import type { Environment, FileVariables, VariableSetting } from '../../model/environment';
import { attributeText, decode } from '../../syntax/xml/text';
import { attributeOf, type XmlElement, type XmlTree } from '../../syntax/xml/tree';
import { programNamedIn } from '../environment/programs';
import { mentionsVariables, settingAt, type EnvironmentFile } from '../environment/reader';
import { fileVariables } from '../environment/variables';

/** What IIS gives an ASP.NET Core app: `<environmentVariable>` in web.config. */
export function iisVariables(file: EnvironmentFile, { elements }: XmlTree): FileVariables | undefined {
  const { text, path } = file;
  if (!mentionsVariables(text)) return undefined;
  const settingsOf = (element: XmlElement): VariableSetting[] => {
    const [name, value] = [attributeOf(element, 'name'), attributeOf(element, 'value')];
    if (element.name !== 'environmentVariable' || !name || !value) return [];
    const content = { span: value.valueSpan, text: decode(text, value.valueSpan).text };
    return settingAt(file, name.valueSpan, content, { statement: element.span.start });
  };
  const environments = elements
    .filter(({ name, parent }) => name === 'environmentVariables' && parent?.name === 'aspNetCore')
    .map(({ children, parent }): Environment => {
      const command = ['processPath', 'arguments'].map(
        name => parent && attributeText(text, attributeOf(parent, name)),
      );
      const program = { name: programNamedIn(command.join(' ')), folder: folderOf(path) };
      return { settings: children.flatMap(settingsOf), system: 'windows', program };
    });
  return fileVariables(text, () => environments, { before: /<environmentVariable\s[^<>]*name=["']$/ });
}
