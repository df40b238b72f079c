import { expect } from 'vitest';
import { SourceIndex } from '../../../server/src/source/source-index';

export const pathOf = name => `/repo/${name}`;

/** An index over texts held in memory, by relative path. `reads` lists the files that it has asked for. */
export class Workspace {
  reads = [];
  #texts = new Map();

  constructor(files = {}, options = {}) {
    const readText = path => {
      this.reads.push(path.slice(pathOf('').length));
      return this.#texts.get(path);
    };
    this.index = new SourceIndex(readText, options);
    this.write(files);
  }

  write(files) {
    for (const [name, text] of Object.entries(files)) {
      this.#texts.set(pathOf(name), text);
      this.index.update(pathOf(name));
    }
    return this;
  }

  delete(name) {
    this.#texts.delete(pathOf(name));
    this.index.remove(pathOf(name));
    return this;
  }

  settle() {
    Array.from(this.index.settle());
    return this;
  }

  get names() {
    return this.index.uses.map(use => use.name);
  }
}

/** It also holds an index that keeps the texts to one that keeps filters. */
export function usesIn(files) {
  const [withFilters, withTexts] = [0, Infinity].map(
    roomForTexts => new Workspace(files, { roomForTexts }).settle().index.uses,
  );
  expect(withTexts).toEqual(withFilters);
  return withFilters;
}

export const namesIn = files => usesIn(files).map(use => use.name);
export const textAt = (text, { start, end }) => text.slice(start, end);

/** A C# file with statements in a method, and further members. */
export const program = (statements, members = '') =>
  `using System;\nclass Program\n{\n  ${members}\n  static void Main()\n  {\n    ${statements}\n  }\n}\n`;

/** A C# statement that reads the switch that an expression names. */
export const read = expression => `AppContext.TryGetSwitch(${expression}, out _);`;
