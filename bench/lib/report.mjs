function quantile(samples, share) {
  const sorted = [...samples].sort((a, b) => a - b);
  const at = (sorted.length - 1) * share;
  return (sorted[Math.floor(at)] + sorted[Math.ceil(at)]) / 2;
}

export const median = (samples) => quantile(samples, 0.5);

const digits = (value) => (value >= 100 ? value.toFixed(0) : value.toPrecision(3));

/** The median, and half the interquartile range as a share of it: `12.3 ±4%`. */
export function summary(samples) {
  const spread = (quantile(samples, 0.75) - quantile(samples, 0.25)) / 2 / median(samples);
  return `${digits(median(samples))} ±${Math.round((spread || 0) * 100)}%`;
}

/** The median of each round's own ratio, which the machine's drift does not move. */
export const ratio = (samples, base) =>
  `${digits(median(samples.map((sample, round) => sample / base[round])))}×`;

export function printTable(title, header, rows) {
  const lines = [header, header.map(() => '---'), ...rows].map(
    (cells) => `| ${cells.join(' | ')} |`,
  );
  console.log(`${title}\n\n${lines.join('\n')}\n`);
}

/**
 * Measures each contender once a round, starting each round with another, so that drift in the
 * machine falls on all alike. Returns each one's samples, in the contenders' order.
 */
export async function interleave(contenders, { rounds, warmUp = 3 }, measure) {
  const samples = contenders.map(() => []);
  for (let round = 0; round < warmUp + rounds; round++) {
    for (let turn = 0; turn < contenders.length; turn++) {
      const index = (round + turn) % contenders.length;
      const sample = await measure(contenders[index], round);
      if (round >= warmUp) samples[index].push(sample);
    }
  }
  return samples;
}
