import { cached } from '../collections/caching';
import type { FileSystem } from '../files/file-system';
import { LIMITS } from '../files/limits';
import { fileNameOf } from '../files/paths';
import type { Format, ParseContext } from '../formats/format';
import { formatFor } from '../formats/index';
import { tooLarge, skippedDocument } from '../formats/limits';
import { isMsbuildDocument, msbuild, type MsbuildDocument } from '../formats/msbuild/index';
import { runtimeconfig } from '../formats/runtimeconfig/index';
import type { SwitchDocument } from '../model/document';

/** Enough of an oversized file to show whether it is ours at all. */
const BEGINNING = 4096;

export const isJsonPath = (path: string): boolean => /\.json$/i.test(path);

/** Picks each file's format, and parses it once. */
export class Documents {
  private readonly parsed = new Map<string, SwitchDocument | undefined>();

  constructor(
    private readonly files: FileSystem,
    private readonly parseContextOf: (path: string) => ParseContext,
  ) {}

  get(path: string): SwitchDocument | undefined {
    const format = this.formatOf(path);
    return format && this.parse(path, format);
  }

  /** A project's import, which may have any name that no other format claims. */
  imported(path: string): MsbuildDocument | undefined {
    const document = (formatFor(fileNameOf(path)) ?? msbuild) === msbuild ? this.parse(path, msbuild) : undefined;
    return document && isMsbuildDocument(document) ? document : undefined;
  }

  /** The document that a file would be with another text. */
  draft(path: string, text: string): SwitchDocument | undefined {
    return this.formatOf(path)?.parse({ path, text }, this.parseContextOf(path));
  }

  /** Returns what the file was. */
  forget(path: string): SwitchDocument | undefined {
    const document = this.parsed.get(path);
    this.parsed.delete(path);
    return document;
  }

  forgetAll(matches: (path: string) => boolean = () => true): void {
    for (const path of this.parsed.keys()) if (matches(path)) this.parsed.delete(path);
  }

  private formatOf(path: string): Format | undefined {
    const named = formatFor(fileNameOf(path));
    // Asking the projects is slow, and most JSON files are plainly something else.
    if (named || !isJsonPath(path) || !this.files.read(path)?.text.includes('configProperties')) return named;
    return this.parseContextOf(path).isTemplate(path) ? runtimeconfig : undefined;
  }

  private parse(path: string, format: Format): SwitchDocument | undefined {
    return cached(this.parsed, path, () => {
      const content = this.files.read(path);
      if (!content) return undefined;
      const parseContext = this.parseContextOf(path);
      const isTooLarge = content.truncated === true || content.text.length > LIMITS.fileBytes;
      if (!isTooLarge) return format.parse({ ...content, path }, parseContext);
      const kind = format.parse({ path, text: content.text.slice(0, BEGINNING) }, parseContext)?.kind;
      return kind && kind !== 'source' ? skippedDocument(path, '', kind, tooLarge()) : undefined;
    });
  }
}
