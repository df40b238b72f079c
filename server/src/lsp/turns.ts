/** Lets waiting messages in. Loading `node:timers/promises` for this would delay every start. */
export const nextTurn = (): Promise<void> => new Promise(resolve => setImmediate(resolve));
