import type { RoundVotes } from '@secondchance/core/protocol/live-views';

type Votes = RoundVotes['votes'];

/** The votes to draw: the last round's, beside the first's where there were two. */
export function votesToShow(rounds: RoundVotes[]): { votes?: Votes; earlierVotes?: Votes } {
  return { votes: rounds.at(-1)?.votes, earlierVotes: rounds.at(-2)?.votes };
}
