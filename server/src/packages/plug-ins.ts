// An app that loads plug-ins has libraries that no restore knows of.

const LOADING_CODE =
  /\bAssemblyLoadContext\b|\bAssembly\s*\.\s*(Unsafe)?Load|\bAssemblyResolve\b|\b(DirectoryCatalog|PluginLoader|ExecuteAssembly|CreateInstanceFrom)\b/;

const LOADING_PACKAGE =
  /plugin|addin|^(system|microsoft)\.(componentmodel\.|visualstudio\.)?composition|^(prism|orchardcore|umbraco)\b|^microsoft\.powershell\.sdk$/;

export const mayLoadPlugIns = (source: string): boolean => LOADING_CODE.test(source);

/** By lower-case id. It counts only where a project asks for it: many tools bring one that the app never uses. */
export const isPlugInLoader = (id: string): boolean => LOADING_PACKAGE.test(id);
