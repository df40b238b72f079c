import { compareVersions } from '../runtime/version';
import { siteAbove } from '../workspace/config-files';
import type { Rule } from './engine/rule';

/** The first release whose TLS defaults differ from those of 4.0. */
const FIRST_WITH_NEW_DEFAULTS = '4.6';

export const missingTargetFramework: Rule = {
  id: 'missing-target-framework',
  severity: 'info',
  summary: 'A site runs with the defaults of .NET Framework 4.0, although it is built for a later release.',
  why: 'ASP.NET takes the defaults of switches from `<httpRuntime targetFramework>`, and not from the project or from `<compilation>`. Without it they are those of 4.0, which allow weak TLS protocols and do not let the system choose newer ones.',
  example: {
    files: {
      'Web.config':
        '<configuration>\n  <system.web>\n    <compilation targetFramework="4.8" />\n  </system.web>\n</configuration>',
    },
  },
  fix: 'A quick fix adds the attribute. That changes many defaults of ASP.NET as well, so test the site afterwards.',
  check({ context }) {
    const { workspace, document } = context;
    const { missingTarget } = document;
    if (!missingTarget || siteAbove(workspace, document)) return [];
    const [app] = context.apps();
    // The web.config of a modern app, or of ASP.NET Core on .NET Framework, is there for IIS.
    if (app?.facts.platform.target !== document.target) return [];
    const version = (app?.facts.build?.target ?? missingTarget.compiledFor)?.version;
    if (version === undefined || compareVersions(version, FIRST_WITH_NEW_DEFAULTS) < 0) return [];
    return [
      {
        span: missingTarget.span,
        message: `This site gets the defaults of .NET Framework 4.0, including its weak TLS settings. Add <httpRuntime targetFramework="${version}">.`,
        about: [],
        fixes: () => [
          {
            title: `Set targetFramework to ${version} (changes the site's defaults)`,
            edits: [missingTarget.declare(version)],
          },
        ],
      },
    ];
  },
};
