export const now = (): number => performance.now();

export const isPast = (deadline: number): boolean => now() >= deadline;

/** An earlier deadline that takes this fraction of the time left. */
export const share = (deadline: number, fraction: number): number => now() + (deadline - now()) * fraction;
