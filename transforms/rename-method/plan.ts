import {
  type Consent,
  describeObstacles,
  describeUnreadable,
  refuseIfAny,
  simpleOwnerOf,
  spellingsOf,
  type Survey,
} from 'jvmshift';
import { CHOOSING_ANNOTATIONS } from './annotations.js';
import { methodsRunBySuccessors } from './calls-only.js';
import { overloadsOf } from './dispatch.js';
import { classNamesOf } from './dynamic-uses.js';
import { obstaclesTo } from './obstacles.js';
import { checkOwners, ownersOf } from './owners.js';
import type { Plan, Renaming } from './renaming.js';

export async function planRenaming(survey: Survey<Consent, Plan>, renaming: Renaming): Promise<Plan> {
  const { method, name, to, callsOnly } = renaming;
  const { analysis } = survey;
  const refusal = callsOnly ? `the calls of ${method} cannot go to ${to}` : `${method} cannot be renamed to ${to}`;
  const refuseFor = (reasons: string[]): void => refuseIfAny(refusal, reasons);

  // One search for all the names that the plan asks about reads the project once, and not once for each.
  analysis.index.filesUsing([name, to, simpleOwnerOf(renaming.pattern) ?? name, ...CHOOSING_ANNOTATIONS]);
  const family = analysis.overrideFamily(method);
  const owners = ownersOf(analysis, renaming);
  refuseFor(describeUnreadable([...owners.unreadable, ...family.unreadable]));
  checkOwners(analysis, owners.found, family, renaming);
  refuseFor(obstaclesTo(analysis, family, renaming));

  const hasGroovy = analysis.index.sources.paths().some((path) => !/\.(?:java|gradle)$/.test(path));
  const plan = {
    family,
    hasGroovy,
    overloads: hasGroovy ? overloadsOf(analysis, family, renaming) : [],
    classNames: hasGroovy ? classNamesOf(analysis, family) : [],
    runBySuccessors: callsOnly ? methodsRunBySuccessors(analysis, family, renaming) : [],
  };
  const consent = await survey.again(plan, [...spellingsOf(name, hasGroovy ? 'groovy' : 'java'), to]);
  refuseFor(describeObstacles(consent, { needsEveryFile: family.isInProject && !callsOnly }));
  return plan;
}
