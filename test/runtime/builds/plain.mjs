import { BASE, project, properties, WEB, WORKER } from './markup.mjs';

const TRIMMED = { PublishTrimmed: true };
const AOT = { PublishAot: true };

const plain = (sdk, targets, values = {}) => ({ project: project(sdk, targets, properties(values)) });

/**
 * Projects that leave their runtimeconfig.json to the SDK's defaults.
 * @type {Record<string, import('./sdk.mjs').Project>}
 */
export const PLAIN = {
  older: plain(BASE, 'netcoreapp3.1;net5.0;net6.0;net7.0;net8.0;net9.0'),
  'older-web': plain(WEB, 'netcoreapp3.1;net6.0;net8.0'),
  invariant: plain(WORKER, 'net5.0;net10.0', { InvariantGlobalization: true }),
  trimmed: plain(BASE, 'net5.0;net6.0;net7.0;net8.0;net9.0;net10.0', TRIMMED),
  'trimmed-web': plain(WEB, 'net8.0;net10.0', TRIMMED),
  aot: plain(BASE, 'net8.0;net9.0;net10.0', AOT),
  'aot-web': plain(WEB, 'net8.0;net10.0', AOT),
  wpf: plain(BASE, 'net6.0-windows;net8.0-windows;net10.0-windows', { UseWPF: true }),
  forms: plain(BASE, 'net8.0-windows;net9.0-windows', { UseWindowsForms: true }),
  'trimmed-forms': plain(BASE, 'net8.0-windows;net10.0-windows', {
    ...TRIMMED,
    UseWindowsForms: true,
    _SuppressWinFormsTrimError: true,
  }),
};
