const digits = (digit) => seq(digit, repeat(seq(repeat('_'), digit)));

const DECIMAL = digits(/[0-9]/);
const HEX = digits(/[0-9a-fA-F]/);

const exponent = (letter) => seq(letter, optional(/[+-]/), DECIMAL);

/** The rules for numbers (JLS 3.10). tree-sitter-java's lack runs of underscores and leading zeros in a float. */
export function numbers({ integerSuffix, floatSuffix, mayEndInPoint }) {
  const integer = (...parts) => token(seq(...parts, optional(integerSuffix)));
  const withFraction = seq(optional(DECIMAL), '.', DECIMAL);
  const withPoint = mayEndInPoint ? choice(withFraction, seq(DECIMAL, '.')) : withFraction;
  const hexSignificand = choice(seq(HEX, optional('.')), seq(optional(HEX), '.', HEX));
  return {
    decimal_integer_literal: () => integer(choice('0', seq(/[1-9]/, optional(seq(repeat('_'), DECIMAL))))),

    hex_integer_literal: () => integer(/0[xX]/, HEX),

    octal_integer_literal: () => integer(/0_*/, digits(/[0-7]/)),

    binary_integer_literal: () => integer(/0[bB]/, digits(/[01]/)),

    decimal_floating_point_literal: () =>
      token(
        choice(
          seq(withPoint, optional(exponent(/[eE]/)), optional(floatSuffix)),
          seq(DECIMAL, exponent(/[eE]/), optional(floatSuffix)),
          seq(DECIMAL, /[fFdD]/),
        ),
      ),

    hex_floating_point_literal: () => token(seq(/0[xX]/, hexSignificand, exponent(/[pP]/), optional(floatSuffix))),
  };
}
