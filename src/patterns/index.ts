/** Code patterns, in the order in which a rewrite goes through them. `rules/` builds YAML rules on the same steps. */

export type { EditableNode } from './editable-node.js';

// 1. Parse the pattern into terms: a tree that is the same for Java and Groovy, in which any part may be a variable.
export { patternOf } from './parse/pattern.js';
export { statementOf } from './parse/term.js';
export { masked, occurrencesIn, VARIABLE, variableOf, wordsOf } from './parse/variables.js';

// 2. Find candidates by a text search, unify the terms with each, and test the constraints on what was captured.
export { briefly, classesNamedBy, conditionOf, type Constraints, queryOf } from './match/constraints.js';
export { innermostFirst, inOrder, matchAt, type PatternMatch, search } from './match/search.js';
export { type Capture, nodesOf } from './match/unify.js';

// 3. Parse the replacement into a template. Text that a function has returned is made into a template first.
export { computedReplacement, spellingsOf, verbatimSteps } from './rewrite/computed.js';
export { codeOfRun, currentText, isScattered } from './rewrite/runs.js';
export { checkTemplate, tidied } from './rewrite/template.js';

// 4. Plan the smallest edits that turn the match into the template, and make them unless something would be lost.
export { attempt, codeBeside, planRewrite } from './rewrite/rewrite.js';
export type { Step } from './rewrite/steps.js';
