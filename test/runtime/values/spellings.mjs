import { KIB } from './subjects.mjs';

/** Each spelling is JSON as written, and the value that its author meant. Nonsense means nothing. */
const meaning = (meant, spellings) => spellings.map(json => ({ json, meant }));

const quoted = texts => texts.map(text => `"${text}"`);

const NONSENSE = meaning(undefined, ['""', '" "', '"maybe"', '[]', '{}', '[1, "a"]', '{"on": true}']);

/** For a number, `null` says "as if it were not set". For a boolean it says nothing. */
const NULL = { number: { json: 'null', meansUnset: true }, boolean: { json: 'null', meant: undefined } };

function booleanSpellings(meant, synonyms) {
  const word = String(meant);
  const capitalized = word[0].toUpperCase() + word.slice(1);
  const escaped = `\\u00${word.charCodeAt(0).toString(16)}${word.slice(1)}`;
  const padded = [` ${word}`, `${word}\\n`, `\\u00a0${word}`, `\\u0085${word}`, `\\ufeff${word}`, `${word}\\u0000`];
  return meaning(meant, [
    word,
    capitalized,
    String(Number(meant)),
    ...quoted([word, capitalized, word.toUpperCase(), escaped, `'${word}'`, Number(meant), ...padded, ...synonyms]),
  ]);
}

function integerSpellings(meant, isSize) {
  const hex = meant.toString(16);
  const units = isSize ? ['KB', ' KiB', 'k'].map(unit => meant / KIB + unit) : [];
  const numbers = [`${meant}`, `${meant}.0`, `${meant}e0`, `${meant}0E-1`];
  const notJson = [`0x${hex}`, `+${meant}`, `0${meant}`, `${meant}.`];
  const padded = [` ${meant}`, `${meant} `, `\\t${meant}`, `\\u00a0${meant}`, `${meant}\\u0000`];
  const strings = [`0X${hex}`, `0x00${hex.toUpperCase()}`, meant.toLocaleString('en'), ...padded, ...units];
  return meaning(meant, [...numbers, ...notJson, ...quoted([...numbers, ...notJson, ...strings])]);
}

export function spellingsOf({ type, isSize, sample }, random) {
  return type === 'boolean'
    ? [...booleanSpellings(true, ['yes', 'on']), ...booleanSpellings(false, ['no', 'off']), NULL.boolean, ...NONSENSE]
    : [
        ...integerSpellings(sample(random), isSize),
        NULL.number,
        ...NONSENSE,
        ...meaning(undefined, ['true', '"0x"', '"-"']),
      ];
}

/** Values for a name that no library knows, where only the text that the host makes of them counts. */
export const FREE_VALUES = [
  ...['0', '-0', '-0.0', '1.50', '0.1', '1e2', '1E+2', '1e-6', '1e-7', '1.25e-9', '1e20', '1e21', '1.5e300', '1e-400'],
  ...['4294967296', '9223372036854775808', '18446744073709551615', '18446744073709551616', '-9223372036854775809'],
  ...['[ 1.0, [ ], "a\\n" ]', '{ "a": { "b": null }, "a": 2 }', '["\\u001f\\u007f\\/é"]', '[1, /* two */ 2]'],
  ...quoted(['é漢😀', '\\ud83d\\ude00', '\\/\\b\\f\\"\\\\', 'a\\u0000b', '// text', '/* text */', '\u2028', '\x7f']),
  ...['1e309', '1e400', 'NaN', 'Infinity', '-', '.5', '1e', 'undefined', "'text'", '[1,]', '{"a"}'],
  ...quoted(['\\ud83d', '\\ud83dx', '\\ude00', '\\x41', '\\u12', 'C:\\dir', 'a\tb', 'a\nb']),
];
