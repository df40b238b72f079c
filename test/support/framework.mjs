// Builders for .NET Framework's configuration files.
import { appsUnder } from '../../server/src/effective/survey';
import { classicProject, configuration, xml } from './files.mjs';
import { Fixture, ROOT } from './fixture.mjs';

export const appSettings = (attributes, ...lines) => xml(`appSettings ${attributes}`.trim(), ...lines);
export const section = (...lines) => appSettings('', ...lines);
export const location = (path, ...lines) => xml(`location path="${path}"`, ...lines);
export const HTTP_RUNTIME = xml('system.web', '<httpRuntime targetFramework="4.8" />');
export const webText = (...lines) => configuration(...lines, HTTP_RUNTIME);

/** An ASP.NET project whose web.config has these lines. */
export const site = (...lines) => ({ 'Web.config': webText(...lines), ...classicProject('v4.8') });

export const transformText = (...lines) =>
  xml('configuration xmlns:xdt="http://schemas.microsoft.com/XML-Document-Transform"', ...lines);

/** What each app gets for a switch, as "true config", "false default" or "unknown". */
export function valuesOf(files, name, options) {
  return appsUnder(new Fixture(files, options).workspace, ROOT).map(app => {
    const { isKnown, value, origin } = app.outcomeOf(name);
    return isKnown ? `${value} ${origin}` : 'unknown';
  });
}
