import fc from 'fast-check';
import { expect, test } from 'vitest';
import { project } from '../../support/project.js';
import { runGroovy } from '../jvm.js';

const METHODS = ['a', 'b', 'c'];
const TRAIT_COUNT = 5;

const declaration = (available: number) =>
  fc.record({
    traits: fc.shuffledSubarray([...Array(available).keys()], { maxLength: Math.min(available, 3) }),
    methods: fc.subarray(METHODS),
  });

/** Traits that extend earlier ones, then a base class and its subclass. Each method returns its owner's name. */
const hierarchy = fc.tuple(
  ...Array.from({ length: TRAIT_COUNT + 2 }, (_, index) => declaration(Math.min(index, TRAIT_COUNT))),
);

function sourceOf(declarations: { traits: number[]; methods: string[] }[], id: number) {
  const heads = [...Array(TRAIT_COUNT).keys()].map((index) => ['trait', `T${id}_${index}`, '']);
  heads.push(['class', `Base${id}`, ''], ['class', `Sub${id}`, `extends Base${id}`]);
  return declarations.map(({ traits, methods }, index) => {
    const [keyword, name, superclass] = heads[index];
    const clause = traits.length > 0 ? `implements ${traits.map((trait) => `T${id}_${trait}`).join(', ')}` : '';
    return `${keyword} ${name} ${superclass} ${clause} {\n${methods.map((method) => `def ${method}() { '${name}' }\n`).join('')}}`;
  });
}

test('the order of traits, and the declaration that wins, are those of real Groovy', () => {
  const samples = fc.sample(hierarchy, { seed: 8, numRuns: 60 });
  const names = samples.flatMap((_, id) => [`Base${id}`, `Sub${id}`]);
  const folder = project({
    'main.groovy': `${samples.flatMap(sourceOf).join('\n')}
      for (type in [${names.join(', ')}]) {
        def applied = org.codehaus.groovy.transform.trait.Traits.findTraits(org.codehaus.groovy.ast.ClassHelper.make(type))
        def object = type.getDeclaredConstructor().newInstance()
        def winners = ${JSON.stringify(METHODS)}.collect { object.respondsTo(it) ? object."$it"() : '-' }
        println "$type.name: \${applied*.name.join(' ')}: \${winners.join(' ')}"
      }`,
  });
  const { classes } = JSON.parse(folder.jvmshift(['outline', '--inherited', '--format', 'json']).stdout).files[0];
  const ours = names.map((name) => {
    const { traits, members } = classes.find((candidate) => candidate.name === name);
    const winnersOf = (method: string) =>
      members.filter((member) => member.name === method).map((member) => member.inheritedFrom?.class ?? name);
    return `${name}: ${traits.join(' ')}: ${METHODS.map((method) => winnersOf(method).join('+') || '-').join(' ')}`;
  });
  expect(ours).toEqual(runGroovy(folder, ['main.groovy']));
});
