/** A table whose first row is its head, laid out as Prettier would. */
export function table([head, ...body]) {
  const widths = head.map((_, column) => Math.max(...[head, ...body].map(row => row[column].length), 3));
  const line = cells => `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`;
  return [head, widths.map(width => '-'.repeat(width)), ...body].map(line).join('\n');
}

export const count = number => number.toLocaleString('en');

export const milliseconds = ms => `${ms.toFixed(ms < 1 ? 3 : ms < 10 ? 2 : ms < 100 ? 1 : 0)} ms`;

export const megabytes = size => `${size.toFixed(size < 10 ? 2 : 0)} MB`;

export const times = ratio => `${ratio.toFixed(2)}×`;

/** A figure, marked if it is over its goal. */
export const against = (goal, value, format) => format(value) + (value > goal ? ' (missed)' : '');
