import type { Checks } from './checker.js';
import { CALL_CHECKS } from './code/calls.js';
import { CREATION_CHECKS, IMPLICIT_SUPER_CHECKS } from './code/creations.js';
import { FUNCTION_CHECKS } from './code/functions.js';
import { LITERAL_CHECKS } from './code/literals.js';
import { NAME_CHECKS } from './code/names.js';
import { OPERATOR_CHECKS } from './code/operators.js';
import { RELEASE_CHECKS } from './code/releases.js';
import { STATEMENT_CHECKS } from './code/statements.js';
import { SWITCH_CHECKS } from './code/switches.js';
import { TYPE_NAME_CHECKS, TYPE_USE_CHECKS } from './code/type-uses.js';
import { VARIABLE_CHECKS } from './code/variables.js';
import { ANNOTATION_CHECKS } from './declarations/annotations.js';
import { CONSTRUCTOR_CHECKS } from './declarations/constructors.js';
import { DUPLICATE_CHECKS } from './declarations/duplicates.js';
import { IMPORT_CHECKS, JAVA_IMPORT_CHECKS } from './declarations/imports.js';
import { INHERITED_CHECKS, UNIMPLEMENTED_CHECKS } from './declarations/inherited.js';
import { MODIFIER_CHECKS } from './declarations/modifiers.js';
import { OVERRIDE_CHECKS } from './declarations/overrides.js';
import { PERMITS_CHECKS, SUPERTYPE_CHECKS } from './declarations/supertypes.js';
import { DEFINITE_ASSIGNMENT_CHECKS } from './flow/definite-assignment.js';
import { EXCEPTION_CHECKS } from './flow/exceptions.js';
import { FINAL_CHECKS } from './flow/finals.js';
import { JAVA_JUMP_CHECKS, JUMP_CHECKS } from './flow/jumps.js';
import { REACHABILITY_CHECKS } from './flow/reachability.js';
import { GROOVY_CODE_CHECKS } from './groovy/code.js';
import { GROOVY_DECLARATION_CHECKS } from './groovy/declarations.js';
import { TYPED_MEMBER_CHECKS } from './groovy/typed-members.js';
import { TYPED_VALUE_CHECKS } from './groovy/typed-values.js';

export const JAVA_CHECKS: Checks = [
  CALL_CHECKS,
  CREATION_CHECKS,
  FUNCTION_CHECKS,
  LITERAL_CHECKS,
  NAME_CHECKS,
  OPERATOR_CHECKS,
  RELEASE_CHECKS,
  STATEMENT_CHECKS,
  SWITCH_CHECKS,
  TYPE_USE_CHECKS,
  VARIABLE_CHECKS,
  ANNOTATION_CHECKS,
  DUPLICATE_CHECKS,
  JAVA_IMPORT_CHECKS,
  INHERITED_CHECKS,
  MODIFIER_CHECKS,
  CONSTRUCTOR_CHECKS,
  OVERRIDE_CHECKS,
  SUPERTYPE_CHECKS,
  DEFINITE_ASSIGNMENT_CHECKS,
  EXCEPTION_CHECKS,
  FINAL_CHECKS,
  JAVA_JUMP_CHECKS,
  REACHABILITY_CHECKS,
  PERMITS_CHECKS,
].flat();

/** Groovy leaves most of what Java checks to run time. */
export const GROOVY_CHECKS: Checks = [
  IMPORT_CHECKS,
  TYPE_NAME_CHECKS,
  ANNOTATION_CHECKS,
  DUPLICATE_CHECKS,
  SUPERTYPE_CHECKS,
  OVERRIDE_CHECKS,
  UNIMPLEMENTED_CHECKS,
  JUMP_CHECKS,
  IMPLICIT_SUPER_CHECKS,
  GROOVY_CODE_CHECKS,
  GROOVY_DECLARATION_CHECKS,
  TYPED_MEMBER_CHECKS,
  TYPED_VALUE_CHECKS,
].flat();
