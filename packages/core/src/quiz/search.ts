import { createRandom, type Random } from '../random.ts';
import { listAnswers } from './answer-text.ts';
import { isAmong, isRight } from './grade.ts';
import type { DraftRequest, Kind, Prediction, Problem } from './kind.ts';
import type { MistakeId } from './mistakes.ts';

const ATTEMPTS = 4;
const DRAFTS = 120;
/** An attempt that has found nothing by then has most likely drawn a place that the aim rules out. */
const PATIENCE = 70;
const SHORTLIST = 10;
/** Running the wrong rules costs about as much as this many drafts. */
const SCORING_COST = 4;
/** An aimed question is above all one whose wrong answer names that mistake alone. */
const AIM_WEIGHT = 5;

type Fields = Record<string, unknown>;

interface Candidate {
  fields: Fields;
  score: number;
}

/** The work that searches may still do, in drafts. A clock in its place would make them unrepeatable. */
export interface Budget {
  left: number;
}

/**
 * Drafts many questions and keeps the one that best tells the rule from its mistakes. The place of the right
 * answer among the options is drawn beforehand, so that none is a good blind guess. If a few places yield
 * nothing, the first usable draft at any place is taken.
 */
export function search(
  kind: Kind,
  request: Omit<DraftRequest, 'steady' | 'place'>,
  random: Random,
  budget: Budget,
): Fields | null {
  function tryDraft(place: number, steady: Random): Candidate | null {
    budget.left--;
    const fields = kind.draft(random, { ...request, place, steady });
    const problem = fields && kind.pose(fields);
    if (!fields || !problem || !hasKeyAt(problem, place)) return null;
    budget.left -= SCORING_COST;
    const score = separation(problem, request.aimAt);
    return score === null ? null : { fields, score };
  }

  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const place = random.fraction();
    const steadySeed = random.integer(0, 2 ** 31);
    const shortlist: Candidate[] = [];
    const limit = (): number => (shortlist.length > 0 ? DRAFTS : PATIENCE);
    for (let draft = 0; draft < limit() && shortlist.length < SHORTLIST && budget.left > 0; draft++) {
      const candidate = tryDraft(place, createRandom(steadySeed));
      if (candidate) shortlist.push(candidate);
    }
    if (shortlist.length > 0)
      return shortlist.reduce((best, next) => (next.score > best.score ? next : best)).fields;
  }
  while (budget.left > 0) {
    const candidate = tryDraft(random.fraction(), random);
    if (candidate) return candidate.fields;
  }
  return null;
}

function hasKeyAt(problem: Problem, place: number): boolean {
  const { accepted } = problem.solution;
  const options = listAnswers(problem.prompt.input);
  if (accepted.length > 1) return false;
  return options === null || isAmong(problem, options[Math.floor(place * options.length)], accepted);
}

/** A point for each mistake that gives a wrong answer, less where several give the same. Null is of no use. */
function separation(problem: Problem, aimAt: MistakeId | undefined): number | null {
  const tested = problem.predict().filter(({ answers, correctable }) => answers.length > 0 && !correctable);
  const exposed = tested.filter(({ answers }) => !answers.some((answer) => isRight(problem, answer)));
  if (aimAt && !exposed.some(({ mistake }) => mistake === aimAt)) return null;
  // Among two or three options, insisting on this would rule some out as answers.
  if (problem.prompt.input.type === 'frame' && tested.length > 0 && exposed.length === 0) return null;
  const sharing = ({ answers }: Prediction): number =>
    exposed.filter((other) => other.answers.some((answer) => isAmong(problem, answer, answers))).length;
  const points = exposed.map((one) => (one.mistake === aimAt ? AIM_WEIGHT : 1) / Math.sqrt(sharing(one)));
  return points.reduce((sum, point) => sum + point, 0);
}
