import { appsUnder } from '../../../server/src/effective/survey';
import { effectiveValueOf } from '../../../server/src/effective/values';
import { xml } from '../../support/files.mjs';
import { Fixture, ROOT } from '../../support/fixture.mjs';

export const shared = (...lines) => xml('Project', ...lines);
export const importOf = (path, condition = '') => `<Import Project="${path}" Condition="${condition}" />`;
export const property = (name, value, condition = '') => `<${name} Condition="${condition}">${value}</${name}>`;

/** The apps of the project whose file name begins with App. */
export function appsOf(files, options) {
  const { workspace } = new Fixture(files, options);
  return appsUnder(workspace, ROOT).filter(app => /\/App[^/]*$/.test(app.facts.path));
}

export const valuesOf = (files, name, options) => appsOf(files, options).map(app => effectiveValueOf(app, name));

/** "value origin", or "unknown", for each target. */
export const shown = (...args) =>
  valuesOf(...args)
    .map(({ isKnown, text, origin }) => (isKnown ? `${text} ${origin}` : 'unknown'))
    .join();
