// Applies every edit on offer in some workspaces, and has .NET's own reader say what each one did.
import { beforeAll, expect, test } from 'vitest';
import { offersIn } from './offers.mjs';

/**
 * @typedef {object} Workspace
 * @property {Record<string, string>} files
 * @property {Record<string, string>} intended For each mistake, the name as it is written and the switch that is meant.
 * @property {{ view?: string, name: string, text?: string }[]} [forbidden] Values that no edit may bring in unannounced.
 * @property {{ file: string, name: string, value: string }} [add] A switch for Add Switch to set.
 * @property {{ file: string, from: string, to: string }} [rename]
 *
 * @typedef {object} Reading What the real reader makes of a workspace.
 * @property {string} [failure] Why a file does not load, or the app does not start.
 * @property {Record<string, Record<string, string>>} [values] By view, such as Debug and Release, and then by name.
 */

const WARNS_OF_FAILURE = /\(makes the app fail/;
const WARNS = /\((makes the app|weakens|may weaken|brings in|also changes|changes what|drops|leaves|overrides)/;

export const SEED = process.env.FUZZ_SEED ?? 1;

/**
 * Declares one test for each workspace.
 * @param {{ workspaces: Workspace[], read: (all: Record<string, string>[]) => Promise<Reading[]> }} subject
 */
export function proveEdits({ workspaces, read }) {
  let offers;
  let readingOf;

  beforeAll(async () => {
    offers = workspaces.map(offersIn);
    // Starting .NET is slow, so each state is read once, and all in one go.
    const states = [...new Set([...workspaces, ...offers.flat()].map(({ files }) => JSON.stringify(files)))];
    const readings = await read(states.map(state => JSON.parse(state)));
    readingOf = ({ files }) => readings[states.indexOf(JSON.stringify(files))];
    console.info(`${workspaces.length} workspaces, ${offers.flat().length} edits, ${states.length} states read`);
  }, 900_000);

  test.each(workspaces.map((_, index) => index))('workspace %i', index => {
    const workspace = workspaces[index];
    expect(readingOf(workspace).failure, 'it works before any edit').toBeUndefined();
    for (const offer of offers[index]) {
      const story = [offer.title, ...Object.values(workspace.files), 'became', ...Object.values(offer.files)];
      expect.soft(mistakesOf(offer, workspace, readingOf(workspace), readingOf(offer)), story.join('\n')).toEqual([]);
    }
  });

  test('the reader sees what --fix changes', () => {
    const fixed = offers.map(all => readingOf(all.find(({ title }) => title === '--fix')).values);
    expect(fixed).not.toEqual(workspaces.map(workspace => readingOf(workspace).values));
  });
}

function mistakesOf(offer, { forbidden = [] }, before, after) {
  if (WARNS_OF_FAILURE.test(offer.title)) return after.failure ? [] : ['it warns of a failure that does not happen'];
  if (after.failure) return [`it fails: ${after.failure}`];
  if (WARNS.test(offer.title)) return [];

  const { names, sets, renames } = offer;
  return Object.entries(after.values).flatMap(([view, current]) => {
    const renamed = ([name, text]) => [renames ? name.replace(renames.from, renames.to) : name, text];
    const old = Object.fromEntries(Object.entries(before.values[view]).map(renamed));
    const isForbidden = name =>
      forbidden.some(
        rule => rule.name === name && (rule.view ?? view) === view && (rule.text ?? current[name]) === current[name],
      );
    const changed = Object.keys({ ...old, ...current }).filter(name => old[name] !== current[name]);
    return [
      ...changed
        .filter(name => !names.includes(name) || isForbidden(name))
        .map(name => `${view}: ${name} goes from ${old[name]} to ${current[name]}`),
      ...(sets && current[sets.name] !== sets.value ? [`${view}: ${sets.name} is ${current[sets.name]}`] : []),
    ];
  });
}
