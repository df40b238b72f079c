import type { OutputUnit, Schema } from '@cfworker/json-schema';
import { parse } from 'jsonc-parser';
import catalogSchema from '../../schemas/catalog.schema.json';
import configurationSchema from '../../schemas/configuration.schema.json';
import { lazy } from '../collections/caching';
import { tooDeep } from '../formats/limits';
import type { FormatDiagnostic } from '../model/diagnostic';
import { jsonSyntaxDiagnostics } from '../syntax/json/editing';
import { membersNamed, type JsonMember, type JsonNode, type JsonTree } from '../syntax/json/tree';
import { span } from '../text/span';
import { printable, quote } from '../wording/phrases';

const jsonSchema = lazy(() => require('@cfworker/json-schema') as typeof import('@cfworker/json-schema'));

// An address is needed only for one schema to refer to the other. Nothing is fetched.
const withId = (name: string, schema: object): Schema => ({
  ...structuredClone(schema),
  $id: `file:///${name}.schema.json`,
});

const VALIDATORS = {
  catalog: lazy(() => new (jsonSchema().Validator)(withId('catalog', catalogSchema), '7')),
  configuration: lazy(() => {
    const validator = new (jsonSchema().Validator)(withId('configuration', configurationSchema), '7');
    validator.addSchema(withId('catalog', catalogSchema));
    return validator;
  }),
};

export type Validated =
  { readonly value: unknown; readonly diagnostic?: undefined } | { readonly diagnostic: FormatDiagnostic };

/** The file's value if it fits the schema, or else the first place where it does not. */
export function validate(tree: JsonTree, schema: keyof typeof VALIDATORS, consequence: string): Validated {
  const [syntax] = tree.tooDeepAt === undefined ? jsonSyntaxDiagnostics(tree, consequence) : [tooDeep(tree.tooDeepAt)];
  if (syntax) return { diagnostic: syntax };
  const value: unknown = parse(tree.text, [], { allowTrailingComma: true });
  let errors: readonly OutputUnit[];
  try {
    ({ errors } = VALIDATORS[schema]().validate(value));
  } catch (error) {
    // The validator turns each key into a URI fragment.
    if (!(error instanceof URIError)) throw error;
    const message = `A key holds half of a surrogate pair. ${consequence}`;
    return { diagnostic: { rule: 'invalid-configuration', span: span(0, 1), message } };
  }
  // Errors come from the outside in, and the first that has no cause below it is the one to show.
  const cause = errors.find(
    ({ keyword }) => !/^(properties|items|\$ref|allOf|additionalProperties|propertyNames)$/.test(keyword),
  );
  return cause ? { diagnostic: diagnosticOf(tree, cause, errors, consequence) } : { value };
}

function diagnosticOf(
  tree: JsonTree,
  cause: OutputUnit,
  all: readonly OutputUnit[],
  consequence: string,
): FormatDiagnostic {
  const path = cause.instanceLocation.split('/').slice(1).map(unescapePointer);
  const member = memberAt(tree.root, path);
  const isUnknownKey = cause.keyword === 'false' || all[all.indexOf(cause) - 1]?.keyword === 'propertyNames';
  const complaint = isUnknownKey
    ? 'is not a known key'
    : `is not valid: ${printable(
        cause.error
          .replace(/^Instance type/, 'the type')
          .replace(/^Instance/, 'it')
          .replace(/\.$/, ''),
      )}`;
  return {
    rule: 'invalid-configuration',
    // The extension gives the editor the same schema.
    plainJson: true,
    span: (isUnknownKey ? member?.key : member?.value)?.span ?? span(0, 1),
    message: `${quote(path.join('.'))} ${complaint}. ${consequence}`,
  };
}

const unescapePointer = (part: string): string => decodeURI(part).replaceAll('~1', '/').replaceAll('~0', '~');

export function memberAt(root: JsonNode | undefined, path: readonly string[]): JsonMember | undefined {
  let member: JsonMember | undefined;
  let node = root;
  for (const part of path) {
    member = node?.kind === 'array' ? node.members[Number(part)] : membersNamed(node, part).at(-1);
    node = member?.value;
  }
  return member;
}
