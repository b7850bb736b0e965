/** Mockito's runners and its rule. */

import { argumentsOf, memberNameOf, type Node, receiverOf, simpleNameOf } from 'jvmshift';
import type { Migration, TestClass } from '../migration.js';
import { JUPITER } from '../names.js';
import { callbackField } from './callbacks.js';
import type { Rule } from './rule-fields.js';

const MOCKITO = 'org.mockito';
const STRICT = 'STRICT_STUBS';
const STRICTNESSES = ['LENIENT', 'WARN', STRICT];

/** Only a runner or rule that asks for strict stubs gets the extension's default, which also marks stubbed calls as verified. */
function extensionWith(migration: Migration, strictness: string, at: Node): [string, string][] {
  const extension = migration.nameFor(`${MOCKITO}.junit.jupiter.MockitoExtension`, at);
  const registration: [string, string] = [`${JUPITER}.extension.ExtendWith`, `${extension}.class`];
  if (strictness === STRICT) return [registration];
  const setting = `strictness = ${migration.nameFor(`${MOCKITO}.quality.Strictness`, at)}.${strictness}`;
  return [registration, [`${MOCKITO}.junit.jupiter.MockitoSettings`, setting]];
}

/** What the runner of an old Mockito does around each test. */
function addCallbacks(migration: Migration, { type: { body } }: TestClass): void {
  const [annotations, mockito] = ['MockitoAnnotations', 'Mockito'].map((name) =>
    migration.nameFor(`${MOCKITO}.${name}`, body),
  );
  body.prepend(
    [
      callbackField(migration, body, 'BeforeEachCallback', 'initMocks', `${annotations}.initMocks(this)`),
      callbackField(migration, body, 'AfterEachCallback', 'validateMocks', `${mockito}.validateMockitoUsage()`),
    ].join('\n\n'),
  );
}

function needsExtension(migration: Migration, strictness: string, at: Node): boolean {
  migration.needs.add('mockito');
  if (migration.offers.hasMockitoExtension) return true;
  if (strictness === STRICT)
    migration.refuse(at, "strict stubs need Mockito's extension; declare mockito-core 2.17 or later");
  return false;
}

export function moveMockitoRunner(migration: Migration, owner: TestClass, runWith: Node, runner: string): void {
  const strictness = { Silent: 'LENIENT', StrictStubs: STRICT }[simpleNameOf(runner)] ?? 'WARN';
  if (needsExtension(migration, strictness, runWith))
    return migration.replaceAnnotation(runWith, ...extensionWith(migration, strictness, runWith));
  migration.remove(runWith);
  addCallbacks(migration, owner);
}

/** Of `MockitoJUnit.rule()`, with `.silent()` or `.strictness(…)`. */
function strictnessOf(value: Node): string | undefined {
  const name = value.type === 'method_invocation' ? memberNameOf(value) : undefined;
  if (name === 'rule') return 'WARN';
  const receiver = receiverOf(value);
  if (!receiver || strictnessOf(receiver) === undefined) return undefined;
  if (name === 'silent') return 'LENIENT';
  const given = simpleNameOf(argumentsOf(value)[0]?.text ?? '');
  return STRICTNESSES.find((known) => name === 'strictness' && known === given);
}

export function moveMockitoRule(migration: Migration, { field, value, owner, uses }: Rule): void {
  const strictness = strictnessOf(value);
  if (!strictness || uses.length > 0)
    return migration.refuse(field.node, "this rule's strictness is not fixed; use Mockito's extension by hand");
  const { type } = owner;
  migration.remove(field.node);
  if (!needsExtension(migration, strictness, field.node)) return addCallbacks(migration, owner);
  migration.annotate(type, ...extensionWith(migration, strictness, type.nameNode));
}
