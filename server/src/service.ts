// The one door into the core. The language server and the command line import this file, and nothing behind it.
import type { Switch } from './catalog/entry';
import { cached } from './collections/caching';
import { contextOf, type FileContext } from './effective/context';
import { addSwitch, switchChoices } from './features/add-switch';
import { listSwitches, lookUpSwitch, lookUpVariable, nearestNames, type ListQuery } from './features/catalog-queries';
import { codeActions, type ActionRequest } from './features/code-actions';
import { complete } from './features/completion';
import { startingPointsFor } from './features/destinations';
import { effectiveReport, type EffectiveQuery } from './features/effective-report';
import { fileStatus } from './features/file-status';
import { hover } from './features/hover';
import { inlayHints } from './features/inlay-hints';
import { mayNameSwitchAt, symbolsOf } from './features/mentions';
import { definitions, references, workspaceSymbols } from './features/navigation';
import { overview } from './features/overview';
import { describeDestination, switchValues, toChoice } from './features/picker';
import { renamable, rename } from './features/rename';
import { newerTargets, retargetable, retargetingPreview } from './features/retargeting-preview';
import { changeValue, editedSetting, removeSetting } from './features/setting-edits';
import { describeSuggestion } from './features/suggestions';
import { fileWithoutSecrets, withoutSecrets } from './features/variables/secrets';
import { isAboutEntry, unfinishedEntryAt } from './features/unfinished-entry';
import type { FileSystem } from './files/file-system';
import { guardRequested } from './fixes/guard';
import { check, type Diagnostic } from './rules/engine/check';
import { fixAll } from './rules/engine/fix-all';
import { countFixable, fixesOf } from './rules/engine/fixes';
import type { FileChange } from './text/edit';
import { touches, type Span } from './text/span';
import { brokenConfigurations, filesToCheck, importsOf, needsIndex } from './workspace/selection';
import { Workspace, type PathChange, type WorkspaceOptions } from './workspace/workspace';

export type { Switch } from './catalog/entry';
export type { CodeAction } from './features/code-actions';
export type { Completions, Suggestion } from './features/completion';
export type { AppReport, ReportedChange, ReportedValue } from './features/effective-report';
export type { FileStatus } from './features/file-status';
export type { OverviewRow } from './features/overview';
export type { SwitchChoice, SwitchValues } from './features/picker';
export type { Severity } from './model/diagnostic';
export type { Fix } from './model/fix';
export type { PackageHost, StampedBinary, TextCache } from './packages/host';
export type { Library } from './packages/library';
export type { Diagnostic } from './rules/engine/check';
export type { Rule } from './rules/engine/rule';
export type { PathChange } from './workspace/workspace';

export { ASSEMBLY_LIMITS } from './assemblies/limits';
export { RANKS } from './catalog/ranking';
export { summaryOf } from './catalog/search';
export { toCatalogFile } from './features/catalog-queries';
export { describeSwitch, titleOf } from './features/description';
export { listedVariables } from './features/variables/queries';
export { Refusal } from './fixes/refusal';
export { isProjectFile } from './formats/msbuild';
export { libraryOfFile, libraryOfPackage } from './packages/given-libraries';
export { RULES, RULES_BY_ID } from './rules';
export { ruleMarkdown } from './rules/engine/documentation';
export { parseTarget } from './runtime/target';
export { rootsAround } from './workspace/roots';

/** What the core needs from outside. */
export interface Host extends WorkspaceOptions {
  readonly files: FileSystem;
}

export type LanguageService = ReturnType<typeof createLanguageService>;

