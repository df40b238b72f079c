import { setFlagsFromString } from 'node:v8';

/** V8's defaults suit a busy web server. This process works in short bursts and idles all day. */
export function tuneEngine(): void {
  // Desktop VS Code runs the server on Electron's own build of V8, where these flags were not tried.
  if (process.versions.electron) return;
  // The young generation would grow to 32 MB while someone types, though next to nothing in it survives.
  setFlagsFromString('--semi-space-growth-factor=1');
  // Most functions run a few times for each request, and would stay in the interpreter for long.
  setFlagsFromString('--always-sparkplug');
}
