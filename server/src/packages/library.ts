/** A package, or a DLL that a project names by its path. */
export interface Library {
  readonly id: string;
  readonly version?: string | undefined;
  /** Differs wherever the files or their content do. */
  readonly key: string;
  /** The DLLs that run in the app. */
  readonly assemblies: readonly string[];
  /** The `*.switches.json` files that it ships. */
  readonly catalogs: readonly string[];
}

export const isCatalogName = (path: string): boolean => /\.switches\.json$/i.test(path);

/** Translations hold no code. */
export const isAssemblyName = (path: string): boolean => /(?<!\.resources)\.(dll|exe)$/i.test(path);

export const describeLibrary = ({ id, version }: Library): string => (version ? `${id} ${version}` : id);
