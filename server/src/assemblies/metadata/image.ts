// Sections such as II.25 in this folder's comments are those of ECMA-335, 6th edition.
import type { Binary } from '../../files/binary';
import { lazy } from '../../collections/caching';
import { Cursor, pastTheEnd } from './cursor';

const DOS_SIGNATURE = 0x5a4d;
const PE_SIGNATURE = 0x4550;
const PE32_PLUS = 0x20b;
const CLI_DIRECTORY = 14;
const MOST_SECTIONS = 96;

interface Section {
  readonly address: number;
  readonly size: number;
  readonly offset: number;
}

/** A PE file that holds managed code (II.25). ReadyToRun files are such, and keep all their IL. */
export class Image {
  readonly metadataAddress: number;
  readonly resourcesAddress: number;
  private readonly contents: readonly (() => Uint8Array)[];

  private constructor(
    private readonly binary: Binary,
    private readonly sections: readonly Section[],
    headerAddress: number,
  ) {
    this.contents = sections.map(({ offset, size }) => lazy(() => binary.read(offset, size)));
    const header = new Cursor(this.read(headerAddress, 32));
    this.metadataAddress = header.skip(8).u32();
    this.resourcesAddress = header.skip(12).u32();
  }

  /** Undefined for native code, and for what is no PE file. */
  static open(binary: Binary): Image | undefined {
    const dos = new Cursor(binary.read(0, 64));
    if (dos.remaining < 2 || dos.u16() !== DOS_SIGNATURE) return undefined;
    const start = dos.skip(58).u32();
    const pe = new Cursor(binary.read(start, 24));
    if (pe.u32() !== PE_SIGNATURE) return undefined;
    const sectionCount = Math.min(pe.skip(2).u16(), MOST_SECTIONS);
    const optionalSize = pe.skip(12).u16();

    const optional = new Cursor(binary.read(start + 24, optionalSize));
    const directoryCount = optional.skip(optional.u16() === PE32_PLUS ? 106 : 90).u32();
    const headerAddress = directoryCount > CLI_DIRECTORY ? optional.skip(CLI_DIRECTORY * 8).u32() : 0;
    if (headerAddress === 0) return undefined;

    const table = new Cursor(binary.read(start + 24 + optionalSize, sectionCount * 40));
    const sections = Array.from({ length: sectionCount }, () => {
      const row = new Cursor(table.take(40), 12);
      return { address: row.u32(), size: row.u32(), offset: row.u32() };
    });
    // Sections that overlap would each be read into memory.
    if (sections.reduce((total, { size }) => total + size, 0) > binary.size) throw pastTheEnd();
    return new Image(binary, sections, headerAddress);
  }

  get size(): number {
    return this.binary.size;
  }

  /** Reads only these bytes from the file. They end early where their section does. */
  read(address: number, length: number): Uint8Array {
    const section = this.sections.find(holding(address));
    if (!section) throw pastTheEnd();
    const skipped = address - section.address;
    return this.binary.read(section.offset + skipped, Math.min(length, section.size - skipped));
  }

  /** Reads the whole section once, which suits the many small bodies of methods. */
  cursorAt(address: number): Cursor {
    const index = this.sections.findIndex(holding(address));
    const [section, content] = [this.sections[index], this.contents[index]];
    if (!section || !content) throw pastTheEnd();
    return new Cursor(content(), address - section.address);
  }
}

const holding = (address: number) => (section: Section) =>
  address >= section.address && address < section.address + section.size;
