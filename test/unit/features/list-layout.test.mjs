import { expect, test } from 'vitest';
import { addSwitch } from '../../../server/src/features/add-switch';
import { refactorings } from '../../../server/src/features/code-actions';
import { appConfig, LONG, PATHS, WEAK_TLS } from '../../support/files.mjs';
import { check, Fixture } from '../../support/fixture.mjs';

const entries = [`${PATHS}=false`, `${LONG}=false`, `${WEAK_TLS}=false`];
const onLines = list => appConfig(list.join('\n  ;'));

function refactored(files) {
  const fixture = new Fixture(files);
  const fixes = fixture.atCursor((context, offset) => refactorings(context, { start: offset, end: offset }));
  return fixes.map(fix => [fix.title, fixture.fixedBy(fixture.cursor, fix)]);
}

test.each([entries.join(';'), entries.join(' ;; ;'), `${entries[0]}\n;${entries[1]}&#59;${entries[2]}`])(
  'each switch of %j gets a line that begins with the separator',
  list => {
    expect(refactored(appConfig(`‸${list}`))).toEqual([['Put each switch on its own line', onLines(entries)]]);
    check(onLines(entries));
  },
);

test('line ends stay as they are', () => {
  const withCrLf = files => ({ 'app.config': files['app.config'].replaceAll('\n', '\r\n') });
  expect(refactored(withCrLf(appConfig(`‸${entries.join(';')}`)))[0][1]).toEqual(withCrLf(onLines(entries)));
});

test.each([
  ['one switch', entries[0]],
  ['a list that has this form', entries.join('\n    ;')],
  ['a name that .NET does not see now', entries.join('; ')],
  ['a wrong separator', entries.join(',')],
])('it is not offered for %s', (_, list) => expect(refactored(appConfig(`‸${list}`))).toEqual([]));

test('adding and removing keep the form', () => {
  const fixture = new Fixture(onLines(entries.slice(0, 2)));
  const changes = addSwitch(fixture.workspace, fixture.pathOf('app.config'), WEAK_TLS, 'false');
  expect(fixture.changedBy(changes)).toEqual(onLines(entries));
  check(onLines([...entries, '«System.GC.Server»=true']), {
    rule: 'wrong-runtime',
    message: /modern/,
    fixes: { 'Remove this setting': onLines(entries) },
  });
});
