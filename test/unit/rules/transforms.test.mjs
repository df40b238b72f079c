import { describe, expect, test } from 'vitest';
import { key, LONG, PATHS, WEAK_TLS, xml } from '../../support/files.mjs';
import { check } from '../../support/fixture.mjs';
import { appSettings, section, transformText } from '../../support/framework.mjs';

const doing = (verb, tag) => tag.replace(' />', ` xdt:Transform="${verb}" />`);
const overrides = (list = `${PATHS}=true`) => `<AppContextSwitchOverrides value="${list}" />`;
const marked = tag => tag.replace(/\w+/, '«$&»');
const app = (...lines) => ({ 'App.Release.config': transformText(...lines) });
const web = (...lines) => ({ 'Web.Release.config': transformText(...lines) });
const ENSURE = '<runtime xdt:Transform="InsertIfMissing" />';

describe('what a transform writes', () => {
  test('RemoveAttributes on the section takes no key away', () =>
    check(web(appSettings('xdt:Transform="RemoveAttributes(file)"', doing('Insert', key(`«${WEAK_TLS}`, 'true»')))), {
      rule: 'insecure-setting',
      message: /TLS|protocol/,
    }));

  test.each(['Remove', 'RemoveAll', 'RemoveAttributes(value)', 'SetAttributes(lockItem)'])('%s writes no value', verb =>
    check(web(section(doing(verb, key(WEAK_TLS, 'true'))))),
  );

  test('an element with no transform on it or around it does nothing', () => {
    const ignored = { rule: 'malformed-entry', message: /no xdt:Transform/ };
    check(app(xml('runtime', marked(overrides()))), ignored);
    check(web(appSettings('xdt:Transform="SetAttributes"', key(LONG, true).replace(/App[^"]+/, '«$&»'))), ignored);
    check(web(appSettings('xdt:Transform="Replace"', key(LONG, true))));
  });

  test('a file that only keeps the namespace is no transform, and NuGet merges without one', () => {
    check({ 'App.config': transformText(xml('runtime', overrides())) });
    check({ 'app.config.transform': xml('configuration', xml('runtime', overrides())) });
  });

  test('an XPath says where an element goes', () =>
    check(app(doing('InsertAfter(/configuration/runtime/gcServer)', overrides()))));
});

describe('what a transform inserts', () => {
  const insert = doing('Insert', overrides());
  const withElement = { 'App.config': xml('configuration', xml('runtime', overrides(`${LONG}=true`))) };

  test('an element is a second one if the file has one, unless that is removed first', () => {
    check({ ...withElement, ...app(xml('runtime', `«${insert}»`)) }, { rule: 'duplicate-element', message: /already/ });
    check({ ...withElement, ...app(xml('runtime', doing('Remove', overrides()), insert)) });
    check({ 'App.config': xml('configuration', xml('runtime')), ...app(xml('runtime', insert)) });
  });

  test('a key beside configSource stops the site, unless that is removed first', () => {
    const base = { 'Web.config': xml('configuration', '<appSettings configSource="a.config" />') };
    const added = doing('Insert', key(LONG, true));
    check({ ...base, ...web(section(`«${added}»`)) }, { rule: 'syntax-error', message: /beside configSource/ });
    check({ ...base, ...web(appSettings('xdt:Transform="RemoveAttributes(configSource)"', added)) });
  });
});

describe('Move into <runtime>', () => {
  const [set, insert] = ['SetAttributes', 'Insert'].map(verb => doing(verb, overrides()));
  const replacing = (...lines) => xml('runtime xdt:Transform="Replace"', ...lines);
  test.each([
    ['keeps the transform', app(marked(set)), app(xml('runtime', set))],
    ['makes sure of <runtime> before it inserts', app(marked(insert)), app(ENSURE, xml('runtime', insert))],
    ["uses the transform's own <runtime>", app(xml('runtime'), marked(insert)), app(ENSURE, xml('runtime', insert))],
    ['supplies a missing transform', app(marked(overrides())), app(ENSURE, xml('runtime', insert))],
    ['does not insert what is copied anyway', app(replacing(), marked(insert)), app(replacing(overrides()))],
    [
      'does not join an element that removes',
      app(xml('runtime', doing('Remove', overrides('any'))), marked(insert)),
      app(ENSURE, xml('runtime', doing('Remove', overrides('any')), insert)),
    ],
    [
      'joins an element that writes',
      app(xml('runtime', doing('Replace', overrides(`${LONG}=true`))), marked(insert)),
      app(xml('runtime', doing('Replace', overrides(`${LONG}=true;${PATHS}=true`)))),
    ],
  ])('%s', (_, files, moved) => {
    const { findings } = check(files, {
      rule: 'misplaced-setting',
      message: /directly inside/,
      fixes: { 'Move into <runtime>': moved },
    });
    expect(findings[0].offered).toHaveLength(1);
  });
});
