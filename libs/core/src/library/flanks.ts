/** The most bases that an order sheet gives on each side of a marker. */
export const MOST_FLANK_LENGTH = 1000;
