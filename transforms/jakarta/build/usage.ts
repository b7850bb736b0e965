/** Which files use which API, and whether they will move. */

import type { Project, ProjectFile, Survey } from 'jvmshift';
import { isBuildScript, whyHosted } from '../hosts.js';
import { type Api, apiOf, isExcepted, namesInText } from '../packages.js';

export interface ApiUse {
  /** Undefined for an API that Jakarta EE dropped. */
  readonly api: Api | undefined;
  /** The class or package that is named. */
  readonly name: string;
  readonly moves: boolean;
}

export interface FileUse extends ApiUse {
  readonly file: ProjectFile;
}

export type Plan = Pick<Survey<ApiUse[]>, 'facts' | 'unreadable'>;

function usesInText(file: ProjectFile, moves: (api: Api) => boolean): FileUse[] {
  const names = file.mentions(['javax']) && file.isText ? namesInText(file.text, 'javax') : [];
  return [...new Set(names)].flatMap((name) => {
    const api = apiOf(name);
    return api ? { file, api, name, moves: moves(api) } : [];
  });
}

export function usesIn(project: Project<Plan>, except: readonly string[]): FileUse[] {
  const { plan, analysis } = project;
  const parsed = plan.facts.flatMap(({ path, selected, fact }) => {
    const file = project.file(path);
    return file ? fact.map((use) => ({ ...use, file, moves: use.moves && selected })) : [];
  });
  const unparsed = plan.unreadable
    .flatMap(({ path }) => project.file(path) ?? [])
    .flatMap((file) => usesInText(file, () => false));
  const inOtherLanguages = project
    .files('*.{kt,scala,aj}')
    .flatMap((file) =>
      usesInText(
        file,
        (api) => file.selected && !isExcepted(api, except) && !whyHosted(file.absolutePath, api, analysis.index),
      ),
    );
  return [...parsed, ...unparsed, ...inOtherLanguages].filter(({ file }) => !isBuildScript(file.absolutePath));
}
