import { addSwitch } from '../../../server/src/features/add-switch';
import { quickFixes, refactorings } from '../../../server/src/features/code-actions';
import { rename } from '../../../server/src/features/rename';
import { check } from '../../../server/src/rules/engine/check';
import { fixAll } from '../../../server/src/rules/engine/fix-all';
import { Fixture } from '../../support/fixture.mjs';

/**
 * @typedef {object} Offer
 * @property {string} title
 * @property {Record<string, string>} files The workspace after the edit.
 * @property {string[]} names The switches that the edit may change, as the workspace's author sees it.
 * @property {{ name: string, value: string }} [sets] What the edit must bring about.
 * @property {{ from: string, to: string }} [renames]
 */

/** Every edit that the product offers in a workspace. @returns {Offer[]} */
export function offersIn(workspace) {
  const fixture = new Fixture(workspace.files);
  const ours = Object.keys(fixture.files).filter(name => fixture.contextOf(name));
  return [
    ...ours.flatMap(name => codeActions(fixture, name, workspace)),
    fixEverything(ours, workspace),
    ...(workspace.add ? [adding(fixture, workspace.add)] : []),
    ...(workspace.rename ? [renaming(fixture, workspace.rename)] : []),
  ];
}

function codeActions(fixture, file, { intended }) {
  const context = fixture.contextOf(file);
  const { path, text, settings } = context.document;
  const offerOf = (fix, names) => ({
    title: `${file}: ${fix.title}`,
    files: fixture.fixedBy({ name: file }, fix),
    names,
  });
  const fixes = check(context).flatMap(diagnostic => {
    const written = diagnostic.about?.map(({ name }) => name) ?? [fixture.textAt({ path, span: diagnostic.span })];
    const names = written.flatMap(name => [name, intended[name] ?? name]);
    return quickFixes(context, [diagnostic], diagnostic.span).map(({ fix }) => {
      const isSilencing = /^(Ignore|Turn off)/.test(fix.title);
      // A guess at a name says which switch it sets.
      const guess = /^Change to '([^']+)'/.exec(fix.title)?.slice(1) ?? [];
      return offerOf(fix, isSilencing ? [] : [...names, ...guess]);
    });
  });
  const selections = [{ start: 0, end: text.length }, ...settings.slice(0, 1).map(({ span }) => span)];
  return [...fixes, ...selections.flatMap(span => refactorings(context, span).map(fix => offerOf(fix, [])))];
}

/** One file after the other, as `--fix` does it. */
function fixEverything(names, { files: start, intended }) {
  const files = { ...start };
  for (const name of names) files[name] = fixAll(new Fixture(files).contextOf(name)).text;
  return { title: '--fix', files, names: Object.entries(intended).flat() };
}

function adding(fixture, { file, name, value }) {
  const changes = addSwitch(fixture.workspace, fixture.pathOf(file), name, value);
  return { title: `Add ${name}`, files: fixture.changedBy(changes), names: [name], sets: { name, value } };
}

function renaming(fixture, { file, from, to }) {
  const changes = rename(fixture.contextOf(file), fixture.files[file].indexOf(from), to);
  return { title: `Rename ${from}`, files: fixture.changedBy(changes), names: [], renames: { from, to } };
}
