import { commaList, commaSeparated } from '../../lists.js';
import { numbers } from '../../numbers.js';
import { closureBody } from './expressions.js';

// Inside a string, its own tokens win over comments.
const inString = (rule) => token.immediate(prec(1, rule));

const string = (open, close, ...parts) => seq(open, repeat(choice(...parts)), alias(inString(close), close));

export const literals = {
  _literal: ($) => choice($._number, $.true, $.false, $.null_literal, $.string_literal, $.array_literal, $.map_literal),

  _number: ($) =>
    choice(
      $.decimal_integer_literal,
      $.hex_integer_literal,
      $.octal_integer_literal,
      $.binary_integer_literal,
      $.decimal_floating_point_literal,
      $.hex_floating_point_literal,
    ),

  // A digit must follow the point: `1.abs()` is a call and `1..2` a range.
  ...numbers({ integerSuffix: /[lLiIgG]/, floatSuffix: /[fFdDgG]/, mayEndInPoint: false }),

  // Annotations are items only in the value of another annotation.
  array_literal: ($) => seq('[', commaList(choice($._argument_value, $.spread_expression, $._annotation)), ']'),

  map_literal: ($) => seq('[', choice(':', seq(commaSeparated($.map_item), optional(','))), ']'),

  string_literal: ($) => {
    const fragment = (text) => alias(text, $.string_fragment);
    const escape = (pattern) => alias(inString(pattern), $.escape_sequence);
    return choice(
      string("'", "'", $.string_fragment, $.escape_sequence),
      string("'''", "'''", fragment($._triple_single_quoted_fragment), $.escape_sequence),
      string('"', '"', fragment($._double_quoted_fragment), $.escape_sequence, $.string_interpolation),
      string('"""', '"""', fragment($._triple_double_quoted_fragment), $.escape_sequence, $.string_interpolation),
      string('/', '/', fragment($._slashy_fragment), escape(/\\\//), $.string_interpolation),
      string('$/', '/$', fragment($._dollar_slashy_fragment), escape(/\$(\$|\/\$?)/), $.string_interpolation),
    );
  },

  string_fragment: () => inString(/[^'\\\r\n]+/),

  escape_sequence: () => inString(/\\([btnfrs"'\\$]|[0-3][0-7]{2}|[0-7]{1,2}|u+[0-9a-fA-F]{4}|\r\n?|\n)/),

  string_interpolation: ($) =>
    choice(
      seq(alias($._dollar, '$'), $._interpolated_path),
      prec(1, seq(alias($._dollar_brace, '${'), $._statement_expression, $._statement_end, '}')),
      closureBody($, alias($._dollar_brace, '${'), alias($._dollar_brace_before_parameters, '${')),
    ),

  _interpolated_path: ($) =>
    choice(
      alias($._interpolated_name, $.identifier),
      alias($._interpolated_this, $.this),
      alias($.interpolated_property, $.field_access),
    ),

  interpolated_property: ($) =>
    seq(
      field('object', $._interpolated_path),
      field('operator', alias($._interpolated_dot, '.')),
      field('field', alias($._interpolated_name, $.identifier)),
    ),
};
