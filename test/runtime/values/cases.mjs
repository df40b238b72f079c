import { ENCODINGS, FALSE_TRIVIA, NAMINGS, punctuationOf, SHAPES, TRIVIA, usualFile } from './layouts.mjs';
import { HEX_STACK_SIZES, LIMITS } from './limits.mjs';
import { randomFrom } from './random.mjs';
import { FREE_VALUES, spellingsOf } from './spellings.mjs';
import { SUBJECTS } from './subjects.mjs';

/**
 * A case knows what its author meant and nothing of what .NET or the product will make of it.
 * @typedef {{ name: string, meant?: boolean | number | string, isFree?: boolean, meansUnset?: boolean }} Intent
 * @typedef {{ title: string, content: string | Buffer, intents: Intent[] }} Case
 */

const random = randomFrom(process.env.FUZZ_SEED ?? 1);

const splice = (text, offset, length, inserted) => text.slice(0, offset) + inserted + text.slice(offset + length);

function anyIntent(subjects = SUBJECTS) {
  const { name, sample } = random.pick(subjects);
  return { name, meant: sample(random) };
}

const memberOf = ({ name, meant, json = JSON.stringify(meant) }) => `"${name}": ${json}`;

function caseOf(...intents) {
  const members = intents.map(memberOf).join(', ');
  return { title: members, content: usualFile(members), intents };
}

/** Cases for each of some named ways to turn a setting that would work into a file. */
const variations = (ways, repeats, write) =>
  Object.entries(ways).flatMap(([title, way]) =>
    Array.from({ length: repeats }, () => {
      const intent = anyIntent();
      return { title: `${title}: ${memberOf(intent)}`, content: write(way, intent), intents: [intent] };
    }),
  );

const named = texts => Object.fromEntries(texts.map(text => [JSON.stringify(text), text]));

function atPunctuation(intent, length, inserted) {
  const text = usualFile(memberOf(intent));
  return splice(text, random.pick(punctuationOf(text)), length, inserted);
}

function duplicates(subject) {
  const intent = anyIntent([subject]);
  const rival = { ...intent, meant: subject.type === 'boolean' ? !intent.meant : intent.meant + 4096 };
  const nonsense = { name: intent.name, json: '"maybe"' };
  return [caseOf(rival, intent), caseOf(nonsense, intent), caseOf(intent, nonsense)];
}

const HOST_OWNED = [
  'TRUSTED_PLATFORM_ASSEMBLIES',
  'APP_CONTEXT_BASE_DIRECTORY',
  'APP_CONTEXT_DEPS_FILES',
  'FX_DEPS_FILE',
  'NATIVE_DLL_SEARCH_DIRECTORIES',
  'PLATFORM_RESOURCE_ROOTS',
  'PROBING_DIRECTORIES',
  'RUNTIME_IDENTIFIER',
  'HOST_RUNTIME_CONTRACT',
];

/** @type {Record<string, Case[]>} */
export const CASES = {
  'a spelling': [
    ...SUBJECTS.flatMap(subject =>
      spellingsOf(subject, random).map(spelling => caseOf({ name: subject.name, ...spelling })),
    ),
    ...HEX_STACK_SIZES.map(([text, meant]) => caseOf({ name: 'DEFAULT_STACK_SIZE', json: `"${text}"`, meant })),
  ],
  'a free value': FREE_VALUES.map(json => caseOf({ name: 'Contoso.Setting', json, isFree: true })),
  'a limit': LIMITS.map(settings => caseOf(...Object.entries(settings).map(([name, meant]) => ({ name, meant })))),
  'a duplicate': SUBJECTS.flatMap(duplicates),
  'a name': [
    ...variations(NAMINGS, 2, (naming, { name, meant }) => usualFile(`${naming(name)}: ${meant}`)),
    ...HOST_OWNED.map(name => caseOf({ name, meant: 'mine' })),
  ],
  'a shape': variations(SHAPES, 2, (shape, intent) => shape(memberOf(intent))),
  'an encoding': variations(ENCODINGS, 2, (encode, intent) => encode(usualFile(memberOf(intent)))),
  'a comment or a space': variations(named([...TRIVIA, ...FALSE_TRIVIA]), 2, (trivia, intent) =>
    atPunctuation(intent, 0, trivia),
  ),
  'a typo in punctuation': variations(named(['', ',', ':', '=', '[', ']']), 4, (typo, intent) =>
    atPunctuation(intent, 1, typo),
  ),
};
