import { expect, test } from 'vitest';
import { newerTargets, retargetingPreview } from '../../../server/src/features/retargeting-preview';
import { appConfig, classicProject, LONG, PATHS, project } from '../../support/files.mjs';
import { Fixture, ROOT } from '../../support/fixture.mjs';

const PROJECT = `${ROOT}/App.csproj`;
const preview = (files, target) => retargetingPreview(new Fixture(files).workspace, PROJECT, target);

test('a port leads with the settings that stop working', () => {
  const page = preview({ ...appConfig(`${LONG}=false`), ...classicProject('v4.6.1') }, 'net8.0');
  expect(page.split('\n').slice(0, 6)).toEqual([
    '# App.csproj: net461 → net8.0',
    '',
    '## Your settings that stop working (1)',
    '',
    `- \`${LONG}\`: false, from app.config  `,
    '  Because modern .NET has no such switch.',
  ]);
});

test('a default that changes comes with its new effect', () =>
  expect(preview(classicProject('v4.6.1'), 'net48')).toContain(
    `\`${PATHS}\`: true → **false**  \n  Windows normalizes paths`,
  ));

test('no change is said so', () =>
  expect(preview(classicProject('v4.8'), 'net48')).toContain('No switch would change.'));

test('what is no target is refused', () =>
  expect(() => preview(project(), 'eight')).toThrow("'eight' is not a target"));

test.each([
  ['net48', ['net10.0', 'net9.0', 'net8.0', 'net481']],
  ['net8.0-windows', ['net10.0-windows', 'net9.0-windows']],
])('after %s come %j', (target, expected) =>
  expect(newerTargets(new Fixture(project({ target })).workspace, PROJECT)).toEqual(expected),
);
