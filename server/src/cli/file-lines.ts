import { cached } from '../collections/caching';
import type { LanguageService } from '../service';
import { Lines } from '../text/lines';

/** The lines of the files that a report refers to, each read once. */
export class FileLines {
  private readonly lines = new Map<string, Lines>();

  constructor(private readonly service: LanguageService) {}

  of(path: string): Lines {
    return cached(this.lines, path, () => new Lines(this.service.read(path) ?? ''));
  }
}
