export const FRAMEWORK = '"tfm": "net10.0", "framework": { "name": "Microsoft.NETCore.App", "version": "10.0.0" }';

const options = members => `{ "runtimeOptions": { ${FRAMEWORK}, ${members} } }`;
const properties = members => `"configProperties": { ${members} }`;

/** A file with members, which are JSON text, in the place where the host reads them. */
export const usualFile = members => options(properties(members));

const nested = member =>
  member.replace(/^"([^"]+)": (.*)$/, (_, name, json) =>
    name
      .split('.')
      .map(part => `"${part}"`)
      .reduceRight((inner, key, index) => (index > 0 ? `{ ${key}: ${inner} }` : `${key}: ${inner}`), json),
  );

/** Ways to arrange one member in a file, right and wrong. */
export const SHAPES = {
  'properties before the framework': member => `{ "runtimeOptions": { ${properties(member)}, ${FRAMEWORK} } }`,
  'unknown keys around': member =>
    `{ "$schema": "x", "runtimeOptions": { ${FRAMEWORK}, "x": 1, ${properties(member)} } }`,
  'escaped keys': member => usualFile(member).replace('configProperties', '\\u0063onfigProperties'),
  'text after the root': member => `${usualFile(member)} } and more`,
  'an open comment after the root': member => `${usualFile(member)} /* never closed`,
  'directly in runtimeOptions': options,
  'beside runtimeOptions': member => `{ "runtimeOptions": { ${FRAMEWORK} }, ${member} }`,
  'properties beside runtimeOptions': member => `{ "runtimeOptions": { ${FRAMEWORK} }, ${properties(member)} }`,
  'nested by the parts of its name': member => usualFile(nested(member)),
  'properties twice over': member => usualFile(properties(member)),
  'runtimeOptions twice over': member => options(`"runtimeOptions": { ${properties(member)} }`),
  'in the first of two properties': member => options(`${properties(member)}, ${properties('')}`),
  'in the second of two properties': member => options(`${properties('')}, ${properties(member)}`),
  'in the second of two runtimeOptions': member =>
    `{ "runtimeOptions": { ${FRAMEWORK} }, ${usualFile(member).slice(1)}`,
  'capitalized properties': member => usualFile(member).replace('configProperties', 'ConfigProperties'),
  'capitalized runtimeOptions': member => usualFile(member).replace('runtimeOptions', 'RuntimeOptions'),
  'a template': member => `{ ${properties(member)} }`,
  'no object around it': member => `{ ${member} }`,
  'runtimeOptions in an array': member => `{ "runtimeOptions": [{ ${FRAMEWORK}, ${properties(member)} }] }`,
  'an array at the root': member => `[${usualFile(member)}]`,
  'a trailing comma': member => usualFile(`${member},`),
  'commented out whole': member => `// ${usualFile(member)}`,
  'an empty file': () => '',
};

/** Ways to write a name, right and wrong. */
export const NAMINGS = {
  'lower case': name => `"${name.toLowerCase()}"`,
  'a space before': name => `" ${name}"`,
  'a space after': name => `"${name} "`,
  'a zero-width space': name => `"${name}\u200b"`,
  'escaped dots': name => `"${name.replaceAll('.', '\\u002e')}"`,
  'a letter missing': name => `"${name.slice(0, -1)}"`,
  'single quotes': name => `'${name}'`,
  'curly quotes': name => `“${name}”`,
  'no quotes': name => name,
};

const utf16 = text => Buffer.from(text, 'utf16le');
const utf32 = text => Buffer.from(Uint32Array.from(text, character => character.codePointAt(0)).buffer);

export const ENCODINGS = {
  'UTF-8 with a BOM': text => Buffer.from(`\ufeff${text}`),
  'UTF-8 with two BOMs': text => Buffer.from(`\ufeff\ufeff${text}`),
  'Latin-1 in a comment': text => Buffer.from(`/* café */${text}`, 'latin1'),
  'UTF-16 LE': utf16,
  'UTF-16 LE with a BOM': text => utf16(`\ufeff${text}`),
  'UTF-16 BE with a BOM': text => utf16(`\ufeff${text}`).swap16(),
  'UTF-32 with a BOM': text => utf32(`\ufeff${text}`),
};

/** What may stand between two tokens. */
export const TRIVIA = [
  ' ',
  '\n',
  '\r\n',
  '\r',
  '\t',
  '/**/',
  '/* "a": 1, } */',
  '/* * / **/',
  '// é "b": {\n',
  '//\r\n',
];

/** What looks as if it might. */
export const FALSE_TRIVIA = [
  ...['\u00a0', '\f', '\v', '\0', '\ufeff', '\u2028', '/', '/*/', '# note\n', '<!-- note -->', '/* /* */ */', ';'],
  ...['// note\r', '// note\u2028', '// note\rmore\n', '// note\u2028more\n', '/* \0 */'],
];

/** The offsets of a text's punctuation outside strings. */
export const punctuationOf = text =>
  [...text.matchAll(/"(?:[^"\\]|\\.)*"|[{}:,]/g)].filter(([token]) => token.length === 1).map(({ index }) => index);
