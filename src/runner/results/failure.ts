import { codeOf, messageOf, SourceError } from '../../source/errors.js';
import { MAX_NESTING } from '../../syntax/limits.js';

/** The innermost place of a stack that is in the user's own code. */
function thrownAt(error: unknown): string {
  const frames = error instanceof Error ? (error.stack?.match(/^ +at .*:\d+:\d+\)?$/gm) ?? []) : [];
  const own = frames.find(
    (frame) => !/node:|node_modules|[\\/]dist[\\/](?:bundle\.js|transforms[\\/][\w-]+\.cjs)/.test(frame),
  );
  const place = own && /([^\\/(\s]+:\d+):\d+\)?$/.exec(own)?.[1];
  return place ? ` (at ${place})` : '';
}

/** `path:line:column: cause`, for whatever went wrong with a file. `transform` is the one that was running, if any. */
export function describeFailure(path: string, error: unknown, transform?: string): string {
  const by = transform === undefined ? '' : `${transform} failed: `;
  if (error instanceof SourceError) {
    const place = [path, error.line, error.column].filter((part) => part !== undefined).join(':');
    return `${place}: ${by}${error.message}`;
  }
  if (error instanceof RangeError && /call stack/i.test(error.message)) {
    return `${path}: ${by}the stack ran out, by endless recursion or by code nested more than ${MAX_NESTING} levels deep`;
  }
  if (transform === undefined && codeOf(error)) return `${path}: cannot be read: ${messageOf(error)}`;
  return `${path}: ${by}${messageOf(error)}${thrownAt(error)}`;
}
