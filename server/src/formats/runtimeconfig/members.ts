import type { Setting } from '../../model/setting';
import { contentOf, type JsonMember } from '../../syntax/json/tree';
import type { Span } from '../../text/span';
import { CONFIG_PROPERTIES, hostText } from './values';

/** The setting that a member makes. A flattened member passes the dotted name that it stands for. */
export function settingOf(member: JsonMember, holder: Span, effective: boolean, dottedName?: string): Setting {
  const { key, value, span } = member;
  return {
    name: dottedName ?? key?.text ?? '',
    nameSpan: key ? contentOf(key) : span,
    indirect: dottedName !== undefined || key?.kind === 'word',
    value: value && { span: value.span, text: hostText(value) },
    syntax: CONFIG_PROPERTIES,
    span,
    holder,
    scope: effective ? 'configProperties' : undefined,
    effective: effective && value !== undefined,
  };
}
