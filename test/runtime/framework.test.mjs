import { join } from 'node:path';
import { beforeAll, describe, expect, inject, test } from 'vitest';
import { appsAt } from '../../server/src/effective/survey';
import { effectiveValues } from '../../server/src/effective/values';
import { Fixture } from '../support/fixture.mjs';
import { proveEdits, SEED } from './edits/proof.mjs';
import { desktopWorkspaces, misplacedInTransforms, siteWorkspaces } from './framework/edits.mjs';
import { buildConfigReader, load, readAsBuiltAndPublished } from './framework/reader.mjs';
import { NAMES, sites, transforms } from './framework/sites.mjs';

const folder = name => join(inject('scratch'), 'framework', name);
const describeFiles = files => Object.entries(files).flat().join('\n');

/** The switches that `effective` says a configuration file sets. */
function predicted(files) {
  const { workspace, pathOf } = new Fixture(files);
  const [app] = appsAt(workspace, pathOf('Web.config' in files ? 'Web.config' : 'App.config'));
  const rows = effectiveValues(app).filter(({ origin }) => origin === 'config');
  return Object.fromEntries(rows.map(({ name, text }) => [name, text]));
}

/** One test for each workspace, which gets what the real readers made of it. */
function forEachLoaded(name, workspaces, isRelease, compare) {
  let results;
  beforeAll(() => {
    results = load(
      folder(name),
      workspaces.map(files => ({ files, isRelease })),
    );
  }, 120_000);
  test.each(workspaces.map((_, index) => index))('case %i', index => compare(workspaces[index], results[index]));
}

beforeAll(buildConfigReader, 300_000);

describe('sites, as System.Configuration loads them', () => {
  forEachLoaded('sites', sites(SEED, 340), false, (files, { failure, values }) => {
    const isRejected = new Fixture(files).findings().some(({ message }) => /^\.NET rejects/.test(message));
    expect(isRejected, `${failure}\n${describeFiles(files)}`).toBe(failure !== undefined);
    if (!failure) expect(predicted(files), describeFiles(files)).toEqual(values);
  });
});

describe('transforms, as Microsoft.Web.Xdt applies them', () => {
  forEachLoaded('transforms', transforms(), true, (files, { failure, values, text }) => {
    expect(failure).toBeUndefined();
    const [base, transform] = Object.keys(files);
    const fixture = new Fixture(files);
    const isTakenAsSet = fixture.contextOf(transform).document.settings.some(({ effective }) => effective);
    const isReported = fixture.findings().some(({ name }) => name === transform);
    expect(isTakenAsSet && !isReported, describeFiles(files)).toBe(values[NAMES[0]] === 'true');
    expect(predicted({ [base]: text }), text).toEqual(values);
  });
});

describe('a transform whose element was moved into <runtime>', () => {
  const moved = misplacedInTransforms().map(files => {
    const fixture = new Fixture(files);
    const [finding] = fixture.findings();
    return fixture.fixedBy(finding, finding.offered[0]);
  });
  forEachLoaded('moved', moved, true, (files, { failure, values }) =>
    expect(failure ?? values, describeFiles(files)).toEqual({ [NAMES[0]]: 'true' }),
  );
});

describe('edits to sites and their transforms', () => {
  proveEdits({ workspaces: siteWorkspaces(SEED, 24), read: readAsBuiltAndPublished(folder('site-edits')) });
});

describe('edits to App.config', () => {
  proveEdits({ workspaces: desktopWorkspaces(SEED, 12), read: readAsBuiltAndPublished(folder('desktop-edits')) });
});
