/** Groovy 5 added java.time, which comes last so that it shadows nothing in code for older versions. */
export const GROOVY_DEFAULT_PACKAGES: readonly string[] = [
  'java.lang',
  'java.util',
  'java.io',
  'java.net',
  'groovy.lang',
  'groovy.util',
  'java.time',
];
