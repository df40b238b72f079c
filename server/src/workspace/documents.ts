import type { Derivations, DerivedTable } from '../collections/derivations';
import type { FileSystem } from '../files/file-system';
import { LIMITS } from '../files/limits';
import { fileNameOf, isJsonPath } from '../files/paths';
import { dotnetConfig, isSectionText } from '../formats/dotnet-config/index';
import type { Format, ParseContext } from '../formats/format';
import { formatFor } from '../formats/index';
import { tooLarge, skippedDocument } from '../formats/limits';
import { isMsbuildDocument, msbuild, type MsbuildDocument } from '../formats/msbuild/index';
import { runtimeconfig } from '../formats/runtimeconfig/index';
import type { SwitchDocument } from '../model/document';
import { FILE_KINDS } from '../model/file-kind';

/** Enough of an oversized file to show whether it is ours at all. */
const BEGINNING = 4096;

/** Picks each file's format, and parses it once. */
export class Documents {
  private readonly documents: DerivedTable<SwitchDocument | undefined>;
  private readonly msbuildFiles: DerivedTable<SwitchDocument | undefined>;

  constructor(
    private readonly files: FileSystem,
    derived: Derivations,
    private readonly parseContextOf: (path: string) => ParseContext,
  ) {
    this.msbuildFiles = derived.table('MSBuild files', path => this.parse(path, msbuild));
    this.documents = derived.table('documents', path => {
      const format = this.formatOf(path);
      return format === msbuild ? this.msbuildFiles.get(path) : format && this.parse(path, format);
    });
  }

  get(path: string): SwitchDocument | undefined {
    return this.documents.get(path);
  }

  /** A project's import, which may have any name that no other format claims. */
  imported(path: string): MsbuildDocument | undefined {
    const document = (formatFor(fileNameOf(path)) ?? msbuild) === msbuild ? this.msbuildFiles.get(path) : undefined;
    return document && isMsbuildDocument(document) ? document : undefined;
  }

  /** The document that a file would be with another text. */
  documentWith(path: string, text: string): SwitchDocument | undefined {
    return this.formatOf(path)?.parse({ path, text }, this.parseContextOf(path));
  }

  private formatOf(path: string): Format | undefined {
    const named = formatFor(fileNameOf(path));
    const text = named ? undefined : this.files.read(path)?.text;
    if (text === undefined) return named;
    if (isSectionText(text)) return dotnetConfig;
    // Asking the projects is slow, and most JSON files are plainly something else.
    const mayBeTemplate = isJsonPath(path) && text.includes('configProperties');
    return mayBeTemplate && this.parseContextOf(path).isTemplate(path) ? runtimeconfig : undefined;
  }

  private parse(path: string, format: Format): SwitchDocument | undefined {
    const content = this.files.read(path);
    if (!content) return undefined;
    const parseContext = this.parseContextOf(path);
    const isTooLarge = content.truncated === true || content.text.length > LIMITS.fileBytes;
    if (!isTooLarge) return format.parse({ ...content, path }, parseContext);
    const kind = format.parse({ path, text: content.text.slice(0, BEGINNING) }, parseContext)?.kind;
    return kind && !FILE_KINDS[kind].isForeign ? skippedDocument(path, '', kind, tooLarge()) : undefined;
  }
}
