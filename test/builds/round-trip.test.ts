import fc from 'fast-check';
import { transformFiles } from 'jvmshift';
import { expect, test } from 'vitest';
import { editing } from './support.js';

const SCOPES = ['compile', 'test', 'runtime', 'import'];
const layouts = fc.record({
  indent: fc.constantFrom('  ', '    ', '\t'),
  lineEnd: fc.constantFrom('\n', '\r\n'),
  ending: fc.constantFrom('', '\n', '\n\n'),
  /** What stands between two lines, in turn. */
  gaps: fc.array(fc.constantFrom('\n', '\n', '\n', '\n\n', ' \n \n\n', ' COMMENT\n', '\nCOMMENT\n'), { minLength: 1 }),
  isNamed: fc.boolean(),
  isCompact: fc.boolean(),
  scopes: fc.array(fc.constantFrom('compile', 'test'), { maxLength: 4 }),
});
type Layout = typeof layouts extends fc.Arbitrary<infer Value> ? Value : never;

/** A line is indented by one level for each `>` that it starts with. */
function textOf(lines: string[], comment: string, { indent, lineEnd, ending, gaps }: Layout) {
  const indented = lines.map((line) => line.replace(/^>*/, (marks) => indent.repeat(marks.length)));
  const text = indented.reduce(
    (all, line, index) => all + gaps[index % gaps.length].replace('COMMENT', comment) + line,
  );
  return (text + ending).replaceAll('\n', lineEnd);
}

function mavenFiles(layout: Layout) {
  const { scopes, isNamed, isCompact } = layout;
  const dependency = (scope: string, index: number) => {
    const version = isNamed ? `\${a${index}.version}` : '1';
    const parts = Object.entries({ groupId: 'g', artifactId: `a${index}`, version, scope }).map(
      ([name, text]) => `<${name}>${text}</${name}>`,
    );
    return isCompact
      ? `>><dependency>${parts.join('')}</dependency>`
      : ['>><dependency>', ...parts.map((part) => `>>>${part}`), '>></dependency>'];
  };
  const within = (name: string, lines: string[]) => (lines.length > 0 ? [`><${name}>`, ...lines, `></${name}>`] : []);
  const lines = [
    '<project>',
    '><artifactId>app</artifactId>',
    ...within('properties', isNamed ? scopes.map((_, index) => `>><a${index}.version>1</a${index}.version>`) : []),
    ...within('dependencies', scopes.flatMap(dependency)),
    ...within('build', isCompact ? [] : ['>><finalName>app</finalName>']),
    '</project>',
  ];
  return { 'pom.xml': textOf(lines, '<!-- a <dependency> -->', layout) };
}

const gradleFiles = (path: string) => (layout: Layout) => {
  const { scopes, isNamed, isCompact } = layout;
  const statements = scopes.map(
    (scope, index) =>
      `${scope === 'test' ? 'testImplementation' : 'api'}(${isNamed ? `libs.a${index}` : `"g:a${index}:1"`})`,
  );
  const block = isCompact
    ? [`dependencies { ${statements.join('; ')} }`]
    : ['dependencies {', ...statements.map((line) => `>${line}`), '}'];
  const catalog = [
    '[versions]',
    ...scopes.map((_, index) => `a${index} = "1"`),
    '[libraries]',
    ...scopes.map((_, index) => `a${index} = { module = "g:a${index}", version.ref = "a${index}" }`),
  ];
  return {
    [path]: textOf(
      [...(isNamed ? ['import a.B'] : []), 'group = "g"', ...(scopes.length > 0 ? block : [])],
      '// a }',
      layout,
    ),
    'gradle/libs.versions.toml': textOf(catalog, '# a ]', layout),
  };
};

test.each([
  ['pom.xml', mavenFiles, 'org.acme:tool'],
  ['build.gradle', gradleFiles('build.gradle'), 'org.acme.tool'],
  ['build.gradle.kts', gradleFiles('build.gradle.kts'), 'org.acme.tool'],
])('adding to %s and then removing restores every byte', async (path, filesOf, plugin) => {
  const additions = fc.constantFrom(...SCOPES, 'plugin');
  const property = fc.asyncProperty(
    layouts,
    additions,
    fc.constantFrom('aaa', 'a1x', 'zzz'),
    async (layout, scope, artifact) => {
      const files = filesOf(layout);
      const selector = scope === 'plugin' ? { plugin } : { dependency: `org.acme:${artifact}` };
      const add = editing((builds) => {
        const [module] = builds.modules();
        if (scope === 'plugin') module.addPlugin(`${plugin}:2.0`);
        else module.addDependency(`org.acme:${artifact}:2.0`, { scope });
        expect(module.find(selector)).toMatchObject([{ version: '2.0' }]);
      });
      const added = await transformFiles(files, add, { verify: false });
      expect([added.errors, added.findings]).toEqual([[], []]);
      expect(added.files[path]).not.toBe(files[path]);
      const remove = editing((builds) => builds.remove(selector, { managed: true }));
      expect((await transformFiles(added.files, remove, { verify: false })).files).toEqual(files);
    },
  );
  await fc.assert(property, { seed: 17, numRuns: Number(process.env.PROPERTY_RUNS ?? 20) });
});
