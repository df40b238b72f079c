// Seeded, so that CI is repeatable. To fuzz: FUZZ_RUNS=200000 FUZZ_SEED=$RANDOM npx vitest run robustness
import fc from 'fast-check';
import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { parse } from 'jsonc-parser';
import { describe, expect, test } from 'vitest';
import { complete } from '../../server/src/features/completion';
import { hover } from '../../server/src/features/hover';
import { parseJson } from '../../server/src/syntax/json/tree';
import { scanXml } from '../../server/src/syntax/xml/scanner';
import { attributeText } from '../../server/src/syntax/xml/text';
import { fixAll } from '../../server/src/rules/engine/fix-all';
import { mistakes, mutationsOf, SAMPLES } from '../support/arbitraries.mjs';
import { expectToFix, Fixture } from '../support/fixture.mjs';

const options = { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: Number(process.env.FUZZ_RUNS ?? 150) };
const timeout = process.env.FUZZ_RUNS ? 0 : undefined;

function expectSound(name, text, offset) {
  const fixture = new Fixture({ [name]: text });
  const context = fixture.contextOf(name);
  if (!context) return;
  const findings = fixture.findings();
  const completions = complete(context, offset);
  const spans = [
    ...context.document.settings.flatMap(({ span, nameSpan, value, holder }) => [span, nameSpan, holder, value?.span]),
    ...findings.flatMap(({ span, offered }) => [span, ...offered.flatMap(fix => fix.edits.map(edit => edit.span))]),
    completions?.span,
    hover(context, offset)?.span,
  ];
  expect(spans.filter(span => span && !(span.start >= 0 && span.start <= span.end && span.end <= text.length))).toEqual(
    [],
  );
  // The protocol wants a completion to replace text on the cursor's own line.
  if (completions) {
    const { start, end } = completions.span;
    expect([start <= offset && offset <= end, /[\r\n]/.test(text.slice(start, end))]).toEqual([true, false]);
  }
  expectToConverge(fixture, name, findings);
}

function expectToConverge(fixture, name, findings) {
  const fixed = new Fixture({ ...fixture.files, [name]: fixAll(fixture.contextOf(name)).text });
  const isBroken = ({ rule }) => rule === 'syntax-error';
  expect(fixAll(fixed.contextOf(name)).count).toBe(0);
  if (!findings.some(isBroken)) expect(fixed.findings().filter(isBroken)).toEqual([]);
}

describe.each(Object.entries(SAMPLES))('%s', { timeout }, (name, text) => {
  test('every prefix is read soundly', () => {
    for (let length = 0; length <= text.length; length++) expectSound(name, text.slice(0, length), length);
  });

  test('any mutation is read soundly', () => {
    fc.assert(
      fc.property(mutationsOf(text), fc.nat(), (mutated, at) => expectSound(name, mutated, at % (mutated.length + 1))),
      options,
    );
  });
});

test('every fix reparses, removes its finding and converges', { timeout }, () => {
  const property = fc.property(mistakes, files => {
    const fixture = new Fixture(files);
    const findings = fixture.findings();
    for (const finding of findings) for (const fix of finding.offered) expectToFix(fixture, findings, finding, fix);
    expectToConverge(fixture, Object.keys(files)[0], findings);
  });
  fc.assert(property, options);
});

test('the XML scanner agrees with fast-xml-parser on whatever both find well-formed', { timeout }, () => {
  const parser = new XMLParser({
    preserveOrder: true,
    ignoreAttributes: false,
    attributeNamePrefix: '',
    trimValues: false,
    ignorePiTags: true,
    ignoreDeclaration: true,
    processEntities: false,
  });
  const flatten = nodes =>
    nodes.flatMap(({ ':@': attributes = {}, ...node }) => {
      const [[name, children]] = Object.entries(node);
      return name === '#text' ? [] : [[name, attributes], ...flatten(children)];
    });
  const withoutReferences = mutationsOf(SAMPLES['app.config']).map(text => text.replace(/[&\r\t]/g, ''));
  const property = fc.property(withoutReferences, text => {
    const { elements, syntaxError } = scanXml(text);
    fc.pre(!syntaxError && XMLValidator.validate(text) === true && !/<[!?](?!--|xml )/.test(text));
    const ours = elements.map(({ name, attributes }) => [
      name,
      Object.fromEntries(attributes.map(attribute => [attribute.name, attributeText(text, attribute)])),
    ]);
    expect(ours).toEqual(flatten(parser.parse(text)));
  });
  fc.assert(property, options);
});

test('the JSON reader rejects exactly what jsonc-parser rejects', { timeout }, () => {
  const property = fc.property(mutationsOf(SAMPLES['App.runtimeconfig.json']), text => {
    fc.pre(!/[#$%_]|\{\{/.test(text));
    const errors = [];
    const value = parse(text, errors, { allowTrailingComma: true });
    expect(parseJson(text, 'jsonc').syntaxError === undefined).toBe(
      errors.length === 0 && value?.constructor === Object,
    );
  });
  fc.assert(property, options);
});
