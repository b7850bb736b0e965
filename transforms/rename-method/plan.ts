import { type Consent, describeObstacles, describeUnreadable, refuseIfAny, spellingsOf, type Survey } from 'jvmshift';
import { methodsRunBySuccessors } from './calls-only.js';
import { overloadsOf } from './dispatch.js';
import { classNamesOf } from './dynamic-uses.js';
import { obstaclesTo } from './obstacles.js';
import { checkOwners, type Owner } from './owners.js';
import type { Plan, Renaming } from './renaming.js';

/** The first scan finds the classes that the pattern names. The second is told the plan, and asks for consent. */
export interface Fact extends Consent {
  readonly owners?: readonly Owner[];
}

export async function planRenaming(survey: Survey<Fact, Plan>, renaming: Renaming): Promise<Plan> {
  const { method, name, to, callsOnly } = renaming;
  const { analysis } = survey;
  const refusal = callsOnly ? `the calls of ${method} cannot go to ${to}` : `${method} cannot be renamed to ${to}`;
  const refuseFor = (reasons: string[]): void => refuseIfAny(refusal, reasons);

  const family = analysis.overrideFamily(method);
  refuseFor(describeUnreadable([...survey.unreadable, ...family.unreadable]));
  checkOwners(
    analysis,
    survey.facts.flatMap(({ fact }) => fact.owners ?? []),
    family,
    renaming,
  );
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
