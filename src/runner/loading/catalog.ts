import type { Transform } from '../../api/transform.js';

type Loader = () => Promise<{ readonly default: unknown }>;

/** The built-in transforms. Each is loaded when it is asked for. */
const BUILT_IN: Readonly<Record<string, Loader>> = {
  'change-type': () => import('../../../transforms/change-type/index.js'),
  'deprecated-constructors': () => import('../../../transforms/deprecated-constructors/index.js'),
  'expand-bindable': () => import('../../../transforms/expand-bindable/index.js'),
  'optional-unwrap': () => import('../../../transforms/optional-unwrap/index.js'),
  'rename-method': () => import('../../../transforms/rename-method/index.js'),
  'renumber-getters': () => import('../../../transforms/renumber-getters/index.js'),
};

/** Commands run as transforms too, which gives them the runner's file finding and threads. */
const COMMANDS: Readonly<Record<string, Loader>> = {
  'command:find': () => import('../../commands/find.js'),
  'command:outline': () => import('../../commands/outline/index.js'),
  'command:parse': () => import('../../commands/parse.js'),
  'command:rewrite': () => import('../../commands/rewrite.js'),
  'command:specs': () => import('../../commands/specs/index.js'),
};

export const BUILT_IN_NAMES: readonly string[] = Object.keys(BUILT_IN);

export function isBuiltIn(name: string): boolean {
  return Object.hasOwn(BUILT_IN, name) || Object.hasOwn(COMMANDS, name);
}

/** A command that only describes files is not bound by `jvmshift-ignore-file`. */
export function onlyReads(name: string | undefined): boolean {
  return name === 'command:outline' || name === 'command:parse' || name === 'command:specs';
}

export async function loadBuiltIn(name: string): Promise<Transform> {
  return (await (BUILT_IN[name] ?? COMMANDS[name])?.())?.default as Transform;
}
