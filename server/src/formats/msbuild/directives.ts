// `#:property Name=Value` in a file-based app, which the SDK turns into a property of a project that it makes up.
import { aliasNamed } from '../../catalog/aliases';
import type { Catalog } from '../../catalog/catalog';
import type { CompletionContext } from '../../model/completion';
import type { FormatDiagnostic } from '../../model/diagnostic';
import type { Setting, SettingSyntax } from '../../model/setting';
import { directivesOf, type Directive } from '../../source/directives';
import { replace } from '../../text/edit';
import { span, touches } from '../../text/span';
import { quote } from '../../wording/phrases';
import { TEMPLATE_NAME } from '../runtimeconfig';
import { hasExpression, mentionsProperty, sdkText } from './syntax';
import { propertyMeantBy } from './typos';
import { propertyFor } from './writer';

export const DIRECTIVE: SettingSyntax = {
  label: '#:property',
  origin: 'msbuild',
  runtime: 'core',
  writeName: String,
  writeValue: String,
};

export const propertyDirectivesOf = (path: string, text: string): Directive[] =>
  directivesOf(path, text).filter(({ kind }) => kind === 'property');

export function directiveSettings(directives: readonly Directive[], catalog: Catalog): Setting[] {
  return directives.flatMap(({ name, nameSpan, value, span: line }): Setting[] => {
    const entry = catalog.forProperty(name);
    // An empty property is the way to unset one.
    if (!entry || !value?.text) return [];
    const text = hasExpression(value.text) ? undefined : sdkText(value.text);
    const setting = {
      name: entry.name,
      nameSpan,
      indirect: true,
      value: { span: value.span, text },
      syntax: DIRECTIVE,
    };
    return [{ ...setting, span: line, holder: line, effective: true }];
  });
}

export function directiveDiagnostics(
  directives: readonly Directive[],
  text: string,
  catalog: Catalog,
): FormatDiagnostic[] {
  return directives.flatMap(directive => {
    if (!directive.value) return missingEquals(directive, catalog) ?? [];
    return (mentionsProperty(text, directive.name) ? undefined : unknownProperty(directive, catalog)) ?? [];
  });
}

/** Previews of .NET 10 took a space. */
function missingEquals({ name, nameSpan }: Directive, catalog: Catalog): FormatDiagnostic | undefined {
  const [, property = '', gap = ''] = /^(\w+)([ \t]+)\S/.exec(name) ?? [];
  if (!catalog.forProperty(property)) return undefined;
  const at = span(nameSpan.start + property.length, nameSpan.start + property.length + gap.length);
  return {
    rule: 'malformed-entry',
    span: nameSpan,
    message: "The build fails: the '=' is missing. Write #:property Name=Value.",
    fixes: () => [
      {
        title: "Join with '='",
        edits: [replace(at, '=')],
        about: [catalog.forProperty(property)?.name ?? ''],
        preferred: true,
      },
    ],
  };
}

function unknownProperty({ name, nameSpan }: Directive, catalog: Catalog): FormatDiagnostic | undefined {
  if (catalog.forProperty(name)) return undefined;
  const entry = aliasNamed(catalog, name)?.entry;
  const meant = entry ? propertyFor(catalog, entry.name) : propertyMeantBy(name, catalog);
  const advice = meant ? `Did you mean '${meant}'?` : entry && `Set '${entry.name}' in ${TEMPLATE_NAME}.`;
  if (!advice) return undefined;
  return {
    rule: 'misspelled-name',
    span: nameSpan,
    message: `Ignored: the SDK has no property ${quote(name)}. ${advice}`,
    fixes: () => (meant ? [{ title: `Change to '${meant}'`, edits: [replace(nameSpan, meant)], preferred: true }] : []),
  };
}

export function directiveCompletionAt(
  directives: readonly Directive[],
  offset: number,
  catalog: Catalog,
): CompletionContext | undefined {
  const directive = directives.find(({ span: line }) => touches(line, offset));
  if (!directive) return undefined;
  const { name, nameSpan, value } = directive;
  if (value && offset > nameSpan.end) {
    const entry = catalog.forProperty(name);
    const at = touches(value.span, offset) ? value.span : span(offset, offset);
    return entry && { kind: 'value', span: at, syntax: DIRECTIVE, name: entry.name, holder: directive.span };
  }
  const isAfterKeyword = nameSpan.start > directive.span.start + '#:property'.length;
  if (!isAfterKeyword || !touches(nameSpan, offset)) return undefined;
  const taken = new Set(directives.filter(other => other !== directive).map(other => other.name.toLowerCase()));
  const offers = catalog.withProperty().flatMap(entry => {
    const label = propertyFor(catalog, entry.name);
    return label && !taken.has(label.toLowerCase())
      ? [{ label, name: entry.name, snippet: value ? `${label}$0` : `${label}=$0` }]
      : [];
  });
  return { kind: 'structure', span: nameSpan, offers };
}
