import { expect, it } from 'vitest';
import { groovyClasspath } from '../../../scripts/groovy-classpath.mjs';
import { erasure, typeName } from '../../../src/api/index.js';
import { project } from '../../support/project.js';
import { groovy } from '../../types/ask.js';
import { stdoutOf } from '../jvm.js';

function linesPrintedBy(script: string) {
  const folder = project({ 'Main.groovy': script.replace(/[«»]/g, '') });
  const flags = ['-XX:TieredStopAtLevel=1', '-cp', groovyClasspath()];
  const stdout = stdoutOf(folder, 'java', ...flags, 'groovy.ui.GroovyMain', 'Main.groovy');
  return stdout.trim().split(/\r?\n/);
}

const PARAMETERS = `char short int Integer long Long float double BigInteger BigDecimal Number Object String
  CharSequence Comparable List Collection Runnable Closure Object[]`.split(/\s+/);
const ARGUMENTS = [
  '1',
  '1L',
  '1.5',
  '1.5f',
  '1.5d',
  '1G',
  '(byte) 1',
  "'ab'",
  '"a${1}"',
  '[1]',
  '{ -> }',
  'null',
  "(Object) 'ab'",
  '[1] as Collection',
  'number',
  'list',
];

it('never names another overload than the one that Groovy calls', () => {
  const pairs = PARAMETERS.flatMap((first, index) => PARAMETERS.slice(index + 1).map((second) => [first, second]));
  const methods = pairs.map((pair, n) => {
    const overloads = pair.map((type, which) => `int f${n}(${type} x) { ${which} }`);
    const calls = ARGUMENTS.map((argument) => `try { println(«f${n}(${argument})») } catch (e) { println 'fails' }`);
    return [...overloads, `void try${n}(Number number, Collection list) {`, ...calls, '}'].join('\n');
  });
  const script = `${methods.join('\n')}\n${pairs.length}.times { "try$it"(1, [1]) }`;
  const called = linesPrintedBy(script);
  const { nodes, types } = groovy(script);
  const answers = nodes.flatMap((node, index) => {
    const found = types.targetOf(node);
    if (found.kind === 'unknown' || called[index] === 'fails') return [];
    const ours = found.target.owner.methods.filter(({ name }) => name === found.target.name).indexOf(found.target);
    return [
      {
        call: `${node.text} of ${pairs[Math.floor(index / ARGUMENTS.length)]}`,
        isRight: String(ours) === called[index],
      },
    ];
  });
  expect(answers.filter(({ isRight }) => !isRight).map(({ call }) => call)).toEqual([]);
  expect(answers.length).toBeGreaterThan(0.6 * called.filter((line) => line !== 'fails').length);
});

it('gives arithmetic the class that Groovy gives it', () => {
  const numbers = ['((byte) 3)', '3', '3L', '3G', '3.0', '3f', '3d'];
  const operations = numbers.flatMap((left) => [
    `-${left}`,
    ...numbers.flatMap((right) =>
      ['+', '-', '*', '/', '%', '**', '&', '<<'].map((operator) => `${left} ${operator} ${right}`),
    ),
  ]);
  const script = operations
    .map((text, n) => `def f${n}() { try { («${text}»).class.name } catch (e) { 'fails' } }`)
    .join('\n');
  const classes = linesPrintedBy(`${script}\n${operations.length}.times { println "f$it"() }`);
  const { nodes, types } = groovy(script);
  const known = nodes.filter((node, index) => classes[index] !== 'fails' && types.typeOf(node).kind !== 'unknown');
  const isRight = (ours: string, theirs: string) =>
    theirs === ours || theirs.toLowerCase().startsWith(`java.lang.${ours}`);
  const wrong = known.filter((node) => !isRight(typeName(erasure(types.typeOf(node))), classes[nodes.indexOf(node)]!));
  expect(wrong.map((node) => `${node.text} is ${classes[nodes.indexOf(node)]}`)).toEqual([]);
  expect(known.length).toBeGreaterThan(200);
});
