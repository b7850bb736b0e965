import base from 'tree-sitter-java/grammar.js';
import { commaSeparated } from '../lists.js';
import { numbers } from '../numbers.js';

/** The base grammar's precedence of a cast. */
const CAST = 14;
// JLS 3.3: a Unicode escape may repeat its u.
const UNICODE_ESCAPE = /\\u+[0-9a-fA-F]{4}/;

const variableName = ($) => choice($.identifier, $._reserved_identifier);

export default grammar(base, {
  name: 'java',

  // After `[]`, an annotation may belong to one more `[]` or to a `...`.
  conflicts: ($, original) => [
    ...original,
    [$.dimensions],
    [$._element_type, $.primary_expression],
    [$._element_type, $._unannotated_type],
  ],

  rules: {
    import_declaration: ($, original) => choice(original, seq('import', 'module', $._name, ';')),

    constructor_body: ($) =>
      seq('{', repeat($.statement), optional(seq($.explicit_constructor_invocation, repeat($.statement))), '}'),

    switch_label: ($) =>
      choice(
        seq('case', choice(commaSeparated($.pattern), commaSeparated($._case_operand)), optional($.guard)),
        'default',
      ),

    guard: ($) => seq('when', $._case_operand),

    // No lambda, which would take the arrow of `case A -> x -> y`.
    _case_operand: ($) =>
      choice(
        $.primary_expression,
        $.unary_expression,
        $.update_expression,
        $.cast_expression,
        $.binary_expression,
        $.instanceof_expression,
        $.ternary_expression,
        $.assignment_expression,
        $.switch_expression,
      ),

    type_pattern: ($) => seq(optional($.modifiers), $._unannotated_type, variableName($)),

    record_pattern: ($) =>
      seq(choice(variableName($), $.scoped_type_identifier, $.generic_type), $.record_pattern_body),

    record_pattern_component: ($) =>
      choice($.underscore_pattern, seq(optional($.modifiers), $._unannotated_type, variableName($))),

    spread_parameter: ($) =>
      seq(optional($.modifiers), $._unannotated_type, repeat($._annotation), '...', $.variable_declarator),

    // One `dimensions` takes all the brackets, so the element is never an array itself.
    array_type: ($) => seq(field('element', $._element_type), field('dimensions', $.dimensions)),

    _element_type: ($) => $._simple_type,

    dimensions: (_, original) => original.content,

    annotation_type_body: ($, original) => {
      const [open, members, close] = original.members;
      return seq(open, repeat(choice(members.content, $.record_declaration)), close);
    },

    labeled_statement: ($) => seq(variableName($), ':', $.statement),

    assignment_expression: ($, original) => {
      const [left, ...rest] = original.content.members;
      return prec.right(original.value, seq(field('left', choice(left.content, $.parenthesized_expression)), ...rest));
    },

    // JLS 15.16: only a cast to a primitive type takes a sign, so of the two readings of `(a) + b` the cast loses.
    cast_expression: ($) => {
      const type = field('type', $._type);
      return prec.dynamic(-2, prec(CAST, seq('(', type, repeat(seq('&', type)), ')', field('value', $.expression))));
    },

    // `Outer.super` also reads as the name of a type, since a keyword is an identifier wherever it is not expected.
    method_reference: ($, original) => {
      const [, ...rest] = original.members;
      return choice(original, prec.dynamic(1, seq($.primary_expression, '.', $.super, ...rest)));
    },

    identifier: () =>
      token(
        seq(
          choice(/[\p{XID_Start}\p{Sc}_]/, UNICODE_ESCAPE),
          repeat(choice(/[\p{XID_Continue}\p{Sc}]/, UNICODE_ESCAPE)),
        ),
      ),

    escape_sequence: (_, original) => token.immediate(choice(original.content, UNICODE_ESCAPE)),

    ...numbers({ integerSuffix: /[lL]/, floatSuffix: /[fFdD]/, mayEndInPoint: true }),
  },
});