/** Paths are absolute and use `/`; positions are offsets. A file that is not ours gives undefined or nothing. */
export function createLanguageService({ files, ...options }: Host) {
  const workspace = new Workspace(files, options);
  // What is known of single files is quick to get again, so it is kept only until anything changes.
  const contexts = new Map<string, FileContext | undefined>();
  const checked = new WeakMap<FileContext, readonly Diagnostic[]>();

  function inFile<Result>(path: string, feature: (context: FileContext) => Result): Result | undefined {
    const context = cached(contexts, path, () => contextOf(workspace, path));
    return context && feature(context);
  }
  const diagnosticsOf = (context: FileContext) => cached(checked, context, () => check(context));

  return {
    // Staying current

    roots: () => workspace.roots,
    setRoots(roots: readonly string[]): void {
      workspace.setRoots(roots);
      contexts.clear();
    },
    /** Says whether the change can matter. */
    pathChanged(path: string, change: PathChange = 'changed'): boolean {
      const matters = workspace.pathChanged(path, change);
      if (matters) contexts.clear();
      return matters;
    },
    isIndexed: () => workspace.isIndexed,
    needsIndexing: () => workspace.needsIndexing,
    /** Reads the source code in small steps. After a change, begin anew. */
    *index(): Generator<void> {
      yield* workspace.index();
      contexts.clear();
    },
    needsScanning: () => workspace.packages.isBusy,
    /** Reads the packages that questions have asked for, in small steps. Beginning anew loses nothing. */
    *scan(): Generator<void> {
      yield* workspace.packages.work();
      contexts.clear();
    },

    // Checking and fixing

    allFiles: () => workspace.allFiles(),
    filesToCheck: (paths: readonly string[]) => filesToCheck(workspace, paths),
    importsOf: (paths: readonly string[]) => importsOf(workspace, paths),
    brokenConfigurations: (paths: readonly string[]) => brokenConfigurations(workspace, paths),
    /** Whether the file's findings can depend on the source code. */
    needsIndex: (path: string) => needsIndex(workspace, path),
    /** The text of any file, as the host has it now. */
    read: (path: string) => workspace.files.read(path)?.text,
    /** The text that offsets in the file refer to. */
    textOf: (path: string) => inFile(path, ({ document }) => document.text),
    /** A stretch of a line, and another text for the file, as a report may print them: without other variables' values. */
    excerpt: (path: string, stretch: Span) => inFile(path, ({ document }) => withoutSecrets(document, stretch)) ?? '',
    withoutSecrets: (path: string, text: string) => fileWithoutSecrets(workspace, path, text),
    diagnostics: (path: string) => inFile(path, diagnosticsOf),
    fixesOf: (path: string, diagnostic: Diagnostic) => inFile(path, context => fixesOf(context, diagnostic)) ?? [],
    countFixable: (path: string) => inFile(path, context => countFixable(context, diagnosticsOf(context))) ?? 0,
    fixAll: (path: string) => inFile(path, fixAll),
    codeActions: (path: string, request: ActionRequest) =>
      inFile(path, context => codeActions(context, diagnosticsOf(context), request)) ?? [],

    // Writing and reading

    complete: (path: string, offset: number) => inFile(path, context => complete(context, offset)),
    describeSuggestion: (path: string, entry: Switch, label: string) =>
      inFile(path, context => describeSuggestion(context, entry, label)),
    unfinishedEntryAt: (path: string, cursor: number) => inFile(path, context => unfinishedEntryAt(context, cursor)),
    isAboutEntry: (path: string, entry: Span, diagnostic: Diagnostic) =>
      inFile(path, ({ document }) => isAboutEntry(document.text, entry, diagnostic)) ?? false,
    hover: (path: string, offset: number) => inFile(path, context => hover(context, offset)),
    inlayHints: (path: string, visible: Span) =>
      inFile(path, context => inlayHints(context, diagnosticsOf(context)))?.filter(({ offset }) =>
        touches(visible, offset),
      ) ?? [],

    // Navigation

    /** This answers at once, and truly before the source code has been read. */
    mayNameSwitchAt: (path: string, offset: number) =>
      inFile(path, ({ document }) => mayNameSwitchAt(document, offset)) ?? false,
    definitions: (path: string, offset: number) => inFile(path, context => definitions(context, offset)),
    references: (path: string, offset: number) => inFile(path, context => references(context, offset)),
    symbols: (path: string) => inFile(path, ({ document }) => symbolsOf(document)) ?? [],
    workspaceSymbols: (query: string) => workspaceSymbols(workspace, query),
    renamable: (path: string, offset: number) => inFile(path, context => renamable(context, offset)),
    rename: (path: string, offset: number, name: string) => inFile(path, context => rename(context, offset, name)),

    // Add Switch, and the view's menu

    /** The files that Add Switch could work on: just the open one, if it has a place for switches. */
    startingPoints: (open?: string) => startingPointsFor(workspace, open),
    switchChoices: (path: string, query: string) => switchChoices(workspace, path, query).map(toChoice),
    addSwitch: (path: string, name: string, value: string) => addSwitch(workspace, path, name, value),
    describeDestination: (path: string, name?: string) => describeDestination(workspace, path, name),
    switchValues: (path: string, name: string) => switchValues(workspace, path, name),
    changeValue: (path: string, offset: number, name: string, value: string) =>
      inFile(path, context => changeValue(context, offset, name, value)) ?? [],
    removeSetting: (path: string, offset: number, name: string) =>
      inFile(path, context => removeSetting(context, offset, name)) ?? [],
    guardRequested: (changes: readonly FileChange[], name: string) => guardRequested(workspace, changes, name),
    editedSetting: (changes: readonly FileChange[], name: string) => editedSetting(workspace, changes, name),

    // Values and the catalog

    overview: () => overview(workspace),
    status: (path: string) => inFile(path, fileStatus),
    retargetable: (open?: string) => retargetable(workspace, open),
    newerTargets: (path: string) => newerTargets(workspace, path),
    retargetingPreview: (path: string, target: string) => retargetingPreview(workspace, path, target),
    effective: (query: EffectiveQuery) => effectiveReport(workspace, query),
    listSwitches: (query: ListQuery) => listSwitches(workspace, query),
    lookUpSwitch: (folder: string, name: string) => lookUpSwitch(workspace, folder, name),
    lookUpVariable: (folder: string, name: string) => lookUpVariable(workspace, folder, name),
    nearestNames: (folder: string, name: string) => nearestNames(workspace, folder, name),
  };
}
