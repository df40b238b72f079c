import { cached } from '../collections/caching';
import { fileNameOf, folderOf } from '../files/paths';
import { attributeText } from '../syntax/xml/text';
import { attributeOf, type XmlElement, type XmlTree } from '../syntax/xml/tree';
import { readOnce } from './elements';
import type { Environment, MsbuildFile } from './evaluation';
import { PathPattern } from './patterns';
import { isKnown, UNKNOWN } from './unknown';

/** An SDK's name, and the half of the build tools that an import stands for. Neither, for an ordinary file. */
export interface ImportKind {
  readonly written: string;
  readonly sdk: string | undefined;
  readonly half: 'props' | 'targets' | undefined;
  /** It is one of the build tools' own files, which set no switches. */
  readonly isFromTools: boolean;
}

const TOOLS_FOLDER =
  /^\s*\$\((MSBuild(Extensions|Tools|Bin|SDKs)Path\d*|VSToolsPath|FSharpTargetsPath|WebApplicationsTargetPath|WixCATargetsPath)\)/i;
const PROPS = /^sdk\.props$|[\\/]Microsoft\.Common\.props$/i;
const TARGETS = /^sdk\.targets$|\.(CSharp|VisualBasic|FSharp|Common)\.targets$|^\$\(FSharpTargetsPath\)$/i;

export const kindOfImport = readOnce(({ text }, element): ImportKind => {
  const written = attributeText(text, attributeOf(element, 'Project')) ?? '';
  const [sdk] = sdkNames(attributeText(text, attributeOf(element, 'Sdk')));
  const isFromTools = sdk !== undefined || TOOLS_FOLDER.test(written);
  const half = PROPS.test(written) ? 'props' : TARGETS.test(written) ? 'targets' : undefined;
  return { written, sdk, half: isFromTools ? half : undefined, isFromTools };
});

/** The SDKs that a file names as a whole, so that their halves go around its content. */
export const sdksAround = (tree: XmlTree): readonly { name: string; element: XmlElement }[] =>
  tree.root ? sdksNamedBy(tree, tree.root) : [];

const sdksNamedBy = readOnce(({ text }, root) =>
  [root, ...root.children.filter(child => child.name === 'Sdk')].flatMap(element => {
    const list = attributeText(text, attributeOf(element, element === root ? 'Sdk' : 'Name'));
    return sdkNames(list).map(name => ({ name, element }));
  }),
);

/** Without their versions. */
const sdkNames = (list = ''): string[] =>
  list
    .split(';')
    .map(sdk => sdk.replace(/\/.*/, '').trim())
    .filter(Boolean);

/** Paket writes this file when it restores. It only brings in packages. */
export const isPaketRestore = (written: string): boolean => /Paket\.Restore\.targets$/i.test(written);

export type Resolved = { readonly file: MsbuildFile; readonly isSure: boolean } | 'missing' | 'unknown';

/** Every project below a shared file meets the same imports in it. */
const patternsByFile = new WeakMap<XmlTree, Map<string, PathPattern>>();

/** The files that an expanded `Project` attribute names. */
export function resolveImport({ folders, load }: Environment, importer: MsbuildFile, list: string): Resolved[] {
  const patterns = cached(patternsByFile, importer.tree, () => new Map<string, PathPattern>());
  const parts = list.split(';').filter(part => part.trim() !== '');
  return parts.flatMap(part => {
    const isSure = isKnown(part);
    if (!isSure && !isUnknownInNameOnly(part.trim().replaceAll('\\', '/'))) return 'unknown';
    const pattern = cached(
      patterns,
      part,
      () => new PathPattern(folderOf(importer.path), part.replaceAll(UNKNOWN, '*')),
    );
    const paths = pattern.hasWildcards ? pattern.files(folders) : [folders.locate(pattern.base)];
    const resolve = (path: string | undefined): Resolved => {
      const file = path === undefined ? undefined : load(path);
      return file ? { file, isSure } : path === undefined ? 'missing' : 'unknown';
    };
    return paths?.map(resolve) ?? 'unknown';
  });
}

/** `build/$(Configuration).props` is one of the few files that match. */
function isUnknownInNameOnly(path: string): boolean {
  const name = fileNameOf(path);
  return isKnown(path.slice(0, -name.length)) && !path.startsWith(UNKNOWN) && /\.\w+$/.test(name);
}
