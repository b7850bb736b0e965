/** What the Mockito, Spring and Spock of a module can do with Jupiter. */

import type { BuildModule, Project, ProjectFile } from 'jvmshift';
import type { Need, Offers } from '../migration.js';
import { isUsed, Modules } from './modules.js';
import { isAtLeast, jupiterFor, jupiterOfBoot } from './versions.js';

const BOOT = 'org.springframework.boot';

export function bootVersionOf(modules: Modules, module: BuildModule): string | undefined {
  const plugin = modules.visibleIn(module, { plugin: BOOT }).find(({ version }) => version);
  return plugin?.version ?? modules.versionIn(module, `${BOOT}:spring-boot*`);
}

/** Spring's plugin for Gradle forces Boot's versions on every dependency. */
export function hasForcedVersions(modules: Modules, module: BuildModule): boolean {
  return (
    module.tool === 'gradle' &&
    modules.visibleIn(module, { plugin: 'io.spring.dependency-management' }).length > 0 &&
    bootVersionOf(modules, module) !== undefined
  );
}

/** The coordinates of Mockito's extension, which must have the version of Mockito itself. */
export function mockitoExtensionOf(modules: Modules, module: BuildModule): string | undefined {
  const extension = 'org.mockito:mockito-junit-jupiter';
  const declared = modules.visibleIn(module, { dependency: 'org.mockito:mockito-*' });
  const version = declared.find((each) => each.version && each.name !== 'org.mockito:mockito-bom')?.version;
  if (declared.some((each) => each.name === 'org.mockito:mockito-all' && isUsed(each))) return undefined;
  if (version) return isAtLeast(version, '2.17') ? `${extension}:${version}` : undefined;
  const isManaged =
    declared.some(({ name }) => name === 'org.mockito:mockito-bom') || isAtLeast(bootVersionOf(modules, module), '2.1');
  return isManaged ? extension : undefined;
}

export class Libraries {
  readonly #modules: Modules;
  readonly #offers = new Map<BuildModule | undefined, Offers>();

  constructor(project: Project) {
    this.#modules = new Modules(project);
  }

  /** Without a build to look at, the libraries are taken to be recent. */
  offersTo(file: ProjectFile): Offers {
    const modules = this.#modules.of(file);
    const offers = this.#offers.get(modules[0]) ?? {
      hasMockitoExtension: modules.every((module) => mockitoExtensionOf(this.#modules, module)),
      bootRegistersExtension:
        modules.length > 0 && modules.every((module) => isAtLeast(bootVersionOf(this.#modules, module), '2.1')),
    };
    this.#offers.set(modules[0], offers);
    return offers;
  }

  hasSpock2(file: ProjectFile): boolean {
    return this.#modules
      .of(file)
      .some((module) => isAtLeast(this.#modules.versionIn(module, 'org.spockframework:spock-*'), '2.0-M1'));
  }

  /** Why the libraries of a file cannot give what its new code needs. */
  whyLacking(file: ProjectFile, needs: readonly Need[]): string | undefined {
    for (const module of needs.length > 0 ? this.#modules.of(file) : []) {
      const boot = bootVersionOf(this.#modules, module);
      if (needs.includes('spring') && !isAtLeast(boot, '2') && !isAtLeast(this.#springVersionOf(module), '5'))
        return 'the extension for Jupiter came with Spring 5, and the build declares no such version; upgrade Spring';
      const needed = jupiterFor(needs);
      if (hasForcedVersions(this.#modules, module) && !isAtLeast(jupiterOfBoot(boot), needed))
        return `it needs JUnit ${needed}, and Spring Boot ${boot} forces an older one; upgrade Spring Boot`;
    }
    return undefined;
  }

  #springVersionOf(module: BuildModule): string | undefined {
    const test = 'org.springframework:spring-test';
    const declared = this.#modules.versionIn(module, test, 'org.springframework:spring-framework-bom');
    return declared ?? (module.tool === 'maven' ? module.managedVersionOf(test) : undefined);
  }
}
