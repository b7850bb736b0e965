import type { BuildDeclaration, Builds } from 'jvmshift';
import { type Framework, frameworkOf } from './frameworks.js';

export interface DeclaredFramework {
  readonly framework: Framework;
  readonly declaration: BuildDeclaration;
}

/** The dependencies, parents and plugins that belong to a known framework. */
export function frameworksIn(builds: Builds): DeclaredFramework[] {
  return [...builds.find({ dependency: '*' }), ...builds.find({ plugin: '*' })].flatMap((declaration) => {
    const framework = frameworkOf(declaration.name);
    const isConfigured = framework?.setting !== undefined && declaration.file.text.includes(framework.setting);
    return framework && !isConfigured ? { framework, declaration } : [];
  });
}
