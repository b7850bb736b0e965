import { commaSeparated } from '../../lists.js';
import { anyWord } from './names.js';
import { callableValue, callSuffix, namedMethod, property, qualifiedMethod, resultCall, subscript } from './paths.js';
import { PREC } from './precedence.js';

/** The next name of a chain, after the call that it is sent to: the `c` of `a b c`. */
const link = ($, role) =>
  seq(
    field('object', choice($.method_invocation, $._command)),
    $._juxtaposition,
    field(role, choice($.identifier, $.string_literal, $._number, $.true, $.false, $.null_literal)),
  );

/** Calls without parentheses. A link may go on as a path (`a b c.d[1]`), so the rules of paths.js come again. */
export const commands = {
  _command: ($) => choice(alias($.command_call, $.method_invocation), $._chain),

  command_call: ($) =>
    prec(
      PREC.CALL,
      seq(
        choice(namedMethod($), field('object', callableValue($)), link($, 'name')),
        $._juxtaposition,
        field('arguments', alias($.command_arguments, $.argument_list)),
      ),
    ),

  // `f (a), b` and `f [a], b` start like a call and a subscript, so the scanner has to announce them.
  announced_command: ($) =>
    seq(
      $._command_ahead,
      optional(seq(field('object', $._dotted_name), field('operator', '.'))),
      field('name', anyWord($)),
      field('arguments', alias($.command_arguments, $.argument_list)),
    ),

  _dotted_name: ($) => choice($.identifier, alias($.dotted_property, $.field_access)),

  dotted_property: ($) => seq(field('object', $._dotted_name), field('operator', '.'), field('field', anyWord($))),

  command_arguments: ($) => prec.right(commaSeparated($._argument)),

  _chain: ($) =>
    choice(
      alias($.chain_property, $.field_access),
      alias($.chain_subscript, $.array_access),
      alias($.chain_call, $.method_invocation),
    ),

  chain_property: ($) => prec(PREC.PATH, choice(link($, 'field'), property($, $._chain))),

  chain_subscript: ($) => prec(PREC.PATH, subscript($, $._chain)),

  chain_call: ($) =>
    prec.right(
      PREC.CALL,
      choice(seq(choice(link($, 'name'), qualifiedMethod($, $._chain)), callSuffix($)), resultCall($, $._chain)),
    ),
};
