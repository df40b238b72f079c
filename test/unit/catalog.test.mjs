import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { catalogFiles } from '../../server/catalog/index';
import { builtInCatalog } from '../../server/src/catalog/built-in';
import { validate } from '../../server/src/configuration/validation';
import { parseJson } from '../../server/src/syntax/json/tree';
import { toMarkdown } from '../../server/src/wording/prose';

const names = readdirSync('server/catalog').filter(name => name.endsWith('.json'));
const textOf = name => readFileSync(`server/catalog/${name}`, 'utf8');
const catalog = builtInCatalog();

test.each(names)('%s fits the schema', name =>
  expect(validate(parseJson(textOf(name), 'host'), 'catalog', '').diagnostic).toBeUndefined(),
);

test('the index lists every file', () => {
  expect(catalogFiles.map(file => file.component).sort()).toEqual(
    names.map(name => JSON.parse(textOf(name)).component).sort(),
  );
});

test('a name has one entry for each runtime', () => {
  const keys = catalog.entries.flatMap(({ name, runtimes }) => runtimes.map(runtime => `${name} on ${runtime}`));
  expect(keys.filter((key, index) => keys.indexOf(key) !== index)).toEqual([]);
});

test('every name that an entry refers to is known', () => {
  const referred = catalog.entries.flatMap(({ conflicts = [], replacedBy = [] }) =>
    [replacedBy, conflicts.map(({ anyOf, unlessOn = [] }) => [anyOf, unlessOn])].flat(3),
  );
  expect(referred.filter(name => !catalog.find(name))).toEqual([]);
});

test('no misprint is a real name', () =>
  expect(catalog.entries.flatMap(({ misprints = [] }) => misprints).filter(name => catalog.find(name))).toEqual([]));

test('every entry says what it does', () => {
  expect(
    catalog.entries.filter(entry => !entry.description && !entry.whenTrue && !entry.whenFalse).map(({ name }) => name),
  ).toEqual([]);
});

test('a switch with a security risk has a link, unless no public page or source is known to name it', () => {
  expect(catalog.entries.filter(({ risk, docs }) => risk && !docs).map(({ name }) => name)).toEqual([
    'Switch.System.Security.Cryptography.Xml.SignedXml.AllowUnsafeTruncatedHmacSignatureVerification',
    'System.Security.Cryptography.Xml.AllowNonCertificateX509Data',
    'System.Security.Cryptography.Xml.CryptoXmlAllowDtdProcessing',
    'System.Security.Cryptography.Xml.CryptoXmlMaxInputDocumentDepth',
    'System.Security.Cryptography.Xml.DangerousMaxCanonicalizationAttributesPerElement',
    'System.Security.Cryptography.Xml.DangerousMaxDecryptionCount',
    'Switch.System.Diagnostics.DoNotValidatePerformanceCounterData',
    'Switch.System.IdentityModel.AllowUnlimitedXmlRecursion',
    'Switch.System.IO.Compression.DoNotAddTrailingSeparator',
    'Switch.System.Net.DontEnableTls13',
    'Switch.System.ServiceModel.AllowMultipleStandardSoapHeaders',
  ]);
});

test.each([
  ['https://github.com/dotnet/wpf/blob/main/src/Switches.cs#L3', 'Source'],
  ['https://github.com/dotnet/core/blob/main/notes.md#changes', 'Documentation'],
  ['https://learn.microsoft.com/dotnet/framework/network-programming/tls', 'Documentation'],
])('a link to %s is called %s', (link, label) => expect(toMarkdown([[{ link }]])).toBe(`[${label}](${link})`));
