// What the text of a command or an image's name shows of the program that runs.

/** `App`, from `dotnet App.dll`, `App.exe` or `src/App.csproj`. The last one counts. */
export function programNamedIn(command: string): string | undefined {
  const files = command.split(/[\s"',=\\/[\]]+/).filter(word => /\.(dll|exe|(cs|vb|fs)proj)$/i.test(word));
  return files.at(-1)?.replace(/\.\w+$/, '');
}

/** The program that a Dockerfile starts, or else the one that it publishes. */
export function programOfDockerfile(text: string): string | undefined {
  const namedInLines = (pattern: RegExp) => programNamedIn(text.match(pattern)?.join(' ') ?? '');
  return namedInLines(/^[ \t]*(ENTRYPOINT|CMD)\b.*/gim) ?? namedInLines(/\bdotnet publish\b.*/g);
}

export const namesWindows = (text: string): boolean => /windows|nanoserver|servercore|\bltsc\d|\bwin-?\d/i.test(text);

/** Whether a Dockerfile builds on a Windows image, or has the habits of one that does. */
export const isWindowsDockerfile = (text: string): boolean =>
  namesWindows(text.match(/^[ \t]*(FROM|ARG)\b.*/gim)?.join() ?? '') ||
  /^#[ \t]*escape[ \t]*=[ \t]*`|^[ \t]*(WORKDIR[ \t]+"?[a-z]:|SHELL.{1,8}(cmd|powershell)\b)/im.test(text);

/** Not of an SDK image, which often gets further runtimes. */
export const runtimeVersionOf = (image: string): string | undefined =>
  /\bdotnet\/(?:core\/|nightly\/)?(?:aspnet|runtime):(\d+\.\d+)/.exec(image)?.[1];
