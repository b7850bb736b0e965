import { commaSeparated } from '../../lists.js';
import { anyWord } from './names.js';

const typeName = ($) => alias($.identifier, $.type_identifier);

// After `as` and `instanceof`, a `<`, `.` or `[` goes on with the type, not with the expression.
const greedy = (rule) => prec.right(1, rule);

export const types = {
  scoped_type_identifier: ($) =>
    greedy(
      seq(choice(typeName($), $.scoped_type_identifier, $.generic_type), '.', alias(anyWord($), $.type_identifier)),
    ),

  generic_type: ($) => greedy(seq(choice(typeName($), $.scoped_type_identifier), $.type_arguments)),

  generic_type_value: ($) => seq(typeName($), $._type_arguments_ahead, $.type_arguments),

  array_type: ($) => greedy(seq(field('element', $._simple_type), field('dimensions', $.dimensions))),

  dimensions: ($) => prec.right(repeat1(seq(optional($._annotations), '[', ']'))),

  dimensions_expr: ($) => seq(optional($._annotations), '[', $.expression, ']'),

  annotated_type: ($) => seq($._annotations, $._unannotated_type),

  wildcard: ($) => seq(optional($._annotations), '?', optional($._wildcard_bounds)),

  type_parameter: ($) => seq(optional($._annotations), typeName($), optional($.type_bound)),

  superclass: ($) => seq('extends', commaSeparated($._type)),
};
