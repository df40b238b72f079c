import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { XMLParser } from 'fast-xml-parser';
import { findFiles } from './files.mjs';

const ITEM = 'RuntimeHostConfigurationOption';

const parser = new XMLParser({ preserveOrder: true, ignoreAttributes: false, attributeNamePrefix: '' });

/**
 * The names that the MSBuild files in these folders can write to a runtimeconfig.json.
 * @returns {{ name: string, property?: string, file: string }[]} `property` is absent unless it alone is the value.
 */
export function readMappings(folders) {
  return findFiles(folders, /\.(targets|props)$/).flatMap(path => {
    const text = readFileSync(path, 'utf8');
    if (!text.includes(`<${ITEM}`)) return [];
    return attributesOfItems(parser.parse(text))
      .filter(({ Include }) => Include && !/[$@%]\(/.test(Include))
      .map(({ Include, Value }) => ({
        name: Include,
        property: /^\$\((\w+)\)$/.exec(Value)?.[1],
        file: basename(path),
      }));
  });
}

function attributesOfItems(nodes) {
  return nodes.flatMap(node =>
    ITEM in node ? [node[':@'] ?? {}] : Object.values(node).filter(Array.isArray).flatMap(attributesOfItems),
  );
}
