import type { SwitchDocument } from '../model/document';
import type { Mention, Setting } from '../model/setting';
import { touches } from '../text/span';

/** In source code only a string argument is ours: a constant's name belongs to the language's own tools. */
export function mentionsOf({ settings, declarations = [], kind }: SwitchDocument): readonly (Mention | Setting)[] {
  const all = [...settings, ...declarations];
  return kind === 'source' ? all.filter(mention => !mention.indirect) : all;
}

export const mentionAt = (document: SwitchDocument, offset: number): Mention | Setting | undefined =>
  mentionsOf(document).find(mention => touches(mention.nameSpan, offset));
