export { startParser } from './syntax/parser.js';
