import { sameIgnoringCase } from '../text/characters';
import type { Evaluation } from './evaluation';
import { evaluateItems } from './items';
import type { SdkDefault } from './sdk-defaults';
import { isKnown, UNKNOWN } from './unknown';

/** What the build files of a project's packages set, before and after the project's own content. */
export interface PackageDefaults {
  readonly props: readonly SdkDefault[];
  readonly targets: readonly SdkDefault[];
}

const TEST_SDK = 'Microsoft.NET.Test.Sdk';

/** Whether these mark a project as a test, and make it a program, depends on their version. */
const TEST_FRAMEWORK =
  /^(xunit(\.core|\.v3.*)?|nunit3?testadapter|mstest(\.testadapter)?|tunit|microsoft\.testing\..*)$/i;

function defaultsOf(isTest: string, output: string): PackageDefaults {
  const isCore = "'$(TargetFrameworkIdentifier)' == '.NETCoreApp'";
  return {
    props: [{ properties: { IsTestProject: isTest }, forced: true }],
    targets: [{ when: `${isCore} and '$(OutputType)' == 'Library'`, properties: { OutputType: output }, forced: true }],
  };
}

/** As in a real build, the packages come from an evaluation without their own build files. */
export function testPackageDefaults(restore: Evaluation): PackageDefaults | undefined {
  const references = ['PackageReference', 'GlobalPackageReference'].flatMap(type => evaluateItems(restore, type));
  const testSdks = references.filter(({ name }) => sameIgnoringCase(name, TEST_SDK));
  if (testSdks.some(({ value }) => isKnown(value))) return defaultsOf('true', 'Exe');
  const mayBeTest = testSdks.length > 0 || references.some(({ name }) => TEST_FRAMEWORK.test(name));
  return mayBeTest ? defaultsOf(UNKNOWN, UNKNOWN) : undefined;
}
