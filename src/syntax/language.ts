import { basename, extname } from 'node:path';

export type Language = 'java' | 'groovy';

const GROOVY_EXTENSIONS = new Set(['.groovy', '.gvy', '.gy', '.gsh', '.gradle', '.jenkinsfile']);
/** `Jenkinsfile.*` is a pipeline, but not when the suffix says it is a page about one or a leftover of a merge. */
const JENKINSFILE = /^Jenkinsfile(?!.*\.(md|adoc|html|json|ya?ml|xml|png|orig|rej|bak|swp)$)(\..+)?$/;

/** The language a file name stands for, or undefined when it is no source file. */
export function languageOf(path: string): Language | undefined {
  if (path.endsWith('.java')) return 'java';
  const extension = extname(path).toLowerCase();
  if (extension === '.java') return 'java';
  return GROOVY_EXTENSIONS.has(extension) || JENKINSFILE.test(basename(path)) ? 'groovy' : undefined;
}

/** A Jenkinsfile, or a step of a shared library. */
export function isJenkinsPipeline(path: string): boolean {
  return /(^|[/\\])(Jenkinsfile(\.[^/\\]*)?|vars[/\\][^/\\]+\.groovy)$|\.jenkinsfile$/i.test(path);
}
