export const separated = (rule, separator) => seq(rule, repeat(seq(separator, rule)));

export const commaSeparated = (rule) => separated(rule, ',');

/** Any number of items, with an optional comma after the last. */
export const commaList = (rule) => optional(seq(commaSeparated(rule), optional(',')));
