import { lazy } from '../../collections/caching';
import type { SwitchDocument } from '../../model/document';
import { xmlComments } from '../../syntax/xml/editing';
import { scanXml } from '../../syntax/xml/scanner';
import type { XmlTree } from '../../syntax/xml/tree';
import { xmlSyntaxDiagnostics } from '../../syntax/xml/well-formed';
import type { Format } from '../format';
import { tooDeep, skippedDocument } from '../limits';
import { msbuildCompletionAt } from './completion';
import { containerVariables } from './container-variables';
import { itemKeysOf } from './keys';
import { typoDiagnostics } from './typos';
import { readEntries } from './settings';
import { variablePropertyDiagnostics } from './variable-properties';
import { msbuildWriter } from './writer';

export const isProjectFile = (name: string): boolean => /\.(cs|vb|fs)proj$/i.test(name);

/** It keeps its tree, so that evaluating a project parses nothing twice. */
export interface MsbuildDocument extends SwitchDocument {
  readonly tree: XmlTree;
}

export const isMsbuildDocument = (document: SwitchDocument): document is MsbuildDocument => 'tree' in document;

/** Projects, and the files that they import. */
export const msbuild: Format = {
  matches: name => isProjectFile(name) || /\.(props|targets|pubxml)$/i.test(name),

  parse({ path, text }, { catalog }): MsbuildDocument | SwitchDocument | undefined {
    const tree = scanXml(text);
    const { root } = tree;
    if (root?.name !== 'Project') return undefined;
    if (tree.tooDeepAt !== undefined) return skippedDocument(path, text, 'msbuild', tooDeep(tree.tooDeepAt));
    const entries = readEntries(tree, catalog);
    return {
      path,
      text,
      tree,
      kind: 'msbuild',
      fragment: true,
      settings: entries.flatMap(entry => entry.settings),
      variables: containerVariables({ path, text, catalog }, tree),
      keys: lazy(() => itemKeysOf(tree)),
      xmlErrors: () => xmlSyntaxDiagnostics(tree, 'MSBuild cannot load the file.'),
      diagnostics: () => [
        ...entries.flatMap(entry => entry.diagnostic ?? []),
        ...typoDiagnostics(tree, catalog),
        ...variablePropertyDiagnostics(tree, catalog),
      ],
      ...xmlComments(tree),
      completionContextAt: offset => msbuildCompletionAt(tree, offset, catalog),
      writer: tree.syntaxError ? undefined : msbuildWriter(text, root, entries, catalog),
    };
  },
};
