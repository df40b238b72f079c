import type { SwitchDocument } from '../model/document';
import type { VariableSetting } from '../model/environment';
import { FILE_KINDS } from '../model/file-kind';
import type { Mention, Setting } from '../model/setting';
import { isInStringLiteral } from '../source/string-literals';
import { touches, type Span } from '../text/span';

/** In source code only a string argument is ours: a constant's name belongs to the language's own tools. */
export function mentionsOf({ settings, declarations = [], kind }: SwitchDocument): readonly (Mention | Setting)[] {
  const all = [...settings, ...declarations];
  return FILE_KINDS[kind].isForeign ? all.filter(mention => !mention.indirect) : all;
}

export const mentionAt = (document: SwitchDocument, offset: number): Mention | Setting | undefined =>
  mentionsOf(document).find(mention => touches(mention.nameSpan, offset));

export const variableAt = ({ variables }: SwitchDocument, offset: number): VariableSetting | undefined =>
  variables?.settings.find(({ nameSpan }) => touches(nameSpan, offset));

/** In source code, which strings name a switch is known only once all of it has been read. */
export const mayNameSwitchAt = (document: SwitchDocument, offset: number): boolean =>
  (mentionAt(document, offset) ?? variableAt(document, offset)) !== undefined ||
  isInStringLiteral(document.path, document.text, offset);

export interface SwitchSymbol {
  readonly name: string;
  readonly value: string | undefined;
  readonly span: Span;
}

export function symbolsOf(document: SwitchDocument): SwitchSymbol[] {
  return mentionsOf(document)
    .filter(({ name }) => name.trim() !== '')
    .map(mention => ({
      name: mention.name.trim(),
      value: 'value' in mention ? mention.value?.text : undefined,
      span: mention.nameSpan,
    }));
}
