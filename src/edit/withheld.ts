const PREFIX = 'not rewritten: ';

/** The message of a finding that stands in for a change which was proposed and not made. */
export function withheldMessage(reason: string): string {
  return PREFIX + reason;
}

/** Undefined for the message of any other finding. */
export function withheldReasonIn(message: string): string | undefined {
  return message.startsWith(PREFIX) ? message.slice(PREFIX.length) : undefined;
}
