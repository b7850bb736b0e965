import { commaList } from '../../lists.js';
import { anyWord } from './names.js';
import { PREC } from './precedence.js';
import { blockBrace } from './statements.js';

const dot = field('operator', choice('.', '?.', '*.', '??.'));

/** `a.name`, the start of a call. */
export const qualifiedMethod = ($, object) =>
  seq(field('object', object), dot, optional(field('type_arguments', $.type_arguments)), field('name', $._member_name));

export const property = ($, object) => seq(field('object', object), dot, field('field', $._member_name));

export const subscript = ($, array) =>
  seq(field('array', array), choice('[', '?['), choice(commaList(field('index', $._argument)), ':'), ']');

export const callSuffix = ($) =>
  seq(choice(field('arguments', $.argument_list), field('closure', $.closure)), repeat(field('closure', $.closure)));

/** A call of what another call returns. A closure alone would be one more argument of the first call. */
export const resultCall = ($, call) =>
  seq(field('object', call), field('arguments', $.argument_list), repeat(field('closure', $.closure)));

/** What a call starts with when it names a method. */
export const namedMethod = ($) =>
  choice(field('name', choice($.identifier, $.string_literal)), qualifiedMethod($, $.primary_expression));

/** The values that are called through their `call` method, apart from the result of another call. */
export const callableValue = ($) =>
  choice(
    $.parenthesized_expression,
    $.array_access,
    $.closure,
    $.object_creation_expression,
    $.array_creation_expression,
    $.method_reference,
    alias($.attribute_access, $.field_access),
    $.array_literal,
    $.map_literal,
    $.this,
    $.super,
    $._number,
    $.true,
    $.false,
    $.null_literal,
  );

export const paths = {
  primary_expression: ($) =>
    choice(
      $._literal,
      $.identifier,
      $.this,
      $.super,
      $.closure,
      $.parenthesized_expression,
      $.object_creation_expression,
      $.array_creation_expression,
      $.field_access,
      alias($.attribute_access, $.field_access),
      $.array_access,
      $.method_invocation,
      $.method_reference,
      $.integral_type,
      $.floating_point_type,
      $.boolean_type,
      $.void_type,
      alias($.generic_type_value, $.generic_type),
    ),

  _member_name: ($) => choice(anyWord($), $.string_literal, $.parenthesized_expression),

  field_access: ($) => prec(PREC.PATH, property($, choice($.primary_expression, alias('static', $.identifier)))),

  // `a.@b(1)` calls the value of the field, where `a.b(1)` calls a method.
  attribute_access: ($) =>
    prec(
      PREC.PATH,
      seq(
        field('object', $.primary_expression),
        choice(field('operator', choice('.@', '?.@', '*.@', '??.@')), seq(dot, '@')),
        field('field', $._member_name),
      ),
    ),

  array_access: ($) => prec(PREC.PATH, subscript($, $.primary_expression)),

  method_reference: ($) =>
    prec(
      PREC.PATH,
      seq(
        field('object', $.primary_expression),
        field('operator', choice('::', '.&')),
        optional($.type_arguments),
        field('name', $._member_name),
      ),
    ),

  method_invocation: ($) =>
    prec.right(
      PREC.CALL,
      choice(
        seq(choice(namedMethod($), field('object', choice(callableValue($), $.void_type))), callSuffix($)),
        resultCall($, $.method_invocation),
      ),
    ),

  object_creation_expression: ($) =>
    prec.right(
      PREC.CALL + 1,
      seq(
        optional(seq($.primary_expression, '.', $._inner_creation_ahead)),
        $._created_type,
        field('arguments', $.argument_list),
        optional($.class_body),
      ),
    ),

  _created_type: ($) => seq('new', optional($._annotations), field('type', $._simple_type)),

  array_creation_expression: ($) =>
    prec.right(
      PREC.CALL,
      seq(
        $._created_type,
        choice(
          seq(repeat1(field('dimensions', $.dimensions_expr)), optional(field('dimensions', $.dimensions))),
          seq(field('dimensions', $.dimensions), field('value', $.array_initializer)),
        ),
      ),
    ),

  array_initializer: ($) => seq(blockBrace, commaList(choice($._argument_value, $.array_initializer)), '}'),
};
