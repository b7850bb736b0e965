import { defineTransform } from 'jvmshift';

const SUCCESSORS: Record<string, string> = {
  compile: 'implementation',
  runtime: 'runtimeOnly',
  testCompile: 'testImplementation',
  testRuntime: 'testRuntimeOnly',
};

export default defineTransform({
  name: 'gradle-implementation',
  description: 'Declare dependencies in the configurations that replaced compile and runtime in Gradle 7.',
  languages: ['groovy'],
  mentions: Object.keys(SUCCESSORS),
  transform(file, { j }) {
    const root = j(file.source);
    const blocks = root.calls('dependencies');
    for (const [old, successor] of Object.entries(SUCCESSORS)) {
      blocks.match(`${old}($$$ARGS)`).replaceWith(`${successor}($$$ARGS)`, `${old} is now ${successor}`);
      root.match(`configurations.${old}`).report(`${old} is gone; to read its files, use ${old}Classpath`);
    }
    return root.toSource();
  },
});
