import { once } from '../../../source/once.js';
import { launcherIn, lowest, type ModuleBuild } from '../module-build.js';
import { CompilerSettings } from './compiler-settings.js';
import type { Poms } from './poms.js';

/** The module of a folder with a pom that can be read. */
export function mavenBuildIn(folder: string, poms: Poms): ModuleBuild | undefined {
  const pom = poms.inFolder(folder);
  if (!pom) return undefined;
  const compiler = new CompilerSettings(pom, folder);
  const portable = once(() => new CompilerSettings(poms.portableIn(folder) ?? pom, folder));
  const top = once(() => poms.topOf(folder));
  return {
    tool: 'maven',
    get top() {
      return top();
    },
    sourceRoots: () => compiler.sourceRoots,
    // The code must also compile on other machines, so a profile for this one's JDK can only lower the release.
    release: (sourceSet) => lowest([compiler.release(sourceSet), portable().release(sourceSet)]),
    encoding: (sourceSet) => compiler.encoding(sourceSet),
    requests: () => ({ dependencies: pom.dependencies, managed: pom.managed, missingPoms: pom.missingPoms }),
    fetchCommand() {
      // A module finds its siblings only once they are compiled in the same run.
      const hasModules = top() !== folder || [...pom.all('modules'), ...pom.all('subprojects')].length > 0;
      return `${launcherIn(top(), 'mvnw', 'mvn')} ${hasModules ? 'test-compile' : 'dependency:resolve'}`;
    },
  };
}
