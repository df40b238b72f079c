export const dockerfile = (lines, tag = '8.0') => ({
  Dockerfile: `FROM example.test/dotnet/aspnet:${tag}\n${lines}\n`,
});

export const compose = (...lines) => ({
  'compose.yaml': `services:\n  api:\n    image: api\n    environment:\n${lines.map(line => `      ${line}\n`).join('')}`,
});

export const pod = (name, value) => ({
  'pod.yaml': `apiVersion: v1\nkind: Pod\nspec:\n  containers:\n    - name: api\n      env:\n        - name: ${name}\n          value: ${value}\n`,
});

export const launchSettings = variables => ({
  'Properties/launchSettings.json': `{\n  "profiles": {\n    "App": {\n      "commandName": "Project",\n      "environmentVariables": { ${variables} }\n    }\n  }\n}\n`,
});

export const app = ({ target = 'net8.0', sdk = 'Microsoft.NET.Sdk', properties = '', items = '' } = {}) =>
  `<Project Sdk="${sdk}">\n  <PropertyGroup><OutputType>Exe</OutputType><TargetFramework>${target}</TargetFramework>${properties}</PropertyGroup>\n  <ItemGroup>${items}</ItemGroup>\n</Project>\n`;

/** The same files without their marks, and with one text replaced. */
export const replaced = (files, from, to) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [name, text.replace(/[«»‸]/g, '').replace(from, to)]));
