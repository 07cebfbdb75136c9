// The rows that a benchmark yields, and the statistics behind them.

const format = (value, unit) => `${Number(value.toPrecision(3))} ${unit}`.trim();

/** A figure that has no target. */
export const noted = (what, value, unit) => ({ what, measured: format(value, unit) });

export const atMost = (what, value, limit, unit) => ({
  ...noted(what, value, unit),
  target: `≤ ${format(limit, unit)}`,
  met: value <= limit,
});

export const atLeast = (what, value, limit, unit) => ({
  ...noted(what, value, unit),
  target: `≥ ${format(limit, unit)}`,
  met: value >= limit,
});

/** By nearest rank. */
export const percentile = (values, percent) =>
  values.toSorted((a, b) => a - b)[Math.ceil((values.length * percent) / 100) - 1];

export const median = (values) => percentile(values, 50);
