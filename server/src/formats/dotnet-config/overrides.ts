import type { FormatDiagnostic } from '../../model/diagnostic';
import type { Fix } from '../../model/fix';
import type { Setting } from '../../model/setting';
import { renameElement } from '../../syntax/xml/editing';
import { attributeText, decode } from '../../syntax/xml/text';
import type { XmlElement } from '../../syntax/xml/tree';
import { sameIgnoringCase } from '../../text/characters';
import { insert, replace } from '../../text/edit';
import { removeWithLine } from '../../text/layout';
import { slice, trimSpan } from '../../text/span';
import { effectIn, isDeclaredSection, isInRuntime, isOverrides, listAttributeOf, type ConfigFile } from './config-file';
import { parseSwitchList, type SwitchList } from './switch-list';
import { DECLARED_SECTION, ELEMENT, KEY_PREFIX, OVERRIDES } from './syntax';
import { insertionsOf, isPlacedByPath, WITHOUT_TRANSFORM } from './transform';
import { moveWithinTransform } from './transform-writer';
import { addToList } from './writer';

/** Why .NET ignores an element, and how to fix that. */
interface Cause {
  readonly rule: FormatDiagnostic['rule'];
  readonly message: string;
  readonly fix?: () => Fix | undefined;
}

/** Reads every `<AppContextSwitchOverrides>` of a file. */
export function readOverrides(file: ConfigFile): SwitchList[] {
  const elements = file.elements.filter(element => isOverrides(element) && effectIn(file, element) !== 'finds');
  const isInserted = insertionsOf(file);
  return elements.map(element => {
    const isSection = isDeclaredSection(file, element);
    const cause = isSection ? undefined : causeOf(file, element);
    const attribute = listAttributeOf(element);
    const list = attribute
      ? parseSwitchList(decode(file.text, attribute.valueSpan), {
          syntax: isSection ? DECLARED_SECTION : OVERRIDES,
          holder: element.span,
          scope: scopeOf(element),
          effective: !cause,
          inserted: isInserted(element),
        })
      : { settings: [], diagnostics: missingValue(file, element) };
    if (cause) {
      const { rule, message, fix } = cause;
      const fixes = () => [fix?.()].filter(found => found !== undefined);
      const belongsInAppSettings = file.kind === 'web-config' && isFullyRead(file, element, list.settings);
      list.diagnostics.push({
        rule,
        message,
        fixes,
        belongsInAppSettings,
        span: element.nameSpan,
        about: list.settings,
      });
    }
    return list;
  });
}

export const scopeOf = (element: XmlElement): string => `element at ${element.span.start}`;

/** Whether the settings say all that the element says, so that nothing is lost if they take its place. */
function isFullyRead(file: ConfigFile, element: XmlElement, settings: readonly Setting[]): boolean {
  const entries = attributeText(file.text, listAttributeOf(element))?.split(';') ?? [];
  return !file.isTransform && settings.length >= entries.filter(entry => entry.trim() !== '').length;
}

function causeOf(file: ConfigFile, element: XmlElement): Cause | undefined {
  const first = file.overrides;
  const removal = () => removeWithLine(file.text, element.span);
  const moveTo = (title: string) => (): Fix | undefined => {
    const list = listAttributeOf(element);
    const raw = list && slice(file.text, trimSpan(file.text, list.valueSpan));
    if (raw === undefined || element === file.root || /["']/.test(raw)) return undefined;
    const arrival =
      file.xdtPrefix === undefined || first ? addToList(file, raw) : moveWithinTransform(file, element, raw);
    return { title, edits: [removal(), ...arrival], preferred: true };
  };

  if (file.kind === 'web-config') {
    return {
      rule: 'misplaced-setting',
      message: `ASP.NET ignores <${ELEMENT}> in web.config. Write each switch as an appSettings key that starts with '${KEY_PREFIX}'.`,
    };
  }
  if (element.name !== ELEMENT) {
    return {
      rule: 'misspelled-name',
      message: `.NET ignores this element. Write <${ELEMENT}>, which is case-sensitive.`,
      fix: () => ({
        title: `Change to '${ELEMENT}'`,
        edits: renameElement(element, ELEMENT),
        safe: !first && sameIgnoringCase(element.name, ELEMENT),
        preferred: true,
      }),
    };
  }
  if (!isInRuntime(element) && !isPlacedByPath(file, element)) {
    const { parent } = element;
    const isMiscased = parent?.name.toLowerCase() === 'runtime' && parent.parent === file.root;
    return {
      rule: 'misplaced-setting',
      message: `These switches are ignored. ${isMiscased ? 'Write <runtime> in lower case' : 'Move the element directly inside <configuration><runtime>'}.`,
      fix:
        isMiscased && !first
          ? () => ({ title: "Change to 'runtime'", edits: renameElement(parent, 'runtime'), preferred: true })
          : moveTo('Move into <runtime>'),
    };
  }
  if (effectIn(file, element) === 'none') return { rule: 'malformed-entry', message: WITHOUT_TRANSFORM };
  // A transform may name the element once for each change.
  if (element === first || file.isTransform) return undefined;
  return {
    rule: 'duplicate-element',
    message: `.NET reads only one <${ELEMENT}>. Put all switches in one value, separated by ';'.`,
    fix: moveTo('Merge into the first element'),
  };
}

function missingValue(file: ConfigFile, element: XmlElement): FormatDiagnostic[] {
  if (file.isTransform || element.form === 'unfinished') return [];
  const [only, ...others] = element.attributes;
  const fix: Fix =
    only && others.length === 0
      ? { title: "Rename the attribute to 'value'", edits: [replace(only.nameSpan, 'value')] }
      : { title: "Add 'value'", edits: [insert(element.nameSpan.end, ' value=""')] };
  const message = `Ignored: <${ELEMENT}> has no 'value' attribute. Add value="name=true".`;
  return [{ rule: 'malformed-entry', span: element.nameSpan, message, fixes: () => [fix] }];
}
