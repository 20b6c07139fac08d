/** The most frequent value. Of equally frequent ones, the first. */
export function mostCommon<T>(values: Iterable<T>): T | undefined {
  const counts = new Map<T, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  const most = Math.max(...counts.values());
  return [...counts].find(([, count]) => count === most)?.[0];
}

/** Whether more than half of the answers are yes. */
export function isUsual(answers: readonly boolean[]): boolean {
  return answers.filter(Boolean).length * 2 > answers.length;
}
