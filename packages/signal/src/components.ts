/**
 * The strongly connected components of a directed graph, each after those that it depends on, by Tarjan,
 * "Depth-First Search and Linear Graph Algorithms", 1972. Dependencies that are not among `items` are passed over.
 */
export function stronglyConnected<Item>(
  items: readonly Item[],
  dependenciesOf: (item: Item) => Iterable<Item>,
): Item[][] {
  const places = new Map(items.map((item, place) => [item, place]));
  /** The earliest place on the stack that each item reaches. Infinity once it is in a component. */
  const lowest = new Map<Item, number>();
  const stack: Item[] = [];
  const components: Item[][] = [];
  // A list of its own, since a long chain would overflow the call stack.
  const path: { item: Item; depth: number; waiting: Item[] }[] = [];
  function enter(item: Item): void {
    lowest.set(item, stack.length);
    path.push({
      item,
      depth: stack.length,
      waiting: [...dependenciesOf(item)].filter((each) => places.has(each)),
    });
    stack.push(item);
  }
  for (const root of items) {
    if (!lowest.has(root)) enter(root);
    while (path.length > 0) {
      const { item, depth, waiting } = path[path.length - 1];
      if (waiting.length > 0) {
        const reached = lowest.get(waiting[0]);
        if (reached === undefined) enter(waiting[0]);
        else {
          lowest.set(item, Math.min(lowest.get(item) as number, reached));
          waiting.shift();
        }
        continue;
      }
      path.pop();
      if (lowest.get(item) !== depth) continue;
      const component = stack.splice(depth);
      for (const member of component) lowest.set(member, Infinity);
      components.push(component.sort((a, b) => (places.get(a) as number) - (places.get(b) as number)));
    }
  }
  return components;
}
