/*
 * The line at the end of a log by which a commit remembers a join, such as `Joined-from: MAINT e77cab95ac 2020-01-31T23:59:59Z`.
 * Histories hold these lines, so the layout must never change.
 */

/** The commit that was joined. Its branch and time stand in for its id in a plan that lacks it, such as that of a subdirectory. */
export interface JoinNote {
  branch: string;
  id: string;
  /** In seconds since 1970. */
  time: number;
}

const KEY = 'Joined-from: ';
const NOTE = new RegExp(`^${KEY}(\\S+) ([\\da-f]{10}) (\\S+Z)$`);

export function formatJoinNote({ branch, id, time }: JoinNote): string {
  return `${KEY}${branch} ${id} ${new Date(time * 1000).toISOString().replace('.000', '')}`;
}

/** Only the last lines count, so that a log can quote such a line. */
export function joinNotesIn(log: string): JoinNote[] {
  if (!log.includes(KEY)) return [];
  const matches = log
    .trimEnd()
    .split('\n')
    .map((line) => NOTE.exec(line));
  return matches
    .slice(matches.lastIndexOf(null) + 1)
    .map((match) => ({ branch: match![1]!, id: match![2]!, time: Date.parse(match![3]!) / 1000 }));
}
