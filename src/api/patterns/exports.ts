export type { Constraint } from './constraints.js';
export type { Match, MatchOf, MatchOptions } from './match.js';
export { wordsOf } from './variables.js';
