/** The results, in the order of the items, of at most `workers` tasks at a time. */
export async function mapInPool<Item, Result>(
  items: readonly Item[],
  workers: number,
  task: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  const queue = items.entries();
  const results: Result[] = [];
  const work = async (): Promise<void> => {
    for (const [index, item] of queue) results[index] = await task(item);
  };
  await Promise.all(Array.from({ length: workers }, work));
  return results;
}
