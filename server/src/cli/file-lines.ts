import { cached } from '../collections/caching';
import { Disk } from '../node/disk';
import { Lines } from '../text/lines';

/** The lines of the files that a report refers to, each read once. */
export class FileLines {
  private readonly disk = new Disk();
  private readonly lines = new Map<string, Lines>();

  of(path: string): Lines {
    return cached(this.lines, path, () => new Lines(this.disk.read(path)?.text ?? ''));
  }
}
