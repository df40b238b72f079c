import type { Mention, SettingSyntax, Setting } from '../model/setting';
import { sourceComments } from '../source/comments';
import { isSourcePath, languageOf } from '../source/languages';
import type { SwitchUse } from '../source/model';
import type { Format } from './format';
import {
  directiveCompletionAt,
  directiveDiagnostics,
  directiveSettings,
  propertyDirectivesOf,
} from './msbuild/directives';

// A value's span leaves out a string's quotes, and only booleans and numbers are ever written into it.
const C_LIKE: SettingSyntax = {
  label: 'code',
  origin: 'code',
  writeName: name => name.replace(/[\\"]/g, '\\$&'),
  writeValue: String,
};

const BASIC: SettingSyntax = {
  ...C_LIKE,
  writeName: name => name.replaceAll('"', '""'),
  writeValue: value => (value === true ? 'True' : value === false ? 'False' : String(value)),
};

const isBasic = (path: string): boolean => languageOf(path) === 'visual-basic';

const syntaxOf = (path: string): SettingSyntax => (isBasic(path) ? BASIC : C_LIKE);

/** C#, Visual Basic and F#. The source index finds the calls; this presents them like any other file's settings. */
export const source: Format = {
  matches: isSourcePath,

  parse({ path, text }, parseContext) {
    const uses = parseContext.sourceIndex().usesInText(path, text);
    const { catalog } = parseContext;
    const directives = propertyDirectivesOf(path, text);
    return {
      path,
      text,
      kind: 'source',
      settings: [
        ...directiveSettings(directives, catalog),
        ...uses.filter(use => use.access === 'write').map(settingOf),
      ],
      declarations: uses.filter(use => use.access === 'read').map(mentionOf),
      diagnostics: () => directiveDiagnostics(directives, text, catalog),
      comments: () => sourceComments(path, text),
      statementAt: offset => offset,
      writeComment: comment => `${isBasic(path) ? "'" : '//'} ${comment}`,
      completionContextAt(offset) {
        const inDirective = directiveCompletionAt(directives, offset, catalog);
        if (inDirective) return inDirective;
        const argument = parseContext.sourceIndex().nameArgumentAt(path, text, offset);
        return (
          argument && {
            kind: 'name',
            span: argument.span,
            syntax: syntaxOf(path),
            booleansOnly: argument.type === 'boolean',
          }
        );
      },
    };
  },
};

function mentionOf({ name, span, literal, path }: SwitchUse): Mention {
  const literalSpan = literal?.path === path ? literal.span : undefined;
  return { name, nameSpan: span, syntax: syntaxOf(path), indirect: literalSpan?.start !== span.start, literalSpan };
}

function settingOf(use: SwitchUse): Setting {
  const { span, value, unconditional } = use;
  return {
    ...mentionOf(use),
    value: value ?? { span, text: undefined },
    span,
    holder: span,
    effective: true,
    conditional: !unconditional,
  };
}
