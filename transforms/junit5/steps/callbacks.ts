import type { Node } from 'jvmshift';
import type { Migration } from '../migration.js';
import { JUPITER } from '../names.js';

/**
 * The code of a field that registers a lambda, whose parameter is `context`. As a rule or a runner does, it runs outside
 * all fixtures, also those of a superclass.
 */
export function callbackField(
  migration: Migration,
  at: Node,
  callback: 'BeforeEachCallback' | 'AfterEachCallback',
  name: string,
  expression: string,
): string {
  const [register, type] = ['RegisterExtension', callback].map((each) =>
    migration.nameFor(`${JUPITER}.extension.${each}`, at),
  );
  const declaration = `final ${type} ${migration.analysis.freshName(name, at)}`;
  // Without `public`, Groovy would make a property, whose field is private.
  if (migration.isGroovy) return `@${register}\npublic ${declaration} = { context -> ${expression} }`;
  return `@${register}\n${declaration} = context -> ${expression};`;
}
