import { fileNameOf } from '../files/paths';
import type { Evaluation } from './evaluation';
import { evaluateItems } from './items';
import { isTrue } from './unknown';

/** The packages, SDKs and assemblies of test frameworks and their runners. */
const TEST_FRAMEWORK =
  /^(Microsoft\.NET\.Test\.Sdk|xunit(\.v3)?(\.core|\.runner\.visualstudio)?|NUnit(3TestAdapter|\.framework)?|MSTest(\.Sdk|\.TestFramework|\.TestAdapter)?|TUnit|Expecto|Microsoft\.VisualStudio\.QualityTools\.UnitTestFramework)($|[\s,/])/i;

/** Whether a project holds tests, by its own word or by what it references, also through Paket. */
export function isTestProject(evaluation: Evaluation, packages: Iterable<string>): boolean {
  const declared = evaluation.properties.get('IsTestProject');
  // Where an import or a package leaves it in doubt, an assignment that we can see counts.
  if (isTrue(declared) ?? evaluation.properties.historyOf('IsTestProject').some(({ text }) => isTrue(text)))
    return true;
  if (/^false$/i.test(declared)) return false;
  const assemblies = evaluateItems(evaluation, 'Reference').map(({ name }) => name);
  const references = [...packages, ...evaluation.sdks, ...assemblies, ...paketLines(evaluation)];
  return references.some(reference => TEST_FRAMEWORK.test(reference.trim()));
}

function paketLines({ project, folder, environment }: Evaluation): string[] {
  const { folders } = environment;
  const file =
    folders.find(folder, `${fileNameOf(project.path)}.paket.references`) ?? folders.find(folder, 'paket.references');
  return file ? (environment.readText(file) ?? '').split('\n') : [];
}
