import { lazy } from '../../collections/caching';
import { fileNameOf } from '../../files/paths';
import type { Writer } from '../../model/document';
import type { FileKind } from '../../model/file-kind';
import { hasPlaceholder } from '../../runtime/intent';
import { parseTarget, type Target } from '../../runtime/target';
import { escapeJson, jsonComments, removeMembers } from '../../syntax/json/editing';
import { asObject, contentOf, membersNamed, parseJson, type JsonNode } from '../../syntax/json/tree';
import { span } from '../../text/span';
import type { Format } from '../format';
import { tooDeep, skippedDocument } from '../limits';
import { runtimeconfigCompletionAt } from './completion';
import { diagnosticsOf } from './diagnostics';
import { settingOf } from './members';
import { findMisplaced } from './misplaced';
import { addProperties, OPTIONS, shapeOf, type RuntimeconfigFile } from './shape';
import { CONFIG_PROPERTIES } from './values';

export const TEMPLATE_NAME = 'runtimeconfig.template.json';

/** `App.runtimeconfig.json`, the template that the SDK makes it from, and files that only look like either. */
export const runtimeconfig: Format = {
  matches: name => /runtimeconfig[^/]*\.json$/i.test(name),

  parse({ path, text, encoding }, parseContext) {
    const name = fileNameOf(path).toLowerCase();
    const isForHost = /.\.runtimeconfig(\.dev)?\.json$/.test(name);
    const isNamedTemplate = name === TEMPLATE_NAME || (!isForHost && parseContext.isTemplate(path));
    const kind: FileKind = isNamedTemplate ? 'template' : isForHost ? 'runtimeconfig' : 'misnamed-json';
    // Other ecosystems have a runtimeConfig.json too.
    if (kind === 'misnamed-json' && !/configProperties|runtimeOptions|"System\./i.test(text)) return undefined;
    const tree = parseJson(text, isForHost ? 'host' : 'sdk');
    if (tree.tooDeepAt !== undefined) return skippedDocument(path, text, kind, tooDeep(tree.tooDeepAt));

    // A misnamed file may be copied to either place, so either shape will do.
    const file = shapeOf(
      tree,
      kind === 'misnamed-json' ? membersNamed(tree.root, OPTIONS).length === 0 : isNamedTemplate,
    );
    const misplacements = findMisplaced(file, parseContext.catalog);
    const misplacedMembers = new Set(misplacements.map(misplaced => misplaced.member));
    const holder = file.properties?.key ? contentOf(file.properties.key) : span(0, 0);
    const members = asObject(file.properties?.value)?.members ?? [];
    const read = members.filter(member => !misplacedMembers.has(member) && !hasPlaceholder(member.key?.text ?? ''));
    const consumer = !isForHost ? 'sdk' : name.endsWith('.dev.json') ? 'host-dev' : 'host';
    return {
      path,
      text,
      kind,
      fragment: consumer !== 'host',
      settings: [
        ...read.map(member => settingOf(member, holder, true)),
        ...misplacements.flatMap(misplaced => misplaced.about),
      ],
      ...appOf(file),
      diagnostics: () => diagnosticsOf(file, misplacements, consumer, encoding),
      ...jsonComments(tree),
      completionContextAt: offset => runtimeconfigCompletionAt(file, offset),
      writer: tree.syntaxError && text.trim() !== '' ? undefined : writerOf(file),
    };
  },
};

/** The target and shared frameworks that a generated file names. */
function appOf({ isTemplate, objects }: RuntimeconfigFile): { target?: Target | undefined; frameworks: string[] } {
  const field = (node: JsonNode | undefined, name: string) => membersNamed(node, name)[0]?.value;
  const textOf = (node: JsonNode | undefined) => (node?.kind === 'string' ? node.text : '');
  const options = isTemplate ? undefined : objects[1];
  const frameworks = ['framework', 'frameworks', 'includedFrameworks']
    .map(key => field(options, key))
    .flatMap(node => (node?.kind === 'array' ? node.members.map(item => item.value) : [node]))
    .map(node => textOf(field(node, 'name')))
    .filter(Boolean);
  const target = parseTarget(textOf(field(options, 'tfm')));
  return { target: target?.runtime === 'core' ? target : undefined, frameworks };
}

function writerOf(file: RuntimeconfigFile): Writer {
  const object = asObject(file.properties?.value);
  const byStart = lazy(() => new Map(object?.members.map(member => [member.span.start, member])));
  return {
    add: settings =>
      addProperties(
        file,
        settings.map(({ name, value }) => [`"${escapeJson(name)}": ${CONFIG_PROPERTIES.writeValue(value)}`]),
      ),
    remove(settings) {
      const members = settings.flatMap(setting => byStart().get(setting.span.start) ?? []);
      return object ? removeMembers(file.text, object, new Set(members)) : [];
    },
  };
}
