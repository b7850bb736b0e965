import { callTaking, defineTransform, memberNameOf, type Node } from 'jvmshift';

const SUCCESSORS: Record<string, string> = {
  compile: 'implementation',
  runtime: 'runtimeOnly',
  testCompile: 'testImplementation',
  testRuntime: 'testRuntimeOnly',
};

/** As in `integrationTest.extendsFrom testCompile`. */
function isExtended(configuration: Node): boolean {
  const call = callTaking(configuration);
  return !!call && memberNameOf(call) === 'extendsFrom';
}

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
      const uses = root.find(['identifier', 'field_access'], { text: new RegExp(`^(configurations\\.)?${old}$`) });
      const parents = uses.filter((use) => isExtended(use));
      parents.replaceWith(({ text }) => text.replace(old, successor), `${old} is now ${successor}`);
      const readers = root.match(`configurations.${old}`).filter(({ node }) => !isExtended(node));
      readers.report(`${old} is gone; to read its files, use ${old}Classpath`);
    }
    return root.toSource();
  },
});
