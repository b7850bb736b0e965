import type { Edition } from '../artifacts.js';
import type { DeclaredFramework } from './declarations.js';
import { isOnJavax, SPRING, SPRING_BOOT } from './frameworks.js';

export const LOWEST_RELEASE: Readonly<Record<Edition, number>> = { 9: 8, 10: 11 };

/**
 * EE 9 only renames, while EE 10 also removes what was deprecated. But Spring Boot has no release for EE 9, and the
 * mocks of Spring 6 need Servlet 6.
 */
export function defaultEdition(frameworks: readonly DeclaredFramework[], release: number): Edition {
  const needsTen = frameworks.some(
    ({ framework, declaration }) =>
      framework === SPRING_BOOT || (framework === SPRING && isOnJavax(SPRING, declaration.version) === false),
  );
  return needsTen && release >= LOWEST_RELEASE[10] ? '10' : '9';
}
