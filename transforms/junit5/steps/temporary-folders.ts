/** The `TemporaryFolder` rule becomes a `@TempDir File`. */

import { type Code, code, memberNameNodeOf, memberNameOf, type Node, receiverOf, stringValue } from 'jvmshift';
import type { Migration } from '../migration.js';
import { JUPITER } from '../names.js';
import { isPlainCreation, redeclare, type Rule, type RuleCall } from './rule-fields.js';

const FILE = 'java.io.File';

/** `TemporaryFolder.builder().assureDeletion().build()`, which is what `@TempDir` does anyway. */
function isPlainBuilder(value: Node | null | undefined): boolean {
  const name = value?.type === 'method_invocation' ? memberNameOf(value) : '';
  return (
    name === 'builder' || (['build', 'assureDeletion'].includes(name) && !!value && isPlainBuilder(receiverOf(value)))
  );
}

export function moveFolderRule(migration: Migration, rule: Rule): void {
  if (!isPlainCreation(rule.value) && !isPlainBuilder(rule.value))
    return migration.refuse(rule.field.node, 'this folder has settings of its own; write a @TempDir by hand');
  migration.replaceAnnotation(rule.annotation, [`${JUPITER}.io.TempDir`]);
  redeclare(migration, rule, FILE);
  migration.needs.add('temp-dir');
}

function isOneName(names: readonly Node[]): boolean {
  const [name, second] = names.map((each) => stringValue(each));
  return names.length === 1 && second === undefined && name !== undefined && !name.includes('/');
}

/** The code that makes the file or folder, and gives its `Path`. As the rule does, it fails for one that exists. */
function creationOf(migration: Migration, { node, receiver, method, arguments: names }: RuleCall): Code | undefined {
  if (method !== 'newFile' && method !== 'newFolder') return undefined;
  const files = migration.nameFor('java.nio.file.Files', node);
  const isFile = method === 'newFile';
  if (names.length === 0) {
    const creation = isFile ? 'createTempFile' : 'createTempDirectory';
    return code`${files}.${creation}(${receiver}.toPath(), "junit"${isFile ? ', null' : ''})`;
  }
  if (names.some(({ staticType }) => staticType.kind === 'array')) return undefined;
  const file = migration.nameFor(FILE, node);
  const place = names.reduce((parent, name) => code`new ${file}(${parent}, ${name})`, code`${receiver}`);
  const creation = isFile ? 'createFile' : isOneName(names) ? 'createDirectory' : 'createDirectories';
  return code`${files}.${creation}(${place}.toPath())`;
}

export function moveFolderCall(migration: Migration, call: RuleCall): void {
  const { node, receiver, method } = call;
  const creation = creationOf(migration, call);
  if (!creation && method !== 'getRoot') return;
  migration.claim(memberNameNodeOf(node));
  const { parent } = node;
  const isUnused = parent?.type === 'expression_statement' && !migration.isGroovy;
  const isMadePath =
    parent?.type === 'method_invocation' && receiverOf(parent) === node && memberNameOf(parent) === 'toPath';
  if (!creation) node.replaceWith(code`${receiver}`);
  else if (isMadePath) parent.replaceWith(creation);
  else node.replaceWith(isUnused ? creation : code`${creation}.toFile()`);
}
