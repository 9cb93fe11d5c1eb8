/** Searches through contents. These loops pass over 16 MiB in a few hundredths of a second. */

/** The ranges that both hold. */
function shared(a, b) {
  const [few, many] = a.ranges.length < b.ranges.length ? [a, b] : [b, a];
  return few.ranges.flatMap((range) => many.rangesIn(range));
}

/** How many addresses both hold, and at how many of them they differ. */
export function compare(a, b) {
  let [common, different] = [0, 0];
  for (const range of shared(a, b)) {
    const [left, right] = [a.slice(range), b.slice(range)];
    common += range.length;
    for (let at = 0; at < left.length; at++) {
      if (left[at] !== right[at]) different++;
    }
  }
  return { common, different };
}

/** The first address of the next run of differences in a direction of 1 or -1, going round at the end. */
export function nextDifference(a, b, from, direction) {
  return search(shared(a, b), from, direction, (range) => {
    const [left, right] = [a.slice(range), b.slice(range)];
    return (at) => left[at] !== right[at] && left[at - 1] === right[at - 1];
  });
}

export function nextMatch(contents, pattern, from, direction) {
  return search(contents.ranges, from, direction, (range) => {
    const bytes = contents.slice(range);
    const whole = (at) => pattern.every((value, index) => bytes[at + index] === value);
    return (at) => bytes[at] === pattern[0] && whole(at);
  });
}

/** Looks at each address beyond `from`, and then at the rest. */
function search(ranges, from, direction, testIn) {
  const ordered = direction > 0 ? ranges : ranges.toReversed();
  for (const begin of [from + direction, -direction * 2 ** 30]) {
    for (const range of ordered) {
      const test = testIn(range);
      const offset = begin - range.start;
      let at = direction > 0 ? Math.max(0, offset) : Math.min(range.length - 1, offset);
      for (; at >= 0 && at < range.length; at += direction) {
        if (test(at)) return range.start + at;
      }
    }
  }
  return undefined;
}
