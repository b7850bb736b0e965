import { Catalog } from './runner/loading/catalog.js';

/** The built-in transforms and commands. Each is loaded on first use, which keeps start-up short. */
export const CATALOG: Catalog = new Catalog({
  transforms: {
    'change-dependency': { load: () => import('../transforms/change-dependency/index.js') },
    'change-package': { load: () => import('../transforms/change-package/index.js') },
    'change-type': { load: () => import('../transforms/change-type/index.js') },
    'deprecated-api': { load: () => import('../transforms/deprecated-api/index.js') },
    'deprecated-constructors': { load: () => import('../transforms/deprecated-constructors/index.js') },
    'expand-bindable': { load: () => import('../transforms/expand-bindable/index.js') },
    jakarta: { load: () => import('../transforms/jakarta/index.js') },
    junit5: { load: () => import('../transforms/junit5/index.js') },
    'optional-unwrap': { load: () => import('../transforms/optional-unwrap/index.js') },
    'rename-method': { load: () => import('../transforms/rename-method/index.js') },
    'renumber-getters': { load: () => import('../transforms/renumber-getters/index.js') },
  },
  commands: {
    'command:find': { load: () => import('./commands/find.js') },
    'command:outline': { load: () => import('./commands/outline/index.js'), onlyReads: true },
    'command:parse': { load: () => import('./commands/parse.js'), onlyReads: true },
    'command:references': { load: () => import('./commands/references.js') },
    'command:rewrite': { load: () => import('./commands/rewrite.js') },
    'command:specs': { load: () => import('./commands/specs/index.js'), onlyReads: true },
  },
  loadPublicApi: () => import('./index.js'),
});
