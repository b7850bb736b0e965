import { commaSeparated } from '../../lists.js';

const type = ($) => field('type', $._unannotated_type);

/** What stands before a variable's name. Without modifiers, `typeAhead` tells `Foo bar` from the call `foo bar`. */
export const variableHead = ($, typeAhead) => choice(seq($.modifiers, optional(type($))), seq(typeAhead, type($)));

export const declaredVariables = ($, typeAhead) =>
  choice(
    seq(variableHead($, typeAhead), $._variable_declarator_list),
    seq(
      choice($.modifiers, seq(typeAhead, field('type', alias($.identifier, $.type_identifier)))),
      field('declarator', alias($.tuple_declarator, $.variable_declarator)),
    ),
  );

const defaultValue = ($) => optional(seq('=', field('value', $.expression)));

export const variables = {
  local_variable_declaration: ($) => seq(declaredVariables($, $._local_type_ahead), $._terminator),

  field_declaration: ($) =>
    seq(choice(seq($.modifiers, optional(type($))), type($)), $._variable_declarator_list, $._terminator),

  variable_declarator: ($) => seq(field('name', $.identifier), optional(seq('=', field('value', $._value)))),

  tuple_declarator: ($) => seq(field('name', $.variable_tuple), '=', field('value', $._value)),

  variable_tuple: ($) => seq('(', commaSeparated($.formal_parameter), ')'),

  assigned_tuple: ($) => seq('(', $.identifier, repeat1(seq(',', $.identifier)), ')'),

  formal_parameters: ($) => seq('(', optional($._parameters), ')'),

  closure_parameters: ($) => seq(optional($._parameters), '->'),

  _parameters: ($) => commaSeparated(choice($.formal_parameter, $.spread_parameter, $.receiver_parameter)),

  formal_parameter: ($) => seq(optional($.modifiers), optional(type($)), field('name', $.identifier), defaultValue($)),

  spread_parameter: ($) =>
    seq(optional($.modifiers), optional($._unannotated_type), '...', alias($.spread_declarator, $.variable_declarator)),

  spread_declarator: ($) => seq(field('name', $.identifier), defaultValue($)),

  receiver_parameter: ($) => seq(optional($.modifiers), $._unannotated_type, $.this),
};
