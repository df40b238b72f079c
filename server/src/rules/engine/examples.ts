// Builders for the small files in the rules' documentation.

export const inRuntime = (...lines: string[]): string =>
  ['<configuration>', '  <runtime>', ...lines.map(line => `    ${line}`), '  </runtime>', '</configuration>'].join(
    '\n',
  );

export const overrides = (list: string): string => `<AppContextSwitchOverrides value="${list}" />`;

export const appConfig = (list: string) => ({ files: { 'app.config': inRuntime(overrides(list)) } });

export const template = (member: string): string => `{ "configProperties": { ${member} } }`;

export const runtimeconfig = (member: string) => ({
  files: {
    'App.runtimeconfig.json': `{\n  "runtimeOptions": {\n    "tfm": "net8.0",\n    "configProperties": { ${member} }\n  }\n}`,
  },
});

export const project = (sdk: string): string =>
  `<Project Sdk="${sdk}">\n  <PropertyGroup>\n    <OutputType>Exe</OutputType>\n    <TargetFramework>net8.0</TargetFramework>\n  </PropertyGroup>\n</Project>`;

/** An app with no packages, and the least of what its restore leaves. */
export const restoredApp = (member: string) => ({
  files: {
    'runtimeconfig.template.json': template(member),
    'App.csproj': project('Microsoft.NET.Sdk'),
    'obj/project.assets.json':
      '{\n  "targets": { "net8.0": {} },\n  "project": { "restore": { "projectPath": "App.csproj" }, "frameworks": { "net8.0": {} } }\n}',
  },
});
