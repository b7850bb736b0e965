export type { Root } from './root.js';
export { Field, Import, Method, TypeDeclaration } from './views.js';
export type { ImportOptions } from './imports.js';
