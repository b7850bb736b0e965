import { commaSeparated } from '../../lists.js';
import { callableValue, callSuffix, namedMethod, property, qualifiedMethod, subscript } from './paths.js';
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
  _command: ($) => choice(alias($._command_call, $.method_invocation), $._chain),

  _command_call: ($) =>
    prec(
      PREC.CALL,
      seq(
        choice(namedMethod($), field('object', callableValue($)), link($, 'name')),
        $._juxtaposition,
        field('arguments', alias($._command_arguments, $.argument_list)),
      ),
    ),

  _command_arguments: ($) => prec.right(commaSeparated($._argument)),

  _chain: ($) =>
    choice(
      alias($._chain_property, $.field_access),
      alias($._chain_subscript, $.array_access),
      alias($._chain_call, $.method_invocation),
    ),

  _chain_property: ($) => prec(PREC.PATH, choice(link($, 'field'), property($, $._chain))),

  _chain_subscript: ($) => prec(PREC.PATH, subscript($, $._chain)),

  _chain_call: ($) =>
    prec.right(
      PREC.CALL,
      seq(choice(link($, 'name'), qualifiedMethod($, $._chain), field('object', $._chain)), callSuffix($)),
    ),
};
