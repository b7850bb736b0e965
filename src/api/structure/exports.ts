export type { Root } from './root.js';
export { Field, Import, Method, TypeDeclaration } from './views.js';
export type { ImportOptions } from './import-names.js';
export type { MethodLink, TypeReference } from './references.js';
export { haveSameParameters } from './signatures.js';
