// A workspace in memory. In a file's text, «…» marks the range of an expected finding and ‸ the cursor.
import { expect } from 'vitest';
import { contextOf } from '../../server/src/effective/context';
import { filesToCheck } from '../../server/src/workspace/selection';
import { Workspace } from '../../server/src/workspace/workspace';
import { check as checkFile } from '../../server/src/rules/engine/check';
import { fixesOf } from '../../server/src/rules/engine/fixes';
import { fixAll } from '../../server/src/rules/engine/fix-all';
import { applyEdits } from '../../server/src/text/edit';

export const ROOT = '/repo';

export class Fixture {
  /** Texts by name, without marks. */
  files = {};
  ranges = [];
  cursor;

  constructor(marked, { indexed = true, root = ROOT, configuration, packages } = {}) {
    this.root = root;
    for (const [name, text] of Object.entries(marked)) this.files[name] = this.#unmark(name, text);
    const fileSystem = {
      read: path => (this.nameOf(path) in this.files ? { text: this.files[this.nameOf(path)] } : undefined),
      list: folder => this.#list(folder),
    };
    this.workspace = new Workspace(fileSystem, { roots: [root], configuration, packages });
    this.packages = packages;
    if (indexed) this.workspace.indexNow();
  }

  pathOf = name => `${this.root}/${name}`;
  nameOf = path => path.slice(this.root.length + 1);
  textAt = ({ path, span }) => this.files[this.nameOf(path)].slice(span.start, span.end);
  contextOf = name => contextOf(this.workspace, this.pathOf(name));

  /** Calls a feature with the file and offset of the cursor. */
  atCursor(feature, ...rest) {
    return feature(this.contextOf(this.cursor.name), this.cursor.offset, ...rest);
  }

  findings() {
    return filesToCheck(this.workspace, this.workspace.allFiles()).flatMap(path => {
      const context = contextOf(this.workspace, path);
      return (context ? checkFile(context) : []).map(finding => ({
        ...finding,
        name: this.nameOf(path),
        offered: fixesOf(context, finding),
      }));
    });
  }

  /** The files after some changes. */
  changedBy(changes) {
    const files = { ...this.files };
    for (const { path, edits, operation } of changes) {
      const name = this.nameOf(path);
      expect(name in files, `${name} exists`).toBe(operation !== 'create');
      if (operation === 'delete') delete files[name];
      else files[name] = applyEdits(files[name] ?? '', edits);
    }
    return files;
  }

  fixedBy({ name }, { edits, otherFiles = [] }) {
    return this.changedBy([{ path: this.pathOf(name), edits }, ...otherFiles]);
  }

  #unmark(name, marked) {
    const open = [];
    let removed = 0;
    return marked.replace(/[«»‸]/g, (mark, index) => {
      const offset = index - removed++;
      if (mark === '«') open.push(this.ranges.push({ name, start: offset }) - 1);
      else if (mark === '»') this.ranges[open.pop()].end = offset;
      else this.cursor = { name, offset };
      return '';
    });
  }

  #list(folder) {
    const prefix = folder.endsWith('/') ? folder : `${folder}/`;
    const below = Object.keys(this.files)
      .map(this.pathOf)
      .filter(path => path.startsWith(prefix));
    const entries = below.map(path => path.slice(prefix.length).split('/')).map(parts => [parts[0], parts.length > 1]);
    return [...new Map(entries)].map(([name, isFolder]) => ({ name, isFolder }));
  }
}

/**
 * Asserts all findings of a workspace: one of `expected` for each marked range, in order. Each is
 * `{ rule, message, severity, fixes }`, where `fixes` maps a fix's title to the files that it changes.
 * `fixAll` gives the files that fix-all changes, and by default it must change none.
 * Every fix on offer must remove its finding and leave the files well-formed.
 */
export function check(marked, expected = [], { fixAll: fixedFiles = {}, ...options } = {}) {
  const fixture = new Fixture(marked, options);
  const findings = fixture.findings();
  const wanted = [expected].flat();
  const ranges = fixture.ranges.toSorted((a, b) => (a.name < b.name ? -1 : a.name > b.name ? 1 : a.start - b.start));
  const shown = ({ name, start, end }, rule) =>
    `${rule} in ${name} at ${start}: ${fixture.files[name].slice(start, end)}`;
  expect(findings.map(({ name, span, rule }) => shown({ name, ...span }, rule))).toEqual(
    ranges.map((range, index) => shown(range, wanted[index]?.rule)),
  );
  expect(findings).toHaveLength(wanted.length);

  findings.forEach((finding, index) => {
    const { message, severity, fixes = {} } = wanted[index];
    expect(finding.message).toMatch(message);
    if (severity) expect(finding.severity).toBe(severity);
    for (const [title, changed] of Object.entries(fixes)) {
      expect(finding.offered.map(fix => fix.title)).toContain(title);
      expect(
        fixture.fixedBy(
          finding,
          finding.offered.find(fix => fix.title === title),
        ),
      ).toEqual({ ...fixture.files, ...changed });
    }
    for (const fix of finding.offered) expectToFix(fixture, findings, finding, fix);
  });

  const fixed = Object.keys(fixture.files).map(name => [
    name,
    fixture.contextOf(name) ? fixAll(fixture.contextOf(name)).text : fixture.files[name],
  ]);
  expect(Object.fromEntries(fixed)).toEqual({ ...fixture.files, ...fixedFiles });
  return { fixture, findings };
}

export function expectToFix(fixture, before, finding, fix) {
  const after = new Fixture(fixture.fixedBy(finding, fix), { packages: fixture.packages }).findings();
  const count = (findings, matches) => findings.filter(matches).length;
  const isSame = ({ rule, name, message }) =>
    rule === finding.rule && name === finding.name && message === finding.message;
  const isBroken = ({ rule }) => rule === 'syntax-error';
  expect(count(after, isSame), `"${fix.title}" removes its finding`).toBeLessThan(count(before, isSame));
  expect(count(after, isBroken), `"${fix.title}" keeps the syntax`).toBeLessThanOrEqual(count(before, isBroken));
}
